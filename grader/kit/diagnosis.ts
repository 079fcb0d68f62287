// Recognising a cause from its symptoms. A false diagnosis is worse than none, so each way of building one here asks
// for more than a single coincidence.
import type { Marks } from './drawing.ts';
import type { Answer, Any, Graded, Output } from './exercise.ts';

/** Why a call gave no answer. */
export type Fault = {
  kind: 'threw' | 'not-started' | 'wrong-type' | 'bad-plot' | 'steps' | 'stalled' | 'memory' | 'stack' | 'flood';
  message: string;
  /** For `bad-plot`, the coordinates given to `plot`, if they were numbers. */
  plotted?: { x: number; y: number };
  /** For `wrong-type`, a short print of the value. */
  returned?: string;
};

/** A judged case. After a fault, `actual` is absent. */
export type Trial<Args extends unknown[] = Any, Value = Any, Facts = Any> = Omit<
  Answer<Args, Value, Facts>,
  'actual'
> & {
  /** The id of its check. */
  check: string;
  passed: boolean;
  actual?: Output<Value>;
  fault?: Fault;
  /** What the judge marked; every list is empty if it marked nothing. */
  marks: Required<Marks>;
};

/** A trial whose call gave an answer. */
export type AnsweredTrial<Args extends unknown[] = Any, Value = Any, Facts = Any> = Trial<Args, Value, Facts> & {
  actual: Output<Value>;
};

/** All that a diagnosis may look at. */
export type Findings<Args extends unknown[] = Any, Value = Any, Facts = Any> = {
  /** The failures of the check to be explained: at least one. */
  failures: Trial<Args, Value, Facts>[];
  /** Every trial of the function, from all of its checks, passed or not. */
  trials: Trial<Args, Value, Facts>[];
  /** The same for another function of the exercise. */
  trialsOf: <A extends unknown[], V, F>(other: Graded<A, V, F>) => Trial<A, V, F>[];
};

/** What a student is told, under an id that mistakes and results refer to. */
export type Cause = {
  id: string;
  /** What is going wrong, and where to look, without the code. It is shown for hidden cases too. */
  text: string;
};

/** A cause, and the rule that recognises it in the trials of one function. */
export type Diagnosis = Cause & {
  of: Graded;
  explains: (findings: Findings) => boolean;
  /** A probe's function. The report then adds its first failure, and points to its line. */
  cites?: Graded;
};

/** A diagnosis with a rule of its own. */
export function diagnosis<Args extends unknown[], Value, Facts>(
  of: Graded<Args, Value, Facts>,
  spec: Cause & { explains: (findings: Findings<Args, Value, Facts>) => boolean },
): Diagnosis {
  return { of, ...spec };
}

type Symptom<Args extends unknown[], Value, Facts> = Cause & {
  shows: (trial: AnsweredTrial<Args, Value, Facts>) => boolean;
  /** How many failures it takes; by default 2. Use 1 only where chance is out of the question. */
  minimum?: number;
  /** Asks that the function fails in no other way. For symptoms that other causes share on some inputs. */
  alone?: boolean;
};

/** All of a check's failures are wrong in one way: either several are, or the function fails in no other way. */
export function symptom<Args extends unknown[], Value, Facts>(
  of: Graded<Args, Value, Facts>,
  { id, text, shows, minimum = 2, alone = false }: Symptom<Args, Value, Facts>,
): Diagnosis {
  const fits = (trial: Trial): boolean => trial.actual !== undefined && shows(trial as AnsweredTrial);
  const explains = ({ failures, trials }: Findings): boolean => {
    if (!failures.every(fits)) return false;
    if (!alone && failures.length >= Math.max(minimum, 4)) return true;
    const all = trials.filter((trial) => !trial.passed);
    return all.length >= minimum && all.every(fits);
  };
  return { of, id, text, explains };
}

/**
 * The function returns what a known wrong rule predicts, on the cases that pass as well as on those that fail. This is
 * the strongest evidence there is. `fits` may give `undefined` where the rule predicts nothing.
 */
export function behavesAs<Args extends unknown[], Value, Facts>(
  of: Graded<Args, Value, Facts>,
  { id, text, fits }: Cause & { fits: (trial: AnsweredTrial<Args, Value, Facts>) => boolean | undefined },
): Diagnosis {
  const verdict = (trial: Trial): boolean | undefined => trial.actual && fits(trial as AnsweredTrial);
  const explains = ({ failures, trials }: Findings): boolean =>
    failures.every((trial) => verdict(trial) === true) && trials.every((trial) => verdict(trial) !== false);
  return { of, id, text, explains };
}

type InputClass<Args extends unknown[], Value, Facts> = Cause & {
  input: (args: Args, trial: Trial<Args, Value, Facts>) => boolean;
  /** The least share of such inputs that must fail; by default a half. */
  share?: number;
};

/** One class of input fails, often, and every other input passes. */
export function onlyWhen<Args extends unknown[], Value, Facts>(
  of: Graded<Args, Value, Facts>,
  { id, text, input, share = 0.5 }: InputClass<Args, Value, Facts>,
): Diagnosis {
  const explains = ({ trials }: Findings): boolean => {
    const failed = trials.filter((trial) => !trial.passed);
    if (!failed.every((trial) => input(trial.args, trial))) return false;
    const members = trials.filter((trial) => input(trial.args, trial)).length;
    return failed.length >= Math.max(2, share * members) && trials.length - members >= 3;
  };
  return { of, id, text, explains };
}

/** Every failure of a check is the same kind of fault. */
export function faults<Args extends unknown[], Value, Facts>(
  of: Graded<Args, Value, Facts>,
  { id, text, when }: Cause & { when: (fault: Fault, trial: Trial<Args, Value, Facts>) => boolean },
): Diagnosis {
  return {
    of,
    id,
    text,
    explains: ({ failures }) => failures.every((trial) => trial.fault && when(trial.fault, trial)),
  };
}

/** A function that is not started may be one that the answer does without. */
export function isFaulty({ passed, fault }: Trial): boolean {
  return !passed && fault?.kind !== 'not-started';
}

/** A function of a needed exercise, which `of` builds on, fails its `probe`. */
export function blames(of: Graded, needed: Graded, { id, text }: Cause): Diagnosis {
  return { of, id, text, cites: needed, explains: ({ trialsOf }) => trialsOf(needed).some(isFaulty) };
}
