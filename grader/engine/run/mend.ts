// Proves slips of the language: a guess at one counts only if the code does better once it is mended.

import { exportsOf } from '../../kit/exercise.ts';
import { HIDDEN_SUFFIX, type Verdict } from '../judge/types.ts';
import type { CheckRun } from '../judge/verdicts.ts';
import { findSlips, mend, type Slip } from '../language/index.ts';
import { createProgram } from '../sandbox/program.ts';
import type { Failure } from '../sandbox/session.ts';
import { creditAfterMending } from '../score/credit.ts';
import type { Submission } from '../submission/types.ts';
import { type Context, judgeHidden, judgeVisible, runChecks } from './checks.ts';

type Version = { submission: Submission; context: Context; runs: CheckRun[] | Failure };

/** A slip, with the checks that its mending helps. */
type Proof = { slip: Slip; checks: Set<string> };

/** `verdicts` are those of the mended code, and `sources` the files that it read. */
export type Mending = { proofs: Proof[]; verdicts: Verdict[]; sources: string[] };

/** Each try runs every check again. */
const MOST_TRIES = 8;

export async function mendSlips(context: Context, runs: CheckRun[] | Failure): Promise<Mending> {
  const { job, exercise, program } = context;
  const sources = new Set<string>();
  const proofs: Proof[] = [];
  let current: Version = { submission: job.submission, context, runs };
  let tries = 0;
  const improve = async (): Promise<boolean> => {
    const paths = [...new Set([program.entry, ...current.context.program.sources()])];
    const slips = findSlips(current.submission, paths, exportsOf(exercise));
    // Two slips may each hide the mending of the other.
    for (const group of [
      ...slips.map((slip) => [slip]),
      ...(slips.length > 1 && 'fault' in current.runs ? [slips] : []),
    ]) {
      if (++tries > MOST_TRIES) return false;
      const submission = mend(current.submission, group);
      const mended = { ...context, program: createProgram(submission, program.entry), effort: {} };
      const next = { submission, context: mended, runs: await runChecks(mended, context.visible) };
      for (const path of mended.program.sources()) sources.add(path);
      if (meritOf(next.runs) <= meritOf(current.runs) || 'fault' in next.runs) continue;
      const before = current.runs;
      const helped = next.runs.filter((run, i) => 'fault' in before || meritOf([run]) > meritOf([before[i]]));
      proofs.push(...group.map((slip) => ({ slip, checks: new Set(helped.map(({ id }) => id)) })));
      current = next;
      return true;
    }
    return false;
  };
  while (!job.failFast && hasFailure(current.runs) && (await improve()));

  const { context: last, runs: best } = current;
  const verdicts =
    proofs.length === 0 || 'fault' in best ? [] : [...(await judgeVisible(last, best)), ...(await judgeHidden(last))];
  return { proofs, verdicts, sources: [...sources] };
}

/** What the student's own code did, with the causes and the credit that the mended code shows. */
export function withMending(verdict: Verdict, { proofs, verdicts }: Mending): Verdict {
  const mended = verdicts.find(({ id }) => id === verdict.id);
  if (!mended || verdict.status === 'passed' || verdict.status === 'skipped') return verdict;
  const helping = proofs.filter(({ checks }) => checks.has(verdict.id.replace(HIDDEN_SUFFIX, '')));
  const slips = (helping.length > 0 || mended.status !== 'passed' ? helping : proofs).map(({ slip }) => slip);
  const { diagnosis, diagnosisId, alsoDiagnosed, pattern, hint, credit, blame } = mended;
  if (slips.length === 0) return { ...verdict, diagnosis, diagnosisId, alsoDiagnosed, pattern, hint, credit, blame };

  const [first, ...others] = [
    ...slips.map(({ id, text, location }) => ({
      diagnosisId: id,
      diagnosis: `${text} See line ${location.line} of ${location.file}.`,
    })),
    ...(diagnosis && diagnosisId ? [{ diagnosisId, diagnosis }] : []),
    ...(alsoDiagnosed ?? []),
  ];
  const earned = creditAfterMending(mended.status === 'passed' ? 1 : (credit?.share ?? 0));
  return {
    ...verdict,
    ...first,
    alsoDiagnosed: others.length > 0 ? others : undefined,
    pattern: undefined,
    hint: undefined,
    location: slips[0].location,
    credit: earned,
    // A slip comes before the mistakes that it hides.
    blame: {
      of: '',
      callees: [],
      shares: { ...blame?.shares, ...Object.fromEntries(slips.map(({ id }) => [id, 1.01])) },
    },
  };
}

function hasFailure(runs: Version['runs']): boolean {
  return (
    'fault' in runs ||
    runs.some(({ refusal, trials }) => (refusal ? refusal.status !== 'skipped' : trials.some(({ passed }) => !passed)))
  );
}

/** Passes count most. With no more of those, it still helps if a file loads, a function is found, or a call ends. */
function meritOf(runs: Version['runs']): number {
  if ('fault' in runs) return -1;
  const ended = ({ fault }: CheckRun['trials'][number]): boolean =>
    fault?.kind !== 'threw' && fault?.returned !== 'a Promise';
  const trials = runs.flatMap((run) => run.trials);
  return (
    1e8 * trials.filter(({ passed }) => passed).length +
    1e4 * runs.filter((run) => run.trials.length > 0).length +
    Number(trials.length > 0 && trials.every(ended))
  );
}
