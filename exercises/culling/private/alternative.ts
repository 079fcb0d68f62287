// A second right answer. It takes a triangle's centre and unit normal, the shoelace formula, planes in single precision
// and in another order, and a box's centre and half extents.
import type { Matrix4, Point, Point3 } from 'rastergrade/types';
import type { Box, Plane, Sphere } from '../stub.ts';

const AXES = ['x', 'y', 'z'] as const;
const sum = (term: (axis: 'x' | 'y' | 'z', i: number) => number): number => term('x', 0) + term('y', 1) + term('z', 2);

export function isBackFace(a: Point3, b: Point3, c: Point3, eye: Point3): boolean {
  const normal = AXES.map((_, i) => {
    const [s, t] = [AXES[(i + 1) % 3], AXES[(i + 2) % 3]];
    return (b[s] - a[s]) * (c[t] - b[t]) - (b[t] - a[t]) * (c[s] - b[s]);
  });
  const size = Math.hypot(...normal);
  if (size === 0) return true;
  return sum((axis, i) => (normal[i] / size) * ((a[axis] + b[axis] + c[axis]) / 3 - eye[axis])) >= 0;
}

export function isBackFaceOnScreen(a: Point, b: Point, c: Point): boolean {
  return !(a.x * (b.y - c.y) + b.x * (c.y - a.y) + c.x * (a.y - b.y) > 0);
}

export function frustumPlanes(clipFromWorld: Matrix4): Plane[] {
  const m = Float32Array.from(clipFromWorld.flat());
  const planes: Plane[] = [];
  for (const sign of [-1, 1]) {
    for (const row of [2, 1, 0]) {
      const [x, y, z, offset] = Float32Array.from([0, 1, 2, 3], (k) => m[12 + k] + sign * m[4 * row + k]);
      const size = Math.hypot(x, y, z);
      planes.push({ normal: { x: x / size, y: y / size, z: z / size }, offset: offset / size });
    }
  }
  return planes;
}

export function isSphereOutside({ centre, radius }: Sphere, planes: Plane[]): boolean {
  for (const { normal, offset } of planes) {
    if (offset + sum((axis) => normal[axis] * (centre[axis] + radius * normal[axis])) < -1e-9) return true;
  }
  return false;
}

export function isBoxOutside({ min, max }: Box, planes: Plane[]): boolean {
  return !planes.every(({ normal, offset }) => {
    const height = offset + sum((axis) => (normal[axis] * (min[axis] + max[axis])) / 2);
    const extent = sum((axis) => (Math.abs(normal[axis]) * (max[axis] - min[axis])) / 2);
    return height + extent >= 0;
  });
}
