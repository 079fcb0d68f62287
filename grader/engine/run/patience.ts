// Once a file has looped for ever, or a function has overflowed the stack, there is no need to wait as long each time,
// unless its answers are slow too.
import type { Outcome } from '../sandbox/session.ts';

export type Patience = {
  note: (name: string, outcome: Pick<Outcome, 'fault' | 'steps'>) => void;
  /** The steps for a function's next call, whose usual budget is `full`. */
  stepsFor: (name: string, full: number) => number;
};

const AFTER_A_LOOP = 1 / 10;
/** For a function that has looped twice and never answered. It still covers the reference's need. */
const HOPELESS = 1 / 50;

export function createPatience(): Patience {
  const loops = new Map<string, number>();
  const overflowed = new Set<string>();
  const answered = new Set<string>();
  let longestAnswer = 0;
  return {
    note(name, { fault, steps }) {
      if (fault?.kind === 'steps') loops.set(name, (loops.get(name) ?? 0) + 1);
      if (fault?.kind === 'stack') overflowed.add(name);
      if (fault) return;
      answered.add(name);
      longestAnswer = Math.max(longestAnswer, steps);
    },
    stepsFor(name, full) {
      if (loops.size === 0 && !overflowed.has(name)) return full;
      const share = (loops.get(name) ?? 0) >= 2 && !answered.has(name) ? HOPELESS : AFTER_A_LOOP;
      return Math.min(full, Math.max(full * share, 10 * longestAnswer));
    },
  };
}
