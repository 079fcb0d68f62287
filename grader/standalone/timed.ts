// Grading on a platform, which has little memory, and gives 0 for running out of time.
import { existsSync } from 'node:fs';
import { gradeSubmission } from '../run/grade.ts';
import { withPool } from '../run/pool.ts';
import type { Result } from '../score/result.ts';
import { readSubmission, submissionFrom } from '../submission/read.ts';
import type { Suite } from '../suite/types.ts';

/** Kept for each exercise still to come: ample for a right answer on half a core. */
const RESERVE_SECONDS = 10;

/** Ends within `seconds`. An exercise that runs out of time costs only itself. */
export function gradeInTime(suite: Suite, folder: string, seconds: number): Promise<Result> {
  const submission = existsSync(folder) ? readSubmission(folder) : submissionFrom([]);
  const end = performance.now() + seconds * 1000;
  let waiting = suite.exercises.length;
  const jobSeconds = (): number => {
    const left = (end - performance.now()) / 1000;
    waiting--;
    return Math.max(left - waiting * RESERVE_SECONDS, left / (waiting + 1));
  };
  return withPool({ workers: 1, jobSeconds }, (pool) => gradeSubmission(pool, suite, submission));
}
