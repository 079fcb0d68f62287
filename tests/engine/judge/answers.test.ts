// Answers that behave as real students' work does get fair scores and true causes.
import { expect, test } from 'vitest';
import { answerText, saidOf } from '../../answers.ts';
import { gradeFiles, suiteOf } from '../../grading.ts';

async function grade(name) {
  const [id] = name.split('/');
  return (await gradeFiles(await suiteOf([id]), { [`${id}.ts`]: answerText(name) })).exercises[0];
}

test.each([
  ['culling/tiny-threshold', 7, ['threshold']],
  ['scanline-fill/integer-centres', 5, ['half-pixel']],
  ['sutherland-hodgman/closing-edge', 5, ['closing-edge']],
  ['frustum-clipping/w-not-interpolated', 5, ['w-not-interpolated']],
  ['midpoint-line/floor-dda', 5, ['one-sided', 'nan-pixel']],
  ['midpoint-circle/three-way-step-reversed-test', 5, ['two-in-a-column', 'plotted-twice']],
  ['outcodes/rounds-result', 5, ['rounded']],
  ['flood-fill/stops-only-at-new-colour', 5, ['old-color-ignored']],
  ['transforms-3d/axis-sign-lost', 7, ['axis-special']],
  ['midpoint-circle/key-without-separator', 7, ['key-collision']],
  ['transforms-2d/compose-reversed', 7, ['last-first']],
  ['z-buffer/half-finished', 5, ['one-depth']],
  ['lighting/wrong-helper-right-caller', 5, ['mirror-reversed', 'cutoff-angle']],
  ['outcodes/and-with-rounding', 3, ['rejects-both-outside', 'rounded']],
  ['scanline-fill/scanline-with-closing-edge', 3, ['closing-edge', 'half-pixel']],
  ['scanline-fill/integer-centres-closed-spans', 3, ['half-pixel', 'span-too-long']],
  ['scanline-fill/integer-centres-edge-table', 3, ['half-pixel']],
  ['scanline-fill/closed-edges-with-directions', 3, ['non-zero', 'vertex-count']],
  ['z-buffer/flipped-and-large-start', 3, ['upside-down', 'clear-value']],
  ['z-buffer/three-mistakes', 3, undefined],
  ['barycentrics/area-sum-from-box-corner', 3, ['box-corner']],
  ['barycentrics/integer-centres-one-winding', 3, undefined],
  ['midpoint-line/short-and-some-ties', 3, ['end-missing', 'some-ties']],
])('%s keeps at least %d, and is told of %j', async (name, least, causes) => {
  const result = await grade(name);
  expect(result.causes).toEqual(causes);
  expect(result.score).toBeGreaterThanOrEqual(least);
  expect(result.score).toBeLessThan(10);
});

test.each([
  ['scanline-fill/boolean-comparator', 'boolean-comparator', 'sort('],
  ['scanline-fill/undeclared-loop-variable', 'undeclared-variable', 'for ('],
  ['depth-test/caret-for-power', 'caret-for-power', '^'],
  ['depth-test/zero-is-falsy', 'zero-is-falsy', '||'],
  ['dithering/shared-rows', 'shared-fill', 'fill('],
  ['outcodes/bits-with-leading-zeros', 'octal-for-binary', '0100'],
  ['midpoint-line/style-script-this', 'global-object', 'this'],
  ['midpoint-line/async-awaits-plot', 'async', 'async'],
  ['triangulation/negative-remainder', 'negative-remainder', '%'],
])('%s is a slip of the language, and its line is shown', async (name, slip, code) => {
  const result = await grade(name);
  const failed = result.checks.filter(({ status, maxScore }) => status !== 'passed' && maxScore > 0);
  expect(result.causes).toEqual([`language/${slip}`]);
  expect(failed.filter(({ hint }) => hint)).toEqual([]);
  expect((result.location ?? failed[0].location).text).toContain(code);
  expect(result.score).toBeGreaterThanOrEqual(7);
  expect(result.score).toBeLessThan(10);
});

test.each([
  ['lighting/wrong-helper-right-caller', 'shade'],
  ['z-buffer/half-finished', 'renderScene'],
])('in %s, the right function %s keeps at least half', async (name, caller) => {
  const own = (await grade(name)).checks.filter(({ evidence }) => evidence?.call.startsWith(caller));
  expect(own.length).toBeGreaterThan(0);
  for (const { score, maxScore } of own) expect(score).toBeGreaterThanOrEqual(maxScore / 2);
});

test('an answer that does nothing is told just that', async () => {
  const result = await grade('scanline-fill/empty-body');
  expect(result).toMatchObject({ score: 0, causes: ['idle'] });
  expect(new Set(result.checks.flatMap(({ diagnosis, hint }) => diagnosis ?? hint ?? []))).toEqual(
    new Set(['fillPolygon plots nothing in every case that was tried.']),
  );
});

test.each([
  ['barycentrics/area-sum-from-box-corner', /NaN is|compar/],
  ['midpoint-line/short-and-some-ties', /only ties/i],
  ['transforms-3d/axis-sign-lost', /transpose/],
])('%s is not told of %s', async (name, claim) => {
  expect(saidOf(await grade(name))).not.toMatch(claim);
});

test.each([
  ['scanline-visibility', ['edge-table', 'cut-spans', 'walks-pixels']],
  ['ray-casting', ['vector-class', 'single-precision']],
  ['interpolating-patches', ['matrices', 'by-way-of-bezier']],
])('right answers to %s in other styles pass every check, hidden ones and notes too', async (id, names) => {
  const suite = await suiteOf([id], 0.3);
  for (const name of names) {
    const [{ checks }] = (await gradeFiles(suite, { [`${id}.ts`]: answerText(`${id}/${name}`) })).exercises;
    expect(
      checks.filter(({ status }) => status !== 'passed'),
      name,
    ).toEqual([]);
  }
});
