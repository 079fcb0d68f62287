// Judges one exercise of one submission. This is all that a worker does.
import { messageOf } from '../errors.ts';
import { outlineOf } from '../judge/calls.ts';
import { drawShowcase } from '../judge/evidence.ts';
import { judgeMethod } from '../judge/method.ts';
import { type Attempt, judgeCase } from '../judge/trial.ts';
import { HIDDEN_SUFFIX, type Judgement, unjudged, type Verdict } from '../judge/types.ts';
import { type CheckRun, verdictsOf } from '../judge/verdicts.ts';
import { type Exercise, exportsOf } from '../kit/exercise.ts';
import { near } from '../kit/values.ts';
import { createProgram, type Program } from '../sandbox/program.ts';
import type { Failure, Sandbox } from '../sandbox/session.ts';
import { findEntry } from '../submission/find.ts';
import { SHOWCASE } from '../suite/types.ts';
import type { Batch } from '../suite/unpack.ts';
import { createBatchRunner, type RunBatch } from './batches.ts';
import type { Job } from './job.ts';
import { materialFor } from './material.ts';

type Bench = {
  job: Job;
  exercise: Exercise;
  program: Program;
  run: RunBatch;
  attempt: Attempt;
  effort: Judgement['effort'];
};

export async function judgeExercise(job: Job, sandbox: Sandbox, pulse: Int32Array): Promise<Judgement> {
  const { submission } = job;
  if (submission.problem) return unjudged({ status: 'error', message: submission.problem });
  const found = findEntry(submission, job.exercise.id, job.courseIds);
  if ('problem' in found) return unjudged({ status: found.status, message: found.problem });

  const { exercise, visible, hidden, known } = materialFor(job.exercise);
  const program = createProgram(submission, found.path);
  const defects = new Set<string>();
  const attempt: Attempt = (what, run, otherwise) => {
    try {
      return run();
    } catch (error) {
      defects.add(`${what} throws: ${messageOf(error)}`);
      return otherwise;
    }
  };
  const bench = { job, exercise, program, attempt, effort: {}, run: createBatchRunner(sandbox, pulse, program, job) };

  const runs = await runChecks(bench, visible);
  if ('fault' in runs) {
    const status = runs.fault.kind === 'steps' || runs.fault.kind === 'stalled' ? 'timeout' : 'error';
    const message = `${found.path} cannot be loaded. ${runs.fault.message}`;
    return unjudged({ status, message, location: runs.location }, { file: found.path, sources: program.sources() });
  }
  const probes = await runProbes(bench, visible, runs);
  const verdicts = verdictsOf({ exercise, outline: outlineOf(program), attempt, runs, probes, known });
  const notStarted = runs.every(({ refusal }) => refusal?.message === NOT_STARTED) || undefined;
  const showcase = notStarted || job.failFast ? undefined : await runShowcase(bench, visible[SHOWCASE]);
  // Hidden cases run last, so that nothing in them can affect what a student is shown.
  if (hidden) verdicts.push(...(await judgeHidden(bench, hidden)));
  verdicts.push(...judgeMethods(bench, verdicts));
  const { effort } = bench;
  return {
    file: found.path,
    sources: program.sources(),
    notStarted,
    verdicts,
    showcase,
    effort,
    defects: [...defects],
  };
}

const NOT_STARTED = 'Not started.';

async function runChecks(bench: Bench, batches: Record<string, Batch>): Promise<CheckRun[] | Failure> {
  const { job, exercise, program, attempt } = bench;
  const runs: CheckRun[] = [];
  for (const { id, tolerance, method } of job.exercise.checks) {
    if (method) continue;
    const check = { ...exercise.checks[id], tolerance };
    const run: CheckRun = { id, total: batches[id].cases.length, trials: [] };
    const end = await bench.run(batches[id], (outcome, one) => {
      const trial = judgeCase(id, check, one, outcome, attempt);
      run.trials.push(trial);
      return trial.passed || !job.failFast;
    });
    if ('unloadable' in end) {
      if (runs.length === 0) return end.unloadable;
      run.refusal = { status: 'error', message: end.unloadable.fault.message };
    } else if ('refusal' in end) run.refusal = end.refusal;
    else bench.effort[id] = Math.max(end.effort, bench.effort[id] ?? 0);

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

/** After a failure, tries the needed files' functions by themselves. One that cannot be run gives no evidence. */
async function runProbes(bench: Bench, batches: Record<string, Batch>, runs: CheckRun[]): Promise<CheckRun[]> {
  const { job, exercise, program, attempt } = bench;
  if (job.failFast || runs.every(({ refusal, trials }) => refusal || trials.every(({ passed }) => passed))) return [];
  const probes: CheckRun[] = [];
  for (const [id, check] of Object.entries(exercise.checks)) {
    const found = check.of.from && findEntry(job.submission, check.of.from, job.courseIds);
    if (!found || 'problem' in found) continue;
    const trials: CheckRun['trials'] = [];
    const take: Parameters<RunBatch>[1] = (outcome, one) => {
      const trial = judgeCase(id, check, one, outcome, attempt);
      trials.push(trial);
      return trial.passed;
    };
    await bench.run(batches[id], take, found.path);
    const location = program.locateFunction(check.of.name, found.path);
    probes.push({ id, total: batches[id].cases.length, trials, location });
  }
  return probes;
}

async function judgeHidden(bench: Bench, batches: Record<string, Batch>): Promise<Verdict[]> {
  const runs = await runChecks(bench, batches);
  if ('fault' in runs) return [];
  const { exercise, program, attempt } = bench;
  const probes = await runProbes(bench, batches, runs);
  const verdicts = verdictsOf({ exercise, outline: outlineOf(program), attempt, runs, probes });
  return verdicts.map((verdict) => ({ ...verdict, id: verdict.id + HIDDEN_SUFFIX }));
}

async function runShowcase({ exercise, run, attempt }: Bench, batch: Batch): Promise<Judgement['showcase']> {
  const calls: Parameters<typeof drawShowcase>[1] = [];
  let agreeing = 0;
  await run(batch, ({ fault, output }, { args, facts, expected }) => {
    if (fault) return true;
    calls.push({
      args,
      facts,
      output: { ...output, pixels: output.pixels.slice(0, 500 + 4 * expected.pixels.length) },
    });
    if (near(expected, output)) agreeing++;
    return true;
  });
  if (agreeing === batch.cases.length) return 'goal';
  return calls.length > 0
    ? attempt('the showcase', () => drawShowcase(exercise.showcase, calls), undefined)
    : undefined;
}

/** A method earns points only in code that works: otherwise an empty function would have the best method of all. */
function judgeMethods({ exercise, program }: Bench, verdicts: Verdict[]): Verdict[] {
  const works = verdicts.some(({ status }) => status === 'passed');
  return Object.entries(exercise.methods ?? {}).map(([id, check]): Verdict => {
    if (!works) return { id, status: 'skipped', message: 'The method is looked at once another check passes.' };
    try {
      return judgeMethod(id, check, program, exportsOf(exercise));
    } catch {
      return { id, status: 'error', message: 'The code is too deeply nested for its method to be checked.' };
    }
  });
}
