import { defineCases, facts, type Point4, type Random, range, sample } from 'rastergrade/kit';
import * as reference from '../../../reference/perspective-interpolation.ts';
import exercise from '../checks.ts';
import { interpolateDepth, type Lookup, type Mixing, paintFloor, type Sounding, type Weighing } from '../functions.ts';
import type { ClipVertex, Weights } from '../stub.ts';

const HALFWAY: Weights = [0.5, 0.5, 0];
const INSIDE: Weights = [0.25, 0.25, 0.5];

const vertex = ([x, y, z, w, ...attributes]: number[]): ClipVertex => ({ position: { x, y, z, w }, attributes });
const [A, B, C] = [
  [-1, -1, -0.5, 1],
  [3, -3, 1.5, 3],
  [0, 2, 0.5, 2],
];

/** The triangle A, B, C with these attributes. */
const mixing = (onScreen: Weights, ofA: number[], ofB: number[], ofC: number[]): Mixing => [
  onScreen,
  vertex([...A, ...ofA]),
  vertex([...B, ...ofB]),
  vertex([...C, ...ofC]),
];

const sounding = (onScreen: Weights): Sounding => [
  onScreen,
  vertex(A).position,
  vertex(B).position,
  vertex(C).position,
];

/** Sixty-fourths, so that they sum to exactly 1. */
function weights(random: Random): Weights {
  const [first, second] = range(2).map(() => random.int(4, 28));
  return random.shuffle([first, second, 64 - first - second].map((part) => part / 64)) as Weights;
}

/** A near, a middle and a far w, in any order. */
const distances = (random: Random): number[] =>
  random.shuffle([random.real(0.3, 0.9), random.real(1.5, 3), random.real(4, 12)]);

function corners(random: Random): [Point4, Point4, Point4] {
  const within = (w: number): number => random.pick([-1, 1]) * random.real(0.1 * w, w);
  const [a, b, c] = distances(random).map((w) => ({ x: within(w), y: within(w), z: within(w), w }));
  return [a, b, c];
}

function dressed(random: Random, count: number, least: number, most: number): Mixing {
  const [a, b, c] = corners(random).map((position) => ({
    position,
    attributes: range(count).map(() => random.real(least, most)),
  }));
  return [weights(random), a, b, c];
}

/** Lookups of the two colours in turn. */
function bothColors(count: number, make: () => Lookup, accept: (lookup: Lookup) => boolean): Lookup[] {
  return range(count).flatMap((i) => sample(1, make, (one) => accept(one) && reference.checker(...one) === i % 2));
}

const offTheLines = ([u, v, squares]: Lookup): boolean =>
  [u, v].every((value) => Math.abs(value * squares - Math.round(value * squares)) > 0.05);

function lookups(random: Random, count: number, [least, most]: number[], sizes: number[], top = most): Lookup[] {
  return bothColors(count, () => [random.real(least, most), random.real(least, top), random.pick(sizes)], offTheLines);
}

/** On a line, and with a power of two of squares, so that it is exactly there. */
function onLines(random: Random): Lookup[] {
  const make = (): Lookup => {
    const squares = random.pick([2, 4, 8]);
    const line = random.grid(-0.5, 0.9, 1 / squares);
    // The sum of column and row is not negative, which would be the other check's business.
    const [u, v] = random.shuffle([line, random.grid(0.5, 0.99, 1 / 16) + 1 / 32]);
    return [u, v, squares];
  };
  return bothColors(6, make, () => true);
}

const FLOOR = [
  [-0.94, -0.88, 0, 1, 0, 0],
  [0.94, -0.88, 0, 1, 1, 0],
  [0.94, 2.3, 2, 2.7, 1, 1],
  [-0.94, 2.3, 2, 2.7, 0, 1],
].map(vertex);

export default defineCases(exercise, {
  checks: {
    weights: {
      fixed: [
        [HALFWAY, 1, 3, 2],
        [INSIDE, 1, 3, 2],
        [INSIDE, 2, 2, 2],
        [[0, 0, 1], 1, 3, 2],
        [[0, 0.5, 0.5], 1, 0.25, 100],
      ],
      seeded: (random) => range(8).map(() => [weights(random), ...distances(random)] as Weighing),
    },
    attributes: {
      fixed: [HALFWAY, INSIDE, [0, 1, 0] as Weights].map((onScreen) => mixing(onScreen, [0, 0], [1, 0], [0, 1])),
      seeded: (random) => range(8).map(() => dressed(random, 2, 0, 1)),
    },
    'attributes-any': {
      fixed: [
        mixing(HALFWAY, [-4], [4], [0]),
        mixing(INSIDE, [1, 0, 0], [0, 1, 0], [0, 0, 1]),
        mixing(INSIDE, [], [], []),
      ],
      seeded: (random) => [1, 2, 3, 4, 5, 9].map((count) => dressed(random, count, -5, 5)),
    },
    depth: {
      fixed: [HALFWAY, INSIDE, [0, 1, 0] as Weights].map(sounding),
      seeded: (random) => range(8).map(() => [weights(random), ...corners(random)]),
    },
    checker: {
      fixed: [
        [0.2, 0.2, 2],
        [0.7, 0.2, 2],
        [0.2, 0.7, 2],
        [0.7, 0.7, 2],
        [0.4, 0.1, 2],
        [0.4, 0.1, 3],
        [0.6, 0.3, 1],
      ],
      seeded: (random) => lookups(random, 14, [0, 1], [2, 3, 4, 5, 8, 10]),
    },
    'checker-endless': {
      fixed: [
        [-0.2, 0.2, 2],
        [0.2, -0.2, 2],
        [-0.2, -0.2, 2],
        [-0.7, 0.2, 2],
        [1.2, 0.2, 2],
        [1.2, 0.2, 3],
      ],
      seeded: (random) => [...lookups(random, 8, [-3, 0], [1, 2, 3], 1), ...lookups(random, 6, [1, 3], [1, 3])],
    },
    'checker-edges': {
      fixed: [
        [0.5, 0.25, 2],
        [0.25, 0.5, 2],
        [0, 0.25, 2],
        [0, 0, 2],
        [0.5, 0.5, 2],
        [1, 0.25, 2],
        [-0.5, 0.75, 2],
      ],
      seeded: onLines,
    },
  },
  showcase: [[FLOOR, 40]],
  poster: () => ({ width: 560, height: 280, channels: 1, data: paintFloor(reference, FLOOR, 280) }),
  facts: [facts(interpolateDepth, (_, ...points) => ({ depths: points.map(({ z, w }) => (z / w + 1) / 2) }))],
});
