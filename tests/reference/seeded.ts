import fc from 'fast-check';
import { createRandom } from '../../grader/kit/random.ts';

/** Asserts a property of inputs that the kit's own generators make. A failure names its seed. */
export function forRandom(holds, numRuns = 100) {
  fc.assert(
    fc.property(fc.nat(), (seed) => holds(createRandom(`${seed}`))),
    { seed: 1, numRuns, endOnFailure: true },
  );
}
