import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pullAssignment } from '../../../grader/class/canvas/pull.ts';
import { pushGrades } from '../../../grader/class/canvas/push.ts';
import { scratch } from '../../scratch.ts';
import { classOf, courseWith, FILE, RIGHT, run, STUB } from '../helpers.ts';
import { DUE, standIn, TOKEN } from './stand-in.ts';

export const [FULL, NONE] = [{ [FILE]: RIGHT }, { [FILE]: STUB }];
export const LATE = { deadline: DUE, late: { percentPerDay: 10 } };

let graded: Promise<{ out: string }> | undefined;

/** Grading is not under test here, so a run starts from one that has seen the usual answers. */
async function warm(dir: string) {
  // Its folder goes with the test file that made it.
  if (graded && !existsSync((await graded).out)) graded = undefined;
  graded ??= run(classOf({ 1001: RIGHT, 1002: RIGHT, 1003: RIGHT, 1004: RIGHT, 1005: RIGHT, 1006: RIGHT }), {
    out: scratch(),
  });
  if (!existsSync(dir)) cpSync((await graded).out, dir, { recursive: true });
}

/** A stand-in, with the three commands set to use it. No wait takes any time. */
export async function setUp(...settings) {
  const canvas = await standIn(...settings);
  const top = scratch();
  const [download, dir] = [join(top, 'pulled'), join(top, 'graded')];
  const waits: number[] = [];
  const connection = { token: TOKEN, wait: async (ms) => waits.push(ms) };
  const pull = (options = {}) => pullAssignment({ url: canvas.url, out: download, ...connection, ...options });
  const grade = async (course = {}, options = {}) => {
    await warm(dir);
    return run(download, { course: courseWith(course), out: dir, ...options });
  };
  const push = async (options = {}) => {
    const pushed = await pushGrades({ dir, yes: true, ...connection, ...options });
    const said = Object.fromEntries(
      pushed.rows.map(({ entry, outcome }) => [entry.id, outcome.reason ?? outcome.kind]),
    );
    return { ...pushed, said };
  };
  const prepare = async (course = {}, options = {}) => {
    await pull();
    return grade(course, options);
  };
  return { canvas, download, dir, waits, pull, grade, prepare, push };
}
