import {
  asset,
  defineCases,
  type Grid,
  gridOf,
  type Random,
  type Rgb,
  range,
  sample,
  tidy,
  type Vector3,
} from 'rastergrade/kit';
import * as reference from '../../../reference/normal-mapping.ts';
import { add, cross, dot, length, normalize, scale, subtract } from '../../../reference/vector.ts';
import { gridFromRows } from '../../shared/grids.ts';
import { point3, randomPoint3 } from '../../shared/space.ts';
import { gridWith } from '../../texture-sampling/private/textures.ts';
import exercise from '../checks.ts';
import { type Bump, type Corners, type Lift, type Lit, triptych } from '../functions.ts';
import type { Frame, Tangents } from '../stub.ts';

const [X, Y, Z] = [point3(1, 0, 0), point3(0, 1, 0), point3(0, 0, 1)];
const WALL: Frame = { tangent: X, bitangent: Y, normal: Z };
const FLOOR: Frame = { tangent: X, bitangent: point3(0, 0, -1), normal: Y };

/** From x, y, z, u and v for each vertex. */
const corners = (...rows: number[][]): Corners =>
  rows.map(([x, y, z, u, v]) => ({ position: point3(x, y, z), u, v })) as Corners;

const determinantOf = ([a, b, c]: Corners): number => (b.u - a.u) * (c.v - a.v) - (c.u - a.u) * (b.v - a.v);

function anyCorners(random: Random, accept: (determinant: number) => boolean): Corners {
  const make = (): Corners =>
    range(3).map(() => ({
      position: randomPoint3(random, 3, 0.25),
      u: random.grid(0, 2, 0.25),
      v: random.grid(0, 2, 0.25),
    })) as Corners;
  const isFair = ([a, b, c]: Corners): boolean =>
    length(cross(subtract(b.position, a.position), subtract(c.position, a.position))) > 4 &&
    accept(determinantOf([a, b, c]));
  return sample(1, make, isFair)[0];
}

/** `side` is 1, or -1 for a mirrored texture. The tangent leans well towards the normal. */
function anyAxes(random: Random, side: number): [Vector3, Tangents] {
  const isFair = (all: Vector3[]): boolean => {
    const [n, t, b] = all.map(normalize);
    return all.every((one) => length(one) > 1.3) && Math.abs(dot(n, t)) > 0.2 && side * dot(cross(n, t), b) > 0.5;
  };
  const [[normal, tangent, bitangent]] = sample(1, () => range(3).map(() => randomPoint3(random, 2, 0.25)), isFair);
  return [normal, { tangent, bitangent }];
}

/** Axes in general position that are exact, and short to print. */
function anyFrame(random: Random, side = 1): Frame {
  const [order, signs] = [random.shuffle([0, 1, 2]), range(3).map(() => random.pick([1, -1]))];
  const [tangent, normal] = random
    .shuffle([
      [0.36, 0.48, -0.8],
      [-0.8, 0.6, 0],
      [0.48, 0.64, 0.6],
    ])
    .map((row) => order.map((k) => row[k] * signs[k]))
    .map(([x, y, z]) => point3(x, y, z));
  return tidy({ tangent, bitangent: scale(cross(normal, tangent), side), normal }, 4);
}

const colorOf = ({ x, y, z }: Vector3, decimals = 4): Rgb => tidy([(x + 1) / 2, (y + 1) / 2, (z + 1) / 2], decimals);

/** A stored normal of exactly this length. */
function anyColor(random: Random, size = 1): Rgb {
  const [first, second, z] = random.pick([
    [0.36, 0.48, 0.8],
    [0.48, 0.6, 0.64],
    [0.168, 0.576, 0.8],
    [0.224, 0.6, 0.768],
  ]);
  const [x, y] = random.shuffle([first, second]).map((part) => part * random.pick([1, -1]));
  return colorOf(scale(point3(x, y, z), size), 5);
}

const terraces = asset(
  'terraces',
  gridOf(6, 5, (x, y) => ((3 * x * x + 5 * y * y + 7 * x * y + 2 * x + y) % 17) / 16),
);
const RAMP = gridFromRows([0.5, 0.5, 1], [0.25, 1, 0.75], [0, 0.5, 0.25]);
const OBLONG = gridFromRows([0, 1, 0.25, 0.5], [0.75, 0, 0.5, 0.25], [1, 0.25, 0, 1]);
const UPRIGHT = gridFromRows([0.25, 1, 0], [0.5, 0, 0.75], [1, 0.75, 0.25], [0, 0.5, 1], [0.75, 0.125, 0.5]);

const bump = (random: Random, i: number, j: number): Bump => [terraces, i, j, random.real(1.5, 4)];

const liftAt = (u: number, v: number, normal: Vector3, heights = OBLONG, amount = 3): Lift => [
  { position: point3(4, 0, 0), u, v },
  normal,
  heights,
  amount,
];

/** A vertex well inside a texel that is not 0, in the copy of the map that lies so many to the right and up. */
function anyLift(random: Random, size = 1, right = 0, up = 0): Lift {
  const { width, height, data } = terraces;
  const index = random.pick(range(data.length).filter((k) => data[k] >= 0.25));
  const within = (texel: number, count: number): number => (texel + random.real(0.15, 0.85)) / count;
  const [u, v] = tidy([right + within(index % width, width), up + within(Math.floor(index / width), height)], 2);
  const normal = tidy(scale(anyFrame(random).normal, size), 4);
  return [{ position: randomPoint3(random, 1, 0.25), u, v }, normal, terraces, random.pick([-3, 2, 2.5, 4])];
}

/** A bevelled tile with a flower in a ring, and a stud in each corner. */
function carving(u: number, v: number): number {
  const [x, y] = [u - 0.5, v - 0.5];
  const dome = (share: number): number => (Math.abs(share) < 1 ? Math.cos((share * Math.PI) / 2) : 0);
  const radius = Math.hypot(x, y);
  const slab = Math.min((0.5 - Math.max(Math.abs(x), Math.abs(y))) / 0.045, 1);
  const petals = dome((radius - 0.17) / 0.13) * Math.abs(Math.cos(4 * Math.atan2(y, x))) ** 0.8;
  const studs = dome(Math.hypot(Math.abs(x) - 0.355, Math.abs(y) - 0.355) / 0.065);
  return (
    0.4 * slab + Math.max(0.6 * dome(radius / 0.085), 0.5 * petals, 0.3 * dome((radius - 0.365) / 0.045), 0.4 * studs)
  );
}

const heightsOf = (size: number): Grid<number> =>
  tidy(
    gridOf(size, size, (i, j) => carving((i + 0.5) / size, (j + 0.5) / size)),
    4,
  );

/** The carving stands this share of its width high. */
const RELIEF = 0.1;

const normalMapOf = (heights: Grid<number>): Grid<Rgb> =>
  gridWith(heights.width, heights.height, (i, j) =>
    colorOf(reference.normalFromHeights(heights, i, j, RELIEF * heights.width)),
  );

const carvedTile = asset('carvedTile', normalMapOf(heightsOf(16)));
const LAMP = point3(-0.55, 0.6, 0.6);

/** A light that stands `height` above the surface, at a distance of 2 to the side. */
function lit(random: Random, normalMap: Grid<Rgb>, height: number): Lit {
  const [frame, angle] = [anyFrame(random), random.real(0, 2 * Math.PI)];
  const aside = add(scale(frame.tangent, 2 * Math.cos(angle)), scale(frame.bitangent, 2 * Math.sin(angle)));
  return [normalMap, frame, tidy(add(aside, scale(frame.normal, height)), 2)];
}

const anyMap = (random: Random, width: number, height: number): Grid<Rgb> =>
  gridWith(width, height, () => anyColor(random));

function partlyDark(random: Random): Lit {
  const isFair = (call: Lit): boolean => {
    const dark = reference.lightSurface(...call).data.filter((value) => value === 0).length;
    return dark >= 2 && dark <= 4;
  };
  return sample(1, () => lit(random, anyMap(random, 3, 2), 0.25), isFair)[0];
}

/** Flat, leaning along u, and leaning along v. */
const THREE: Grid<Rgb> = {
  width: 3,
  height: 1,
  data: [
    [0.5, 0.5, 1],
    [0.8, 0.5, 0.9],
    [0.5, 0.8, 0.9],
  ],
};

export default defineCases(exercise, {
  checks: {
    tangents: {
      fixed: [
        corners([0, 0, 0, 0, 0], [4, 0, 0, 2, 0], [1, 0, -3, 0, 1]),
        corners([0, 0, 0, 0, 1], [2, 0, 0, 0, 0], [0, 3, 0, 1, 1]),
        corners([1, 1, 0, 0, 0], [3, 1, 0, 0.5, 0.25], [1, 3, 0, 0.25, 0.75]),
      ],
      seeded: (random) => sample(7, () => anyCorners(random, (d) => d >= 0.5 && d !== 1)),
    },
    'tangents-mirrored': {
      fixed: [corners([0, 0, 0, 1, 0], [2, 0, 0, 0, 0], [0, 3, 0, 1, 1])],
      seeded: (random) => sample(4, () => anyCorners(random, (d) => d <= -0.5)),
    },
    degenerate: {
      fixed: [
        corners([0, 0, 0, 0, 0], [2, 0, 0, 0.5, 0.5], [0, 2, 0, 1, 1]),
        corners([0, 0, 0, 1, 1], [2, 0, 0, 1, 1], [0, 2, 0, 1, 1]),
        corners([0, 0, 0, 0, 0], [0.5, 0, 0, 0.5, 0], [0, 0.25, 0, 0, 0.25]),
      ],
      seeded: (random) => sample(4, (i) => anyCorners(random, (d) => d === (i < 3 ? 0 : 1))),
    },
    frame: {
      fixed: [
        [point3(0, 5, 0), { tangent: point3(2, 0, 0), bitangent: point3(1, 0, -3) }],
        [Z, { tangent: point3(1.5, 0, 1), bitangent: Y }],
        [point3(0, 0, 2), { tangent: point3(0.75, 1, 0.5), bitangent: point3(-0.25, 0.25, 0) }],
      ],
      seeded: (random) => sample(7, () => anyAxes(random, 1)),
    },
    'frame-mirrored': {
      fixed: [
        [Z, { tangent: point3(-2, 0, 0), bitangent: point3(0, 1.5, 0) }],
        [Z, { tangent: X, bitangent: point3(1, -0.25, 0) }],
      ],
      seeded: (random) => sample(4, () => anyAxes(random, -1)),
    },
    color: {
      fixed: [
        [[0.5, 0.5, 1], WALL],
        [[0.8, 0.5, 0.9], WALL],
        [[0.5, 0.8, 0.9], FLOOR],
      ],
      seeded: (random) => sample(8, (i) => [anyColor(random), anyFrame(random, i % 4 === 3 ? -1 : 1)]),
    },
    unit: {
      fixed: [
        [[0.5, 0.5, 0.75], WALL],
        [[1, 0.5, 1], WALL],
      ],
      seeded: (random) => [0.5, 0.75, 1.25].map((size) => [anyColor(random, size), anyFrame(random)]),
    },
    heights: {
      fixed: [
        [RAMP, 1, 1, 3],
        [OBLONG, 1, 1, 2],
        [OBLONG, 2, 1, 4],
        [UPRIGHT, 1, 3, 2],
      ],
      seeded: (random): Bump[] => [
        ...sample(8, () => bump(random, random.int(1, 4), random.int(1, 3))),
        [UPRIGHT, 1, random.int(2, 3), random.real(1.5, 4)],
      ],
    },
    edges: {
      fixed: [
        [0, 1],
        [3, 1],
        [1, 0],
        [1, 2],
      ].map(([i, j]): Bump => [OBLONG, i, j, 2]),
      seeded: (random) =>
        [
          [0, random.int(1, 3)],
          [5, random.int(1, 3)],
          [random.int(0, 5), 0],
          [random.int(0, 5), 4],
        ].map(([i, j]) => bump(random, i, j)),
    },
    lighting: {
      fixed: [
        [THREE, WALL, point3(0.6, 0, 0.8)],
        [THREE, FLOOR, point3(0, 4, 3)],
      ],
      seeded: (random) =>
        [
          [3, 2],
          [2, 3],
          [4, 2],
        ].map(([width, height]) => lit(random, anyMap(random, width, height), 3)),
    },
    picture: { seeded: (random) => sample(2, () => lit(random, carvedTile, 2)) },
    dark: { fixed: [[THREE, WALL, point3(-0.96, 0, 0.28)]], seeded: (random) => sample(3, () => partlyDark(random)) },
    displacement: {
      fixed: [liftAt(0.7, 0.4, Y), liftAt(0.1, 0.2, Z, OBLONG, -2), liftAt(0.5, 0.9, point3(0.6, 0.8, 0), UPRIGHT)],
      seeded: (random) => sample(10, () => anyLift(random)),
    },
    'displacement-normal': {
      fixed: [liftAt(0.7, 0.4, point3(0, 5, 0))],
      seeded: (random) => [0.5, 2, 2.5].map((size) => anyLift(random, size)),
    },
    'displacement-repeats': {
      fixed: [liftAt(1.7, 0.4, Y), liftAt(-0.3, 0.4, Y), liftAt(0.3, -0.2, Y)],
      seeded: (random) =>
        [
          [1, 0],
          [0, 2],
          [-2, 1],
          [2, -1],
        ].map(([right, up]) => anyLift(random, 1, right, up)),
    },
  },
  showcase: [[asset('carving', heightsOf(32)), RELIEF * 32, WALL, LAMP]],
  poster() {
    const heights = heightsOf(288);
    const normalMap = normalMapOf(heights);
    return triptych(heights, {
      colors: normalMap.data,
      brightness: reference.lightSurface(normalMap, WALL, LAMP).data,
    });
  },
});
