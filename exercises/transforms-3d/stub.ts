import type { Matrix3, Matrix4, Point3, Vector3 } from 'rastergrade/types';

// Space is right-handed. A matrix is an array of rows, `m[row][column]`, and multiplies a column on its right: a point
// is the column (x, y, z, 1). Every 4 x 4 matrix here has the last row 0, 0, 0, 1. The tolerance is 1e-4.

/** The points p with normal · p + offset = 0. The normal has length 1. */
export type Plane = { normal: Vector3; offset: number };

/**
 * The rotation by `angle` radians about the line through `pivot` along `axis`. A positive angle turns anticlockwise
 * when the axis points at you: a quarter turn about z takes x to y. The axis may have any length but 0.
 */
export function rotation(pivot: Point3, axis: Vector3, angle: number): Matrix4 {
  throw new Error('Not started');
}

/** The reflection in the plane: each point goes straight through it, to the same distance on the other side. */
export function reflection(plane: Plane): Matrix4 {
  throw new Error('Not started');
}

/**
 * The parallel projection onto the plane: each point slides along `direction`, forwards or backwards, until it lies in
 * the plane, as a shadow falls in sunlight. The direction may have any length but 0, and is not parallel to the plane.
 */
export function projection(plane: Plane, direction: Vector3): Matrix4 {
  throw new Error('Not started');
}

/**
 * The 3 x 3 matrix that takes a model's normals into the world. They stay at right angles to the surface, and those
 * that pointed out of a solid still do, even if `worldFromModel` mirrors it. `worldFromModel` has an inverse.
 *
 * Only the normals' directions count, so any positive multiple of a right matrix is right too.
 */
export function normalMatrix(worldFromModel: Matrix4): Matrix3 {
  throw new Error('Not started');
}
