// Judges one exercise of one submission. This is all that a worker does.
import { exportsOf, type Graded } from '../../kit/exercise.ts';
import { messageOf } from '../errors.ts';
import { judgeMethod } from '../judge/method.ts';
import { mean } from '../judge/nearness.ts';
import { type Attempt, type CheckRun, isPassed } from '../judge/trial.ts';
import { HIDDEN_SUFFIX, type Judgement, unjudged, type Verdict } from '../judge/types.ts';
import { bareVerdictOf, recognisedIn, verdictsOf } from '../judge/verdicts.ts';
import { placeEndlessLoops } from '../locate/loops.ts';
import { type Mending, mendLanguage, withSlips } from '../repair/language.ts';
import type { Repaired } from '../repair/repair.ts';
import { createProgram, type Program } from '../sandbox/program.ts';
import type { Failure, Sandbox } from '../sandbox/session.ts';
import { creditFor, ONE_SLIP } from '../score/credit.ts';
import { findEntry } from '../submission/find.ts';
import { createBatchRunner } from './batches.ts';
import { type Context, NOT_STARTED, runChecks } from './checks.ts';
import type { Job } from './job.ts';
import { loadedFor } from './loaded.ts';
import { runShowcase } from './showcase.ts';
import { isTableIn, meritIn, type Version, type Versions, versionOf } from './versions.ts';

/** A search gets its usual budget where about this share of the points is at stake, and within these bounds of it. */
const [USUAL_STAKE, LEAST_EFFORT, MOST_EFFORT] = [0.2, 0.1, 2];
/** Results that are just those of a shortcut come from no method, or else from one slip, which is soon found. */
const SHORTCUT_EFFORT = 0.5;

export async function judgeExercise(job: Job, sandbox: Sandbox, pulse: Int32Array): Promise<Judgement> {
  const { submission } = job;
  if (submission.problem) return unjudged({ status: 'error', message: submission.problem });
  const found = findEntry(submission, job.exercise.id, job.courseIds);
  if ('problem' in found) return unjudged({ status: found.status, message: found.problem });

  const defects = new Set<string>();
  const attempt: Attempt = (what, run, otherwise) => {
    try {
      return run();
    } catch (error) {
      defects.add(`${what} throws: ${messageOf(error)}`);
      return otherwise;
    }
  };
  const run = createBatchRunner(sandbox, pulse, job);
  const context: Context = { ...loadedFor(job.exercise), job, sandbox, pulse, attempt, effort: {}, run };
  const judgement = await judgeProgram(context, createProgram(submission, found.path));
  return { ...judgement, file: found.path, effort: context.effort, defects: [...defects] };
}

async function judgeProgram(context: Context, program: Program): Promise<Omit<Judgement, 'effort' | 'defects'>> {
  const { job } = context;
  const runs = await runChecks(context, program, context.visible);
  const [loaded, failure] = 'fault' in runs ? [undefined, runs] : [runs, undefined];
  if (job.failFast)
    return {
      sources: program.sources(),
      problem: failure && problemOf(program, failure),
      verdicts: loaded?.map(bareVerdictOf) ?? [],
    };

  const notStarted = loaded?.every(({ refusal }) => refusal?.message === NOT_STARTED) || undefined;
  const isGrading = job.search !== 'for-lines';
  const showcase = loaded && isGrading && !notStarted ? await runShowcase(context, program) : undefined;
  if (loaded && isGrading) await placeEndlessLoops(context, program, loaded);
  // Hidden cases run after those that a student is shown, and changed code after all of the student's own.
  const versions: Versions = { written: loaded && (await versionOf(context, program, loaded)) };
  const mending = await mendLanguage(context, program, runs);
  const aside = { ...context, effort: {} };
  versions.mended = mending.mended && (await versionOf(aside, mending.mended.program, mending.mended.runs));
  const repair = await repairOf(aside, versions);
  if (!isGrading)
    return { sources: [], verdicts: [], located: repair?.located, provisional: repair?.cutShort || undefined };
  const repairedRuns = repair?.program && (await runChecks(aside, repair.program, context.visible));
  if (repair?.program && repairedRuns && !('fault' in repairedRuns))
    versions.repaired = { ...(await versionOf(aside, repair.program, repairedRuns)), edits: repair.edits };

  const verdicts = [...verdictsIn(versions, mending, 'visible'), ...verdictsIn(versions, mending, 'hidden')];
  return {
    sources: [
      ...new Set([...program.sources(), ...mending.sources, ...(versions.mended?.program.sources() ?? [])]),
    ].sort(),
    problem: failure && problemOf(program, failure, mending),
    notStarted,
    printed: program.printedOnLoad,
    verdicts: [...verdicts, ...(loaded ? judgeMethods(context, program, verdicts) : [])],
    showcase,
    located: repair?.located,
    provisional: repair?.cutShort || undefined,
    recognised: job.audit && versions.written ? recognisedIn(versions.written.visible) : undefined,
  };
}

/**
 * The search takes longer than all the rest. So it runs only where a repair could raise the score, and with an effort
 * that follows how far. Where lines are asked for, it gets its usual budget.
 */
async function repairOf(context: Context, { written, mended }: Versions): Promise<Repaired | undefined> {
  const { search } = context.job;
  const version = mended ?? written;
  if (!version || !search) return undefined;
  const { runs, meritOf, shortcutIn } = version.visible;
  const tried = runs.filter(({ refusal }) => !refusal);
  const gainOf = (run: CheckRun): number => Math.max((isPassed(run) ? 1 : ONE_SLIP) - creditFor(meritOf(run)).share, 0);
  const stake =
    mean(runs.map((run) => (run.refusal ? 0 : run.check.weight * gainOf(run)))) /
    mean(runs.map(({ check }) => check.weight));
  if (tried.every(isPassed) || (search === 'for-credit' && !(stake > 0))) return undefined;
  const isShortcut = tried.every((run) => gainOf(run) === 0 || shortcutIn(run.check.of));
  const most = isShortcut ? SHORTCUT_EFFORT : MOST_EFFORT;
  const effort = search === 'for-lines' ? 1 : Math.min(LEAST_EFFORT + stake / USUAL_STAKE, most);
  const { repairAnswer } = await import('../repair/repair.ts');
  const repair = await repairAnswer(context, version.program, version.visible, effort);
  // A search that may have been too short leaves the pointers to one that is asked for.
  return search === 'for-credit' && effort < 1 && !repair.program ? { ...repair, located: undefined } : repair;
}

function verdictsIn(versions: Versions, { proofs }: Mending, side: 'visible' | 'hidden'): Verdict[] {
  const { written, mended, repaired } = versions;
  const editsFor = (of: Graded): number | undefined => {
    const own = repaired?.visible.runs.filter(({ check }) => check.of === of);
    return own?.every(isPassed)
      ? Math.max(...own.map(({ id }) => repaired?.edits.get(id) ?? 0)) || undefined
      : undefined;
  };
  const [own, others] = [written, mended].map((one?: Version) => one?.[side] && verdictsOf(one[side], editsFor));
  // For a file that cannot be loaded, `problem` has the status and the message.
  const told =
    own ??
    others?.map(({ id, status }): Verdict => ({ id, status: status === 'skipped' ? status : 'error', message: '' }));
  return (told ?? []).map((verdict, i) => {
    const merit = meritIn(versions, verdict.id, side === 'hidden');
    return {
      ...(others ? withSlips(verdict, others[i], proofs) : verdict),
      id: verdict.id + (side === 'hidden' ? HIDDEN_SUFFIX : ''),
      merit,
      table: isTableIn(versions, merit.of) || undefined,
    };
  });
}

function problemOf(program: Program, { fault, location }: Failure, mending?: Mending): Judgement['problem'] {
  const slip = mending?.proofs.at(0)?.slip;
  const message = [
    `${program.entry} cannot be loaded.`,
    fault.message.replace(/[^.?]$/, slip ? '$&.' : '$&'),
    slip?.text,
  ];
  return {
    status: fault.kind === 'steps' || fault.kind === 'stalled' ? 'timeout' : 'error',
    message: message.join(' ').trim(),
    location: slip?.location ?? location,
  };
}

/** A method earns points only in code that works: otherwise an empty function would have the best method of all. */
function judgeMethods({ exercise }: Context, program: Program, verdicts: Verdict[]): Verdict[] {
  const works = verdicts.some(({ status }) => status === 'passed');
  return Object.entries(exercise.methods ?? {}).map(([id, check]): Verdict => {
    if (!works) return { id, status: 'skipped', message: 'The method is checked only after another check passes.' };
    try {
      return judgeMethod(id, check, program, exportsOf(exercise));
    } catch {
      return {
        id,
        status: 'error',
        message: 'The code is too large or too deeply nested for its method to be checked.',
      };
    }
  });
}
