// Compiles an exercise's TypeScript. Only an instructor's machine does this; what it makes is plain JavaScript.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { conventionsFor } from '../conventions/settings.ts';
import { messageOf, UsageError } from '../errors.ts';
import type { Cases } from '../kit/cases.ts';
import type { Conventions } from '../kit/conventions.ts';
import type { Exercise } from '../kit/exercise.ts';
import type { Mistakes } from '../kit/mistakes.ts';
import { runBundle } from './load.ts';
import type { ExerciseSource } from './sources.ts';

/** All of an exercise that makes cases. `conventions` are the course's, if they make a difference to it. */
export type Authored = {
  exercise: Exercise;
  cases: Cases;
  reference: Record<string, unknown>;
  conventions?: Conventions;
};

export async function bundleJudge(source: ExerciseSource): Promise<string> {
  const { code, inputs } = await bundle(source, `export { default } from './checks.ts';`);
  const secret = ['cases.ts', 'mistakes.ts', 'alternative.ts'].map((name) => join(source.dir, name));
  const leak = inputs.find((path) => secret.includes(path) || path === source.reference);
  if (leak) throw new UsageError(`${source.id}: checks.ts ships to students, so it must not import ${basename(leak)}.`);
  return code;
}

export async function loadAuthored(source: ExerciseSource, course?: Conventions): Promise<Authored> {
  const entry = `
    export { default as exercise } from './checks.ts';
    export { default as cases } from './cases.ts';
    export * as reference from ${JSON.stringify(source.reference)};`;
  const { exercise, cases, reference } = await load<Authored>(source, entry);
  return { exercise, cases, reference, conventions: conventionsFor(exercise, course) };
}

export async function loadMistakes(source: ExerciseSource): Promise<Mistakes> {
  return (await load<{ default: Mistakes }>(source, `export { default } from './mistakes.ts';`)).default;
}

async function load<Exports>(source: ExerciseSource, entry: string): Promise<Exports> {
  const { code } = await bundle(source, entry);
  try {
    return runBundle(code);
  } catch (error) {
    throw new UsageError(`The exercise ${source.id} throws when it is loaded: ${messageOf(error)}`);
  }
}

async function bundle({ id, dir }: ExerciseSource, entry: string): Promise<{ code: string; inputs: string[] }> {
  if (!existsSync(join(dir, 'checks.ts'))) throw new UsageError(`${dir} is not an exercise: it has no checks.ts.`);
  const { build } = await import('esbuild');
  try {
    const { outputFiles, metafile } = await build({
      stdin: { contents: entry, resolveDir: dir },
      absWorkingDir: dir,
      bundle: true,
      write: false,
      metafile: true,
      format: 'cjs',
      target: 'es2022',
      external: ['rastergrade/kit'],
      tsconfigRaw: {},
      loader: { '.bpt': 'text', '.txt': 'text' },
      logLevel: 'silent',
    });
    return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs).map((path) => resolve(dir, path)) };
  } catch (error) {
    throw new UsageError(`The exercise ${id} does not compile. ${messageOf(error)}`);
  }
}
