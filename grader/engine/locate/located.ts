// What a search gives, and how that goes into a result. It changes no score.
import type { ExerciseResult, Pointer } from '../score/result.ts';

/** `clues` are by failing check. `origin` is the line that gave the wrong output in its first failing `call`. */
export type Located = {
  suspects: Pointer[];
  clues: Record<string, { call: string; origin?: Pointer; lines: Pointer[] }>;
};

/** Whether a visible case was run and failed. */
export function isWorthLocating({ status, checks }: ExerciseResult): boolean {
  return status !== 'passed' && checks.some(({ hidden, cases }) => !hidden && cases?.failed);
}

export function withLocated(exercise: ExerciseResult, { suspects, clues }: Located): ExerciseResult {
  const lead = exercise.checks.find(({ id }) => id === exercise.lead);
  const { call, origin, lines = [] } = (lead && clues[lead.id]) ?? {};
  // An origin speaks of the call that the student is shown.
  const shown = suspects.length > 0 ? [] : [...(origin && call === lead?.evidence?.call ? [origin] : []), ...lines];
  return { ...exercise, suspects, clues: shown };
}
