// From an exercise's files to its part of a suite, as it is before a course changes anything.
import { adapt } from '../../engine/conventions/adapt.ts';
import { goalOf } from '../../engine/suite/goal.ts';
import { DEFAULT_POINTS, type ExerciseSuite, type SuiteCheck } from '../../engine/suite/types.ts';
import { unpack } from '../../engine/suite/unpack.ts';
import { hashOf } from '../../host/hash.ts';
import type { Conventions } from '../../kit/conventions.ts';
import { type Exercise, isProbe } from '../../kit/exercise.ts';
import { type Authored, bundleJudge, loadAuthored } from './bundle.ts';
import { visibleCases } from './cases.ts';
import { knownMistakes } from './known.ts';
import type { ExerciseSource } from './sources.ts';

/** Of the `conventions`, only whole vertices count here, since they change the cases. `inConventions` adds the rest. */
export async function prepareExercise(
  source: ExerciseSource,
  conventions?: Conventions,
): Promise<{ suite: ExerciseSuite; authored: Authored }> {
  const [judge, authored] = await Promise.all([bundleJudge(source), loadAuthored(source, conventions)]);
  const { id, title, needs = [] } = authored.exercise;
  const cases = visibleCases(authored);
  const exercise = adapt(authored.exercise);
  const batches = unpack(exercise, cases);
  const known = JSON.stringify(await knownMistakes(source, authored.exercise, batches, authored.conventions));
  const visible = { ...cases, known, key: hashOf([cases.key, known]) };
  const suite: ExerciseSuite = {
    id,
    title,
    points: DEFAULT_POINTS,
    needs,
    checks: checksOf(exercise),
    judge,
    visible,
    showcase: goalOf(exercise, batches),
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
