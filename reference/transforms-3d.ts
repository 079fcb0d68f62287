import type { Matrix3, Matrix4, Point3, Vector3 } from 'rastergrade/types';
import { transformVector } from './matrix.ts';
import { cross, dot, normalize, scale, subtract } from './vector.ts';

export type Plane = { normal: Vector3; offset: number };

/** The rotation by `angle` about the line through `pivot` along `axis`, by Rodrigues' formula. */
export function rotation(pivot: Point3, axis: Vector3, angle: number): Matrix4 {
  const { x, y, z } = normalize(axis);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const rest = 1 - cos;

  // With the unit axis k, a vector v turns into cos v + sin (k × v) + (1 - cos) (k · v) k.
  const turn = [
    [rest * x * x + cos, rest * x * y - sin * z, rest * x * z + sin * y],
    [rest * y * x + sin * z, rest * y * y + cos, rest * y * z - sin * x],
    [rest * z * x - sin * y, rest * z * y + sin * x, rest * z * z + cos],
  ];

  // That turns about the origin, and carries the pivot off. The translation brings it back.
  return affine(turn, subtract(pivot, transformVector(turn, pivot)));
}

/** The reflection in a plane: each point moves against the normal by twice its height. */
export function reflection(plane: Plane): Matrix4 {
  return slide(plane, scale(plane.normal, 2));
}

/** The parallel projection onto a plane: each point moves along the direction until it has lost all of its height. */
export function projection(plane: Plane, direction: Vector3): Matrix4 {
  const risePerStep = dot(plane.normal, direction);
  return slide(plane, scale(direction, 1 / risePerStep));
}

/** The inverse transpose of the upper left 3 x 3. */
export function normalMatrix(worldFromModel: Matrix4): Matrix3 {
  const [a, b, c] = worldFromModel.map(([x, y, z]) => ({ x, y, z }));

  // Each row of the inverse transpose is at right angles to the other two rows of the matrix, and has a dot product
  // of 1 with its own. The determinant is negative for a mirror, which keeps the normals pointing outwards.
  const determinant = dot(a, cross(b, c));
  const cofactors = [cross(b, c), cross(c, a), cross(a, b)];
  return cofactors.map(({ x, y, z }) => [x / determinant, y / determinant, z / determinant]);
}

/** The map p → p - height(p) step, where height(p) = normal · p + offset is the signed distance from the plane. */
function slide({ normal, offset }: Plane, step: Vector3): Matrix4 {
  const linear = [
    [1 - step.x * normal.x, -step.x * normal.y, -step.x * normal.z],
    [-step.y * normal.x, 1 - step.y * normal.y, -step.y * normal.z],
    [-step.z * normal.x, -step.z * normal.y, 1 - step.z * normal.z],
  ];
  return affine(linear, scale(step, -offset));
}

/** A linear map followed by a translation. */
function affine(linear: Matrix3, translation: Vector3): Matrix4 {
  return [
    [...linear[0], translation.x],
    [...linear[1], translation.y],
    [...linear[2], translation.z],
    [0, 0, 0, 1],
  ];
}
