// From the judged cases of every check to their verdicts, with causes and credit.

import type { Fault } from '../../kit/diagnosis.ts';
import { exportsFor, type Graded } from '../../kit/exercise.ts';
import { shorten } from '../../kit/text.ts';
import type { Adapted } from '../conventions/adapt.ts';
import { creditFor, type Merit } from '../score/credit.ts';
import type { CheckStatus, Location } from '../score/result.ts';
import type { Outline } from './calls.ts';
import { type Explanation, explainer, type Found } from './causes.ts';
import { callText, evidenceOf } from './evidence.ts';
import { progressOf, solvesSome } from './idle.ts';
import { harmOf } from './nearness.ts';
import { patternOf } from './patterns/index.ts';
import { diagnosesOf } from './recognise.ts';
import type { KnownMistakes } from './signature.ts';
import { isSlightSlip } from './slight.ts';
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

export type Judging = {
  exercise: Adapted;
  outline: Outline;
  attempt: Attempt;
  runs: CheckRun[];
  probes?: CheckRun[];
  /** Only the visible cases have them. */
  known?: () => KnownMistakes | undefined;
  /** Only whether each check passes is wanted. */
  bare?: boolean;
};

/** A symptom earns credit only in a function that gets at least this far beyond an idle one. */
const HONEST_TRY = 0.1;

/** The least harm of a mistake, however near its results are. */
const SLIGHT = 0.25;

const ERROR_HINT =
  'Mend this error first, since the result cannot be judged until the call ends. Make the call yourself, and print what that line uses.';

export function verdictsOf(judging: Judging): Verdict[] {
  const { exercise, outline, attempt, runs, probes = [] } = judging;
  const isFailed = runs.some(({ trials }) => trials.some(({ passed }) => !passed));
  const known: KnownMistakes = (isFailed && judging.known?.()) || { mistakes: [], pairs: {} };
  const functionOf = ({ id }: CheckRun): Graded => exercise.checks[id].of;
  const functions = [...new Set([...runs, ...probes].map(functionOf))];
  const runsOf = (of: Graded): CheckRun[] => [...runs, ...probes].filter((run) => functionOf(run) === of);
  const trialsOf = remembered((of: Graded) => runsOf(of).flatMap(({ refusal, trials }) => (refusal ? [] : trials)));
  const calleesOf = remembered((of: Graded) => {
    const reached = new Set(exportsFor(of).flatMap((name) => [...outline(name).reaches]));
    return functions.filter((other) => other.name !== of.name && !other.via && reached.has(other.name));
  });
  const decides = (of: Graded): boolean => outline(of.name).decisions > 0;
  const diagnoses = diagnosesOf(exercise);
  const explain = explainer({ diagnoses, known, functions, trialsOf, calleesOf, decides, attempt });
  const progress = remembered((of: Graded) => progressOf(of, trialsOf(of)));
  // A function may be graded in several ways. A small change can leave it idle, but idling is no evidence of one.
  const isSlight = remembered(({ name }: Graded) => {
    const ways = functions.filter((of) => of.name === name);
    const matches = ways.some((of) => isSlightSlip(known.slight?.[runsOf(of)[0].id], trialsOf(of)));
    return matches && ways.every((of) => !explain(of).idle);
  });
  const tries = remembered((of: Graded) => progress(of) >= HONEST_TRY || solvesSome(of, trialsOf(of)));
  /** Of the function's unexplained failures or, if they have nothing in common, of one check's. */
  const findPattern = (of: Graded, id?: string): string | undefined => {
    const open = explain(of).unexplained.filter(({ check }) => check === (id ?? check));
    const trials = trialsOf(of)
      .filter((one) => one.passed || open.includes(one))
      .map((one) => ({ ...one, args: exercise.given(of, one.args) }));
    const whose =
      id === undefined && explain(of).causes.length === 0 ? undefined : id === undefined ? 'other' : 'these';
    return attempt(
      'the search for a pattern',
      () => patternOf(exercise.checks[open[0].check], trials, outline(of.name).parameters, whose),
      undefined,
    );
  };
  const pattern = remembered((of: Graded) => findPattern(of));

  const harm = remembered(({ known, failures }: Found) => known?.harm ?? harmOf(failures));

  /** The needed exercise's function that is at fault, however far down the calls. */
  const earlier = (of: Graded, depth = 0): Graded | undefined => {
    const { helper } = explain(of);
    return helper?.from ? helper : helper && depth < functions.length ? earlier(helper, depth + 1) : undefined;
  };
  const meritOf = (run: CheckRun, causes: Found[], { idle, helper, causes: all, unexplained }: Explanation): Merit => {
    const of = functionOf(run);
    const isExact = all.some((one) => one.known);
    if ((idle && !(helper && isExact)) || trialsOf(of).every(({ actual }) => !actual)) return { progress: 0, slips: 0 };
    const near = progressOf(of, run.trials, run.total);
    const isHonest = isExact || isSlight(of) || tries(of);
    const named =
      isHonest && causes.length > 0 ? all.length + Number(unexplained.some(({ check }) => check === run.id)) : 0;
    const slips = isSlight(of) ? 1 : named;
    const culprit = earlier(of);
    if (culprit) {
      const picture = exercise.showcase ? progress(exercise.showcase.of) : 0;
      return { progress: Math.max(near, picture), slips, helper: { name: culprit.name, earlier: true } };
    }
    const isExcused = helper && (isHonest || !explain(helper).idle);
    return { progress: near, slips, helper: isExcused ? { name: helper.name, earlier: false } : undefined };
  };

  return runs.map((run): Verdict => {
    const { id, total, trials, location, refusal } = run;
    if (refusal) return { id, ...refusal };
    const { of, hint } = exercise.checks[id];
    const failures = trials.filter(({ passed }) => !passed);
    const cases = { total, run: trials.length, failed: failures.length };
    if (failures.length === 0) return { id, status: 'passed', message: '', cases };
    if (judging.bare) return { id, status: statusOf(failures[0].fault), message: failures[0].message, cases };

    const explanation = explain(of);
    const { helper, unexplained } = explanation;
    const here = (one: Found): JudgedCase[] => one.failures.filter(({ check }) => check === id);
    // A mistake that empties half the shapes is graver than one that moves them all a little.
    const weightOf = (one: Found): number => (here(one).length / failures.length) * Math.max(harm(one), SLIGHT);
    const own = explanation.causes.filter((one) => here(one).length > 0).sort((a, b) => weightOf(b) - weightOf(a));
    const isOpen = unexplained.some(({ check }) => check === id);
    const follows = isOpen ? helper : undefined;
    const causes = own.length === 0 && follows ? explain(follows).causes.slice(0, 1) : own;
    const [cause, ...others] = causes;
    // The case that is shown should be one of the cause that is named.
    const first = (cause && here(cause)[0]) || failures[0];
    const cited = probes.find((one) => functionOf(one) === cause?.cites);
    const culprit = cited?.trials.find(({ passed }) => !passed);
    const advice = first.fault?.kind === 'threw' ? ERROR_HINT : hint;
    return {
      id,
      status: statusOf(failures[0].fault),
      message: cause?.cites && culprit ? `${first.message} ${citation(cause.cites, culprit)}` : first.message,
      diagnosis: cause?.text,
      diagnosisId: cause?.id,
      alsoDiagnosed:
        others.length > 0 ? others.map(({ id, text }) => ({ diagnosisId: id, diagnosis: text })) : undefined,
      pattern: follows
        ? `${of.name} calls ${follows.name}, which fails by itself. Mend that first, and look again.`
        : isOpen
          ? (pattern(of) ?? findPattern(of, id))
          : undefined,
      hint: cause || follows ? undefined : advice,
      cases,
      credit: creditFor(meritOf(run, own, explanation)),
      location: first.outcome.location ?? culprit?.outcome.location ?? cited?.location ?? location,
      evidence: evidenceOf(exercise, of, first, attempt),
      blame: {
        of: of.name,
        callees: calleesOf(of).map(({ name }) => name),
        follows: follows?.name,
        shares: Object.fromEntries(own.map((one) => [one.id, weightOf(one)])),
      },
    };
  });
}

function remembered<Key, T>(find: (of: Key) => T): (of: Key) => T {
  const known = new Map<Key, T>();
  return (of) => {
    if (!known.has(of)) known.set(of, find(of));
    return known.get(of) as T;
  };
}

function citation(of: Graded, { args, message }: JudgedCase): string {
  return `By itself, ${shorten(callText(of, args), 240).replace(/;$/, '')} fails too: ${message}`;
}

function statusOf(fault: Fault | undefined): CheckStatus {
  if (!fault || fault.kind === 'wrong-type' || fault.kind === 'bad-plot') return 'failed';
  return fault.kind === 'steps' || fault.kind === 'stalled' || fault.kind === 'flood' ? 'timeout' : 'error';
}
