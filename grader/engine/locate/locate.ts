// Looks for the faulty lines of one exercise. It is a job of its own, after the judgement, and sees no hidden case.
import { callText } from '../judge/evidence.ts';
import type { Job } from '../run/job.ts';
import { loadedFor } from '../run/loaded.ts';
import { createProgram } from '../sandbox/program.ts';
import type { Sandbox } from '../sandbox/session.ts';
import { findEntry } from '../submission/find.ts';
import { createBench } from './bench.ts';
import { failingLines, originOf } from './clues.ts';
import { coverageOf } from './coverage.ts';
import { readCodes } from './edits/index.ts';
import type { Located } from './located.ts';
import { createRanker } from './rank.ts';
import { createScreen } from './screen.ts';
import { search } from './search.ts';
import { survey } from './survey.ts';
import { suspectsOf } from './suspects.ts';

/** A report shows one of a check's first failures: the first that has the cause which it names. */
const MOST_ORIGINS = 8;

export async function locateFaults(job: Job, sandbox: Sandbox, pulse: Int32Array): Promise<Located> {
  const nothing: Located = { suspects: [], clues: {} };
  const found = findEntry(job.submission, job.exercise.id, job.courseIds);
  // A search that the watchdog had to end is given up.
  if (job.submission.problem || 'problem' in found || job.stalls?.length) return nothing;
  const program = createProgram(job.submission, found.path);
  const checks = await survey(job, sandbox, pulse, program);
  const failing = checks.filter(({ failures }) => failures.length > 0);
  if (failing.length === 0) return nothing;

  const bench = createBench(job, sandbox, pulse);
  const coverage = await coverageOf(program, bench, checks);
  const codes = readCodes(program);
  const [rank, screen] = [createRanker(codes, program.entry, coverage), createScreen(program, codes, bench)];
  const repairs = await search({ program, bench, checks, rank, screen });
  const { given } = loadedFor(job.exercise).exercise;
  const suspects = suspectsOf(program, repairs);
  const clues = (suspects.length > 0 ? [] : failing).map((check) => {
    const { of, call } = check.batch;
    const origins = check.failures.slice(0, MOST_ORIGINS).flatMap((test) => {
      const origin = originOf(test, call, coverage);
      return origin ? [{ call: callText(of, given(of, test.one.args)), origin }] : [];
    });
    return [check.id, { origins, lines: failingLines(check, failing, coverage) }];
  });
  return { suspects, clues: Object.fromEntries(clues) };
}
