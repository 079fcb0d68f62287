import {
  type CaseSource,
  defineCases,
  mapNumbers,
  type Point,
  point,
  pointsIn,
  predictions,
  type Random,
  range,
} from 'rastergrade/kit';
import * as right from '../../reference/cubic-curves.ts';
import exercise from './checks.ts';
import {
  bernstein,
  type Conversion,
  coefficients,
  convert,
  curveAt,
  type Kind,
  type Motion,
  type Place,
  type Segment,
  splineToBeziers,
} from './functions.ts';

const KINDS: Kind[] = ['bezier', 'interpolating', 'b-spline'];
const ARCH = pointsIn('0,0 0,6 6,6 6,0');
const LEANING = pointsIn('6,0 0,12 18,6 12,-6');

const somePoints = (random: Random, count = 4): Point[] =>
  range(count).map(() => point(random.real(-20, 20), random.real(-20, 20)));

function segments(kind: Kind): CaseSource<Segment> {
  return {
    fixed: [ARCH, LEANING, pointsIn('1,2 1,2 1,2 1,2')].map((points) => [kind, points]),
    seeded: (random) => range(4).map(() => [kind, somePoints(random)]),
  };
}

const places: CaseSource<Place> = {
  fixed: [
    ...KINDS.flatMap((kind) => [0, 1, 0.5, 0.25].map((t): Place => [kind, t === 0.25 ? LEANING : ARCH, t])),
    // A cusp, where the tangent is (0, 0).
    ['bezier', pointsIn('0,0 6,6 0,6 6,0'), 0.5],
  ],
  seeded: (random) => [...KINDS, ...KINDS].map((kind) => [kind, somePoints(random), random.real(0.05, 0.95)]),
};

function conversions(wanted: (from: Kind, to: Kind) => boolean): CaseSource<Conversion> {
  const pairs = KINDS.flatMap((from) => KINDS.filter((to) => wanted(from, to)).map((to) => [from, to] as const));
  return {
    fixed: [ARCH, LEANING].flatMap((points) => pairs.map((pair): Conversion => [...pair, points])),
    seeded: (random) => [...pairs, ...pairs].map((pair) => [...pair, somePoints(random)]),
  };
}

function splines(texts: string[], counts: number[]): CaseSource<[Point[]]> {
  return {
    fixed: texts.map((text) => [pointsIn(text)]),
    seeded: (random) => counts.map((count) => [somePoints(random, count)]),
  };
}

const scaled = <T>(value: T, factor: number): T => mapNumbers(value, (number) => number * factor);
const cubicOf = (kind: Kind, points: Point[]): { cubic: Point[] } => ({ cubic: right.coefficients(kind, points) });

function sum(weights: number[], points: Point[]): Point {
  const along = (axis: 'x' | 'y'): number => points.reduce((total, p, i) => total + weights[i] * p[axis], 0);
  return point(along('x'), along('y'));
}

function transposed(kind: Kind, points: Point[]): Point[] {
  const column = (i: number): number[] =>
    right
      .coefficients(
        kind,
        range(4).map((k) => point(Number(k === i), 0)),
      )
      .map(({ x }) => x);
  return range(4).map((i) => sum(column(i), points));
}

function catmullRom(points: Point[]): Point[] {
  const [, b, c] = points;
  return right.coefficients('bezier', [b, sum([-1 / 6, 1, 1 / 6, 0], points), sum([0, 1 / 6, 1, -1 / 6], points), c]);
}

/** The right point, with another tangent. */
function tangentBy(rule: (tangent: Point, cubic: Point[], t: number) => Point): (...place: Place) => Motion {
  return (kind, points, t) => {
    const { point: at, tangent } = right.curveAt(kind, points, t);
    return { point: at, tangent: rule(tangent, right.coefficients(kind, points), t) };
  };
}

export default defineCases(exercise, {
  checks: {
    bernstein: {
      fixed: [[0], [1], [0.5], [0.25], [0.9]],
      seeded: (random) => range(4).map(() => [random.real(0.01, 0.99)]),
    },
    bezier: segments('bezier'),
    interpolating: segments('interpolating'),
    'b-spline': segments('b-spline'),
    point: places,
    tangent: places,
    'to-bezier': conversions((from, to) => from !== to && to === 'bezier'),
    'to-others': conversions((from, to) => from !== to && to !== 'bezier'),
    'same-kind': conversions((from, to) => from === to),
    segments: splines(['0,0 0,6 6,6 6,0', '0,0 0,6 6,6 6,0 12,0', '0,0 0,0 0,0 6,12 12,0 12,0 12,0'], [4, 6, 7, 13]),
    joins: splines(['0,0 0,6 6,6 6,0 12,0 12,6 18,12'], [7, 8, 10]),
  },
  showcase: [[pointsIn('-4,4 0,0 9,3 9,13 2,13 3,1 12,-1 19,5 17,10 12,7 15,-1 24,0 24,12 31,12 29,0 36,2')]],
  facts: [
    predictions(bernstein, right.bernstein, {
      'weights-reversed': (t) => right.bernstein(1 - t),
      'no-binomials': (t) => right.bernstein(t).map((weight, i) => weight / [1, 3, 3, 1][i]),
      'inner-exchanged': (t) => [0, 2, 1, 3].map((i) => right.bernstein(t)[i]),
    }),
    predictions(coefficients, right.coefficients, {
      'highest-first': (...segment) => right.coefficients(...segment).toReversed(),
      transposed,
      'no-sixth': (kind, points) => scaled(right.coefficients(kind, points), kind === 'b-spline' ? 6 : 1),
      'catmull-rom': (kind, points) =>
        kind === 'interpolating' ? catmullRom(points) : right.coefficients(kind, points),
    }),
    predictions(
      curveAt,
      right.curveAt,
      {
        'kind-ignored': (_, points, t) => right.curveAt('bezier', points, t),
        normalised: tangentBy((tangent) => scaled(tangent, 1 / (Math.hypot(tangent.x, tangent.y) || 1))),
        'a-third': tangentBy((tangent) => scaled(tangent, 1 / 3)),
        'no-exponents': tangentBy((_, cubic, t) => sum([0, 1, t, t * t], cubic)),
      },
      (kind, points, _t) => cubicOf(kind, points),
    ),
    predictions(
      convert,
      right.convert,
      { 'other-way': (from, to, points) => right.convert(to, from, points) },
      (from, _to, points) => cubicOf(from, points),
    ),
    predictions(splineToBeziers, right.splineToBeziers, {
      'last-segment-lost': (points) => right.splineToBeziers(points).slice(0, -1),
      'steps-too-far/three': (points) => right.splineToBeziers(points).filter((_, i) => i % 3 === 0),
      'steps-too-far/four': (points) => right.splineToBeziers(points).filter((_, i) => i % 4 === 0),
      unconverted: (points) => points.slice(3).map((_, i) => points.slice(i, i + 4)),
      closed: (points) => right.splineToBeziers([...points, ...points.slice(0, 3)]),
    }),
  ],
});
