// What the release stored still opens, and gives the same marks.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { put, rastergrade, read, readJson, scratch } from '../scratch.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');

/** The released course's folder, with these zips unpacked in it. */
function home(...zips: string[]) {
  const dir = scratch();
  for (const name of ['course.yaml', 'boxes']) cpSync(join(FIXTURES, name), join(dir, name), { recursive: true });
  for (const name of zips) put(join(dir, name), unzipSync(readFileSync(join(FIXTURES, `${name}.zip`))));
  return { dir, run: (line: string) => rastergrade([...line.split(' '), '--course', 'course.yaml'], { cwd: dir }) };
}

const marks = ({ id, status, score, maxScore }) => ({ id, status, score, maxScore });
const marksOf = ({ formatVersion, score, maxScore, rawScore, exercises }) => ({
  ...{ formatVersion, score, maxScore, rawScore },
  exercises: exercises.map((one) => ({ ...marks(one), checks: one.checks.map(marks) })),
});

function fieldsOf(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

it.concurrent('wrong answers keep their marks, and results.json its fields', async () => {
  const { dir, run } = home('submissions');
  expect(await run('grade submissions/bo')).toMatchObject({ code: 1, stderr: '' });
  const [then, now] = [readJson(FIXTURES, 'results.json'), readJson(dir, 'reports/results.json')];
  expect(marksOf(now)).toEqual(marksOf(then));
  expect([...new Set(fieldsOf(now))]).toEqual(expect.arrayContaining([...new Set(fieldsOf(then))]));
});

it.concurrent('a class is graded again into its released output, to the same marks', async () => {
  const { dir, run } = home('submissions', 'class');
  const students = () => ['ada', 'bo', 'cy'].map((id) => marksOf(readJson(dir, 'class/students', id, 'results.json')));
  const rows = () => Papa.parse(read(dir, 'class/gradebook.csv'), { header: true, skipEmptyLines: true }).data;
  const then = { students: students(), rows: rows() };
  const { code, stderr } = await run('class submissions --out class --workers 1');
  expect(code, stderr).toBe(0);
  expect({ students: students(), rows: rows() }).toMatchObject(then);
});

it.concurrent("a released handout is brought up to date, and the student's work is left alone", async () => {
  const { dir, run } = home('handout');
  put(dir, { 'handout/src/boxes.ts': 'begun' });
  const { code, stdout } = await run('handout --out handout');
  expect(code).toBe(0);
  expect(stdout).toContain('made or changed them: src/boxes.ts.');
  expect(read(dir, 'handout/src/boxes.ts')).toBe('begun');
  expect(readJson(dir, 'handout/package.json').scripts).toHaveProperty('update');
  expect(existsSync(join(dir, 'handout/tasks/boxes/goal.png'))).toBe(true);
});

it.concurrent('the released scaffold is sound in its flat folder', async () => {
  const { code, stdout } = await home().run('verify --only boxes --seeds 1');
  expect(stdout).toBe(
    '✓ boxes: 2 right answers on 1 seed, 3 mistakes caught and diagnosed\n\n1 of 1 exercise sound.\n',
  );
  expect(code).toBe(0);
});
