// The exercise of docs/authors.md, taken from the page and run.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGE_DIR } from '../../../grader/host/paths.ts';
import { execute, rastergrade, read, readJson, scratch } from '../../scratch.ts';

const blocks = read(PACKAGE_DIR, 'docs/authors.md').matchAll(/^`([\w/]+\.(?:ts|md))` .*\n\n```\w+\n([\s\S]*?)^```/gm);
const all = Object.fromEntries([...blocks].map(([, name, text]) => [name, text]));
const { 'private/mistakes.ts': _, ...five } = all;

function courseOf(files: Record<string, string>, answer = '') {
  const cwd = scratch({
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`bilinear/${name}`, text])),
    'course.yaml': 'exercises: [./bilinear]\ncredit: partial\nseed: a-long-secret\nhidden: { share: 0.3 }',
    'class/ada/bilinear.ts': answer,
  });
  return { cwd, run: (line: string) => rastergrade([...line.split(' '), '--course', 'course.yaml'], { cwd }) };
}

const EXCHANGED = five['private/reference.ts'].replace('x - 0.5 - i, y - 0.5 - j', 'y - 0.5 - j, x - 0.5 - i');

it.concurrent('takes under 40 lines besides task, stub and reference, and compiles', async () => {
  expect(Object.keys(five)).toEqual(['README.md', 'stub.ts', 'private/reference.ts', 'checks.ts', 'private/cases.ts']);
  expect((five['checks.ts'] + five['private/cases.ts']).split('\n').length).toBeLessThan(40);
  const config = { extends: join(PACKAGE_DIR, 'tsconfig.json'), compilerOptions: { types: [] }, include: ['.'] };
  const dir = scratch({ ...all, 'tsconfig.json': JSON.stringify(config) });
  const tsc = join(PACKAGE_DIR, 'node_modules/typescript/bin/tsc');
  expect(await execute(process.execPath, [tsc, '-p', dir])).toMatchObject({ code: 0, stdout: '' });
});

it.concurrent('is sound, and verify says what stays unproven', async () => {
  const { code, stdout } = await courseOf(five).run('verify');
  expect(stdout).toMatch(/✓ bilinear: 1 right answer on 3 seeds\n.*alternative\.ts.*\n.*mistakes\.ts.*\n.*showcase/);
  expect(code).toBe(0);
});

it.concurrent('gives partial credit, and goes through every command without its optional parts', async () => {
  const { cwd, run } = courseOf(five, five['private/reference.ts'].replace('t * row(j + 1)', '$& + 0.05'));
  expect(await run('grade class/ada --conventions textbook')).toMatchObject({ code: 1, stderr: '' });
  expect(readJson(cwd, 'reports/results.json').score).toBeGreaterThan(5);
  expect(read(cwd, 'reports/report.html')).toContain('Between four centres');
  for (const line of [
    'class class --out all',
    'handout --out h',
    'export prairielearn --out p',
    'export gradescope --out g.zip',
  ])
    expect((await run(line)).code, line).toBe(0);
  expect(['README.md', 'goal.png'].map((name) => existsSync(join(cwd, 'h/tasks/bilinear', name)))).toEqual([
    true,
    false,
  ]);
});

it.concurrent('names its mistake, which has no recogniser', async () => {
  const { cwd, run } = courseOf(all, EXCHANGED);
  expect((await run('verify --seeds 1')).stdout).toContain('1 mistake caught and diagnosed');
  await run('grade class/ada');
  expect(readJson(cwd, 'reports/results.json').exercises[0].checks[0].diagnosisId).toBe('weights-exchanged');
});
