import type { Point, Rect } from 'rastergrade/types';

/**
 * Says which sides of the window a point is beyond, as the sum of: 8 if it is above `yMax`, 4 if it is below `yMin`,
 * 2 if it is right of `xMax`, and 1 if it is left of `xMin`.
 *
 * - y runs up. The window has `xMin < xMax` and `yMin < yMax`.
 * - The border is inside: a point exactly on a side's line is not beyond that side.
 */
export function outcode(p: Point, window: Rect): number {
  throw new Error('Not started');
}

/**
 * Clips the segment from a to b by the Cohen-Sutherland algorithm. Returns the two ends of the part that is in the
 * window, or `null` if there is none.
 *
 * - The result runs in the direction from a to b. It is not rounded, and must be right to within 1e-6.
 * - The border is inside, so a segment that runs along it is visible.
 * - A segment that only touches the window, or has no length and lies in it, gives that one point twice.
 */
export function clipLine(a: Point, b: Point, window: Rect): [Point, Point] | null {
  throw new Error('Not started');
}
