// From an exercise's files to its part of a suite, as it is before a course changes anything.
import { adapt } from '../conventions/adapt.ts';
import { UsageError } from '../errors.ts';
import { hashOf } from '../hash.ts';
import { drawShowcase } from '../judge/evidence.ts';
import type { Conventions } from '../kit/conventions.ts';
import { type Exercise, isProbe } from '../kit/exercise.ts';
import { type Authored, bundleJudge, loadAuthored } from './bundle.ts';
import { visibleCases } from './cases.ts';
import { knownMistakes } from './known.ts';
import type { ExerciseSource } from './sources.ts';
import { DEFAULT_POINTS, type ExerciseSuite, SHOWCASE, type SuiteCheck } from './types.ts';
import { unpack } from './unpack.ts';

/** Of the `conventions`, only whole vertices count here, since they change the cases. `inConventions` adds the rest. */
export async function prepareExercise(
  source: ExerciseSource,
  conventions?: Conventions,
): Promise<{ suite: ExerciseSuite; authored: Authored }> {
  const [judge, authored] = await Promise.all([bundleJudge(source), loadAuthored(source, conventions)]);
  const { id, title, needs = [], checks, showcase } = authored.exercise;
  if (id !== source.id)
    throw new UsageError(`The exercise in the folder ${source.id} calls itself "${id}": they must agree.`);
  const stray = Object.values(checks).find(({ of }) => of.from && !needs.includes(of.from));
  if (stray) throw new UsageError(`${id} probes ${stray.of.from}, which is not among its needs. Add it there.`);
  const cases = visibleCases(authored);
  const exercise = adapt(authored.exercise);
  const batches = unpack(exercise, cases);
  const known = JSON.stringify(await knownMistakes(source, authored.exercise, batches));
  const visible = { ...cases, known, key: hashOf([cases.key, known]) };
  const calls = batches[SHOWCASE].cases.map((one) => ({ ...one, output: one.expected }));
  const suite: ExerciseSuite = {
    id,
    title,
    points: DEFAULT_POINTS,
    needs,
    checks: checksOf(exercise),
    judge,
    visible,
    showcase: { caption: showcase.caption, goal: drawShowcase(exercise, calls) },
  };
  return { suite, authored };
}

export function checksOf({ checks, methods = {} }: Exercise): SuiteCheck[] {
  const scored = Object.entries(checks).filter(([, check]) => !isProbe(check));
  return [
    ...scored.map(([id, { title, weight, tolerance }]) => ({ id, title, weight, tolerance })),
    ...Object.entries(methods).map(([id, { title, weight }]) => ({ id, title, weight, method: true as const })),
  ];
}
