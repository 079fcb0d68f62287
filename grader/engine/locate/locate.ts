// Looks for the faulty lines of one exercise. It is a job of its own, after the judgement, and sees no hidden case.
import { callText } from '../judge/evidence.ts';
import type { Job } from '../run/job.ts';
import { loadedFor } from '../run/loaded.ts';
import { createProgram } from '../sandbox/program.ts';
import type { Sandbox } from '../sandbox/session.ts';
import { findEntry } from '../submission/find.ts';
import { createBench, type Test } from './bench.ts';
import { failingLines, originOf } from './clues.ts';
import { type Covered, createCoverer } from './coverage.ts';
import type { Located } from './located.ts';
import { createRanker } from './rank.ts';
import { search } from './search.ts';
import { survey } from './survey.ts';
import { suspectsOf } from './suspects.ts';

/** Of the budget. Past it, only each check's first failure is covered. */
const FOR_COVERAGE = 0.15;

export async function locateFaults(job: Job, sandbox: Sandbox, pulse: Int32Array): Promise<Located> {
  const nothing: Located = { suspects: [], clues: {} };
  const found = findEntry(job.submission, job.exercise.id, job.courseIds);
  // A search that the watchdog had to end is given up.
  if (job.submission.problem || 'problem' in found || job.stalls?.length) return nothing;
  const program = createProgram(job.submission, found.path);
  const checks = await survey(job, sandbox, pulse, program);
  const failing = checks.filter(({ failures }) => failures.length > 0);
  if (failing.length === 0) return nothing;

  const bench = createBench(job, sandbox, pulse, job.exercise.checks.length);
  const cover = createCoverer(program, bench);
  const coverage = new Map<Test, Covered>();
  const floor = (1 - FOR_COVERAGE) * bench.left();
  for (const { batch, tests, failures } of checks.filter((one) =>
    failing.some(({ batch }) => batch.of === one.batch.of),
  )) {
    const wanted = bench.left() > floor ? tests.filter(({ trial }) => trial) : failures.slice(0, 1);
    if (wanted.length > 0) for (const [test, covered] of await cover(batch, wanted)) coverage.set(test, covered);
  }

  const repairs = await search({ program, bench, checks, rank: createRanker(program, coverage) });
  const { given } = loadedFor(job.exercise).exercise;
  const clues = failing.map((check) => {
    const { id, batch, failures } = check;
    const call = callText(batch.of, given(batch.of, failures[0].one.args));
    return [id, { call, origin: originOf(check, coverage), lines: failingLines(check, checks, coverage) }];
  });
  return { suspects: suspectsOf(program, repairs), clues: Object.fromEntries(clues) };
}
