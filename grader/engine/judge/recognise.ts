// Asks the diagnoses that an exercise has written, which read symptoms.
import type { Diagnosis, Trial } from '../../kit/diagnosis.ts';
import type { Exercise, Graded } from '../../kit/exercise.ts';
import { commonDiagnoses } from '../../kit/recognisers.ts';
import type { Attempt } from './trial.ts';

/** All diagnoses that an exercise can give, root causes first. */
export function diagnosesOf(exercise: Exercise): Diagnosis[] {
  const functions = new Set(Object.values(exercise.checks).map(({ of }) => of));
  return [...(exercise.diagnoses ?? []), ...[...functions].flatMap(commonDiagnoses)];
}

/** For each check among one function's trials, the first of the diagnoses that explains its failures. */
export function recognise(
  diagnoses: Diagnosis[],
  trials: Trial[],
  trialsOf: (of: Graded) => Trial[],
  attempt: Attempt,
): Map<string, Diagnosis> {
  const failed = trials.filter(({ passed }) => !passed);
  const found = new Map<string, Diagnosis>();
  for (const id of new Set(failed.map(({ check }) => check))) {
    const findings = { failures: failed.filter(({ check }) => check === id), trials, trialsOf };
    const cause = diagnoses.find((one) => attempt(`the diagnosis "${one.id}"`, () => one.explains(findings), false));
    if (cause) found.set(id, cause);
  }
  return found;
}

/** The ids of all that is recognised in the trials of a whole exercise. */
export function recognisedIn(exercise: Exercise, trials: Trial[], attempt: Attempt): string[] {
  const trialsOf = (of: Graded): Trial[] => trials.filter(({ check }) => exercise.checks[check].of === of);
  const all = diagnosesOf(exercise);
  return [...new Set(all.map(({ of }) => of))].flatMap((of) => {
    const found = recognise(
      all.filter((one) => one.of === of),
      trialsOf(of),
      trialsOf,
      attempt,
    );
    return [...found.values()].map(({ id }) => id);
  });
}
