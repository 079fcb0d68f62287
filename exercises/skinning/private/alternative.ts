// A second right answer, in single precision: it climbs from each joint to its root, inverts by elimination, and
// blends the matrices before it applies them, as a vertex shader does.
import type { Matrix4, Point3, Vector3 } from 'rastergrade/types';
import type { Influence, Joint } from '../stub.ts';

const INDICES = [0, 1, 2, 3];
const matrix = (entry: (i: number, j: number) => number): Matrix4 =>
  INDICES.map((i) => INDICES.map((j) => Math.fround(entry(i, j))));
const times = (a: Matrix4, b: Matrix4): Matrix4 =>
  matrix((i, j) => INDICES.reduce((sum, k) => sum + a[i][k] * b[k][j], 0));

function inverse(m: Matrix4): Matrix4 {
  let rows = m.map((row, i) => [...row, ...INDICES.map((j) => (i === j ? 1 : 0))]);
  for (const k of INDICES) {
    const [best, ...rest] = rows.slice(k).sort((a, b) => Math.abs(b[k]) - Math.abs(a[k]));
    const pivot = best.map((entry) => entry / best[k]);
    const clear = (row: number[]): number[] => row.map((entry, j) => entry - row[k] * pivot[j]);
    rows = [...rows.slice(0, k).map(clear), pivot, ...rest.map(clear)];
  }
  return matrix((i, j) => rows[i][4 + j]);
}

export function worldMatrices(joints: Joint[]): Matrix4[] {
  return joints.map((joint) => {
    let result = joint.parentFromJoint;
    for (let up = joint.parent; up !== null; up = joints[up].parent) result = times(joints[up].parentFromJoint, result);
    return result;
  });
}

export function skinningMatrices(bindPose: Matrix4[], pose: Matrix4[]): Matrix4[] {
  return bindPose.map((bind, i) => times(pose[i], inverse(bind)));
}

function apply({ x, y, z }: Point3, w: number, influences: Influence[], matrices: Matrix4[]): number[] {
  const blended = matrix((i, j) =>
    influences.reduce((sum, { joint, weight }) => sum + weight * matrices[joint][i][j], 0),
  );
  return blended.map(([a, b, c, d]) => a * x + b * y + c * z + d * w);
}

export function skinPosition(position: Point3, influences: Influence[], matrices: Matrix4[]): Point3 {
  const [x, y, z, w] = apply(position, 1, influences, matrices);
  return { x: x / w, y: y / w, z: z / w };
}

export function skinNormal(normal: Vector3, influences: Influence[], matrices: Matrix4[]): Vector3 {
  const [x, y, z] = apply(normal, 0, influences, matrices);
  const length = Math.hypot(x, y, z);
  return { x: x / length, y: y / length, z: z / length };
}
