import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circleOctant, drawCircle } from '../../reference/midpoint-circle.ts';
import { pixelsOf } from './line.ts';

/** Tries every row of a column for the one nearest the circle. */
function nearestRow(x, radius) {
  const away = (y) => Math.abs(y - Math.sqrt(radius * radius - x * x));
  let best = 0;
  for (let y = 1; y <= radius; y++) if (away(y) < away(best)) best = y;
  return best;
}

test('the octant has the nearest pixel of every column up to the diagonal', () => {
  for (let radius = 0; radius <= 120; radius++) {
    const columns = Array.from({ length: radius + 1 }, (_, x) => ({ x, y: nearestRow(x, radius) }));
    expect(circleOctant(radius)).toEqual(columns.filter(({ x, y }) => x <= y));
  }
});

test('a circle is every pixel that folds onto the nearest one of its column, once', () => {
  const coordinate = fc.integer({ min: -50, max: 50 });
  const property = fc.property(coordinate, coordinate, fc.nat(20), (cx, cy, radius) => {
    const nearest = [];
    for (let x = -radius; x <= radius; x++) {
      for (let y = -radius; y <= radius; y++) {
        const [column, row] = [Math.abs(x), Math.abs(y)].sort((a, b) => a - b);
        if (nearestRow(column, radius) === row) nearest.push(`${cx + x},${cy + y}`);
      }
    }
    expect(pixelsOf(drawCircle, cx, cy, radius)).toEqual(nearest.sort());
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('radius 6 is as the task works it out, and radius 0 is the centre', () => {
  expect(circleOctant(6).map(({ y }) => y)).toEqual([6, 6, 6, 5, 4]);
  expect(pixelsOf(drawCircle, 0, 0, 6)).toHaveLength(32);
  expect(pixelsOf(drawCircle, 3, -2, 0)).toEqual(['3,-2']);
});
