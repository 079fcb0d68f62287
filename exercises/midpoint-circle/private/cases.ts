import { type CaseSource, defineCases, type Random, range } from 'rastergrade/kit';
import { circleOctant } from '../../../reference/midpoint-circle.ts';
import exercise from '../checks.ts';
import type { Circle } from '../functions.ts';

const touchesDiagonal = (radius: number): boolean => circleOctant(radius).some(({ x, y }) => x === y);
const some = (random: Random, count: number, radii: number[]): number[] => random.shuffle(radii).slice(0, count);

/** Half of these octants end on the diagonal, and half just before it. */
function bothEndings(random: Random, count: number, radii: number[]): number[] {
  const ending = (touches: boolean): number[] => radii.filter((radius) => touchesDiagonal(radius) === touches);
  return [...some(random, count / 2, ending(true)), ...some(random, count / 2, ending(false))].sort((a, b) => a - b);
}

/** Few radii are small, so each check of the octant draws on its own third of them, and some always stay hidden. */
function octants(fixed: number[], third: number, least: number, most: number): CaseSource<[number]> {
  const radii = range(least, most).filter((radius) => radius % 3 === third);
  return {
    fixed: fixed.map((radius) => [radius]),
    seeded: (random) => bothEndings(random, 8, radii).map((radius) => [radius]),
  };
}

const round = (random: Random, radius: number): Circle => [random.int(-30, 30), random.int(-30, 30), radius];
const atOrigin = (radius: number): Circle => [0, 0, radius];
const scattered = (random: Random): Circle[] =>
  bothEndings(random, 4, range(5, 24)).map((radius) => round(random, radius));

export default defineCases(exercise, {
  checks: {
    small: octants(range(2, 12), 0, 13, 110),
    large: octants([100, 256, 500], 1, 70, 190),
    ends: octants([3, 4, 5, 6, 7, 8, 2, 1, 0], 2, 13, 110),
    mirrored: { fixed: range(2, 7).map(atOrigin), seeded: scattered },
    anywhere: {
      fixed: [
        [0, 0, 2],
        [0, 0, 1],
        [4, 3, 3],
        [5, 8, 4],
        [-7, 2, 5],
        [1, -2, 6],
        [-3, -9, 11],
        [1000, -2000, 40],
      ],
      seeded: scattered,
    },
    seams: { fixed: [3, 2, 1, 4, 6].map(atOrigin), seeded: scattered },
    once: {
      fixed: [2, 3, 1, 4, 5, 0].map(atOrigin),
      seeded: (random) => [...scattered(random), round(random, 0)],
    },
    point: {
      fixed: [
        [0, 0, 0],
        [3, 2, 0],
        [-4, -1, 0],
      ],
      seeded: (random) => range(3).map(() => round(random, 0)),
    },
  },
  showcase: [
    ...range(6).map((i): Circle => {
      const [x, y] = [Math.cos, Math.sin].map((f) => 26 + Math.round(12 * f((i * Math.PI) / 3)));
      return [x, y, 12];
    }),
    [26, 26, 26],
  ],
});
