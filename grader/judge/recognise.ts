// Asks the diagnoses that an exercise has written, which read symptoms.
import type { Diagnosis, Trial } from '../kit/diagnosis.ts';
import type { Exercise, Graded } from '../kit/exercise.ts';
import { commonDiagnoses } from '../kit/recognisers.ts';
import type { Attempt } from './trial.ts';

/** All diagnoses that an exercise can give, root causes first. */
export function diagnosesOf(exercise: Exercise): Diagnosis[] {
  const functions = new Set(Object.values(exercise.checks).map(({ of }) => of));
  return [...exercise.diagnoses, ...[...functions].flatMap(commonDiagnoses)];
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
