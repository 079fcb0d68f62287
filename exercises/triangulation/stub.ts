// Every polygon here has three or more vertices, and its last joins its first. It is simple: it neither crosses nor
// touches itself. Coordinates are multiples of 1/8, so cross products are exact. y runs up.
import type { Point } from 'rastergrade/types';

/**
 * Whether `polygon` is convex: it never turns both left and right.
 *
 * It may run either way round. A straight vertex, in line with its two neighbours, turns neither way.
 */
export function isConvex(polygon: Point[]): boolean {
  throw new Error('Not started');
}

/**
 * Whether vertex i of `polygon`, which runs anticlockwise and has four or more vertices, is an ear:
 *
 * - the polygon turns left there, so a straight vertex is no ear; and
 * - no vertex but it and its two neighbours lies inside the triangle of those three, or on its border.
 */
export function isEar(polygon: Point[], i: number): boolean {
  throw new Error('Not started');
}

/**
 * Cuts `polygon`, which may run either way round and have straight vertices, into triangles.
 *
 * - Each triangle is three indices into `polygon` as it was given, in any order.
 * - Together they cover the polygon exactly, with no gap and no overlap. Any such set will do, in any order.
 * - No triangle has zero area. A straight vertex may be used or left out.
 */
export function triangulate(polygon: Point[]): [number, number, number][] {
  throw new Error('Not started');
}
