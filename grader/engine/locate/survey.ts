// How the student's own code does on every visible case, and what it runs there.
import type { JudgedCase } from '../judge/trial.ts';
import { judgeCase } from '../judge/trial.ts';
import { createBatchRunner } from '../run/batches.ts';
import { type Job, PULSE } from '../run/job.ts';
import { loadedFor } from '../run/loaded.ts';
import type { Program } from '../sandbox/program.ts';
import type { Sandbox } from '../sandbox/session.ts';
import type { Batch } from '../suite/unpack.ts';
import { quietly, type Test } from './bench.ts';

/** A test is without a `trial` if a limit ended its check before it. */
export type Surveyed = Test & { trial?: JudgedCase };

export type SurveyedCheck = { id: string; batch: Batch; tests: Surveyed[]; failures: Surveyed[] };

/** An edited program gets several times the steps that the student's took, or what its output may need. */
const LEEWAY = 4;
const LEAST_STEPS = 20_000;
const STEPS_A_NUMBER = 100;

/** Leaves out the checks that cannot run, and those of a function that is not started. */
export async function survey(
  job: Job,
  sandbox: Sandbox,
  pulse: Int32Array,
  program: Program,
): Promise<SurveyedCheck[]> {
  const { exercise, visible } = loadedFor(job.exercise);
  const run = createBatchRunner(sandbox, pulse, job);
  const checks: SurveyedCheck[] = [];
  for (const { id, tolerance, method } of job.exercise.checks) {
    if (method) continue;
    const batch = visible[id];
    const tests = batch.cases.map(
      (one): Surveyed => ({ check: id, one, steps: LEAST_STEPS + STEPS_A_NUMBER * one.size }),
    );
    const end = await run(program, batch, (outcome, one) => {
      const test = tests[one.index];
      test.trial = judgeCase(id, { ...exercise.checks[id], tolerance }, one, outcome, quietly);
      if (!outcome.fault) test.steps += LEEWAY * outcome.steps;
      // One endless call is enough to search by.
      return outcome.fault?.kind !== 'steps' && !Atomics.load(pulse, PULSE.stop);
    });
    if ('unloadable' in end || Atomics.load(pulse, PULSE.stop)) return [];
    if ('refusal' in end || tests.every(({ trial }) => trial?.fault?.kind === 'not-started')) continue;
    checks.push({ id, batch, tests, failures: tests.filter(({ trial }) => trial && !trial.passed) });
  }
  return checks;
}
