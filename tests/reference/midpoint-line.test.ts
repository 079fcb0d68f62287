import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawLine } from '../../reference/midpoint-line.ts';
import { anyEnds, nearestPixels, pixelsOf } from './line.ts';

test('swapping the ends changes nothing', () => {
  const property = fc.property(anyEnds, ([x0, y0, x1, y1]) => {
    expect(pixelsOf(drawLine, x1, y1, x0, y0)).toEqual(pixelsOf(drawLine, x0, y0, x1, y1));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('each step gets the nearest pixel, and a tie the one nearer the end with the smaller major coordinate', () => {
  const property = fc.property(anyEnds, (ends) => {
    const [x0, y0, x1, y1] = ends;
    // A tie is listed with its smaller minor coordinate first, which is the start's side if the line rises.
    const rises = (x1 - x0) * (y1 - y0) > 0;
    const nearest = nearestPixels(ends).map((pixels) => pixels.at(rises ? 0 : -1));
    expect(pixelsOf(drawLine, ...ends)).toEqual(nearest.sort());
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test.each([
  [[0, 0, 2, 1], '0,0 1,0 2,1'],
  [[0, 1, 2, 0], '0,1 1,1 2,0'],
  [[0, 0, 1, 2], '0,0 0,1 1,2'],
  [[1, 0, 0, 2], '0,2 1,0 1,1'],
  [[0, 0, 5, 2], '0,0 1,0 2,1 3,1 4,2 5,2'],
  [[3, -2, 3, -2], '3,-2'],
])('the line %j is %s, as the task states', (ends, pixels) => {
  expect(pixelsOf(drawLine, ...ends).join(' ')).toBe(pixels);
});
