// What a student reads and starts from: the task, the stub and the shared types, in the course's conventions.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { starterOf } from '../course/suite/flatten.ts';
import type { ExerciseSource } from '../course/suite/sources.ts';
import { DEFAULT_CONVENTIONS, describeConventions, isDefault } from '../engine/conventions/settings.ts';
import { rewordComments, rewording } from '../engine/conventions/wording.ts';
import { UsageError } from '../engine/errors.ts';
import { loadJudge } from '../engine/suite/load.ts';
import type { ExerciseSuite } from '../engine/suite/types.ts';
import { readIfThere } from '../host/files.ts';
import type { Conventions, Wording } from '../kit/conventions.ts';
import { drawingPng } from '../report/picture/png.ts';
import { packageText } from './contents.ts';
import type { Files } from './owned.ts';

const TYPES_WORDING: Wording = {
  wholeCentres: [['is the unit square from (x, y), with its centre at', 'is the unit square around its centre,']],
};

export function sharedTypes(conventions: Conventions = DEFAULT_CONVENTIONS): string {
  return rewordComments(packageText('grader/kit/types.ts'), rewording(conventions, TYPES_WORDING));
}

/** The exercises' stubs and the helpers that these import, by name. They import the shared types from a file beside them. */
export function startingFiles(exercises: { source: ExerciseSource; suite: ExerciseSuite }[]): Record<string, string> {
  const files: Record<string, string> = {};
  const owners: Record<string, string> = {};
  for (const { source, suite } of exercises) {
    const { text, helpers, unshipped } = starterOf(source, suite.needs);
    const fatal = unshipped.find(({ typesOnly }) => !typesOnly);
    if (fatal) throw new UsageError(`${source.id}: ${fatal.problem}`);
    const reword = suite.conventions && loadJudge(suite.judge, suite.conventions).reword;
    for (const [name, written] of Object.entries({ [`${source.id}.ts`]: text, ...helpers })) {
      const code = written.replace(/(['"])rastergrade\/types\1/g, `'./types.ts'`);
      const shipped = reword ? rewordComments(code, reword) : code;
      if (name in files && files[name] !== shipped)
        throw new UsageError(
          `${owners[name]} and ${source.id} give students different files named ${name}. Rename one.`,
        );
      files[name] = shipped;
      owners[name] = source.id;
    }
  }
  return files;
}

/** The task's text and pictures. The goal is painted from the showcase, if any, unless the folder has one that still holds. */
export function taskOf(
  source: ExerciseSource,
  suite: ExerciseSuite,
  course?: Conventions,
): { text: string; pictures: Files } {
  const text = readIfThere(join(source.dir, 'README.md'))?.toString();
  if (text === undefined) throw new UsageError(`The exercise ${source.id} has no README.md. Write its task there.`);
  const names = readdirSync(source.dir).filter(
    (name) => /\.(png|svg|jpe?g|gif|webp)$/i.test(name) && text.includes(name),
  );
  const pictures: Files = Object.fromEntries(names.map((name) => [name, readFileSync(join(source.dir, name))]));
  if (suite.showcase && (suite.conventions || !pictures['goal.png']))
    pictures['goal.png'] = drawingPng(suite.showcase.goal);
  if (isDefault(course)) return { text, pictures };

  const exercise = loadJudge(suite.judge, suite.conventions);
  if (exercise.conventions) return { text: exercise.reword(text.replaceAll('\r\n', '\n')), pictures };
  const notice = `> Unlike others in this course, this exercise keeps OpenGL's conventions: ${describeConventions(DEFAULT_CONVENTIONS)}.`;
  return { text: text.replace(/^(# .*\r?\n)?/, `$1\n${notice}\n`), pictures };
}
