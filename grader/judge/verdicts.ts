// From the judged cases of every check to their verdicts, with diagnoses.
import type { Diagnosis, Fault, Findings } from '../kit/diagnosis.ts';
import type { Exercise, Graded } from '../kit/exercise.ts';
import { commonDiagnoses } from '../kit/recognisers.ts';
import { shorten } from '../kit/text.ts';
import type { CheckStatus, Location } from '../score/result.ts';
import { callText, evidenceOf } from './evidence.ts';
import type { Attempt, JudgedCase } from './trial.ts';
import type { Verdict } from './types.ts';

/** A check's cases as far as they ran. `refusal` says why none did. */
export type CheckRun = {
  id: string;
  total: number;
  trials: JudgedCase[];
  /** Where its function is defined. */
  location?: Location;
  refusal?: { status: CheckStatus; message: string };
};

/** All diagnoses that an exercise can give, root causes first. */
export function diagnosesOf(exercise: Exercise): Diagnosis[] {
  const functions = new Set(Object.values(exercise.checks).map(({ of }) => of));
  return [...exercise.diagnoses, ...[...functions].flatMap(commonDiagnoses)];
}

export function verdictsOf(
  exercise: Exercise,
  runs: CheckRun[],
  attempt: Attempt,
  probes: CheckRun[] = [],
): { verdicts: Verdict[]; causes: string[] } {
  const trialsOf = (of: Graded): JudgedCase[] =>
    [...runs, ...probes].filter(({ id }) => exercise.checks[id].of === of).flatMap(({ trials }) => trials);
  let diagnoses: Diagnosis[] = [];
  const found = new Set<Diagnosis>();

  const verdicts = runs.map(({ id, total, trials, location, refusal }): Verdict => {
    if (refusal) return { id, ...refusal };
    const { of, hint } = exercise.checks[id];
    const failures = trials.filter(({ passed }) => !passed);
    const cases = { total, run: trials.length, failed: failures.length };
    if (failures.length === 0) return { id, status: 'passed', message: '', cases };

    const [first] = failures;
    if (diagnoses.length === 0) diagnoses = diagnosesOf(exercise);
    const findings: Findings = { failures, trials: trialsOf(of), trialsOf };
    const cause = diagnoses.find(
      (one) => one.of === of && attempt(`the diagnosis "${one.id}"`, () => one.explains(findings), false),
    );
    if (cause) found.add(cause);
    const cited = probes.find((one) => exercise.checks[one.id].of === cause?.cites);
    const culprit = cited?.trials.find(({ passed }) => !passed);
    return {
      id,
      status: statusOf(first.fault),
      message: cause?.cites && culprit ? `${first.message} ${citation(cause.cites, culprit)}` : first.message,
      ...(cause ? { diagnosis: cause.text, diagnosisId: cause.id } : { hint }),
      cases,
      location: first.outcome.location ?? culprit?.outcome.location ?? cited?.location ?? location,
      evidence: evidenceOf(of, first, attempt),
    };
  });
  return { verdicts, causes: [...new Set(diagnoses.filter((one) => found.has(one)).map(({ id }) => id))] };
}

function citation(of: Graded, { args, message }: JudgedCase): string {
  return `By itself, ${shorten(callText(of, args), 240).replace(/;$/, '')} fails too: ${message}`;
}

function statusOf(fault: Fault | undefined): CheckStatus {
  if (!fault || fault.kind === 'wrong-type' || fault.kind === 'bad-plot') return 'failed';
  return fault.kind === 'steps' || fault.kind === 'stalled' || fault.kind === 'flood' ? 'timeout' : 'error';
}
