import { type CaseSource, defineCases, type Point4, type Random, range, sample } from 'rastergrade/kit';
import * as reference from '../../../reference/frustum-clipping.ts';
import exercise from '../checks.ts';
import { positionsOf, type Segment } from '../functions.ts';
import { thickness, totalShare } from '../judges.ts';
import type { ClipTriangle, ClipVertex } from '../stub.ts';
import { margins, settles } from './measures.ts';

const at = (x: number, y: number, z: number, w: number): Point4 => ({ x, y, z, w });
const vertex = ([x, y, z, w, ...attributes]: number[]): ClipVertex => ({ position: at(x, y, z, w), attributes });
const segment = (a: number[], b: number[]): Segment => [vertex(a), vertex(b)];
const triangle = (a: number[], b: number[], c: number[]): ClipTriangle => [vertex(a), vertex(b), vertex(c)];
const points = (...list: number[][]): [Point4][] => list.map((one) => [vertex(one).position]);

const offPlanes = (p: Point4): boolean => margins(p).every((margin) => Math.abs(margin) > 0.01);
const codesOf = (vertices: ClipVertex[]): number[] => positionsOf(vertices).map(reference.outcode);
const planesOf = (vertices: ClipVertex[]): number => codesOf(vertices).reduce((all, code) => all | code);
const isOnePlane = (code: number): boolean => Number.isInteger(Math.log2(code));
const isBehind = (vertices: ClipVertex[]): boolean => vertices.some(({ position }) => position.w < 0);
const allOutside = (vertices: ClipVertex[]): boolean => !codesOf(vertices).includes(0);
const passesBy = (vertices: ClipVertex[]): boolean => codesOf(vertices).reduce((all, code) => all & code) === 0;

/** Where vertices may lie: in front of the eye, behind it too, or clear of the near and far planes. */
type Zone = 'front' | 'anywhere' | 'sides';

const someW = (random: Random, zone: Zone, step: number): number => random.grid(zone === 'anywhere' ? -3 : 1, 4, step);

function across(random: Random, w: number, step: number): number {
  const reach = Math.max(Math.abs(w), 1) * random.pick([1, 1.5, 2]);
  return random.grid(-reach, reach, step);
}

function somewhere(random: Random, zone: Zone, step: number): Point4 {
  const w = someW(random, zone, step);
  const [x, y, z] = range(3).map(() => across(random, w, step));
  return at(x, y, zone === 'sides' ? w / 2 : z, w);
}

function pointsThat(zone: Zone, wanted: (p: Point4) => boolean): CaseSource<[Point4]>['seeded'] {
  const make = (random: Random): Point4 => somewhere(random, zone, 0.25);
  return (random) =>
    sample(
      6,
      () => make(random),
      (p) => reference.outcode(p) > 0 && wanted(p),
    ).map((p) => [p]);
}

/** Every t at which a margin changes its sign. */
const zeros = (from: number[], to: number[]): number[] =>
  from.flatMap((margin, i) => (margin * to[i] < 0 ? [margin / (margin - to[i])] : []));

/** Segments that cross the planes only at sixteenths of their length, so that rounding has little to work on. */
function segments(random: Random, count: number, zone: Zone, wanted: (ends: Segment) => boolean): Segment[] {
  const make = (): Segment => {
    const [v, w] = range(2).map(() => someW(random, zone, 1));
    const exact = ([p, q]: number[]): boolean =>
      zeros([v + p, v - p], [w + q, w - q]).every((t) => Number.isInteger(16 * t));
    const [x, y, z] = sample(3, () => [across(random, v, 0.25), across(random, w, 0.25)], exact);
    const end = (i: number, w: number): number[] => [x[i], y[i], zone === 'sides' ? w / 2 : z[i], w];
    return segment(end(0, v), end(1, w));
  };
  // The point (0, 0, 0, 0) is on every plane, and stands for no point of space.
  const proper = (ends: Segment): boolean =>
    (reference.clipSegment(...ends) ?? []).every(({ position }) => position.w > 0.2);
  return sample(count, make, (ends) => wanted(ends) && proper(ends) && settles(ends) && settles([ends[1], ends[0]]));
}

const isClear = (ends: Segment): boolean => positionsOf(ends).every(offPlanes);
const isCut = (ends: Segment): boolean =>
  isClear(ends) && planesOf(ends) > 0 && !!reference.clipSegment(...ends) && !touches(ends);
const isMissed = (ends: Segment): boolean => isClear(ends) && passesBy(ends) && !reference.clipSegment(...ends);
const touches = (ends: Segment): boolean => {
  const [from, to] = positionsOf(reference.clipSegment(...ends) ?? []);
  return !!from && margins(from).some((margin, i) => margin === 0 && margins(to)[i] === 0);
};

const visibleShare = (corners: ClipTriangle): number => totalShare(corners, reference.clipTriangle(...corners));
const isTrimmed = (corners: ClipTriangle): boolean => Math.abs(visibleShare(corners) - 0.5) < 0.45;

function triangles(random: Random, count: number, zone: Zone, wanted = isTrimmed, step = 1 / 64): ClipTriangle[] {
  const make = (): ClipTriangle =>
    range(3).map(() => ({ position: somewhere(random, zone, step), attributes: [] as number[] })) as ClipTriangle;
  const plain = (corners: ClipTriangle): boolean =>
    thickness(corners) > 1 &&
    (step >= 0.5 || positionsOf(corners).every(offPlanes)) &&
    positionsOf(reference.clipTriangle(...corners).flat()).every(({ w }) => w > 0.2);
  return sample(count, make, (corners) => wanted(corners) && plain(corners));
}

/** Gives the cases 1, 2, 3, 5 and 8 attributes in turn. */
function dressed<Shape extends ClipVertex[]>(random: Random, shapes: Shape[]): Shape[] {
  const attributes = (i: number): number[] => range([1, 2, 3, 5, 8][i % 5]).map(() => random.real(-1, 2));
  return shapes.map((shape, i) => shape.map(({ position }) => ({ position, attributes: attributes(i) })) as Shape);
}

/** The shape, which crosses x = w, turned to cross each of the six planes. */
function atEveryPlane<Shape extends ClipVertex[]>(shape: Shape): Shape[] {
  return range(6).map((plane) => {
    const turn = ({ x, y, z, w }: Point4): Point4 => {
      const out = plane % 2 === 0 ? x : 0 - x;
      return [at(out, y, z, w), at(y, out, z, w), at(y, z, out, w)][plane >> 1];
    };
    return shape.map((one) => ({ ...one, position: turn(one.position) })) as Shape;
  });
}

const pointAtEveryPlane = (one: number[]): [Point4][] =>
  atEveryPlane([vertex(one)]).map(([{ position }]) => [position]);

/** A tilted sheet before a camera whose near and far planes are at w = 1 and w = 4. */
function sheet(): ClipTriangle[] {
  const corner = (i: number, k: number): ClipVertex => {
    const [w, y] = [-0.3 + 1.25 * i, -4.6 + 2.3 * k];
    return vertex([0.25 * y - 0.1 * w, y, (5 * w - 8) / 3, w, 0.1 + 0.23 * k, 0.62 - 0.11 * i, 0.95 - 0.2 * k]);
  };
  return range(4).flatMap((i) =>
    range(4).flatMap((k): ClipTriangle[] => [
      [corner(i, k), corner(i + 1, k), corner(i + 1, k + 1)],
      [corner(i, k), corner(i + 1, k + 1), corner(i, k + 1)],
    ]),
  );
}

export default defineCases(exercise, {
  checks: {
    outcode: {
      fixed: [
        ...pointAtEveryPlane([3, 0, 0.5, 2]),
        ...points([1.5, -1.5, -1.5, 2], [0.75, -0.75, 0.25, 0.5], [-3, 3, 3, 2]),
      ],
      seeded: pointsThat('front', offPlanes),
    },
    'outcode-boundary': {
      fixed: [...pointAtEveryPlane([2, 0, 1, 2]), ...points([1, 2, 1, 1])],
      seeded: pointsThat('front', (p) => margins(p).includes(0)),
    },
    'outcode-behind': {
      fixed: points([0, 0, 0, -2], [3, -3, 1, -2], [1, -1, -2, 0]),
      seeded: pointsThat('anywhere', (p) => p.w < 0 && offPlanes(p)),
    },
    segment: {
      fixed: [
        segment([0, 0, 0.5, 1], [2, 0.5, 0.5, 1]),
        segment([-1, 0, 1, 2], [1.5, 1, 2, 3]),
        segment([2, 0, 0.5, 1], [4, 1, 0.5, 2]),
        ...atEveryPlane(segment([0, 0, 0.5, 1], [6, 1, 2, 3])),
        segment([-3, 0, 0.5, 1], [5, 0.5, 0.5, 1]),
        segment([0.5, 2.5, 0.5, 1], [2.5, 0.5, 0.5, 1]),
      ],
      seeded: (random) => [
        ...segments(random, 3, 'front', isCut),
        ...segments(random, 3, 'front', (ends) => isCut(ends) && allOutside(ends)),
        ...segments(random, 2, 'front', isMissed),
      ],
    },
    'segment-behind': {
      fixed: [
        segment([0, 0, 1, 3], [1, 0, -7, -1]),
        segment([1, 1, -3, 0], [0, 0, 2, 3]),
        segment([0, 0, 0.5, -1], [1, 1, -1, -2]),
        segment([1, 0, 0, 2], [1, 0, 0, -2]),
      ],
      seeded: (random) => [
        ...segments(random, 4, 'anywhere', (ends) => isBehind(ends) && isCut(ends)),
        ...segments(random, 1, 'anywhere', (ends) => isBehind(ends) && isMissed(ends)),
      ],
    },
    'segment-attributes': {
      fixed: [
        segment([0, 0, 0.5, 1, 0], [6, 1, 2, 3, 1]),
        segment([-3, 0, 0.5, 1, 0, 1], [5, 0.5, 0.5, 1, 1, 0]),
        segment([-1, 0, 1, 2, 0.25, 3], [1.5, 1, 2, 3, 1, -2]),
        segment([0, 0, 0.5, 1], [6, 1, 2, 3]),
      ],
      seeded: (random) =>
        dressed(random, [
          ...segments(random, 3, 'sides', isCut),
          ...segments(random, 2, 'sides', (ends) => isCut(ends) && allOutside(ends)),
        ]),
    },
    'segment-direction': {
      fixed: [segment([0, 0, 0.5, 1], [2, 0.5, 0.5, 1]), segment([2, 0.5, 0.5, 1], [0, 0, 0.5, 1])],
      seeded: (random) =>
        segments(random, 3, 'sides', isCut).flatMap(([a, b]): Segment[] => [
          [a, b],
          [b, a],
        ]),
    },
    'segment-touching': {
      fixed: [
        segment([1, 0, 0.5, 1], [2, 0, 0.5, 1]),
        segment([0, -4, 1, 2], [0, -2, 1, 2]),
        segment([0, 2, 0.5, 1], [2, 0, 0.5, 1]),
        segment([0, 1, 1, 2], [0, 1, 1, 2]),
        segment([0, 3, 1, 2], [0, 3, 1, 2]),
        segment([1, -2, 0.5, 1], [1, 2, 0.5, 1]),
        segment([0, 0, 1, 1], [1, 0, 2, 2]),
        segment([-1, 0, 0.5, 1], [1, 0, 1, 2]),
      ],
      seeded: (random) => segments(random, 4, 'front', touches),
    },
    triangle: {
      fixed: [
        triangle([0, 0, 1, 2], [1, 0, 1, 2], [0, 1, 1, 2]),
        triangle([3, 0, 1, 2], [4, 0, 1, 2], [3, 1, 1, 2]),
        triangle([0, 0, 1, 2], [4, -1, 1, 2], [4, 1, 1, 2]),
        ...atEveryPlane(triangle([4, 0, 1, 2], [0, 1, 1, 3], [0, -1, 1, 2])),
        triangle([0, -1, 1, 2], [4, 0, 1, 2], [0, 1, 1, 3]),
        triangle([0, 1, 1, 3], [0, -1, 1, 2], [4, 0, 1, 2]),
      ],
      seeded: (random) => triangles(random, 5, 'front', (one) => isOnePlane(planesOf(one)) && isTrimmed(one)),
    },
    'triangle-corners': {
      fixed: [
        triangle([0, 0, 1, 2], [3, 0, 1, 2], [0, 3, 1, 2]),
        triangle([-5, -3, 1, 2], [6, -3, 1, 2], [0, 8, 1, 2]),
        triangle([1, 4, 1, 2], [4, 1, 1, 2], [5, 4, 1, 2]),
        triangle([3, -1.5, -1.5, 2], [-1.5, 3, -1.5, 2], [-1.5, -1.5, 3, 2]),
      ],
      seeded: (random) => [
        ...triangles(random, 2, 'front', (one) => !isOnePlane(planesOf(one)) && isTrimmed(one)),
        ...triangles(random, 3, 'front', (one) => allOutside(one) && isTrimmed(one)),
        ...triangles(random, 1, 'front', (one) => passesBy(one) && visibleShare(one) === 0),
      ],
    },
    'triangle-behind': {
      fixed: [
        triangle([-1, -0.5, 1, 3], [1, -0.5, 1, 3], [0, -0.5, -7, -1]),
        triangle([0.5, 0.5, -3, 0], [1, 0, 2, 3], [-1, 0, 2, 3]),
        triangle([0, 0, 0, -2], [1, 0, 0, -2], [0, 1, 1, -3]),
        triangle([-1, -0.5, 1, 3], [1.5, -0.5, 1, 3], [0.125, -0.75, 0.5, -1]),
      ],
      seeded: (random) => triangles(random, 4, 'anywhere', (one) => isBehind(one) && isTrimmed(one)),
    },
    'triangle-attributes': {
      fixed: [
        triangle([0, 0, 1, 2, 0], [4, -1, 1, 2, 1], [4, 1, 1, 2, 2]),
        triangle([0, 0, 1, 2, 1, 0], [1, 0, 1, 2, 0, 1], [0, 2, 1, 3, 0, 0]),
        triangle([0, 0, 1, 2], [4, -1, 1, 2], [4, 1, 1, 2]),
      ],
      seeded: (random) => dressed(random, triangles(random, 5, 'sides')),
    },
    'triangle-winding': {
      // Either winding, with each vertex in turn the only one inside, and then the only one outside.
      fixed: [
        triangle([0, 0, 1, 2], [4, -1, 1, 2], [4, 1, 1, 2]),
        triangle([4, 0, 1, 2], [0, -1, 1, 2], [0, 1, 1, 2]),
      ].flatMap(([a, b, c]): ClipTriangle[] => [
        [a, b, c],
        [c, a, b],
        [b, c, a],
      ]),
      seeded: (random) =>
        triangles(random, 2, 'sides').flatMap(([a, b, c]): ClipTriangle[] => [
          [a, b, c],
          [c, b, a],
        ]),
    },
    'triangle-boundary': {
      fixed: [
        triangle([0, 0, 1, 2], [2, 0, 1, 2], [0, 1, 1, 2]),
        triangle([0, -1, 1, 2], [4, -1, 1, 2], [2, 1, 1, 2]),
        triangle([2, -1, 1, 2], [4, 0, 1, 2], [2, 1, 1, 2]),
        triangle([0, 0, 2, 2], [1, 0, 2, 2], [0, 1, 2, 2]),
        triangle([0, 0, 2, 2], [4, 0, 2, 2], [0, 1, 2, 2]),
        triangle([-2, 0, 1, 2], [-2, 4, 1, 2], [-3, 0, 2, 3]),
      ],
      seeded: (random) =>
        triangles(
          random,
          3,
          'front',
          (one) => positionsOf(one).some((p) => Math.min(...margins(p)) === 0) && isTrimmed(one),
          0.5,
        ),
    },
  },
  showcase: sheet(),
});
