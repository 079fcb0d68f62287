// Why a function fails, as far as its results prove it: a needed file that fails by itself, known mistakes, a
// deviation that can be undone, or no work at all.
import type { Cause } from '../../kit/diagnosis.ts';
import type { Graded, Output } from '../../kit/exercise.ts';
import { findDeviation } from './deviations.ts';
import { matchKnown, type Prior } from './known.ts';
import { idlenessOf } from './shortcuts.ts';
import type { KnownMistake, KnownMistakes } from './signature.ts';
import { type Attempt, failuresIn, type JudgedCase } from './trial.ts';

/** A cause with the failures that it accounts for. */
export type Found = Cause & {
  failures: JudgedCase[];
  /** It is a slip in a whole algorithm, and so earns credit. */
  isSlip?: boolean;
  known?: KnownMistake;
  isBeyondChance?: boolean;
  agreement?: number;
  /** A needed exercise's function that is at fault. */
  cites?: Graded;
};

export type Explanation = {
  causes: Found[];
  /** Slips whose results match too well for chance, though something else may be the cause. They earn, and are not named. */
  unnamed?: Found[];
  /** The failures that no cause accounts for. */
  unexplained: JudgedCase[];
  /** How many of its wrong results are those of no known mistake or deviation. */
  unmatched?: number;
  /** The function does no work at all. */
  idle?: boolean;
  /** A function that it calls and that fails by itself, where that may be all that is wrong. */
  callee?: Graded;
};

export type Inquiry = {
  known: () => KnownMistakes;
  functions: Graded[];
  trialsOf: (of: Graded) => JudgedCase[];
  /** The exercise's other functions that the student's `of` calls. */
  calleesOf: (of: Graded) => Graded[];
  /** Whether the student's function has any `if`, or the like. */
  decides: (of: Graded) => boolean;
  /** Judges a case with another output. */
  passes: (trial: JudgedCase, output: Output) => boolean;
  attempt: Attempt;
};

export const IDLE = 'idle';

/** Two mistakes together spoil some cases that neither does alone: up to this share of the failures. */
const JOINT_FAILURES = 0.3;
/** Mistakes that leave more than this share of the failures unexplained may be part of a broader one that is not known. */
const MOST_LEFT = 0.5;
/** A callee can account for this many times its own rate of failure in its caller. */
const SPREAD_OF_FAILURE = 3;

export function explainer(inquiry: Inquiry): (of: Graded) => Explanation {
  const done = new Map<Graded, Explanation>();
  const explain = (of: Graded): Explanation => {
    if (!done.has(of)) {
      // Functions may call each other.
      done.set(of, { causes: [], unexplained: [] });
      const unknown = { causes: [], unexplained: failuresIn(inquiry.trialsOf(of)) };
      const search = (): Explanation => explainFunction(inquiry, of, explain);
      done.set(of, inquiry.attempt(`the search for causes in ${of.name}`, search, unknown));
    }
    return done.get(of) as Explanation;
  };
  return explain;
}

function explainFunction(inquiry: Inquiry, of: Graded, explain: (of: Graded) => Explanation): Explanation {
  const { functions, trialsOf, calleesOf, decides, passes } = inquiry;
  const trials = trialsOf(of);
  const failures = failuresIn(trials);
  if (failures.length === 0) return { causes: [], unexplained: [] };
  const idleness = idlenessOf(of, trials);
  const idle = idleness !== undefined;
  // A function that is not started may be one that the answer does without.
  const faulty = calleesOf(of).filter((one) =>
    failuresIn(trialsOf(one)).some(({ fault }) => fault?.kind !== 'not-started'),
  );
  const needed = faulty.find(({ from }) => from);
  if (needed) return { causes: [{ ...inNeededFile(of, needed), failures }], unexplained: [], callee: needed, idle };

  const inherited = faulty.flatMap((one) => explain(one).causes);
  const { causes, unexplained } = knownMistakesIn(inquiry, of, inherited);
  const source = faulty.find((one) => explain(one).causes.some(({ id }) => causes.some((cause) => cause.id === id)));
  if (idle) {
    // Real code can end up doing nothing too. Its student needs to hear why, if that is known.
    const named = causes.map((one) => ({ ...one, isSlip: false }));
    // A mistake that would spoil other functions than its callers lies elsewhere, and here only looks the same.
    const isAtHome = ({ known }: Found): boolean =>
      functions.every(
        (other) =>
          other.name === of.name ||
          calleesOf(other).some(({ name }) => name === of.name) ||
          !trialsOf(other).some(({ check, index }) => known?.signatures[check]?.[index]),
      );
    if (unexplained.length === 0 && (source || (decides(of) && causes.every(isAtHome))))
      return { causes: named, unexplained, callee: source, idle };
    if (faulty.length > 0) return { causes: [], unexplained: failures, callee: faulty[0], idle };
    return { causes: [{ id: IDLE, text: `${of.name} ${idleness}.`, failures }], unexplained: [], idle };
  }
  const rateOf = (some: JudgedCase[], all: JudgedCase[]): number => failuresIn(some).length / all.length;
  const mayCause =
    (some: JudgedCase[]) =>
    (one: Graded): boolean =>
      rateOf(some, trials) <= SPREAD_OF_FAILURE * rateOf(trialsOf(one), trialsOf(one));
  const isInherited = ({ id }: Found): boolean => inherited.some((one) => one.id === id);
  // What a callee's slip does here is not known, unless it was matched here too. It may look like a slip of this function.
  const untraced = faulty.filter(
    (one) => !explain(one).causes.some((cause) => causes.some(({ id }) => id === cause.id)),
  );
  const callee =
    faulty.filter(() => unexplained.length > 0).find(mayCause(unexplained)) ?? untraced.find(mayCause(failures));
  if (unexplained.length === 0 && (!callee || !causes.every(({ isSlip }) => isSlip)))
    return { causes, unexplained, callee: source };

  const deviation = unexplained.length > 0 && findDeviation(trials, passes);
  if (deviation) {
    const left = failures.filter((one) => !deviation.failures.includes(one));
    const found = [{ ...deviation, isSlip: true }];
    // In several calls together, another mistake of the function may look like this one.
    const isOtherwise = (way: Graded): boolean =>
      way.name === of.name &&
      !way.via &&
      failuresIn(trialsOf(way)).length > 0 &&
      !explain(way).causes.some(({ id }) => id === deviation.id);
    return callee || (of.via && functions.some(isOtherwise))
      ? { causes: [], unnamed: found, unexplained: failures, callee }
      : { causes: found, unexplained: left };
  }
  const isPartial = (one: Found): boolean =>
    // An error is seldom part of a broader mistake with the same wrong results, if those are beyond chance.
    unexplained.filter(({ actual }) => actual || !one.isBeyondChance).length > MOST_LEFT * failures.length;
  const doubtful = causes.filter((one) => !isInherited(one) && (callee || isPartial(one)));
  return {
    causes: causes.filter((one) => !doubtful.includes(one)),
    unnamed: doubtful.filter(({ isSlip, isBeyondChance }) => isSlip && (isBeyondChance || unexplained.length === 0)),
    unexplained: doubtful.length > 0 ? failures : unexplained,
    unmatched: unexplained.filter(({ actual }) => actual).length,
    callee,
  };
}

function inNeededFile(of: Graded, needed: Graded): Omit<Found, 'failures'> {
  return {
    id: `in-${needed.name}`,
    text: `${needed.name} in your ${needed.from}.ts goes wrong when it is called by itself, and ${of.name} builds on it. Mend that file first.`,
    cites: needed,
  };
}

/** A function that is graded in several ways is matched on all its cases at once. */
function knownMistakesIn(inquiry: Inquiry, of: Graded, inherited: Found[]): Explanation {
  const { known, functions, trialsOf, calleesOf } = inquiry;
  const priorOf = (mistake: KnownMistake): Prior => {
    if (inherited.some((one) => one.known === mistake)) return 'proven';
    const spoilt = (other: Graded): JudgedCase[] =>
      trialsOf(other).filter(({ check, index }) => mistake.signatures[check]?.[index]);
    const isFreeOfIt = (other: Graded): boolean => failuresIn(spoilt(other)).length < spoilt(other).length / 2;
    // A mistake that would show in a callee has to be found there first.
    const isInCallee = calleesOf(of).some((one) => spoilt(one).length > 0);
    if (isInCallee && (calleesOf(of).some(isFreeOfIt) || !inherited.some(({ id }) => id === mistake.id)))
      return 'excluded';
    return functions.some(isFreeOfIt) ? 'absent' : 'open';
  };
  const ways = functions.filter(({ name }) => name === of.name);
  const { matches, explained } = matchKnown(known(), ways.flatMap(trialsOf), priorOf, of.leeway);
  const failures = failuresIn(trialsOf(of));
  const causes = matches
    .map(({ mistake, touched, isBeyondChance, agreement }): Found => {
      const { id, text, withoutMethod } = mistake;
      return {
        id,
        text,
        known: mistake,
        isBeyondChance,
        agreement,
        isSlip: !withoutMethod,
        failures: failures.filter((one) => touched.includes(one)),
      };
    })
    .filter((one) => one.failures.length > 0);
  const touched = new Set(causes.flatMap((one) => one.failures));
  const unexplained = failures.filter((one) => !explained.has(one) || !touched.has(one));
  const isSettled = causes.length > 1 && unexplained.length < JOINT_FAILURES * failures.length;
  return { causes, unexplained: isSettled ? [] : unexplained };
}
