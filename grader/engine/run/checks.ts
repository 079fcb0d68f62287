// Runs an exercise's checks on one program, and hears what they show.
import { outlineOf } from '../judge/calls.ts';
import { type Attempt, judgeCase } from '../judge/trial.ts';
import { HIDDEN_SUFFIX, type Judgement, type Verdict } from '../judge/types.ts';
import { type CheckRun, verdictsOf } from '../judge/verdicts.ts';
import type { Program } from '../sandbox/program.ts';
import type { Failure } from '../sandbox/session.ts';
import { findEntry } from '../submission/find.ts';
import type { Batch } from '../suite/unpack.ts';
import type { RunBatch } from './batches.ts';
import type { Job } from './job.ts';
import type { Loaded } from './loaded.ts';

export type Context = Loaded & {
  job: Job;
  program: Program;
  run: RunBatch;
  attempt: Attempt;
  effort: Judgement['effort'];
};

export const NOT_STARTED = 'Not started.';

/** A failure is that of loading the file. */
export async function runChecks(context: Context, batches: Record<string, Batch>): Promise<CheckRun[] | Failure> {
  const { job, exercise, program, attempt, effort } = context;
  const runs: CheckRun[] = [];
  for (const { id, tolerance, method } of job.exercise.checks) {
    if (method) continue;
    const check = { ...exercise.checks[id], tolerance };
    const run: CheckRun = { id, total: batches[id].cases.length, trials: [] };
    const end = await context.run(program, batches[id], (outcome, one) => {
      const trial = judgeCase(id, check, one, outcome, attempt);
      run.trials.push(trial);
      return trial.passed || !job.failFast;
    });
    if ('unloadable' in end) {
      if (runs.length === 0) return end.unloadable;
      run.refusal = { status: 'error', message: end.unloadable.fault.message };
    } else if ('refusal' in end) run.refusal = end.refusal;
    else effort[id] = Math.max(end.effort, effort[id] ?? 0);

    if (!run.refusal && run.trials.every(({ fault }) => fault?.kind === 'not-started')) {
      const file = run.trials[0]?.outcome.location?.file ?? program.entry;
      const message = file === program.entry ? NOT_STARTED : `This needs ${file}, which is not finished.`;
      run.refusal = { status: 'skipped', message };
    }
    const failed = run.trials.some(({ passed }) => !passed);
    if (failed) run.location = program.locateFunction(batches[id].call.uses[0]);
    runs.push(run);
    if (failed && job.failFast) break;
  }
  return runs;
}

export async function judgeVisible(context: Context, runs: CheckRun[]): Promise<Verdict[]> {
  const { exercise, program, attempt, known, job } = context;
  const probes = await runProbes(context, context.visible, runs);
  return verdictsOf({ exercise, outline: outlineOf(program), attempt, runs, probes, known, bare: job.failFast });
}

export async function judgeHidden(context: Context): Promise<Verdict[]> {
  const { exercise, program, attempt, hidden } = context;
  const runs = hidden && (await runChecks(context, hidden));
  if (!hidden || !runs || 'fault' in runs) return [];
  const probes = await runProbes(context, hidden, runs);
  const verdicts = verdictsOf({ exercise, outline: outlineOf(program), attempt, runs, probes });
  return verdicts.map((verdict) => ({ ...verdict, id: verdict.id + HIDDEN_SUFFIX }));
}

/** After a failure, tries the needed files' functions by themselves. One that cannot be run gives no evidence. */
async function runProbes(context: Context, batches: Record<string, Batch>, runs: CheckRun[]): Promise<CheckRun[]> {
  const { job, exercise, program, attempt } = context;
  if (job.failFast || runs.every(({ refusal, trials }) => refusal || trials.every(({ passed }) => passed))) return [];
  const probes: CheckRun[] = [];
  for (const [id, check] of Object.entries(exercise.checks)) {
    const found = check.of.from && findEntry(job.submission, check.of.from, job.courseIds);
    if (!found || 'problem' in found) continue;
    const trials: CheckRun['trials'] = [];
    await context.run({ ...program, entry: found.path }, batches[id], (outcome, one) => {
      const trial = judgeCase(id, check, one, outcome, attempt);
      trials.push(trial);
      return trial.passed;
    });
    const location = program.locateFunction(check.of.name, found.path);
    probes.push({ id, total: batches[id].cases.length, trials, location });
  }
  return probes;
}
