// Why a function fails. Known mistakes are matched first, and the exercise's diagnoses then read what is left.
import { type Cause, type Diagnosis, isFaulty, type Trial } from '../../kit/diagnosis.ts';
import type { Graded } from '../../kit/exercise.ts';
import { idlenessOf } from './idle.ts';
import { matchKnown, type Standing } from './known.ts';
import { recognise } from './recognise.ts';
import { type KnownMistake, type KnownMistakes, PASSES } from './signature.ts';
import { type Attempt, type JudgedCase, NO_MARKS } from './trial.ts';

/** A cause with the failures that it accounts for. */
export type Found = Cause & {
  failures: JudgedCase[];
  /** The known mistake, if the results are just its own. */
  known?: KnownMistake;
  /** A needed exercise's function that is at fault. */
  cites?: Graded;
};

export type Explanation = {
  causes: Found[];
  /** The failures that no cause accounts for. */
  unexplained: JudgedCase[];
  /** The function does no work at all. */
  idle?: true;
  /** A function that it calls and that fails by itself, where that may be all that is wrong. */
  helper?: Graded;
};

export type Inquiry = {
  diagnoses: Diagnosis[];
  known: KnownMistakes;
  functions: Graded[];
  trialsOf: (of: Graded) => JudgedCase[];
  /** Whether the student's function has any `if`, or the like. */
  decides: (of: Graded) => boolean;
  /** The exercise's other functions that the student's `of` calls. */
  calleesOf: (of: Graded) => Graded[];
  attempt: Attempt;
};

export const IDLE = 'idle';

/** No diagnosis of an algorithm explains these. */
const LANGUAGE_ERROR = /^(ReferenceError|SyntaxError)|not a function|not a constructor|read-only/;

export function explainer(inquiry: Inquiry): (of: Graded) => Explanation {
  const done = new Map<Graded, Explanation>();
  const explain = (of: Graded): Explanation => {
    if (!done.has(of)) {
      // Functions may call each other.
      done.set(of, { causes: [], unexplained: [] });
      const unknown = { causes: [], unexplained: failuresIn(inquiry.trialsOf(of)) };
      done.set(
        of,
        inquiry.attempt(`the search for causes in ${of.name}`, () => explainOne(inquiry, of, explain), unknown),
      );
    }
    return done.get(of) as Explanation;
  };
  return explain;
}

function explainOne(inquiry: Inquiry, of: Graded, explain: (of: Graded) => Explanation): Explanation {
  const { trialsOf, calleesOf, decides } = inquiry;
  const trials = trialsOf(of);
  const failures = failuresIn(trials);
  if (failures.length === 0) return { causes: [], unexplained: [] };
  const rateOf = (one: Graded): number => failuresIn(trialsOf(one)).length / trialsOf(one).length;
  const faulty = calleesOf(of).filter((one) => !one.from && rateOf(one) > 0);
  const inherited = faulty.flatMap((one) => explain(one).causes);
  const isInherited = ({ id }: Cause): boolean => inherited.some((one) => one.id === id);
  const sourceOf = (causes: Found[]): Graded | undefined =>
    faulty.find((one) => explain(one).causes.some(({ id }) => causes.some((cause) => cause.id === id)));

  const isBorrowing = calleesOf(of).some((one) => one.from && trialsOf(one).some(isFaulty));
  const blamed = isBorrowing
    ? merged(readSymptoms(inquiry, of, new Set(), new Set())).find(({ cites }) => cites)
    : undefined;
  const idleness = idlenessOf(of, trials);
  if (blamed)
    return {
      causes: [{ ...blamed, failures }],
      unexplained: [],
      helper: blamed.cites,
      idle: idleness ? true : undefined,
    };

  const matching = matchMistakes(inquiry, of, inherited);
  const isComplete = matching.explained.size === failures.length;
  if (idleness) {
    // Real code can end up doing nothing too. Its student needs to hear why, if that is known.
    const { causes } = matching;
    if (isComplete && (decides(of) || sourceOf(causes)))
      return { causes, unexplained: [], helper: sourceOf(causes), idle: true };
    if (faulty.length > 0) return { causes: [], unexplained: failures, helper: faulty[0], idle: true };
    return { causes: [{ id: IDLE, text: `${of.name} ${idleness}.`, failures }], unexplained: [], idle: true };
  }

  // What a callee's mistake does here is not known, unless it was matched. Both signatures and symptoms then mislead.
  const untraced = faulty.filter((one) => {
    const { causes, unexplained } = explain(one);
    return unexplained.length > 0 || !causes.every((cause) => matching.causes.some(({ id }) => id === cause.id));
  });
  const plain = isComplete ? [] : readSymptoms(inquiry, of, new Set(), new Set());
  // A broad mistake that is not known can look like a narrow one that is, on the narrow one's cases.
  const isPartOfMore = ({ id, failures: own }: Found): boolean =>
    matching.explained.size < 0.8 * failures.length &&
    !plain.some((one) => one.id === id) &&
    own.every((trial) => plain.some((one) => one.failures.includes(trial)));
  const isSwamped = untraced.some((one) => rateOf(one) > 0.5);
  const matched = matching.causes.filter((one) => isInherited(one) || !(isSwamped || isPartOfMore(one)));
  const touched = new Set(matched.flatMap((one) => one.failures));
  const explained = new Set([...matching.explained].filter((one) => touched.has(one)));
  const left = failures.length - explained.size;
  // Two mistakes together spoil some cases that neither does alone.
  const isSettled = left === 0 || (matched.length > 1 && left < 0.3 * failures.length);

  const suspect = untraced.find((one) => left / trials.length <= 3 * rateOf(one) + 0.1);
  const read = isSettled ? [] : matched.length > 0 ? readSymptoms(inquiry, of, explained, touched) : plain;
  const kept = merged(read).filter((one) => {
    if (isInherited(one) || matched.some(({ id }) => id === one.id)) return true;
    return !suspect && isCredible(inquiry, one, trials, explained, matched.length);
  });
  const isKept = new Set(kept.flatMap((one) => one.failures));
  const unexplained = isSettled ? [] : failures.filter((one) => !explained.has(one) && !isKept.has(one));
  const causes = merged([...matched, ...kept]);
  const helper = (unexplained.length > 0 ? suspect : undefined) ?? sourceOf(causes);
  return { causes, unexplained, helper };
}

/** A function that is graded in several ways is matched on all its cases at once. */
function matchMistakes(
  inquiry: Inquiry,
  of: Graded,
  inherited: Found[],
): { causes: Found[]; explained: Set<JudgedCase> } {
  const { known, functions, trialsOf, calleesOf } = inquiry;
  const standingOf = (mistake: KnownMistake): Standing => {
    if (inherited.some((one) => one.known === mistake)) return 'proven';
    const isFreeOfIt = (other: Graded): boolean => {
      const touched = touchedBy(mistake, trialsOf(other));
      return touched.length > 0 && failuresIn(touched).length < touched.length / 2;
    };
    // A mistake that would show in a callee has to be found there first.
    const isInCallee = calleesOf(of).some((one) => touchedBy(mistake, trialsOf(one)).length > 0);
    if (isInCallee && (calleesOf(of).some(isFreeOfIt) || !inherited.some(({ id }) => id === mistake.id)))
      return 'excluded';
    return functions.some(isFreeOfIt) ? 'absent' : 'open';
  };
  const { matches, explained } = matchKnown(
    known,
    functions.filter(({ name }) => name === of.name).flatMap(trialsOf),
    standingOf,
  );
  const own = new Set(trialsOf(of));
  const causes = matches.map(({ mistake, touched }) => {
    return { id: mistake.id, text: mistake.text, failures: touched.filter((one) => own.has(one)), known: mistake };
  });
  return {
    causes: causes.filter(({ failures }) => failures.length > 0),
    explained: new Set([...explained].filter((one) => own.has(one))),
  };
}

/**
 * A symptom can have other causes than the one that it stands for. So the function must also fail on a fair share of
 * the cases that some known mistake with that symptom spoils, and on nearly all if it has other mistakes besides.
 */
function isCredible(
  { known }: Inquiry,
  cause: Found,
  trials: JudgedCase[],
  explained: Set<JudgedCase>,
  others: number,
): boolean {
  const named = known.mistakes.filter(({ id }) => id === cause.id);
  const shares = named
    .map((one) => touchedBy(one, trials))
    .filter((all) => all.length > 0)
    .map((all) => all.filter((one) => !one.passed && !explained.has(one)).length / all.length);
  // Under some conventions a mistake has no effect. The heaviest cases are not run, and so cannot tell.
  const isHarmless = ({ signatures }: KnownMistake): boolean =>
    cause.failures.every(({ check, index }) => signatures[check]?.[index] === PASSES) &&
    Object.values(signatures).every((all) => !Object.values(all).some(Boolean));
  if (named.length > 0 && named.every(isHarmless)) return false;
  if (others > 1 && cause.failures.length < 3) return false;
  return shares.length === 0 || Math.max(...shares) >= [0.3, 0.75, 0.9][Math.min(others, 2)];
}

function touchedBy({ signatures }: KnownMistake, trials: JudgedCase[]): JudgedCase[] {
  return trials.filter(({ check, index }) => signatures[check]?.[index]);
}

function failuresIn(trials: JudgedCase[]): JudgedCase[] {
  return trials.filter(({ passed }) => !passed);
}

/**
 * Failures that known mistakes explain are shown to the diagnoses as passes. If that leaves checks unexplained, those
 * on which a known mistake has some effect are taken out too.
 */
function readSymptoms(inquiry: Inquiry, of: Graded, explained: Set<Trial>, touched: Set<Trial>): Found[] {
  const { trialsOf, calleesOf, attempt } = inquiry;
  const diagnoses = inquiry.diagnoses.filter(
    (one) => one.of === of && (!one.cites || calleesOf(of).includes(one.cites)),
  );
  const asPass = (trial: JudgedCase): JudgedCase =>
    explained.has(trial)
      ? { ...trial, passed: true, fault: undefined, actual: trial.expected, marks: NO_MARKS }
      : trial;
  const all = trialsOf(of);
  const views = [
    all,
    ...(touched.size > explained.size ? [all.filter((one) => explained.has(one) || !touched.has(one))] : []),
  ];
  const found = new Map<string, Found>();
  for (const view of views.map((trials) => trials.map(asPass))) {
    const causes = recognise(diagnoses, view, (other) => (other === of ? view : trialsOf(other)), attempt);
    for (const [check, diagnosis] of causes) {
      const failures = view.filter((one) => one.check === check && !one.passed);
      const { id, text, cites } = diagnosis;
      const isLanguage =
        !cites && failures.some(({ fault }) => fault?.kind === 'threw' && LANGUAGE_ERROR.test(fault.message));
      if (!found.has(check) && !isLanguage) found.set(check, { id, text, cites, failures });
    }
  }
  return [...found.values()];
}

function merged(causes: Found[]): Found[] {
  const byId = new Map<string, Found>();
  for (const cause of causes) {
    const first = byId.get(cause.id);
    byId.set(cause.id, first ? { ...first, failures: [...first.failures, ...cause.failures] } : cause);
  }
  return [...byId.values()];
}
