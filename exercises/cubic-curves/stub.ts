import type { Point } from 'rastergrade/types';

/**
 * What the four control points of a cubic segment mean. t runs from 0 to 1, both included.
 *
 * - `'interpolating'`: the segment passes through them, at t = 0, 1/3, 2/3 and 1.
 * - `'bezier'`: their weights are the Bernstein polynomials.
 * - `'b-spline'`: they are four neighbouring control points of a uniform cubic B-spline.
 *
 * No result is rounded, and each must be right to within 1e-6.
 */
export type Kind = 'interpolating' | 'bezier' | 'b-spline';

/** The weights at t of a Bézier segment's four control points, in their order. At t = 0 they are [1, 0, 0, 0]. */
export function bernstein(t: number): number[] {
  throw new Error('Not started');
}

/** [c0, c1, c2, c3], such that the segment with these four control points is c0 + c1 t + c2 t² + c3 t³. */
export function coefficients(kind: Kind, points: Point[]): Point[] {
  throw new Error('Not started');
}

/** The segment's point at t, and its tangent there: the derivative by t, not normalised, which may be (0, 0). */
export function curveAt(kind: Kind, points: Point[], t: number): { point: Point; tangent: Point } {
  throw new Error('Not started');
}

/**
 * Takes four control points of the kind `from`. Returns the four of the kind `to` that give the same point at every t.
 * The two kinds may be the same, and you may then return `points` itself.
 */
export function convert(from: Kind, to: Kind, points: Point[]): Point[] {
  throw new Error('Not started');
}

/**
 * The uniform cubic B-spline with these four or more control points, as Bézier segments of four control points each.
 *
 * - Every four neighbouring points make a segment, so n points make n - 3, in their order.
 * - The spline is open, and no point is repeated to make it reach its first or last control point.
 * - At each join, both segments have the same point, tangent and second derivative.
 */
export function splineToBeziers(points: Point[]): Point[][] {
  throw new Error('Not started');
}
