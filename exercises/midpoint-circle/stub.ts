import type { Plot, Point } from 'rastergrade/types';

/**
 * The pixels of one eighth of the circle round pixel (0, 0): from its top, (0, radius), rightwards to the diagonal.
 *
 * - `radius` is a whole number, 0 or more. y runs up.
 * - Each column x = 0, 1, 2, … gets the y that is nearest the true circle. There are no ties.
 * - The octant holds all such pixels with x <= y and no others, each once, in any order.
 * - The method needs whole numbers only: no division, fractions or rounding.
 */
export function circleOctant(radius: number): Point[] {
  throw new Error('Not started');
}

/**
 * Draws the circle round pixel (cx, cy) by calling `plot(x, y)` for each of its pixels, in any order.
 *
 * - The circle is the octant above in all eight of its mirror images, moved to the centre.
 * - cx and cy are whole numbers, and may be negative. A circle of radius 0 is its centre.
 * - No pixel is plotted twice, not even where two octants meet.
 */
export function drawCircle(cx: number, cy: number, radius: number, plot: Plot): void {
  throw new Error('Not started');
}
