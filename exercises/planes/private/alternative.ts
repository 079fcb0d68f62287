// A second right answer, in single precision and with thresholds, as much published code is. It adds up a fan of
// triangles for a normal, and meets a plane between the heights of two points of the line.
import type { Point3, Vector3 } from 'rastergrade/types';
import type { Plane } from '../stub.ts';

const EPSILON = 1e-6;
const AXES = ['x', 'y', 'z'] as const;

const vector = (coordinate: (axis: 'x' | 'y' | 'z', i: number) => number): Vector3 => {
  const [x, y, z] = AXES.map(coordinate).map(Math.fround);
  return { x, y, z };
};
const inner = (a: Vector3, b: Vector3): number => AXES.reduce((sum, axis) => sum + a[axis] * b[axis], 0);
const unit = (v: Vector3): Vector3 => vector((axis) => v[axis] / Math.sqrt(inner(v, v)));

function areaOf(a: Point3, b: Point3, c: Point3): Vector3 {
  return vector((_, i) => {
    const [s, t] = [AXES[(i + 1) % 3], AXES[(i + 2) % 3]];
    return (a[s] * (b[t] - c[t]) + b[s] * (c[t] - a[t]) + c[s] * (a[t] - b[t])) / 2;
  });
}

export function planeFromPoints(a: Point3, b: Point3, c: Point3): Plane | null {
  const area = areaOf(a, b, c);
  if (inner(area, area) < EPSILON) return null;
  const normal = unit(area);
  return { normal, offset: -(inner(normal, a) + inner(normal, b) + inner(normal, c)) / 3 };
}

export function signedDistance({ normal, offset }: Plane, point: Point3): number {
  return inner(
    normal,
    vector((axis) => point[axis] + offset * normal[axis]),
  );
}

export function newellNormal([first, ...rest]: Point3[]): Vector3 {
  const fan = rest.slice(1).map((vertex, i) => areaOf(first, rest[i], vertex));
  return unit(vector((axis) => fan.reduce((sum, area) => sum + area[axis], 0)));
}

export function intersectLine(plane: Plane, origin: Point3, direction: Vector3): Point3 | null {
  const next = vector((axis) => origin[axis] + direction[axis]);
  const [here, there] = [signedDistance(plane, origin), signedDistance(plane, next)];
  if (Math.abs(here - there) < EPSILON) return null;
  return vector((axis) => (here * next[axis] - there * origin[axis]) / (here - there));
}
