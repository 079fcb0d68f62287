import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { loadCourse } from '../../grader/course/load.ts';
import { handoutFiles, writeHandout } from '../../grader/deliver/handout.ts';
import { execute, put, rastergrade, read, referenceOf, scratch } from '../scratch.ts';

const courseFile = (...exercises) => join(scratch({ 'course.json': JSON.stringify({ exercises }) }), 'course.json');
async function handoutOf(...exercises) {
  const out = scratch();
  await writeHandout(await loadCourse(courseFile(...exercises)), out);
  return out;
}
const update = (cwd, from) => execute(process.execPath, ['.rastergrade/runtime/run.js', 'update', from], { cwd });

it('takes in a second assignment from a wrapped zip, and leaves work and notes as they are', async () => {
  const work = { 'src/midpoint-line.ts': referenceOf('midpoint-line'), 'src/outcodes.ts': 'begun', 'notes.md': 'mine' };
  const home = put(await handoutOf('midpoint-line', 'outcodes'), work);
  const next = await handoutOf('midpoint-line', 'liang-barsky');
  const paths = [
    ...Object.keys(await handoutFiles(await loadCourse(courseFile('midpoint-line', 'liang-barsky')))),
    '.rastergrade/handout.json',
  ];
  put(home, {
    'src/lab 2.zip': zipSync(
      Object.fromEntries(paths.map((path) => [`lab2/${path}`, readFileSync(join(next, path))])),
      { level: 0 },
    ),
  });

  const { code, stdout } = await execute('npm', ['run', 'update', '--', 'lab 2.zip'], { cwd: join(home, 'src') });
  expect(code).toBe(0);
  expect(stdout).toMatch(/New exercises: liang-barsky.*No longer graded here: outcodes.*Removed.*tasks\/outcodes/s);
  for (const [path, text] of Object.entries(work)) expect(read(home, path)).toBe(text);
  const graded = await execute(process.execPath, ['.rastergrade/runtime/run.js', 'grade'], { cwd: home });
  expect(graded.stdout).toMatch(/liang-barsky .* not started.*Score: 10 of 20/s);
});

it("never takes a student's work for the handout's, not even from a copy of their own folder", async () => {
  const home = put(await handoutOf('outcodes'), { 'src/outcodes.ts': 'begun' });
  const copy = scratch();
  cpSync(home, copy, { recursive: true });
  for (const from of [copy, await handoutOf('outcodes'), await handoutOf('midpoint-line')]) {
    expect((await update(home, from)).code).toBe(0);
    expect(read(home, 'src/outcodes.ts')).toBe('begun');
  }
});

it('refuses what is no whole handout, and changes nothing', async () => {
  const home = await handoutOf('outcodes');
  const broken = await handoutOf('midpoint-line');
  rmSync(join(broken, '.rastergrade/runtime/worker.js'));
  const zips = scratch({ 'junk.zip': 'junk', 'out.zip': zipSync({ '../x': new Uint8Array(1) }) });
  const refusals = [
    ['nowhere', /no folder or file/],
    ['.', /folder that you are in/],
    [scratch({ 'a.ts': '' }), /no handout/],
    [broken, /incomplete/],
    [join(zips, 'junk.zip'), /damaged/],
    [join(zips, 'out.zip'), /leads out/],
  ];
  for (const [from, message] of refusals)
    expect(await update(home, from)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(readdirSync(join(home, 'tasks'))).toEqual(['outcodes']);
});

it('"handout" says what it removes', async () => {
  const out = await handoutOf('midpoint-line', 'outcodes');
  const { stdout } = await rastergrade(['handout', '--course', courseFile('outcodes'), '--out', out]);
  expect(stdout).toMatch(/Removed.*src\/midpoint-line.ts/);
  expect(existsSync(join(out, 'src/midpoint-line.ts'))).toBe(false);
});
