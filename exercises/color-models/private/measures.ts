// The measures by which cases.ts picks its cases.
import { type Point, range } from 'rastergrade/kit';
import type * as f from '../functions.ts';

export const D65: f.Triple = [0.9505, 1, 1.089];

export const triple = (make: (i: number) => number): f.Triple => [make(0), make(1), make(2)];

/** How far a point lies to the left of each edge. */
export function sidesOf(p: Point, primaries: Point[]): number[] {
  return primaries.map((from, i) => {
    const [dx, dy] = [primaries[(i + 1) % 3].x - from.x, primaries[(i + 1) % 3].y - from.y];
    return (dx * (p.y - from.y) - dy * (p.x - from.x)) / Math.hypot(dx, dy);
  });
}

export const inBox = (p: Point, primaries: Point[]): boolean =>
  (['x', 'y'] as const).every((axis) => new Set(primaries.map((corner) => corner[axis] < p[axis])).size === 2);

export const distancesBy = (measure: (...differences: number[]) => number, ...[color, palette]: f.Lookup): number[] =>
  palette.map((entry) => measure(...range(3).map((i) => entry[i] - color[i])));

const nearestBy =
  (measure: (...differences: number[]) => number) =>
  (...args: f.Lookup) => {
    const distances = distancesBy(measure, ...args);
    return distances.indexOf(Math.min(...distances));
  };

export const OTHER_DISTANCES = {
  blocks: nearestBy((r, g, b) => Math.abs(r) + Math.abs(g) + Math.abs(b)),
  largest: nearestBy((...differences) => Math.max(...differences.map(Math.abs))),
  sum: nearestBy((r, g, b) => Math.abs(r + g + b)),
  noBlue: nearestBy((r, g) => Math.hypot(r, g)),
};
