// What a student is told of each check: what was seen, and the causes or observations that the evidence bears out.
import type { Cause, Fault } from '../../kit/diagnosis.ts';
import type { Graded } from '../../kit/exercise.ts';
import { shorten } from '../../kit/text.ts';
import { remembered } from '../remembered.ts';
import type { CheckStatus } from '../score/result.ts';
import type { Explanation, Found } from './causes.ts';
import { callText, evidenceOf } from './evidence.ts';
import { type Examination, MOST_UNMATCHED } from './examine.ts';
import { harmOf } from './nearness.ts';
import { observationOf } from './observations/index.ts';
import { recognise } from './recognise.ts';
import { type CheckRun, failuresIn, type JudgedCase } from './trial.ts';
import type { Verdict } from './types.ts';

/** The least harm of a mistake, however near its results are. */
const LEAST_HARM = 0.25;

/** The share of its results that must be those of a shortcut if an answer is to be told of it. */
const ALL_BUT_TIES = 0.97;

const ERROR_HINT =
  'Mend this error first, since the result cannot be judged until the call ends. Make the call yourself, and print what that line uses.';

/** Only whether the check passes. */
export function bareVerdictOf({ id, cases, trials, refusal }: CheckRun): Verdict {
  if (refusal) return { id, ...refusal };
  const [first, ...others] = failuresIn(trials);
  const counts = { total: cases.length, run: trials.length, failed: first ? 1 + others.length : 0 };
  return { id, status: first ? statusOf(first.fault) : 'passed', message: first?.message ?? '', cases: counts };
}

/** `editsFor` says how many small edits leave a function with no failure, if a search has found that. */
export function verdictsOf(examination: Examination, editsFor: (of: Graded) => number | undefined): Verdict[] {
  const { exercise, outline, attempt, runs, probes, trialsOf, calleesOf } = examination;
  const explain = remembered((of: Graded) => toldOf(examination, of, editsFor(of)));
  const harm = remembered(({ known, failures }: Found) => known?.harm ?? harmOf(failures));

  /** Of the function's unexplained failures, or of all those in one check. */
  const observe = (of: Graded, id?: string): string | undefined => {
    const { unexplained, causes } = explain(of);
    const open = id === undefined ? unexplained : failuresIn(trialsOf(of)).filter(({ check }) => check === id);
    const trials = trialsOf(of)
      .filter((one) => one.passed || open.includes(one))
      .map((one) => ({ ...one, args: exercise.given(of, one.args) }));
    const part = id !== undefined ? 'these' : causes.length > 0 ? 'other' : undefined;
    const find = (): string | undefined =>
      observationOf(exercise.checks[open[0].check], trials, outline(of.name).parameters, part);
    return attempt('the search for a pattern', find, undefined);
  };
  // A function that is graded in several ways may fail otherwise in each.
  const failsOtherwise = (of: Graded): boolean =>
    runs.some(({ check, trials }) => check.of !== of && check.of.name === of.name && failuresIn(trials).length > 0);
  const observeAll = remembered((of: Graded) => (failsOtherwise(of) ? undefined : observe(of)));

  return runs.map((run): Verdict => {
    const bare = bareVerdictOf(run);
    const { id, check, location } = run;
    const { of } = check;
    const failures = failuresIn(run.trials);
    if (run.refusal || failures.length === 0) return bare;

    const { causes, callee, unexplained } = explain(of);
    const here = (one: Found): JudgedCase[] => one.failures.filter((trial) => trial.check === id);
    // A mistake that empties half the shapes is graver than one that moves them all a little.
    const weightOf = (one: Found): number => (here(one).length / failures.length) * Math.max(harm(one), LEAST_HARM);
    const own = causes.filter((one) => here(one).length > 0).sort((a, b) => weightOf(b) - weightOf(a));
    const open = unexplained.filter((trial) => trial.check === id);
    const follows = open.length > 0 ? callee : undefined;
    const authored = open.length > 0 && !follows && recognise(exercise.diagnoses, of, open, trialsOf, attempt);
    const told: Cause[] = own.length === 0 && follows ? explain(follows).causes.slice(0, 1) : own;
    const [cause, ...others] = authored && !told.some((one) => one.id === authored.id) ? [...told, authored] : told;
    // The call that is printed is one of the cause that is named. An observation must show in it too.
    const shown = (own[0] && here(own[0])[0]) || failures[0];
    const pattern = follows
      ? `${of.name} calls ${follows.name}, which fails by itself. Mend that first, and look again.`
      : open.includes(shown) && !authored
        ? (observeAll(of) ?? observe(of, id))
        : undefined;
    const cited = probes.find((probe) => probe.check.of === own[0]?.cites);
    const [culprit] = failuresIn(cited?.trials ?? []);
    // The hint is about the rule, and is of no use where more is known, or where the method itself is missing.
    const isHintOfUse = shown.actual && editsFor(of) === undefined && examination.meritOf(run).work > 0;
    return {
      ...bare,
      message: cited && culprit ? `${shown.message} ${citation(cited.check.of, culprit)}` : shown.message,
      diagnosis: cause?.text,
      diagnosisId: cause?.id,
      alsoDiagnosed:
        others.length > 0 ? others.map(({ id, text }) => ({ diagnosisId: id, diagnosis: text })) : undefined,
      pattern,
      hint:
        cause || follows
          ? undefined
          : shown.fault?.kind === 'threw'
            ? ERROR_HINT
            : isHintOfUse
              ? check.hint
              : undefined,
      location: shown.outcome.location ?? culprit?.outcome.location ?? cited?.location ?? location,
      evidence: evidenceOf(exercise, of, shown, attempt),
      blame: {
        of: of.name,
        callees: calleesOf(of).map(({ name }) => name),
        follows: follows?.name,
        shares: Object.fromEntries(own.map((one) => [one.id, weightOf(one)])),
      },
    };
  });
}

/** The causes of a function's failures that still stand, now that it is known how many `edits` repair it, if any do. */
function toldOf({ explain, trialsOf, workIn, known }: Examination, of: Graded, edits?: number): Explanation {
  const explanation = explain(of);
  const { causes, unexplained, callee, idle } = explanation;
  const failures = failuresIn(trialsOf(of));
  if (edits !== undefined) {
    // If one edit mends all, there is one slip, and mistakes that each match only some of its results are not it.
    const isSplit = new Set(causes.map(({ id }) => id)).size > 1;
    const isPartial = edits === 1 && (isSplit || unexplained.length > MOST_UNMATCHED * failures.length) && !callee;
    return isPartial ? { causes: [], unexplained: failures } : explanation;
  }
  // Where nothing shows that the method is there, advice on a slip in it may be about code that does not exist.
  const lacksMethod = !idle && workIn(of.name) === 0 && trialsOf(of).every(({ actual }) => actual);
  const kept = causes
    // A shortcut is told in words that speak of every result, and much else that does too little shares some of them.
    .filter(({ isSlip, agreement = 1 }) => (isSlip ? !lacksMethod : agreement >= ALL_BUT_TIES))
    .map((one) => {
      const { id, text } = known().mistakes[one.known?.toldAs?.[(callee ?? of).name] ?? -1] ?? one;
      return { ...one, id, text };
    });
  const isKept = new Set(kept.flatMap((one) => one.failures));
  return {
    ...explanation,
    causes: kept,
    unexplained: failures.filter(
      (one) => unexplained.includes(one) || (kept.length < causes.length && !isKept.has(one)),
    ),
  };
}

/** For `verify`: the ids of the author's diagnoses that recognise a failure by themselves. */
export function recognisedIn({ exercise, runs, trialsOf, attempt }: Examination): string[] {
  return runs.flatMap(({ check, trials }) => {
    const failures = failuresIn(trials);
    return (failures.length > 0 && recognise(exercise.diagnoses, check.of, failures, trialsOf, attempt)?.id) || [];
  });
}

function citation(of: Graded, { args, message }: JudgedCase): string {
  return `By itself, ${shorten(callText(of, args), 240).replace(/;$/, '')} fails too: ${message}`;
}

function statusOf(fault: Fault | undefined): CheckStatus {
  if (!fault || fault.kind === 'wrong-type' || fault.kind === 'bad-plot') return 'failed';
  return fault.kind === 'steps' || fault.kind === 'stalled' || fault.kind === 'flood' ? 'timeout' : 'error';
}
