import { type CaseSource, defineCases, facts, type Point, type Random, range, sample } from 'rastergrade/kit';
import { drawLine as reference } from '../../reference/midpoint-line.ts';
import exercise from './checks.ts';
import { drawLine, type Ends, isBackwards, isDiagonal, isFalling, isPlain, isSteep, minorOf, offset } from './line.ts';

const length = ([x0, y0, x1, y1]: Ends): number => Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
const isStraight = (ends: Ends): boolean => ends[0] === ends[2] || ends[1] === ends[3] || isDiagonal(ends);

function tiesOf(...ends: Ends): [Point, Point][] {
  const ties: [Point, Point][] = [];
  reference(...ends, (x, y) => {
    const pixel = { x, y };
    const [away, minor] = [offset(ends, pixel), minorOf(ends)];
    if (Math.abs(Math.abs(away) - 0.5) < 1e-9)
      ties.push([pixel, { ...pixel, [minor]: pixel[minor] - Math.sign(away) }]);
  });
  return ties;
}

/** Every line of a kind that is 2 to `most` long, shortest first, with its lower left corner at the origin. */
function small(most: number, wanted: (ends: Ends) => boolean): Ends[] {
  const all = range(-most, most).flatMap((dx) =>
    range(-most, most).map((dy): Ends => [Math.max(-dx, 0), Math.max(-dy, 0), Math.max(dx, 0), Math.max(dy, 0)]),
  );
  const rank = (ends: Ends): number =>
    8 * length(ends) + 4 * +isBackwards(ends) + 2 * +isSteep(ends) + +isFalling(ends);
  return all.filter((ends) => length(ends) >= 2 && wanted(ends)).sort((a, b) => rank(a) - rank(b));
}

/** Lines of a kind, at least 3 long, with coordinates from `low` to `high`. */
function some(random: Random, count: number, wanted: (ends: Ends) => boolean, low = 0, high = 20): Ends[] {
  const make = (): Ends => range(4).map(() => random.int(low, high)) as Ends;
  return sample(count, make, (ends) => length(ends) >= 3 && wanted(ends));
}

function linesThat(most: number, wanted: (ends: Ends) => boolean): CaseSource<Ends> {
  return { fixed: small(most, wanted), seeded: (random) => some(random, 6, wanted) };
}

const sloped =
  (wanted: (ends: Ends) => boolean) =>
  (ends: Ends): boolean =>
    !isStraight(ends) && wanted(ends);
// With a power of two as its length, a line's ties are exact even for a method that adds up a fractional slope.
const hasExactTie = (ends: Ends): boolean => Number.isInteger(Math.log2(length(ends))) && tiesOf(...ends).length > 0;
const everyDirection = (random: Random): Ends[] => [...some(random, 2, isPlain), ...some(random, 6, () => true, -8, 8)];

export default defineCases(exercise, {
  checks: {
    shallow: {
      fixed: [...small(7, isPlain), [0, 0, 13, 1], [2, 3, 15, 15]],
      seeded: (random) => some(random, 6, isPlain),
    },
    steep: linesThat(
      5,
      sloped((ends) => isSteep(ends) && !isFalling(ends) && !isBackwards(ends)),
    ),
    falling: linesThat(
      5,
      sloped((ends) => isFalling(ends) && !isBackwards(ends)),
    ),
    backwards: linesThat(4, sloped(isBackwards)),
    straight: linesThat(3, isStraight),
    anywhere: {
      fixed: [
        [-3, -1, 0, 0],
        [-5, -4, -2, -2],
        [-2, -6, -4, -1],
        [3, -2, -4, 2],
        [8, 9, 12, 10],
        [9, 12, 10, 8],
        [-1, 4, 2, -7],
        [-60, -3, 71, 44],
        [1000, -2000, 1003, -1993],
      ],
      seeded: (random) => some(random, 12, () => true, -25, 25),
    },
    ends: {
      fixed: [
        [0, 0, 3, 1],
        [0, 0, 1, 0],
        [1, 0, 0, 0],
        [0, 0, 0, 1],
        [0, 1, 0, 0],
        [0, 0, 1, 1],
        [1, 1, 0, 0],
        [0, 1, 1, 0],
        [1, 0, 0, 1],
        ...small(3, (ends) => length(ends) === 3),
      ],
      seeded: everyDirection,
    },
    ties: { fixed: small(4, hasExactTie), seeded: (random) => some(random, 10, hasExactTie, -9, 9) },
    once: {
      fixed: [[0, 0, 3, 1], [0, 0, 0, 0], [0, 0, 1, 0], [0, 0, 1, 1], ...small(3, (ends) => length(ends) === 3)],
      seeded: everyDirection,
    },
    point: {
      fixed: [
        [0, 0, 0, 0],
        [3, 2, 3, 2],
        [-4, -1, -4, -1],
      ],
      seeded: (random) =>
        sample(3, () => [random.int(-30, 30), random.int(-30, 30)]).map(([x, y]): Ends => [x, y, x, y]),
    },
  },
  showcase: range(24).map((i): Ends => {
    const at = (radius: number): number[] =>
      [Math.cos, Math.sin].map((f) => 16 + Math.round(radius * f((i * Math.PI) / 12)));
    return [...at(i % 2 === 0 ? 4 : 9), ...at(16)] as Ends;
  }),
  facts: [facts(drawLine, tiesOf)],
});
