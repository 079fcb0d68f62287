// Runs promising edits on all checks, and keeps the best of them.
import type { Graded } from '../../kit/exercise.ts';
import type { CheckRun } from '../judge/trial.ts';
import { editedProgram } from './edit.ts';
import { firstFailure, type Search } from './measure.ts';
import type { Candidate } from './rank.ts';
import type { Test } from './tester.ts';

export type Repair = {
  edits: Candidate[];
  /** Edits that do as well as the last of those. */
  rivals: Candidate[];
  /** The checks that pass with it. */
  passing: CheckRun[];
  /** Whether the function then fails none. */
  whole: boolean;
};

/** Where a search for one function starts: the edits made so far, the checks that pass with them, and the budget to leave. */
export type Start = { of: Graded; made: Candidate[]; passing: CheckRun[]; reserve: number };

export type Keeper = {
  best: () => Repair | undefined;
  /** Keeps the edits if they are the best so far. Gives a case of the function that they fail. */
  confirm: (edits: Candidate[]) => Promise<Test | undefined>;
};

/** An edit with lower odds counts only if it leaves its function right, since among so many some mend a check by chance. */
const PLAUSIBLE = 0.2;

export function createKeeper({ program, tester, tests }: Search, { of, made, passing }: Start): Keeper {
  const own = [...tests.keys()].filter(({ check }) => check.of === of);
  let best: Repair | undefined;
  const confirm: Keeper['confirm'] = async (edits) => {
    const edited = editedProgram(program, [...made, ...edits]);
    const now: CheckRun[] = [];
    let refuter: Test | undefined;
    for (const run of new Set([...own, ...tests.keys()])) {
      const failure = await firstFailure(tester, edited, tests.get(run) as Test[]);
      if (own.includes(run)) refuter ??= failure;
      if (!failure) now.push(run);
      else if (passing.includes(run)) return refuter;
      // The other functions' checks are run only for edits that can still be kept.
      if (run === own.at(-1) && refuter && (best?.whole || edits.some(({ odds }) => odds < PLAUSIBLE))) return refuter;
    }
    if (now.length === passing.length) return refuter;
    const repair = { edits, rivals: [], passing: now, whole: !refuter };
    const lead = best ? leadOf(repair, best) : 1;
    if (lead > 0) best = repair;
    else if (lead === 0 && best && !best.edits.includes(edits[edits.length - 1]))
      best.rivals.push(edits[edits.length - 1]);
    return refuter;
  };
  return { best: () => best, confirm };
}

function leadOf(a: Repair, b: Repair): number {
  return Number(a.whole) - Number(b.whole) || a.passing.length - b.passing.length || b.edits.length - a.edits.length;
}
