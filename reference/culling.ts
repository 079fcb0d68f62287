import type { Matrix4, Point, Point3, Vector3 } from 'rastergrade/types';
import { cross, dot, length, scale, subtract } from './vector.ts';

/** The points p with normal · p + offset = 0. The normal has length 1, and points to the plane's inner side. */
export type Plane = { normal: Vector3; offset: number };

export type Sphere = { centre: Point3; radius: number };

/** A box with its edges along the axes, from its least x, y and z to its greatest. */
export type Box = { min: Point3; max: Point3 };

/** Whether the eye sees the back of a triangle, or only its edge. */
export function isBackFace(a: Point3, b: Point3, c: Point3, eye: Point3): boolean {
  const normal = cross(subtract(b, a), subtract(c, a));
  // What counts is the side of the triangle's plane that the eye is on, and not where the eye is looking.
  return dot(normal, subtract(eye, a)) <= 0;
}

/** The same question after projection, which has already taken the eye into account: only the winding is left. */
export function isBackFaceOnScreen(a: Point, b: Point, c: Point): boolean {
  const twiceArea = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  return twiceArea <= 0;
}

/** The six planes, in the world, of what a camera sees. */
export function frustumPlanes(clipFromWorld: Matrix4): Plane[] {
  // Each row gives one clip coordinate of a world point, so w + x >= 0 is a plane made of the last row and the first.
  const [xRow, yRow, zRow, wRow] = clipFromWorld;
  return [xRow, yRow, zRow].flatMap((row) => [
    planeOf(wRow.map((value, i) => value + row[i])),
    planeOf(wRow.map((value, i) => value - row[i])),
  ]);
}

/** Whether the whole sphere is beyond one of the planes. */
export function isSphereOutside({ centre, radius }: Sphere, planes: Plane[]): boolean {
  return planes.some((plane) => distance(plane, centre) < -radius);
}

/** Whether the whole box is beyond one of the planes. */
export function isBoxOutside({ min, max }: Box, planes: Plane[]): boolean {
  return planes.some((plane) => {
    // If the corner that lies furthest along the normal is outside, so are the other seven.
    const { x, y, z } = plane.normal;
    const innermost = { x: x > 0 ? max.x : min.x, y: y > 0 ? max.y : min.y, z: z > 0 ? max.z : min.z };
    return distance(plane, innermost) < 0;
  });
}

function planeOf([x, y, z, offset]: number[]): Plane {
  const size = length({ x, y, z });
  return { normal: scale({ x, y, z }, 1 / size), offset: offset / size };
}

/** Positive on the inner side. */
function distance({ normal, offset }: Plane, p: Point3): number {
  return dot(normal, p) + offset;
}
