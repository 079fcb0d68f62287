import { defineCases, point, type Random, range, sample, tidy } from 'rastergrade/kit';
import type { Point, Rgb } from 'rastergrade/types';
import { coverage, drawSamples, gridPattern } from '../../../reference/supersampling.ts';
import exercise from '../checks.ts';
import type { Covering, Shot, Stamp } from '../functions.ts';
import type { Sample } from '../stub.ts';
import {
  anyCorners,
  anyPattern,
  type Corners,
  corners,
  exactCorners,
  gapsToRim,
  gapTo,
  isClear,
  isClearOfRim,
  NIGHT,
  PALETTE,
  sceneOf,
  spokes,
  TURNED,
  turnedOver,
} from './scenes.ts';

const GRID = gridPattern(2, 2);
const [BLACK, WHITE]: Rgb[] = [
  [0, 0, 0],
  [1, 1, 1],
];
const WEDGE = corners(0, 0, 0.2, 2, 0, 0.6, 0, 0.9, 0.4);
/** Both cover the canvas of 2 x 1, and they cut through each other at x = 0.5. */
const RISING = corners(-1, -1, 0.35, 5, -1, 0.95, -1, 4, 0.35);
const LEVEL = corners(-1, -1, 0.5, 5, -1, 0.5, -1, 4, 0.5);

const flat = (one: Corners): Covering[0] => one.map(({ x, y }) => point(x, y)) as Covering[0];
const clockwise = ([vertices, ...rest]: Covering): Covering => [turnedOver(vertices), ...rest];
const isPartial = (one: Covering): boolean => new Set(coverage(...one)).size === 2;

/** A pixel that an edge goes through. */
function edgePixel(random: Random, pattern: Point[]): Covering {
  const make = (): Covering => [flat(anyCorners(random, pattern, 4, 4)), pattern, random.int(0, 3), random.int(0, 3)];
  return sample(1, make, isPartial)[0];
}

/** In turn, the right angle points each of four ways. It lies on a sample, so that all three edges go through others. */
function tiedPixel(random: Random, index: number): Covering {
  const make = (): Covering => {
    const corner = point(random.grid(2, 3, 0.5) + 0.25, random.grid(2, 3, 0.5) + 0.25);
    const one = exactCorners(corner, index % 2 ? 2 : -2, index % 4 > 1 ? 2 : -2);
    return [flat(one), GRID, random.int(0, 5), random.int(0, 5)];
  };
  const isTied = ([vertices, , x, y]: Covering): boolean =>
    GRID.some((at) => gapTo(vertices, [point(x + at.x, y + at.y)]) === 0);
  return sample(1, make, (one) => isPartial(one) && isTied(one))[0];
}

function shot(random: Random, count: number, width: number, height: number, beyond = 0): Shot {
  const pattern = random.pick([GRID, TURNED, anyPattern(random)]);
  const make = (): Shot => {
    const all = range(count).map(() => anyCorners(random, pattern, width, height, beyond));
    const [background, ...colors] = random.shuffle([...PALETTE, BLACK]);
    return [sceneOf(all, colors, background), pattern, width, height];
  };
  return sample(1, make, isClear)[0];
}

function allClockwise([scene, ...rest]: Shot): Shot {
  return [
    { ...scene, triangles: scene.triangles.map((one) => ({ ...one, vertices: turnedOver(one.vertices) })) },
    ...rest,
  ];
}

/** Of the samples that both triangles cover, each wins some in one and the same pixel. */
function cutsThrough([scene, ...rest]: Shot): boolean {
  const [first, second] = scene.triangles.map((one) => drawSamples({ ...scene, triangles: [one] }, ...rest).data);
  return first.some((samples, index) => {
    const pairs = samples.map(({ depth }, i) => [depth, second[index][i].depth]);
    return new Set(pairs.filter((both) => Math.max(...both) < 1).map(([a, b]) => a < b)).size === 2;
  });
}

function doubled(random: Random): Shot {
  const one = exactCorners(point(random.int(0, 1), 0), 2, 2, random.grid(0.25, 0.75, 0.125));
  return [sceneOf([one, one], random.shuffle(PALETTE)), TURNED, 3, 2];
}

/** A square of one colour, in two halves. Its diagonal goes through samples of the grid. */
function halved(x: number, side: number, isRising: boolean, color = WHITE): Shot {
  const [low, high] = isRising ? [x + side, x] : [x, x + side];
  const halves = [exactCorners(point(low, 0), high - low, side), exactCorners(point(high, side), low - high, -side)];
  return [sceneOf(halves, [color, color]), GRID, side + 1, side];
}

const colorsOf = (random: Random, count: number, min: number, max: number): [Rgb[]] => [
  range(count).map(() => range(3).map(() => random.int(min, max) / 100) as Rgb),
];

/** A disc for a buffer whose samples have these depths, over and over. Those that are not at depth 1 are blue. */
function stamp([x, y, z, radius]: number[], pattern: Point[], width: number, height: number, depths = [1]): Stamp {
  const sampleAt = (k: number): Sample => {
    const depth = depths[k % depths.length];
    return { color: depth === 1 ? NIGHT : PALETTE[1], depth };
  };
  const data = range(width * height).map((index) => pattern.map((_, i) => sampleAt(index * pattern.length + i)));
  return [{ centre: { x, y, z }, radius, color: PALETTE[0] }, pattern, { width, height, data }];
}

/**
 * A disc at depth 0.5 that covers samples of each of the depths, and narrowly misses another.
 * It lies within the canvas, or else round the corner that is given in shares of the width and the height.
 */
function anyStamp(random: Random, depths = [1], corner?: Point): Stamp {
  const make = (): Stamp => {
    const [width, height] = random.shuffle([3, 4]);
    const radius = random.pick([0.7, 0.8, 1.2, 1.3, 1.4]);
    const along = (size: number, share?: number): number =>
      share === undefined ? random.real(radius, size - radius) : share * size + random.real(-0.5, 0.5);
    const [x, y] = tidy([along(width, corner?.x), along(height, corner?.y)], 1);
    return stamp([x, y, 0.5, radius], random.pick([GRID, TURNED, anyPattern(random, 3)]), width, height, depths);
  };
  const isFair = (one: Stamp): boolean => {
    const gaps = gapsToRim(one);
    const covered = one[2].data.flat().filter((_, k) => gaps[k] < 0);
    const isMet = (depth: number): boolean => covered.filter((sample) => sample.depth === depth).length >= 2;
    return isClearOfRim(one) && depths.every(isMet) && gaps.some((gap) => gap > 0 && gap < 0.1);
  };
  return sample(1, make, isFair)[0];
}

/** The centre is on a sample and the radius a power of two, so the rim meets samples only level with it or upright. */
function tiedStamp(random: Random, radius: number): Stamp {
  const [x, y] = range(2).map(() => random.grid(radius, 2.5 - radius, 0.5) + 0.25);
  return stamp([x, y, random.grid(0.25, 0.75, 0.125), radius], GRID, 3, 3);
}

export default defineCases(exercise, {
  checks: {
    grid: {
      fixed: [
        [2, 2],
        [1, 1],
        [3, 3],
        [2, 1],
      ],
      seeded: (random) => sample(12, () => [random.int(1, 8), random.int(1, 8)]),
    },
    coverage: {
      fixed: range(3).map((x): Covering => [flat(WEDGE), GRID, x, 0]),
      seeded: (random) => sample(12, (i) => edgePixel(random, i % 4 === 3 ? gridPattern(4, 2) : GRID)),
    },
    pattern: {
      fixed: [
        [flat(WEDGE), TURNED, 0, 0],
        [flat(WEDGE), TURNED, 1, 0],
        [flat(WEDGE), [point(0.125, 0.25)], 1, 0],
      ],
      seeded: (random) => sample(12, () => edgePixel(random, anyPattern(random))),
    },
    winding: {
      fixed: [clockwise([flat(WEDGE), GRID, 0, 0])],
      seeded: (random) => sample(6, () => clockwise(edgePixel(random, GRID))),
    },
    'fill-rule': {
      fixed: [
        exactCorners(point(0.25, 0.25), 2, 2),
        exactCorners(point(0.75, 0.75), -2, -2),
        exactCorners(point(0, 0), 1, 1),
        exactCorners(point(1, 1), -1, -1),
        exactCorners(point(1, 0), -1, 1),
        exactCorners(point(0, 1), 1, -1),
      ].map((one): Covering => [flat(one), GRID, 0, 0]),
      seeded: (random) => sample(12, (i) => (i < 8 ? tiedPixel(random, i) : clockwise(tiedPixel(random, i)))),
    },
    samples: {
      fixed: [[sceneOf([WEDGE]), GRID, 2, 1]],
      seeded: (random) => sample(5, (i) => shot(random, 1, 3 - (i % 2), 2 + (i % 2))),
    },
    depth: {
      fixed: [WEDGE, turnedOver(WEDGE)].map((one): Shot => [sceneOf([one]), GRID, 2, 1]),
      seeded: (random) =>
        sample(5, (i) => shot(random, 1, 2, i < 2 ? 1 : 2)).map((one, i) => (i % 2 ? allClockwise(one) : one)),
    },
    nearest: {
      fixed: [
        [sceneOf([corners(0, 0, 0.5, 2, 0, 0.5, 0, 0.9, 0.5), WEDGE]), GRID, 2, 1],
        [sceneOf([WEDGE, corners(0, 0, 0.35, 2, 0, 0.35, 0, 0.9, 0.35)]), GRID, 2, 1],
      ],
      seeded: (random) => sample(5, () => shot(random, 2, 3, 2), cutsThrough),
    },
    ties: {
      fixed: [[sceneOf(Array(2).fill(exactCorners(point(0, 0), 1, 1))), TURNED, 1, 1]],
      seeded: (random) => sample(3, () => doubled(random)),
    },
    canvas: {
      fixed: [
        [sceneOf([RISING, LEVEL]), GRID, 2, 1],
        [sceneOf([corners(-1, 0.1, 0.5, 0.9, 0.1, 0.5, -1, 2, 0.5)]), TURNED, 2, 2],
        [sceneOf([corners(1.2, 0, 0.5, 3, 0, 0.5, 3, 1.9, 0.5)]), TURNED, 2, 2],
        [sceneOf([]), GRID, 1, 1],
      ],
      seeded: (random) => sample(3, () => shot(random, 2, 3, 2, 2)),
    },
    resolve: {
      fixed: [[[BLACK, WHITE]], [[WHITE, WHITE, WHITE, BLACK]], [[PALETTE[0]]], [PALETTE.slice(0, 2)]],
      seeded: (random) => sample(10, () => colorsOf(random, random.int(2, 6), 10, 100)),
    },
    dark: {
      fixed: [[[[0.02, 0.03, 0.01]]], [[BLACK, [0.04, 0.08, 0.02]]]],
      seeded: (random) => sample(4, () => colorsOf(random, random.int(2, 4), 0, 7)),
    },
    picture: {
      fixed: [
        [sceneOf([WEDGE], [WHITE], BLACK), GRID, 3, 1],
        [sceneOf([corners(0, 0, 0.2, 0.9, 0, 0.4, 0, 2, 0.6)], [WHITE], PALETTE[0]), GRID, 1, 3],
      ],
      seeded: (random) => [...sample(4, (i) => shot(random, 2 + (i % 2), 6, 4)), shot(random, 2, 3, 6)],
    },
    seam: {
      fixed: [halved(0, 2, true), halved(1, 2, false)],
      seeded: (random) =>
        sample(3, (i) => {
          const color = random.shuffle([1, random.int(5, 9) / 10, 0.4]) as Rgb;
          return halved(random.int(0, 1), i ? 4 : 2, i % 2 === 0, color);
        }),
    },
    disc: {
      fixed: [stamp([1, 0.3, 0.5, 0.45], GRID, 2, 1), stamp([1, 1, 0.25, 1], GRID, 2, 2)],
      seeded: (random) => sample(6, () => anyStamp(random)),
    },
    'disc-depth': {
      fixed: [stamp([0.5, 0.5, 0.375, 0.45], GRID, 1, 1, [1, 0.25, 0.75, 0.125])],
      seeded: (random) => sample(4, () => anyStamp(random, random.shuffle([0.125, 0.375, 0.625, 0.875, 1]))),
    },
    'disc-rim': {
      fixed: [stamp([0.75, 0.75, 0.5, 0.5], GRID, 2, 2)],
      seeded: (random) => [0.5, 1, 1].map((radius) => tiedStamp(random, radius)),
    },
    'disc-ties': {
      fixed: [stamp([0.5, 0.5, 0.5, 0.45], GRID, 1, 1, [0.5, 1])],
      seeded: (random) => sample(2, () => anyStamp(random, random.shuffle([0.5, 0.75, 1]))),
    },
    'disc-canvas': {
      fixed: [
        stamp([0, 1, 0.5, 0.9], GRID, 2, 2),
        stamp([2, 0, 0.5, 0.9], GRID, 2, 2),
        stamp([-3, 5, 0.5, 1], GRID, 1, 1),
      ],
      seeded: (random) => [point(0, 0), point(1, 0), point(0, 1), point(1, 1)].map((at) => anyStamp(random, [1], at)),
    },
  },
  showcase: [spokes(54, 36)],
});
