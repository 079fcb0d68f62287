import type { Point, Rect } from 'rastergrade/types';

/**
 * Returns `[enter, leave]`: the least and the greatest t from 0 to 1 for which a + t (b - a) is in the window. Returns
 * `null` if there is no such t.
 *
 * - The window has `xMin < xMax` and `yMin < yMax`. Its border is inside, so a segment that runs along it is visible,
 *   and one that only touches it has `enter` equal to `leave`.
 * - If a and b are the same point, and it is in the window, every t will do: the result is `[0, 1]`.
 * - The result is not rounded, and must be right to within 1e-6.
 */
export function clipInterval(a: Point, b: Point, window: Rect): [number, number] | null {
  throw new Error('Not started');
}

/**
 * Returns the two ends of the part of the segment from a to b that is in the window, or `null` if there is none.
 *
 * - The result runs in the direction from a to b. It is not rounded, and must be right to within 1e-6.
 * - The border is inside. A segment that only touches the window, or has no length and lies in it, gives that one
 *   point twice.
 */
export function clipLine(a: Point, b: Point, window: Rect): [Point, Point] | null {
  throw new Error('Not started');
}
