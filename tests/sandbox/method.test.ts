import { describe, expect, it } from 'vitest';
import { loadCourse } from '../../grader/course/load.ts';
import { buildSuite } from '../../grader/suite/build.ts';
import { gradeFiles, lineAfter, lineThat, suiteOf } from '../grading.ts';
import { referenceOf, scratch } from '../scratch.ts';

const plain = await suiteOf(['midpoint-line']);
const { id } = plain.exercises[0].checks.find(({ method }) => method);
const file = `${scratch({ 'course.yaml': `exercises: [{ id: midpoint-line, weights: { ${id}: 5 } }]` })}/course.yaml`;
const weighted = await buildSuite(await loadCourse(file));

async function grade(suite, text, more = {}) {
  const [exercise] = (await gradeFiles(suite, { 'midpoint-line.ts': text, ...more })).exercises;
  return { exercise, note: exercise.checks.find((check) => check.id === id) };
}

describe('a note on method', () => {
  const DIVIDES = lineAfter('const slope = (y1 - y0) / (x1 - x0);');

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
    const using = (name) => `import { half, same } from './help.ts';\n${lineAfter(`${name}(1);`)}`;
    expect((await grade(plain, using('half'), helper)).note.location).toMatchObject({ file: 'help.ts', line: 1 });
    expect((await grade(plain, using('same'), helper)).note.status).toBe('passed');
  });
});
