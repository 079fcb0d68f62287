// The graded functions, and their pictures.
import {
  type Drawing,
  dot,
  type Figure,
  frame,
  graded,
  outline,
  type Point,
  type Point4,
  path,
  point,
  range,
  shape,
  sketch,
} from 'rastergrade/kit';
import type { ClipVertex, Weights } from './stub.ts';

export type Weighing = [onScreen: Weights, wA: number, wB: number, wC: number];
export type Mixing = [onScreen: Weights, a: ClipVertex, b: ClipVertex, c: ClipVertex];
export type Sounding = [onScreen: Weights, a: Point4, b: Point4, c: Point4];
export type Lookup = [u: number, v: number, squares: number];

/** Weights are shown in one fixed triangle. */
const placeOf = ([, ofB, ofC]: number[]): Point => point(4 * ofB + 2 * ofC, 3.5 * ofC);

function triangle(onScreen: Weights, ws: number[]): Figure[] {
  const corners = range(3).map((i) => placeOf(range(3).map((k) => Number(k === i))));
  const labels = corners.map((at, i) => dot(at, `${'abc'[i]}: w = ${ws[i]}`));
  return [outline(corners), ...labels, dot(placeOf(onScreen), 'pixel')];
}

/** Under the triangle, a scale for each value: from the least at a vertex to the greatest. */
function scales(onScreen: Weights, ws: number[], atVertices: number[][], values: number[]): Drawing {
  const rows = atVertices[0].slice(0, 4).map((_, row) => {
    const known = atVertices.map((list) => list[row]);
    const [least, most] = [Math.min(...known), Math.max(...known)];
    const at = (value: number): Point => point((4 * (value - least)) / (most - least || 1), -0.8 * (row + 1));
    return {
      guides: [path([at(least), at(most)]), ...known.map((value, i) => dot(at(value), 'abc'[i]))],
      figure: dot(at(values[row])),
    };
  });
  return sketch({
    guides: [...triangle(onScreen, ws), ...rows.flatMap(({ guides }) => guides)],
    figures: rows.map(({ figure }) => figure),
  });
}

export const perspectiveWeights = graded<Weighing, Weights>({
  name: 'perspectiveWeights',
  returns: shape.tuple<Weights>(shape.number, shape.number, shape.number),
  draw: ([onScreen, ...ws], { value }) =>
    sketch({
      guides: triangle(onScreen, ws),
      figures: [dot(placeOf(value))],
    }),
});

export const interpolateAttributes = graded<Mixing, number[]>({
  name: 'interpolateAttributes',
  returns: shape.list(shape.number),
  draw: ([onScreen, ...vertices], { value }) =>
    scales(
      onScreen,
      vertices.map(({ position }) => position.w),
      vertices.map(({ attributes }) => attributes),
      value,
    ),
});

/** The facts hold the window depths of the vertices, for the picture. */
export const interpolateDepth = graded<Sounding, number, { depths: number[] }>({
  name: 'interpolateDepth',
  returns: shape.number,
  draw: ([onScreen, ...vertices], { value }, { depths }) =>
    scales(
      onScreen,
      vertices.map(({ w }) => w),
      depths.map((depth) => [depth]),
      [value],
    ),
});

export const checker = graded<Lookup, number>({
  name: 'checker',
  returns: shape.number,
  draw([u, v, squares], { value }) {
    const reach = Math.ceil(Math.max(1, Math.abs(u), Math.abs(v)) * squares);
    const [from, to] = [Math.min(u, v) < 0 ? -reach : 0, reach];
    const lines = range(from, to).flatMap((i) => [
      path([point(i / squares, from / squares), point(i / squares, to / squares)]),
      path([point(from / squares, i / squares), point(to / squares, i / squares)]),
    ]);
    const first = frame({ xMin: 0, yMin: 0, xMax: 1 / squares, yMax: 1 / squares }, { filled: true, label: '0' });
    return { guides: [...lines, first], figures: [dot(point(u, v), `${value}`)] };
  },
});

type Painter = { interpolateAttributes: (...args: Mixing) => number[]; checker: (...args: Lookup) => number };

/** A floor of two triangles, in a picture twice as wide as high. Its four corners run anticlockwise. */
export function paintFloor(student: Painter, corners: ClipVertex[], height: number): number[] {
  const onScreen = corners.map(({ position: { x, y, w } }) => ({ x: x / w, y: y / w }));
  return Array.from({ length: 2 * height * height }, (_, i) => {
    const x = ((i % (2 * height)) + 0.5) / height - 1;
    const y = (2 * Math.floor(i / (2 * height)) + 1) / height - 1;
    for (const k of [1, 2]) {
      const [a, b, c] = [0, k, k + 1].map((n) => ({ x: onScreen[n].x - x, y: onScreen[n].y - y }));
      const areas = [b.x * c.y - b.y * c.x, c.x * a.y - c.y * a.x, a.x * b.y - a.y * b.x];
      if (Math.min(...areas) < 0) continue;
      const weights = areas.map((area) => area / (areas[0] + areas[1] + areas[2])) as Weights;
      const [u, v] = student.interpolateAttributes(weights, corners[0], corners[k], corners[k + 1]);
      return 0.15 + 0.8 * student.checker(u, v, 6);
    }
    return 0.55;
  });
}

export const floor = graded<[ClipVertex[], number], number[]>({
  name: 'interpolateAttributes',
  returns: shape.list(shape.number),
  via: { uses: ['interpolateAttributes', 'checker'], run: paintFloor },
  budget: 20,
  draw: ([, height], { value }) => ({ picture: { width: 2 * height, height, channels: 1, data: value } }),
});
