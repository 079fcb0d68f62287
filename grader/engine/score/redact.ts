// What a student may see of a result.
import { HIDDEN_SUFFIX } from '../judge/types.ts';
import type { CheckResult, Result } from './result.ts';
import { VISIBLE_FIRST } from './score.ts';

/** Keeps a hidden check's title, score and kind of mistake, and nothing that its inputs could have touched. */
export function redact(result: Result): Result {
  const exercises = result.exercises.map((exercise) => ({
    ...exercise,
    checks: exercise.checks.map((check) => (check.hidden ? redactCheck(check, exercise.checks) : check)),
  }));
  return { ...result, exercises };
}

// The fields are listed, so that one added later stays hidden until someone decides otherwise.
function redactCheck(check: CheckResult, all: CheckResult[]): CheckResult {
  const { id, title, status, score, maxScore, hidden, diagnosis, diagnosisId, alsoDiagnosed, hint } = check;
  const visible = all.find((other) => other.id + HIDDEN_SUFFIX === id);
  const failure = visible?.status === 'passed' ? 'Some hidden cases of this rule fail.' : VISIBLE_FIRST;
  const message = status === 'passed' ? '' : failure;
  return { id, title, status, score, maxScore, hidden, message, diagnosis, diagnosisId, alsoDiagnosed, hint };
}
