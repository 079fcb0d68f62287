import type { Point3, Vector3 } from 'rastergrade/types';

// t, u and v are from 0 to 1, both included. The tolerance is 1e-3, and 0.01 on an angle.

/**
 * Four rows of four points, `patch[row][column]`. u runs along a row and v from row to row, and the surface passes through
 * every point: `patch[row][column]` is S(column / 3, row / 3).
 */
export type Patch = Point3[][];

/** The weights at t of the four points that a cubic passes through at 0, 1/3, 2/3 and 1, in that order. */
export function blendingWeights(t: number): number[] {
  throw new Error('Not started');
}

/** The point S(u, v) of the surface. */
export function evaluatePatch(patch: Patch, u: number, v: number): Point3 {
  throw new Error('Not started');
}

/** The surface as a polynomial: four rows of four, in which the entry `[j][i]` is the coefficient of uⁱ vʲ. */
export function coefficients(patch: Patch): Vector3[][] {
  throw new Error('Not started');
}

/** The control points, `[row][column]`, of the Bézier patch that has the same point at every (u, v). */
export function toBezier(patch: Patch): Patch {
  throw new Error('Not started');
}

/**
 * The angle between the normal of `left` at (1, v) and that of `right` at (0, v), in radians from 0 to π. A normal is
 * ∂S/∂u × ∂S/∂v, and never vanishes. The last column of `left` is the first column of `right`.
 */
export function creaseAngle(left: Patch, right: Patch, v: number): number {
  throw new Error('Not started');
}
