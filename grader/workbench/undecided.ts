// A browser's stack is far smaller than the grader's, so a recursion that overflows here may be right.
import { LIMIT_FAULTS } from '../engine/sandbox/faults.ts';
import type { CheckResult, ExerciseResult } from '../engine/score/result.ts';

export const TOO_DEEP =
  'The recursion goes deeper than a browser can follow: about 1,000 calls, where the grader follows about 10,000. ' +
  'If it never ends, that is the mistake. If it only goes deep, it may be right: download your work and have it graded.';

/** The points stay as they are, which is what the grader gives if its stack overflows too. */
export function withUndecided(exercise: ExerciseResult): ExerciseResult {
  const { message, checks } = exercise;
  return { ...exercise, message: message?.replace(LIMIT_FAULTS.stack.message, TOO_DEEP), checks: checks.map(undecide) };
}

function undecide(check: CheckResult): CheckResult {
  if (!check.message.includes(LIMIT_FAULTS.stack.message)) return check;
  return {
    ...check,
    undecided: true,
    message: TOO_DEEP,
    diagnosis: undefined,
    alsoDiagnosed: undefined,
    pattern: undefined,
    hint: check.diagnosis && `If it is too deep for the grader as well: ${check.diagnosis}`,
  };
}
