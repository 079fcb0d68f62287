// Grades a submission again whenever it changes. Only the exercises that a change reaches are run again.
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../engine/errors.ts';
import type { Result } from '../../engine/score/result.ts';
import type { Submission } from '../../engine/submission/types.ts';
import type { Suite } from '../../engine/suite/types.ts';
import { gradeSubmission, type Memory } from '../../host/grade.ts';
import { locateSubmission } from '../../host/locate.ts';
import type { Pool } from '../../host/pool.ts';
import { readSubmission } from '../../host/submission/read.ts';
import { pointersOf } from '../../report/words.ts';
import { watchForChanges } from './changes.ts';

export type WatchOptions = {
  /** Files and folders that are no part of the submission. */
  ignore?: string[];
  poll?: boolean;
  /** `regraded` holds the ids of the exercises that were run for this result. */
  onResult: (result: Result, regraded: string[]) => void | Promise<void>;
  /** Follows a result with the same one, once faulty lines are found in it. A change drops the search. */
  onLocated?: (result: Result) => void | Promise<void>;
  /** The grader failed, or `onResult` did. Watching goes on. */
  onError: (error: unknown) => void;
};

/** Gives a first result at once. Returns the function that stops watching. */
export function watchSubmission(pool: Pool, suite: Suite, dir: string, options: WatchOptions): () => Promise<void> {
  const { poll = false, onResult, onLocated, onError } = options;
  const ignore = (options.ignore ?? []).map((path) => resolve(path));
  const memory: Memory = new Map();
  let graded: Submission | undefined;
  let running: Promise<void> | undefined;
  let stopped = false;
  let search = new AbortController();
  let searching: Promise<void> | undefined;

  const read = (): Submission => {
    try {
      return readSubmission(dir, { ignore });
    } catch (error) {
      // The folder itself is gone, perhaps only for a moment.
      return { files: new Map(), others: [], problem: messageOf(error) };
    }
  };
  const locate = async (submission: Submission, result: Result, { signal }: AbortController): Promise<void> => {
    const located = await locateSubmission(pool, suite, submission, result, { memory, signal });
    if (!signal.aborted && located.exercises.some((one) => pointersOf(one).length > 0)) await onLocated?.(located);
  };
  // It reads again after each result, which takes up whatever was saved in the meantime.
  const catchUp = async (): Promise<void> => {
    for (let submission = read(); !stopped && !isDeepStrictEqual(submission, graded); submission = read()) {
      search.abort();
      search = new AbortController();
      const before = new Map(memory);
      graded = submission;
      const result = await gradeSubmission(pool, suite, submission, memory);
      const regraded = suite.exercises.map(({ id }) => id).filter((id) => memory.get(id) !== before.get(id));
      if (regraded.length > 0) await onResult(result, regraded);
      if (onLocated) searching = locate(submission, result, search).catch(onError);
    }
  };
  const look = (): void => {
    running ??= catchUp()
      .catch(onError)
      .finally(() => {
        running = undefined;
      });
  };

  const stop = watchForChanges(resolve(dir), ignore, poll, look);
  look();
  return async () => {
    stopped = true;
    await stop();
    await running;
    search.abort();
    await searching;
  };
}
