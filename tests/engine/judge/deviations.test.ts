// A result that is right but for a shift, a mirror image, an order, a factor or rounding is found by undoing that.
import { expect, test } from 'vitest';
import { signatureOf } from '../../../grader/engine/judge/signature.ts';
import { gradeFiles, suiteOf } from '../../grading.ts';
import { referenceOf } from '../../scratch.ts';

/** No mistake is known and no repair is looked for, so that all the evidence is the deviation's. */
async function wrapped(id, name, body) {
  const suite = await suiteOf([id]);
  const [exercise] = suite.exercises;
  const visible = { ...exercise.visible, key: 'no known mistakes', known: undefined };
  const text = `${referenceOf(id).replace(`export function ${name}(`, `function ${name}(`)}
    const wrong = (...args) => { const right = ${name}, plot = args.at(-1); ${body} }; export { wrong as ${name} };`;
  const files = { [`${id}.ts`]: text, 'vector.ts': referenceOf('vector'), 'matrix.ts': referenceOf('matrix') };
  return (await gradeFiles({ ...suite, exercises: [{ ...exercise, visible }] }, files)).exercises[0];
}

const plotting = (pixel) => `right(...args.slice(0, -1), (x, y, c) => plot(${pixel}));`;

test.each([
  ['shifted', 'midpoint-line', 'drawLine', plotting('x + 2, y - 1')],
  ['transposed', 'midpoint-line', 'drawLine', plotting('y, x')],
  ['flipped', 'scanline-fill', 'fillPolygon', plotting('x, 99 - y')],
  ['channels-permuted', 'barycentrics', 'fillTriangle', plotting('x, y, [c[2], c[1], c[0]]')],
  ['negated', 'z-buffer', 'depthAt', 'return -right(...args);'],
  ['scaled', 'z-buffer', 'depthAt', 'return 57.3 * right(...args);'],
  ['rounded', 'z-buffer', 'depthAt', 'return Number(right(...args).toFixed(1));'],
  ['permuted', 'de-casteljau', 'evaluate', 'const { x, y } = right(...args); return { x: y, y: x };'],
  ['bits-permuted', 'outcodes', 'outcode', 'const c = right(...args); return (c >> 2) | ((c & 3) << 2);'],
])('%s is named, and earns what a slip does', async (cause, id, name, body) => {
  const { causes, checks } = await wrapped(id, name, body);
  expect(causes).toEqual([cause]);
  expect(new Set(checks.flatMap(({ diagnosisId, credit }) => (diagnosisId ? [credit.share] : [])))).toEqual(
    new Set([0.6]),
  );
});

test('a shift that changes from call to call is none', async () => {
  expect((await wrapped('midpoint-line', 'drawLine', plotting('x + args[2], y + 9'))).causes).toBeUndefined();
});

test('a circle that is moved up by another amount in each call is not upside down', async () => {
  const { causes = [] } = await wrapped('midpoint-circle', 'drawCircle', plotting('x, y + args[0] + 30'));
  expect(causes).not.toContain('flipped');
});

test('a depth map that is left at 1 is not rounded up', async () => {
  const body = 'const map = right(...args); return { ...map, data: map.data.map(() => 1) };';
  expect((await wrapped('shadow-mapping', 'renderDepth', body)).causes ?? []).not.toContain('rounded');
});

test('a matrix and its transpose are unlike results', () => {
  const of = (value) =>
    signatureOf({ actual: { value, pixels: [] }, marks: { missing: [], extra: [], repeated: [], wrong: [] } });
  expect(
    of([
      [1, 2],
      [3, 4],
    ]),
  ).not.toBeCloseTo(
    of([
      [1, 3],
      [2, 4],
    ]),
    3,
  );
});
