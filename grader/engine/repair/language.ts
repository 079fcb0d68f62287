// Proves slips of the language: a guess at one counts only if the code does better once it is mended.
import { exportsOf } from '../../kit/exercise.ts';
import { type CheckRun, isPassed, type JudgedCase } from '../judge/trial.ts';
import type { Verdict } from '../judge/types.ts';
import { areRivals, findSlips, mend, type Slip } from '../language/index.ts';
import { type Context, runChecks } from '../run/checks.ts';
import { createProgram, type Program } from '../sandbox/program.ts';
import type { Failure } from '../sandbox/session.ts';
import type { Submission } from '../submission/types.ts';
import { fieldsOf } from './fields.ts';

/** A slip, with the checks that its mending helps. */
type Proof = { slip: Slip; checks: Set<string> };

/** `mended` is absent if no slip was proven. `sources` are the files that the tries have read. */
export type Mending = { proofs: Proof[]; mended?: { program: Program; runs: CheckRun[] }; sources: string[] };

/** The submission with some slips mended, and how it does. */
type Reading = { group: Slip[]; submission: Submission; program: Program; runs: CheckRun[] };

/** Each try runs every check again. */
const MOST_TRIES = 10;
/** A slip comes before the mistakes that it hides, whose shares of a check are at most 1. */
const SLIP_SHARE = 1.01;

export async function mendLanguage(context: Context, written: Program, runs: CheckRun[] | Failure): Promise<Mending> {
  const { job, exercise } = context;
  const sources = new Set<string>();
  const proofs: Proof[] = [];
  let current = { submission: job.submission, program: written, runs };
  let tries = 0;
  const tryMending = async (group: Slip[], toBeat: CheckRun[] | Failure): Promise<Reading | undefined> => {
    tries++;
    const submission = mend(current.submission, group);
    const program = createProgram(submission, written.entry);
    const after = await runChecks({ ...context, effort: {} }, program, context.visible);
    for (const path of program.sources()) sources.add(path);
    return 'fault' in after || !isBetter(after, toBeat) ? undefined : { group, submission, program, runs: after };
  };
  const improve = async (): Promise<boolean> => {
    const paths = [written.entry, ...current.program.sources()].filter(
      (path) => !job.submission.provided?.includes(path),
    );
    const slips = findSlips(current.submission, paths, exportsOf(exercise), fieldsOf(context.visible));
    // Two slips may each hide the mending of the other.
    for (const group of [...slips.map((slip) => [slip]), ...(slips.length > 1 ? [slips] : [])]) {
      if (tries >= MOST_TRIES) return false;
      const before = current.runs;
      let best = await tryMending(group, before);
      if (!best) continue;
      // Of several readings of one place, the one that does best is the slip.
      const rivals = group.length === 1 ? slips.filter((slip) => areRivals(slip, group[0])) : [];
      for (const rival of rivals) best = (await tryMending([rival], best.runs)) ?? best;
      const helped = best.runs.filter((run, i) => 'fault' in before || isBetter([run], [before[i]]));
      proofs.push(...best.group.map((slip) => ({ slip, checks: new Set(helped.map(({ id }) => id)) })));
      current = best;
      return true;
    }
    return false;
  };
  while (hasFailure(current.runs) && (await improve()));
  const { program, runs: best } = current;
  return {
    proofs,
    mended: proofs.length === 0 || 'fault' in best ? undefined : { program, runs: best },
    sources: [...sources],
  };
}

/** What the student's own code did on a check, with the slips that are proven and the causes that the mended code shows. */
export function withSlips(verdict: Verdict, mended: Verdict, proofs: Proof[]): Verdict {
  if (verdict.status === 'passed' || verdict.status === 'skipped') return verdict;
  const helping = proofs.filter(({ checks }) => checks.has(verdict.id));
  const slips = (helping.length > 0 || mended.status !== 'passed' ? helping : proofs).map(({ slip }) => slip);
  const { diagnosis, diagnosisId, alsoDiagnosed, pattern, hint, blame } = mended;
  if (slips.length === 0) return { ...verdict, diagnosis, diagnosisId, alsoDiagnosed, pattern, hint, blame };

  const [first, ...others] = [
    ...slips.map(({ id, text, location }) => ({
      diagnosisId: id,
      diagnosis: `${text} See line ${location.line} of ${location.file}.`,
    })),
    ...(diagnosis && diagnosisId ? [{ diagnosisId, diagnosis }] : []),
    ...(alsoDiagnosed ?? []),
  ];
  const shares = { ...blame?.shares, ...Object.fromEntries(slips.map(({ id }) => [id, SLIP_SHARE])) };
  return {
    ...verdict,
    ...first,
    alsoDiagnosed: others.length > 0 ? others : undefined,
    pattern: undefined,
    hint: undefined,
    location: slips[0].location,
    blame: { of: '', callees: [], shares },
  };
}

function hasFailure(runs: CheckRun[] | Failure): boolean {
  return 'fault' in runs || runs.some((run) => !isPassed(run) && run.refusal?.status !== 'skipped');
}

/** Passes count most. With no more of those, it still helps if a file loads, a function is found, or its calls end. */
function isBetter(after: CheckRun[], before: CheckRun[] | Failure): boolean {
  if ('fault' in before) return true;
  const ends = ({ fault }: JudgedCase): boolean =>
    fault?.kind !== 'threw' && fault?.returned !== 'a Promise' && fault?.returned !== 'undefined';
  const measures = [
    ({ trials }: CheckRun): number => trials.filter(({ passed }) => passed).length,
    ({ trials }: CheckRun): number => Number(trials.length > 0),
    ({ trials }: CheckRun): number => Number(trials.length > 0 && trials.every(ends)),
  ];
  const gains = measures.map((measure) => after.reduce((sum, run, i) => sum + measure(run) - measure(before[i]), 0));
  return (gains.find((gain) => gain !== 0) ?? 0) > 0;
}
