// Where an exercise's files are.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { UsageError } from '../errors.ts';
import { PACKAGE_DIR } from '../paths.ts';

export type ExerciseSource = { id: string; dir: string; reference: string; builtIn: boolean };

export function builtInSource(id: string): ExerciseSource {
  return {
    id,
    dir: join(PACKAGE_DIR, 'exercises', id),
    reference: join(PACKAGE_DIR, 'reference', `${id}.ts`),
    builtIn: true,
  };
}

/** An instructor's own exercise keeps its reference in its folder, and takes its id from the folder's name. */
export function ownSource(folder: string): ExerciseSource {
  const dir = resolve(folder);
  return { id: basename(dir), dir, reference: join(dir, 'reference.ts'), builtIn: false };
}

export function builtInSources(): ExerciseSource[] {
  const sources = readdirSync(join(PACKAGE_DIR, 'exercises')).sort().map(builtInSource);
  return sources.filter(({ dir }) => existsSync(join(dir, 'checks.ts')));
}

/** An exercise's stub or second answer, with its imports of other exercises as they are in a submission. */
export function readAnswer(source: ExerciseSource, name: 'stub' | 'alternative'): string {
  const path = join(source.dir, `${name}.ts`);
  if (!existsSync(path)) throw new UsageError(`The exercise ${source.id} has no ${name}.ts.`);
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n').replaceAll(`'../../reference/`, `'./`);
}
