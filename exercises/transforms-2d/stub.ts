import type { Matrix3, Point } from 'rastergrade/types';

// x runs right and y runs up. A matrix is three rows, `m[row][column]`, and multiplies the column (x, y, 1) on its
// right. Every matrix here, given or returned, has the last row 0, 0, 1. The tolerance is 1e-4.

/** Takes the coordinates (u, v) to (along × u + shear × v, across × v). Each number may be 0 or negative. */
export type Factors = { along: number; across: number; shear: number };

export type Triangle = [Point, Point, Point];

/** The matrix that adds `offset` to every point. */
export function translation(offset: Point): Matrix3 {
  throw new Error('Not started');
}

/** The rotation by `angle` radians about `pivot`. A positive angle turns anticlockwise. */
export function rotation(pivot: Point, angle: number): Matrix3 {
  throw new Error('Not started');
}

/**
 * A scale, a reflection or a shear, about `pivot` and along `direction`, which may have any length but 0.
 *
 * Measure a point from the pivot: u is its distance along the direction, and v its distance to the left of that, a
 * quarter turn anticlockwise. The matrix applies the factors to (u, v). So { along: 1, across: -1, shear: 0 } reflects
 * in the line through the pivot along the direction.
 */
export function deformation(pivot: Point, direction: Point, factors: Factors): Matrix3 {
  throw new Error('Not started');
}

/** The one matrix that does all the steps in turn: `steps[0]` first. With no steps, it changes nothing. */
export function compose(steps: Matrix3[]): Matrix3 {
  throw new Error('Not started');
}

/**
 * The matrix that takes from[0] to to[0], from[1] to to[1], and from[2] to to[2]. The points of `from` do not lie on
 * one line. Those of `to` may. Either triangle may run clockwise.
 */
export function affineMap(from: Triangle, to: Triangle): Matrix3 {
  throw new Error('Not started');
}
