// What handouts and platform packages are made of.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { UsageError } from '../errors.ts';
import { readIfThere } from '../files.ts';
import { PACKAGE_DIR, RUNTIME_DIR } from '../paths.ts';
import { drawingPng } from '../picture/png.ts';
import { type ExerciseSource, readAnswer } from '../suite/sources.ts';
import type { ExerciseSuite } from '../suite/types.ts';
import type { Files } from './owned.ts';

/** The grader, which holds no exercise. */
export function runtimeFiles(): Files {
  return inFolder(
    'runtime',
    Object.fromEntries(
      readdirSync(RUNTIME_DIR)
        .sort()
        .map((name) => [name, readFileSync(join(RUNTIME_DIR, name))]),
    ),
  );
}

export function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, data]) => [`${folder}/${path}`, data]));
}

/** A file under templates/, filled in. `{{name}}` is escaped as HTML, and `{{{name}}}` is not. */
export function fillTemplate(path: string, data: object = {}): string {
  return Handlebars.compile(packageText(`templates/${path}.hbs`), { strict: true, preventIndent: true })(data);
}

/** With LF line ends, however the package was checked out. */
export function packageText(path: string): string {
  return readFileSync(join(PACKAGE_DIR, path), 'utf8').replaceAll('\r\n', '\n');
}

export function sharedTypes(): string {
  return packageText('grader/kit/types.ts');
}

/** The stub, importing the shared types from a file beside it. */
export function stubOf(source: ExerciseSource): string {
  return readAnswer(source, 'stub').replace(/(['"])rastergrade\/types\1/g, `'./types.ts'`);
}

/** The task's text and pictures. The goal is painted from the showcase unless the folder has its own. */
export function taskOf(source: ExerciseSource, suite: ExerciseSuite): { text: string; pictures: Files } {
  const text = readIfThere(join(source.dir, 'README.md'))?.toString();
  if (text === undefined) throw new UsageError(`The exercise ${source.id} has no README.md. Write its task there.`);
  const names = readdirSync(source.dir).filter(
    (name) => /\.(png|svg|jpe?g|gif|webp)$/i.test(name) && text.includes(name),
  );
  const pictures: Files = Object.fromEntries(names.map((name) => [name, readFileSync(join(source.dir, name))]));
  pictures['goal.png'] ??= drawingPng(suite.showcase.goal);
  return { text, pictures };
}
