import type { Matrix4, Point, Point3, Vector3 } from 'rastergrade/types';

// Edge-on triangles, those without area, and touching are tested only where arithmetic is exact: use no epsilon.

/** The points p with normal · p + offset = 0. The normal has length 1, and points to the plane's inner side. */
export type Plane = { normal: Vector3; offset: number };

export type Sphere = { centre: Point3; radius: number };

/** A box with its edges along the axes, from its least x, y and z to its greatest. */
export type Box = { min: Point3; max: Point3 };

/**
 * Whether a triangle in right-handed space can be culled as a back face by a perspective camera at `eye`. From its
 * front, a, b, c run anticlockwise. A triangle that is seen exactly edge-on, or has no area, is culled too. One that
 * is merely small is not.
 */
export function isBackFace(a: Point3, b: Point3, c: Point3, eye: Point3): boolean {
  throw new Error('Not started');
}

/**
 * The same for a triangle on the screen, where x runs right and y runs up: false if a, b, c run anticlockwise, however
 * small the triangle is, and true if they run clockwise or enclose no area.
 */
export function isBackFaceOnScreen(a: Point, b: Point, c: Point): boolean {
  throw new Error('Not started');
}

/**
 * The six planes, in any order, that bound the world points which the matrix takes into the clip volume
 * -w <= x, y, z <= w. Their normals have length 1 and point inwards. The matrix is `m[row][column]`, and multiplies
 * the column (x, y, z, 1) on its right. It is a perspective or orthographic projection times a camera's matrix.
 * Tolerance 1e-4.
 */
export function frustumPlanes(clipFromWorld: Matrix4): Plane[] {
  throw new Error('Not started');
}

/**
 * True if the whole sphere is on the outer side of one of the planes. False if it has a point, if only by touching, in
 * the region that they bound. Where neither holds, as just off a corner, either answer is right. There are one to six
 * planes.
 */
export function isSphereOutside(sphere: Sphere, planes: Plane[]): boolean {
  throw new Error('Not started');
}

/** The same for a box. */
export function isBoxOutside(box: Box, planes: Plane[]): boolean {
  throw new Error('Not started');
}
