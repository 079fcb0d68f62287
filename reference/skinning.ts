import type { Matrix4, Point3, Vector3 } from 'rastergrade/types';
import { multiply, transform, transformVector } from './matrix.ts';
import { add, dot, normalize, scale } from './vector.ts';

export type Joint = { parent: number | null; parentFromJoint: Matrix4 };

export type Influence = { joint: number; weight: number };

/** worldFromJoint for every joint. Each is worked out once, when it is first needed, so the list's order is free. */
export function worldMatrices(joints: Joint[]): Matrix4[] {
  const known: Matrix4[] = [];
  const worldFrom = (index: number): Matrix4 => {
    const { parent, parentFromJoint } = joints[index];
    known[index] ??= parent === null ? parentFromJoint : multiply(worldFrom(parent), parentFromJoint);
    return known[index];
  };
  return joints.map((_, index) => worldFrom(index));
}

/** Into each joint's space as it stood in the bind pose, and out again as it stands now. */
export function skinningMatrices(bindPose: Matrix4[], pose: Matrix4[]): Matrix4[] {
  return pose.map((worldFromJoint, index) => multiply(worldFromJoint, rigidInverse(bindPose[index])));
}

export function skinPosition(position: Point3, influences: Influence[], matrices: Matrix4[]): Point3 {
  return blend(influences, (joint) => transform(matrices[joint], position));
}

/** A rigid matrix is its own normal matrix. Unit vectors that differ blend to a shorter one. */
export function skinNormal(normal: Vector3, influences: Influence[], matrices: Matrix4[]): Vector3 {
  return normalize(blend(influences, (joint) => transformVector(matrices[joint], normal)));
}

function blend(influences: Influence[], movedBy: (joint: number) => Vector3): Vector3 {
  return influences.map(({ joint, weight }) => scale(movedBy(joint), weight)).reduce(add);
}

/** The columns of a rigid matrix are three unit axes and an origin. A coordinate is axis · (point - origin). */
function rigidInverse(m: Matrix4): Matrix4 {
  const column = (i: number): Vector3 => ({ x: m[0][i], y: m[1][i], z: m[2][i] });
  const along = (axis: Vector3): number[] => [axis.x, axis.y, axis.z, -dot(axis, column(3))];
  return [along(column(0)), along(column(1)), along(column(2)), [0, 0, 0, 1]];
}
