// The arguments of every call. Students get the visible calls, but not this file.
import { defineCases, type Random, sample } from 'rastergrade/kit';
import type { Rect } from 'rastergrade/types';
import exercise from './checks.ts';

function rect(xMin: number, yMin: number, width: number, height: number): [Rect] {
  return [{ xMin, yMin, xMax: xMin + width, yMax: yMin + height }];
}

/** Rectangles whose edges are one of `offsets` past a whole number. Quarters are exact, so rounding cannot matter. */
function rects(random: Random, offsets: number[]): [Rect][] {
  const corner = (): number => random.int(-12, 12) + random.pick(offsets);
  return sample(12, () => rect(corner(), corner(), random.int(1, 12), random.int(1, 6)));
}

export default defineCases(exercise, {
  checks: {
    // Clear of pixel centres, so that the rule for edges costs only its own check.
    inside: { fixed: [rect(0, 0, 1, 1), rect(0.25, 0.75, 2, 1)], seeded: (random) => rects(random, [0, 0.25, 0.75]) },
    edges: { fixed: [rect(0.5, 0.5, 1, 1)], seeded: (random) => rects(random, [0.5]) },
    once: { fixed: [rect(0, 0, 2, 2)], seeded: (random) => rects(random, [0, 0.25, 0.75]) },
  },
  showcase: [rect(1, 1, 6, 9), rect(8.75, 2.25, 9, 3), rect(10.5, 6.5, 4, 4)],
});
