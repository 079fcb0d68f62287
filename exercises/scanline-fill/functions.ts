// The graded function, and the properties of a polygon that cases and diagnoses speak of.
import {
  type Coverage,
  drawCoverage,
  graded,
  keepsItsShape,
  movePoints,
  type Point,
  polygonEdges,
  shape,
} from 'rastergrade/kit';

export type Polygon = Coverage & {
  kind: 'convex' | 'concave' | 'self-crossing';
  /** The rows whose scanline has more than two crossings. */
  splitRows: number[];
  /** The pixels that the boundary goes round an even number of times, but not 0. */
  enclosed: Point[];
};

export const fillPolygon = graded<[Point[]], undefined, Polygon>({
  name: 'fillPolygon',
  points: movePoints,
  fills: ([rounded], [original]) => keepsItsShape(rounded, original),
  returns: shape.nothing,
  plots: 'pixels',
  draw: drawCoverage,
});

export const isOnScanline = ({ y }: Point): boolean => Number.isInteger(y - 0.5);

export const horizontalEdges = (vertices: Point[]): [Point, Point][] =>
  polygonEdges(vertices).filter(([from, to]) => from.y === to.y);
