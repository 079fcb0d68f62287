import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ddaLine, initialDifferences, tabulate } from '../../reference/forward-differences.ts';
import { anyEnds, nearestPixels, pixelsOf } from './line.ts';

const valueAt = (coefficients, t) => coefficients.reduce((sum, c, power) => sum + c * t ** power, 0);
const polynomials = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 7 });

test('each step of a line gets one pixel, and none is nearer', () => {
  const property = fc.property(anyEnds, (ends) => {
    const plotted = pixelsOf(ddaLine, ...ends);
    const hits = nearestPixels(ends).map((pixels) => pixels.filter((pixel) => plotted.includes(pixel)).length);
    expect(hits).toEqual(plotted.map(() => 1));
  });
  fc.assert(property, { seed: 1, numRuns: 300, examples: [[[4, -3, 4, -3]]] });
});

test('on whole numbers, stepping gives exactly what direct evaluation does', () => {
  const steps = fc.constantFrom(-2, -1, 1, 3);
  const property = fc.property(
    polynomials,
    fc.integer({ min: -5, max: 5 }),
    steps,
    fc.nat(20),
    (p, start, step, count) => {
      const direct = Array.from({ length: count }, (_, i) => valueAt(p, start + i * step));
      expect(tabulate(initialDifferences(p, start, step), count).map((value) => value + 0)).toEqual(direct);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('a cubic stepped a hundred times by 0.01 drifts by less than 1e-8', () => {
  const property = fc.property(polynomials, (coefficients) => {
    const p = coefficients.slice(0, 4);
    const values = tabulate(initialDifferences(p, 0, 0.01), 101);
    expect(Math.max(...values.map((value, i) => Math.abs(value - valueAt(p, i / 100))))).toBeLessThan(1e-8);
  });
  fc.assert(property, { seed: 3 });
});

test('the worked example holds', () => {
  expect(initialDifferences([1, -2, 0, 1], 0, 1)).toEqual([1, -1, 6, 6]);
  expect(tabulate([1, -1, 6, 6], 5)).toEqual([1, 0, 5, 22, 57]);
});
