// A second right answer: every matrix as a product of simple steps, kept in single precision as WebGL code does.
import type { Matrix4, Point3, Rect, Vector3 } from 'rastergrade/types';
import type { View, ViewVolume } from '../stub.ts';

const INDICES = [0, 1, 2, 3];
const matrix = (entry: (i: number, j: number) => number): Matrix4 =>
  INDICES.map((i) => INDICES.map((j) => Math.fround(entry(i, j))));
const product = (...factors: Matrix4[]): Matrix4 =>
  factors.reduce((a, b) => matrix((i, j) => INDICES.reduce((sum, k) => sum + a[i][k] * b[k][j], 0)));
const move = (...by: number[]): Matrix4 => matrix((i, j) => (i === j ? 1 : j === 3 ? by[i] : 0));
const stretch = (...by: number[]): Matrix4 => matrix((i, j) => (i === j ? (by[i] ?? 1) : 0));
const apply = (m: Matrix4, v: number[]): number[] => m.map((row) => row.reduce((sum, one, k) => sum + one * v[k], 0));

/** Turns axis `from` towards axis `to`. */
function turn(from: number, to: number, angle: number): Matrix4 {
  const m = stretch();
  [m[from][from], m[to][from]] = [Math.cos(angle), Math.sin(angle)];
  [m[from][to], m[to][to]] = [-Math.sin(angle), Math.cos(angle)];
  return m;
}

export function lookAt(eye: Point3, target: Point3, up: Vector3): Matrix4 {
  const [x, y, z] = [eye.x - target.x, eye.y - target.y, eye.z - target.z];
  const aim = product(turn(1, 2, Math.atan2(y, Math.hypot(x, z))), turn(0, 2, Math.atan2(x, z)));
  const [upX, upY] = apply(aim, [up.x, up.y, up.z, 0]);
  return product(turn(0, 1, Math.atan2(upX, upY)), aim, move(-eye.x, -eye.y, -eye.z));
}

export function orthographic({ left, right, bottom, top, near, far }: ViewVolume): Matrix4 {
  const size = stretch(2 / (right - left), 2 / (top - bottom), 2 / (near - far));
  return product(move(-1, -1, -1), size, move(-left, -bottom, near));
}

export function perspective(volume: ViewVolume): Matrix4 {
  const { near, far } = volume;
  const boxFromFrustum = [
    [near, 0, 0, 0],
    [0, near, 0, 0],
    [0, 0, near + far, near * far],
    [0, 0, -1, 0],
  ];
  return product(orthographic(volume), boxFromFrustum);
}

export function viewport({ xMin, yMin, xMax, yMax }: Rect): Matrix4 {
  return product(move(xMin, yMin, 0), stretch((xMax - xMin) / 2, (yMax - yMin) / 2, 1 / 2), move(1, 1, 1));
}

export function projectWire(wire: Point3[], view: View): Point3[] {
  // The viewport leaves w alone, so the divide can wait until the end.
  const all = product(view.windowFromNdc, view.clipFromCamera, view.cameraFromWorld);
  return wire.map(({ x, y, z }) => apply(all, [x, y, z, 1])).map(([x, y, z, w]) => ({ x: x / w, y: y / w, z: z / w }));
}
