import type { Point } from 'rastergrade/types';

/**
 * The point at t of the Bézier curve with these control points.
 *
 * - There are from 2 to 12 control points. t runs from 0, at the first, to 1, at the last, both included.
 * - The result is not rounded, and must be right to within 1e-6.
 */
export function evaluate(points: Point[], t: number): Point {
  throw new Error('Not started');
}

/**
 * Cuts the curve at t. Returns the control points of the part from 0 to t, then those of the part from t to 1.
 *
 * - Each half has as many control points as the curve, even at t = 0 or 1. They must be right to within 1e-6.
 * - Both halves run in the curve's direction: the first ends at the cut, and the second begins there.
 */
export function subdivide(points: Point[], t: number): [Point[], Point[]] {
  throw new Error('Not started');
}

/**
 * The vertices of a polyline that can be drawn in place of the curve. Any that keeps these rules is right.
 *
 * - It begins at the curve's first point and ends at its last.
 * - No point of the curve is further than `tolerance` from the polyline, and no point of the polyline is further than
 *   that from the curve. `tolerance` is at least 0.0002.
 * - Control points may coincide or lie on one line, and the curve may end where it began.
 * - It has at most 10 times as many points as the method in the task gives, plus 100.
 */
export function flatten(points: Point[], tolerance: number): Point[] {
  throw new Error('Not started');
}
