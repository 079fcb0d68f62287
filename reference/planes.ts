import type { Point3, Vector3 } from 'rastergrade/types';
import { add, cross, dot, length, normalize, scale, subtract } from './vector.ts';

export type Plane = { normal: Vector3; offset: number };

/** The plane through three points that run anticlockwise from its front, or null if they lie on one line. */
export function planeFromPoints(a: Point3, b: Point3, c: Point3): Plane | null {
  const across = cross(subtract(b, a), subtract(c, a));
  if (length(across) === 0) return null;

  const normal = normalize(across);
  return { normal, offset: -dot(normal, a) };
}

/** The plane's equation is a true distance, because its normal has length 1. */
export function signedDistance({ normal, offset }: Plane, point: Point3): number {
  return dot(normal, point) + offset;
}

/** The unit normal of a polygon, by Newell's method. Every edge has a say, so no single corner can mislead it. */
export function newellNormal(polygon: Point3[]): Vector3 {
  const areas = { x: 0, y: 0, z: 0 };
  polygon.forEach((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    // In each shadow, the edge spans a trapezoid with one axis. This is twice its signed area.
    areas.x += (from.y - to.y) * (from.z + to.z);
    areas.y += (from.z - to.z) * (from.x + to.x);
    areas.z += (from.x - to.x) * (from.y + to.y);
  });
  return normalize(areas);
}

/** Where a line meets a plane, or null if they are parallel. */
export function intersectLine(plane: Plane, origin: Point3, direction: Vector3): Point3 | null {
  const risePerStep = dot(plane.normal, direction);
  if (risePerStep === 0) return null;

  const steps = -signedDistance(plane, origin) / risePerStep;
  return add(origin, scale(direction, steps));
}
