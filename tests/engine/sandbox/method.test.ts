import { describe, expect, it } from 'vitest';
import { loadCourse } from '../../../grader/course/load.ts';
import { buildSuite } from '../../../grader/course/suite/build.ts';
import { classOf, RIGHT, run, STUB } from '../../class/helpers.ts';
import { gradeFiles, lineAfter, lineThat, suiteOf } from '../../grading.ts';
import { referenceOf, scratch } from '../../scratch.ts';

const plain = await suiteOf(['midpoint-line']);
const { id } = plain.exercises[0].checks.find(({ method }) => method);
const file = `${scratch({ 'course.yaml': `exercises: [{ id: midpoint-line, weights: { ${id}: 5 } }]` })}/course.yaml`;
const weighted = await buildSuite(await loadCourse(file));

async function grade(suite, text, more = {}) {
  const [exercise] = (await gradeFiles(suite, { 'midpoint-line.ts': text, ...more })).exercises;
  return { exercise, note: exercise.checks.find((check) => check.id === id) };
}

describe('a note on method', () => {
  const DIVIDES = lineAfter('const slope = (y1 - y0) / (x1 - x0);\nif (slope > 1e9 && x0 !== x1) return;');

  it('points to the line that divides, and at weight 0 costs nothing', async () => {
    const { exercise, note } = await grade(plain, DIVIDES);
    expect(exercise).toMatchObject({ status: 'passed', score: 10 });
    expect(note).toMatchObject({ status: 'failed', maxScore: 0, location: { line: 2 } });
  });

  it('costs its share once the course gives it weight', async () => {
    const { exercise, note } = await grade(weighted, DIVIDES);
    expect(note.maxScore).toBeGreaterThan(0);
    expect(exercise.status).toBe('failed');
    expect(exercise.score).toBeCloseTo(10 - note.maxScore);
    expect((await grade(weighted, referenceOf('midpoint-line'))).exercise.score).toBe(10);
  });

  it('earns nothing for a function that does nothing', async () => {
    expect((await grade(weighted, lineThat(''))).exercise.score).toBe(0);
  });

  it('follows a call into a helper file, but ignores code that is never reached', async () => {
    const helper = { 'help.ts': 'export const half = (n) => n / 2;\nexport const same = (n) => n;' };
    const using = (name) => `import { half, same } from './help.ts';\n${lineAfter(`x0 += ${name}(0);`)}`;
    expect((await grade(plain, using('half'), helper)).note.location).toMatchObject({ file: 'help.ts', line: 1 });
    expect((await grade(plain, using('same'), helper)).note.status).toBe('passed');
  });

  it('follows a constant that is imported or required', async () => {
    const use = lineAfter('x0 += HALF - HALF;');
    const imported = await grade(plain, `import { HALF } from './help.ts';\n${use}`, {
      'help.ts': 'export const HALF = 0.5;',
    });
    const required = await grade(plain, `import help from './help.ts';\n${use.replaceAll('HALF', 'help.HALF')}`, {
      'help.ts': 'exports.HALF = 0.5;',
    });
    for (const { note } of [imported, required]) expect(note.location).toMatchObject({ file: 'help.ts', line: 1 });
  });

  it('still sees a division in a helper that is too large to follow', async () => {
    const helper = { 'help.ts': `export const half = (n) => n / 2;\nexport const table = '${'x'.repeat(200_000)}';` };
    const { note } = await grade(plain, `import { half } from './help.ts';\n${lineAfter('x0 += half(0);')}`, helper);
    expect(note.location).toMatchObject({ file: 'help.ts', line: 1 });
  });

  it.each([
    ['too deeply nested', `x0 += 0${' / 1'.repeat(200)};`],
    ['too tangled', `let t = 0; if (x0 > 1e9) { ${'t = t / x0;'.repeat(2000)} x0 = t; }`],
  ])('gives up on code that is %s, and leaves the score alone', async (_, statements) => {
    const { exercise, note } = await grade(plain, lineAfter(statements));
    expect(note).toMatchObject({ status: 'error', message: expect.stringContaining('too large or too deeply nested') });
    expect(exercise.score).toBe(10);
  });

  it('is listed on the dashboard with those who have it', async () => {
    const { read } = await run(classOf({ ada: DIVIDES, bo: RIGHT, cy: STUB }));
    const [section] = /<section[^>]*id="methods".*?<\/section>/s.exec(read('index.html'));
    expect(section).toContain('The midpoint line: 1 student');
    expect([...section.matchAll(/<bdi>(\w+)/g)].map(([, name]) => name)).toEqual(['ada']);
  });
});
