// A second right answer: find where the origin and the three unit points go, and make those the columns. It rotates
// with a quaternion, and keeps its entries in single precision.
import type { Matrix3, Matrix4, Point3, Vector3 } from 'rastergrade/types';
import type { Plane } from '../stub.ts';

type Vec = number[];

const vec = ({ x, y, z }: Point3): Vec => [x, y, z];
const plus = (a: Vec, b: Vec, times = 1): Vec => a.map((one, i) => one + times * b[i]);
const inner = (a: Vec, b: Vec): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const outer = (a: Vec, b: Vec): Vec =>
  a.map((_, i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

function matrixOf(map: (point: Vec) => Vec): Matrix4 {
  const origin = map([0, 0, 0]);
  const columns = [0, 1, 2].map((i) => plus(map([0, 0, 0].with(i, 1)), origin, -1));
  return [...origin.map((last, i) => [...columns.map((column) => column[i]), last].map(Math.fround)), [0, 0, 0, 1]];
}

export function rotation(pivot: Point3, axis: Vector3, angle: number): Matrix4 {
  const q = vec(axis).map((one) => (one * Math.sin(angle / 2)) / Math.hypot(...vec(axis)));
  return matrixOf((point) => {
    const arm = plus(point, vec(pivot), -1);
    return plus(point, outer(q, plus(outer(q, arm), arm, Math.cos(angle / 2))), 2);
  });
}

export function reflection(plane: Plane): Matrix4 {
  return projection(plane, plane.normal).map((row, i) => row.map((entry, j) => 2 * entry - (i === j ? 1 : 0)));
}

export function projection({ normal, offset }: Plane, direction: Vector3): Matrix4 {
  const [n, d] = [vec(normal), vec(direction)];
  return matrixOf((point) => plus(point, d, -(inner(n, point) + offset) / inner(n, d)));
}

export function normalMatrix(worldFromModel: Matrix4): Matrix3 {
  // The normal of a face is the cross product of its edges, turned round if that points inwards.
  const edges = [0, 1, 2].map((column) => [0, 1, 2].map((row) => worldFromModel[row][column]));
  const normals = edges.map((edge, i) => {
    const normal = outer(edges[(i + 1) % 3], edges[(i + 2) % 3]);
    return inner(normal, edge) < 0 ? normal.map((one) => -one) : normal;
  });
  return [0, 1, 2].map((row) => normals.map((normal) => normal[row]));
}
