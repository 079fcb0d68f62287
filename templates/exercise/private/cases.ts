// The arguments of every call. Students get the visible calls, but no file of this folder.
import { defineCases, type Random, sample } from 'rastergrade/kit';
import type { Rect } from 'rastergrade/types';
import exercise from '../checks.ts';

/** A rectangle whose edges are one of `offsets` past a whole number. Quarters are exact, so rounding cannot matter. */
function rect(random: Random, offsets: number[], size: number): [Rect] {
  const [xMin, yMin] = sample(2, () => random.int(-12, 12) + random.pick(offsets));
  return [{ xMin, yMin, xMax: xMin + random.int(1, size), yMax: yMin + random.int(1, size) }];
}

export default defineCases(exercise, {
  checks: {
    // Clear of pixel centres, so that the rule for edges costs only its own check.
    inside: { seeded: (random) => sample(12, (i) => rect(random, [0, 0.25, 0.75], i + 1)) },
    edges: { seeded: (random) => sample(12, (i) => rect(random, [0.5], i + 1)) },
  },
});
