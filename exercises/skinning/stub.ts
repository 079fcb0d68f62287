import type { Matrix4, Point3, Vector3 } from 'rastergrade/types';

// A matrix is four rows, `m[row][column]`, and multiplies the column (x, y, z, 1) on its right. Every matrix here is
// rigid: it turns and moves, but does not scale, shear or mirror. The tolerance is 1e-4.

/** `parent` is an index into the list of joints. A root has none, and its matrix leads straight to the world. */
export type Joint = { parent: number | null; parentFromJoint: Matrix4 };

/** `joint` is an index into the list of matrices. A vertex's weights are not negative, and sum to 1. */
export type Influence = { joint: number; weight: number };

/**
 * The pose of a skeleton: the matrix worldFromJoint of each joint, in the order of the list. There may be several
 * roots, and a parent may be listed before or after its child. No joint is its own ancestor.
 */
export function worldMatrices(joints: Joint[]): Matrix4[] {
  throw new Error('Not started');
}

/**
 * For each joint, the matrix that takes a point fixed to that joint from its place in the world in the bind pose to
 * its place in the world in `pose`. Both lists hold worldFromJoint for the same joints, in the same order.
 */
export function skinningMatrices(bindPose: Matrix4[], pose: Matrix4[]): Matrix4[] {
  throw new Error('Not started');
}

/**
 * Linear blend skinning: the weighted sum of the places to which the influences' skinning matrices take `position`.
 * There are one or more influences, and no upper limit.
 */
export function skinPosition(position: Point3, influences: Influence[], matrices: Matrix4[]): Point3 {
  throw new Error('Not started');
}

/**
 * The same for a normal of length 1, which each matrix turns but does not move. The weighted sum is never 0, and is
 * brought back to length 1.
 */
export function skinNormal(normal: Vector3, influences: Influence[], matrices: Matrix4[]): Vector3 {
  throw new Error('Not started');
}
