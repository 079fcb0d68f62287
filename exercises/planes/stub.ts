import type { Point3, Vector3 } from 'rastergrade/types';

// Space is right-handed. The tolerance is 1e-4.

/** The points p with normal · p + offset = 0. The normal has length 1, and points to the plane's front. */
export type Plane = { normal: Vector3; offset: number };

/**
 * The plane through three points. From its front, a, b, c run anticlockwise.
 *
 * Gives null if the points lie on one line, which they do if two are the same. They either do so exactly, or span an
 * area of at least 0.001.
 */
export function planeFromPoints(a: Point3, b: Point3, c: Point3): Plane | null {
  throw new Error('Not started');
}

/** The distance from the plane to the point: positive in front of the plane, and negative behind it. */
export function signedDistance(plane: Plane, point: Point3): number {
  throw new Error('Not started');
}

/**
 * Newell's normal of a polygon, at length 1. Its x, y and z are in proportion to the signed areas of the polygon's
 * shadows on the yz, zx and xy planes. Seen from the normal's tip, the polygon runs anticlockwise.
 *
 * There are three or more vertices, and the last joins the first. The polygon may be concave, may have straight
 * corners, and need not be flat. The three areas are not all 0.
 */
export function newellNormal(polygon: Point3[]): Vector3 {
  throw new Error('Not started');
}

/**
 * The point where the plane meets the endless line through `origin` along `direction`: ahead of the origin or behind
 * it, and from either side. The direction may have any length but 0.
 *
 * Gives null if the line is parallel to the plane, even if it lies in it. normal · direction comes out either as
 * exactly 0 or at least 0.001 from it, whether or not the direction is first brought to length 1.
 */
export function intersectLine(plane: Plane, origin: Point3, direction: Vector3): Point3 | null {
  throw new Error('Not started');
}
