// An instructor and a student, from the packed package to a filled gradebook.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { PACKAGE_DIR } from '../grader/host/paths.ts';
import { downloadOf, gradebookOf, madeUpClass, zipOf } from './class/lms/downloads.ts';
import { execute, put, read, readJson, referenceOf, scratch } from './scratch.ts';

const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

it('goes from an installed package to a filled gradebook', { timeout: 900_000 }, async () => {
  const home = scratch({ 'package.json': '{ "private": true, "type": "module" }' });
  const handout = join(home, 'handout');
  const npm = async (cwd, args, code = 0) => {
    const ended = await execute('npm', args, { cwd, env: { NO_COLOR: '1' } });
    expect(ended.code, ended.stdout + ended.stderr).toBe(code);
    return ended.stdout + ended.stderr;
  };
  const rastergrade = (line) => npm(home, ['exec', '--offline', '--', 'rastergrade', ...line.split(' ')]);

  // Without scripts, since a build would empty dist/ under the other tests.
  const packed = await npm(PACKAGE_DIR, ['pack', '--ignore-scripts', '--silent', '--pack-destination', home]);
  await npm(home, [...INSTALL, `./${packed.trim()}`]);

  await rastergrade('new course');
  await rastergrade('new exercise boxes');
  const exercises = 'exercises:\n  - outcodes\n  - ./boxes\n';
  put(home, { 'course.yaml': read(home, 'course.yaml').replace(/exercises:\n( {2}- .*\n)+/, exercises) });
  expect(await rastergrade('verify --course course.yaml --only boxes --mutate')).toContain('1 of 1 exercise sound');
  await rastergrade('handout --course course.yaml --out handout');

  await npm(handout, INSTALL);
  expect(await npm(handout, ['test'], 1)).toContain('Not started');
  const solved = (text) => text.replace('rastergrade/types', './types.ts');
  put(handout, { 'src/boxes.ts': solved(read(home, 'boxes/private/reference.ts')) });
  await npm(handout, ['run', 'submit']);
  const half = readFileSync(join(handout, 'submission.zip'));
  put(handout, { 'src/outcodes.ts': solved(referenceOf('outcodes')) });
  expect(await npm(handout, ['test'])).toMatch(/Test Files +2 passed/);
  await npm(handout, ['run', 'grade']);
  expect(readJson(handout, 'reports/results.json')).toMatchObject({ score: 14, maxScore: 14, hiddenPoints: 6 });
  await npm(handout, ['run', 'submit']);
  const whole = readFileSync(join(handout, 'submission.zip'));

  const everyone = madeUpClass((username) => ({ 'submission.zip': username === 'zexample' ? whole : half }));
  const students = [everyone[0], everyone[2], everyone.at(-1)];
  put(home, {
    'download.zip': zipOf(downloadOf('canvas', students)),
    'grades.csv': gradebookOf('canvas', students, { max: '20' }),
  });
  expect(await rastergrade('class download.zip --course course.yaml --gradebook grades.csv')).toMatch(/Absent/);
  const rows = Papa.parse(read(home, 'reports/gradebook-filled.csv'), { skipEmptyLines: true }).data;
  expect(rows.slice(3).map((row) => row[5])).toEqual(['20', '10', '']);
  expect(existsSync(join(home, 'reports/index.html'))).toBe(true);

  put(home, {
    'script.js': `import { buildSuite, gradeSubmission, loadCourse, readSubmission, withPool } from 'rastergrade';
      const suite = await buildSuite(await loadCourse('course.yaml'));
      const result = await withPool({}, (pool) => gradeSubmission(pool, suite, readSubmission('handout')));
      console.log(result.score);`,
  });
  expect((await execute(process.execPath, ['script.js'], { cwd: home })).stdout).toBe('20\n');
});
