// Matrices as rows, `m[row][column]`, acting on column vectors. Shared by the exercises that transform points.
import type { Matrix3, Matrix4, Point3, Point4, Vector3 } from 'rastergrade/types';

/** The product a b of two square matrices of one size: the transform that applies b first, and then a. */
export function multiply(a: number[][], b: number[][]): number[][] {
  return a.map((row) => row.map((_, column) => row.reduce((sum, entry, k) => sum + entry * b[k][column], 0)));
}

/** The product m p, not divided by w. A point without a w has w = 1. */
export function transform(m: Matrix4, { x, y, z, w = 1 }: Point3 & { w?: number }): Point4 {
  const along = (row: number[]): number => row[0] * x + row[1] * y + row[2] * z + row[3] * w;
  return { x: along(m[0]), y: along(m[1]), z: along(m[2]), w: along(m[3]) };
}

/** A direction through a 3 x 3 matrix, or through the upper left of a 4 x 4 one: no translation moves it. */
export function transformVector(m: Matrix3 | Matrix4, { x, y, z }: Vector3): Vector3 {
  const along = (row: number[]): number => row[0] * x + row[1] * y + row[2] * z;
  return { x: along(m[0]), y: along(m[1]), z: along(m[2]) };
}
