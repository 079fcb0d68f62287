import type { Point3 } from 'rastergrade/types';

/**
 * A triangle after projection: x runs right and y runs up on the screen, and smaller z is nearer. It runs anticlockwise
 * and has an area, as after back-face culling. No two overlapping triangles lie in one plane.
 */
export type Triangle = [Point3, Point3, Point3];

/** What `paintOrder` found. `indices` are places in its list of triangles. */
export type Plan = { kind: 'order' | 'cycle' | 'penetration'; indices: number[] };

/**
 * Whether the two share some area of the screen, whatever their depths. To touch along an edge or at a point is not to
 * overlap. No test has an overlap with an area of 0.001 or less.
 */
export function overlaps(a: Triangle, b: Triangle): boolean {
  throw new Error('Not started');
}

/**
 * The two overlap. Gives 'a' if a hides a part of b and b none of a, 'b' for the reverse, and 'both' if each hides a
 * part of the other, because they pass through each other.
 *
 * Only the area that they share counts. Treat depths within 1e-6 as equal, so that a triangle that rests on the other
 * with an edge or a corner does not pass through it. No test is a close call: a triangle that hides the other is
 * somewhere nearer by more than 0.001.
 */
export function whichHides(a: Triangle, b: Triangle): 'a' | 'b' | 'both' {
  throw new Error('Not started');
}

/**
 * How to paint any number of triangles, or none, so that the nearest shows everywhere. Any true answer will do:
 *
 * - 'order': every index once, first painted first. A triangle comes after all that it hides a part of.
 * - 'penetration': two triangles that pass through each other.
 * - 'cycle': three or more different triangles, of which each hides a part of the next, and the last a part of the
 *   first. The ring may be listed from any of them, and in either direction.
 */
export function paintOrder(triangles: Triangle[]): Plan {
  throw new Error('Not started');
}
