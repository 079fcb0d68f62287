import { dot, type Figure, graded, type Point, path, point, type Rgb, range, shape } from 'rastergrade/kit';

export type Cut = [points: Point[], t: number];
export type Flattening = [points: Point[], tolerance: number];
export type Halves = [Point[], Point[]];

/** The curve as a polynomial in t, the highest power first. */
export type CurveFacts = { polynomial: Point[] };
/** So many equal steps of t stay within `SLACK` times the tolerance of the curve. */
export type FlatFacts = CurveFacts & { steps: number };

export const SLACK = 0.01;

const PALE: Rgb = [0.74, 0.77, 0.84];

export function traced({ polynomial }: CurveFacts, steps: number): Point[] {
  const at = (t: number): Point => polynomial.reduce((sum, { x, y }) => point(sum.x * t + x, sum.y * t + y));
  return range(0, steps).map((i) => at(i / steps));
}

function guides(points: Point[], facts: CurveFacts): Figure[] {
  return [path(points, { color: PALE }), path(traced(facts, 64)), ...points.map((p, i) => dot(p, `P${i}`))];
}

/** A dot on each vertex, while they can be told apart. */
function dots(points: Point[], color?: Rgb): Figure[] {
  return points.length > 64 ? [] : points.map((p) => dot(p, undefined, color));
}

export const evaluate = graded<Cut, Point, CurveFacts>({
  name: 'evaluate',
  returns: shape.point,
  draw: ([points, t], { value }, facts) => ({ guides: guides(points, facts), figures: [dot(value, `t = ${t}`)] }),
});

export const subdivide = graded<Cut, Halves, CurveFacts>({
  name: 'subdivide',
  returns: shape.tuple(shape.list(shape.point), shape.list(shape.point)),
  draw: ([points], { value }, facts) => ({
    guides: guides(points, facts),
    figures: value.flatMap((half, i) => [path(half, { arrow: true, label: ['first', 'second'][i] }), ...dots(half)]),
  }),
});

export const flatten = graded<Flattening, Point[], FlatFacts>({
  name: 'flatten',
  returns: shape.list(shape.point),
  budget: 3,
  draw: ([points], { value }, facts) => ({
    guides: guides(points, facts),
    figures: [path(value, { arrow: true }), ...dots(value)],
  }),
});
