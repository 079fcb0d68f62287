// Grades a class, or one shard of it.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { loadCourse } from '../course/load.ts';
import type { Course } from '../course/types.ts';
import { UsageError } from '../errors.ts';
import { hashOf } from '../hash.ts';
import { readDownload } from '../lms/download.ts';
import { withPool } from '../run/pool.ts';
import { realPath } from '../submission/disk.ts';
import { suiteMaker } from '../suite/build.ts';
import { classPaths, finishClass } from './finish.ts';
import { openOutput } from './output.ts';
import { isPairPath, OWN_FOLDERS, PLAN, studentPaths } from './paths.ts';
import { planClass } from './plan.ts';
import { pathsOf, rowsOf, summaryOf } from './rows.ts';
import { fingerprintOf, gradeStudent } from './student.ts';
import type { ClassSummary, Plan, StudentRecord } from './types.ts';

/** The `index`th of `count` parts, from 1. */
export type Shard = { index: number; count: number };

export type ClassOptions = {
  /** A folder or a zip: one folder or zip for each student, or an LMS's bulk download. */
  submissions: string;
  out: string;
  /** A course, its file or a built-in one's name. By default `core`. */
  course?: string | Course;
  /** The path of the LMS's exported gradebook, and the column to fill in its copy. */
  gradebook?: string;
  column?: string;
  shard?: Shard;
  workers?: number;
  onProgress?: (done: number, total: number) => void;
};

/** Writes the class's reports, gradebooks and dashboard to `out`. A mistake in the options is a `UsageError`. */
export async function gradeClass(options: ClassOptions): Promise<ClassSummary> {
  const { submissions, out, shard, workers, onProgress } = options;
  checkOptions(options);
  const output = openOutput(out);
  return withPool({ workers }, async (pool) => {
    const course = typeof options.course === 'object' ? options.course : await loadCourse(options.course);
    const exerciseIds = course.exercises.map(({ source }) => source.id);
    const { timeZone } = course.policy;
    const download = readDownload(submissions, { timeZone, exerciseIds, ignore: [resolve(out)] });
    const suiteFor = await suiteMaker(course);
    const plan = planClass(course, suiteFor(), download, gradebookFor(options, course));

    const students = inShard(plan.students, shard);
    const handins = inShard(download.students, shard);
    const claimed = students.flatMap(({ id }) => Object.values(studentPaths(id)));
    output.claim([...claimed, ...(shard ? [PLAN] : classPaths(plan))], isPairPath);

    const records: StudentRecord[] = [];
    let [done, unchanged] = [0, 0];
    onProgress?.(done, students.length);
    // Enough students are under way to keep the workers busy while this thread writes, and no more.
    await inLanes(pool.size + 2, students.length, async (i) => {
      const graded = await gradeStudent({ plan, pool, suiteFor, output }, students[i], handins[i].read());
      records[i] = graded.record;
      if (graded.unchanged) unchanged++;
      onProgress?.(++done, students.length);
    });
    if (!shard) return { ...finishClass(plan, records, output), unchanged };

    const everyone = hashOf(download.students.map((handin) => fingerprintOf(handin.read())));
    output.write(PLAN, JSON.stringify(plan));
    output.close([PLAN, ...pathsOf(students, records)], { index: shard.index, count: shard.count, download: everyone });
    return { ...summaryOf(plan, rowsOf({ ...plan, students, absent: [] }, records)), unchanged };
  });
}

export function inShard<T>(students: T[], { index, count }: Shard = { index: 1, count: 1 }): T[] {
  return students.filter((_, i) => i % count === index - 1);
}

function checkOptions({ submissions, out, gradebook, column, shard, workers }: ClassOptions): void {
  const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 1;
  if (workers !== undefined && !isCount(workers)) throw new UsageError('--workers must be a whole number, 1 or more.');
  if (shard && !(isCount(shard.index) && isCount(shard.count) && shard.index <= shard.count)) {
    throw new UsageError('--shard takes i/n with i from 1 to n, such as 2/4.');
  }
  if (column !== undefined && gradebook === undefined) {
    throw new UsageError('--column names a column of your exported gradebook. Give that file with --gradebook.');
  }
  const [from, to] = [submissions, out].map((path) => realPath(resolve(path)));
  if (from === to || OWN_FOLDERS.some((name) => (from + sep).startsWith(join(to, name) + sep))) {
    throw new UsageError(`With --out ${out}, results would be written among the submissions. Give another folder.`);
  }
}

function gradebookFor({ gradebook, column }: ClassOptions, { title, policy }: Course): Plan['gradebook'] {
  if (gradebook === undefined) return undefined;
  if (!existsSync(gradebook) || statSync(gradebook).isDirectory()) {
    throw new UsageError(`There is no file at ${gradebook}. Give the gradebook that your LMS exports.`);
  }
  const options = { column, title, timeZone: policy.timeZone };
  return { base64: readFileSync(gradebook, 'base64'), fileName: basename(gradebook), options };
}

/** After a failure no task is begun, and those under way end before it is thrown, so that nothing writes later. */
async function inLanes(lanes: number, tasks: number, run: (task: number) => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < tasks && failures.length === 0) await run(next++).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: Math.min(lanes, tasks) }, lane));
  if (failures.length > 0) throw failures[0];
}
