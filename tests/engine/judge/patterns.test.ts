// Slips that no exercise knows: the report still says what the failing calls have in common.
import { expect, test } from 'vitest';
import { numberPattern, valuePattern } from '../../../grader/engine/judge/observations/values.ts';
import { saidOf } from '../../answers.ts';
import { gradeFiles, suiteOf } from '../../grading.ts';
import { referenceOf } from '../../scratch.ts';

/** The reference, with one function's result or arguments spoilt. */
async function spoilt(id, name, parameters, body) {
  const text = `${referenceOf(id).replace(`export function ${name}(`, 'function right(').replaceAll(` ${name}(`, ' right(')}
    export function ${name}(${parameters}) { ${body} }`;
  const files = { [`${id}.ts`]: text, 'vector.ts': referenceOf('vector'), 'matrix.ts': referenceOf('matrix') };
  return (await gradeFiles({ ...(await suiteOf([id])), credit: 'all-or-nothing' }, files)).exercises[0];
}

test.each([
  [
    'transforms-2d',
    'translation',
    'by',
    'const m = right(by); m[1][2] *= 3; return m;',
    'result[1][2] alone: each wrong number is 3 times the right one',
  ],
  [
    'de-casteljau',
    'evaluate',
    'curve, t',
    'const p = right(curve, t); return { x: p.x, y: p.y + 7 };',
    'result.y alone: each wrong number is too large by 7',
  ],
  [
    'perspective-interpolation',
    'checker',
    'u, v, squares',
    'return v < 0 ? 7 : right(u, v, squares);',
    'v is negative',
  ],
  [
    'cubic-curves',
    'splineToBeziers',
    'points',
    'const all = right(points); return [...all, all[0], all[0], all[0], all[0], all[0]];',
    'too long by 5',
  ],
])('%s: %s', async (id, name, parameters, body, pattern) => {
  expect(saidOf(await spoilt(id, name, parameters, body))).toContain(pattern);
});

test('a property that a passing call has too is no pattern', async () => {
  const body = 'return squares > 1 && v < 0 ? 7 : right(u, v, squares);';
  expect(saidOf(await spoilt('perspective-interpolation', 'checker', 'u, v, squares', body))).not.toContain(
    'v is negative',
  );
});

test('a thrown error gets no hint about the algorithm', async () => {
  const { checks } = await spoilt(
    'midpoint-line',
    'drawLine',
    'a, b, c, d, plot',
    'if (b > d) plot.missing(); right(a, b, c, d, plot);',
  );
  const thrown = checks.filter(({ status }) => status === 'error');
  expect(thrown.length).toBeGreaterThan(0);
  for (const check of thrown)
    expect([check.diagnosis, check.hint]).toEqual([undefined, expect.stringContaining('Mend this error first')]);
});

test('a number belongs elsewhere only if it is missing there', () => {
  const patternOf = (value) =>
    valuePattern([{ args: [], expected: { value: [1, 2, 3, 40, 50, 60] }, actual: { value }, tolerance: 0 }], [], true);
  expect(patternOf([2, 3, 1, 40, 50, 60])).toContain('the one in result[0] belongs in result[1]');
  expect(patternOf([1, 2, 3, 3, 1, 2])).toBeUndefined();
  expect(patternOf([2, 3, 40, 2, 50, 60])).toBeUndefined();
});

test('what is said of pixels holds of those that a check does not judge too', async () => {
  const body = 'right(cx, cy, radius, (x, y) => (y < cy ? plot(x - cx + cy, y - cy + cx) : plot(x, y)));';
  const { checks } = await spoilt('midpoint-circle', 'drawCircle', 'cx, cy, radius, plot', body);
  expect(checks.filter(({ status }) => status === 'failed').length).toBeGreaterThan(0);
  expect(checks.filter(({ pattern }) => pattern?.includes('none is extra'))).toEqual([]);
});

test('a ray that misses every triangle is not told that it hits one side', async () => {
  const body = 'return args[0].origin ? null : right(...args);';
  const { causes } = await spoilt('ray-casting', 'hitTriangle', '...args', body);
  expect(causes).toEqual(['idle']);
});

test('numbers are called rounded only if one way of rounding gives them all', () => {
  const of = (givens) => numberPattern([0.2, 0.7, 1.6].map((right, i) => ({ right, given: givens[i] })));
  expect([of([0, 1, 2]), of([1, 0, 2])]).toEqual(['is the right one rounded to a whole number', undefined]);
});

test('each index of a place has a letter of its own', () => {
  const halves = (y) => [0, 1, 2].map((x) => [0, 1].map((k) => ({ x: x + k + y, y: y * (x + k + 1) })));
  const failures = [1, 2].map((y) => ({
    args: [],
    expected: { value: halves(y) },
    actual: { value: halves(y).map((half) => half.map((p) => ({ ...p, y: p.y + 9 }))) },
    tolerance: 0,
  }));
  expect(valuePattern(failures, [], true)).toContain('result[i][j].y alone');
});

test('a list is in another order only if it has each item as often', () => {
  const of = (value) => {
    const failure = { args: [], expected: { value: [true, true, false] }, actual: { value }, tolerance: 0 };
    return valuePattern([failure, failure], [], true);
  };
  expect(of([false, true, true])).toBe('the list has the right items in another order');
  expect(of([false, true, false]) ?? '').not.toContain('another order');
});
