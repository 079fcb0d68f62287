import type { Point } from 'rastergrade/types';

/**
 * The point where the segment from p to q meets the endless line through a and b, within 0.0001.
 *
 * p and q lie on opposite sides of the line, or exactly one of them lies on it. a and b differ.
 */
export function intersect(p: Point, q: Point, a: Point, b: Point): Point {
  throw new Error('Not started');
}

/**
 * The part of `polygon` that lies to the left of the endless line through a and b, as you look from a to b with y up.
 *
 * - `polygon` may be concave, run either way round, or be empty. Its last vertex joins its first, and vertices may lie
 *   on the line. It neither crosses nor touches itself, unless it is the result of an earlier cut of yours.
 * - The result is one polygon that runs the same way round, within 0.0001. It may start anywhere, repeat vertices, and
 *   join separate pieces by bridges of no width. No vertex lies more than 0.0001 to the right of the line.
 * - If nothing is left, return []. A polygon of no area will do as well.
 */
export function clipToEdge(polygon: Point[], a: Point, b: Point): Point[] {
  throw new Error('Not started');
}

/**
 * The part of `polygon` inside `window`, which is convex, runs anticlockwise, and has three or more vertices.
 *
 * `polygon` and the result are as for `clipToEdge`. No vertex of the result lies more than 0.0001 outside the window.
 */
export function clipPolygon(polygon: Point[], window: Point[]): Point[] {
  throw new Error('Not started');
}
