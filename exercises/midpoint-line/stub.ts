import type { Plot } from 'rastergrade/types';

/**
 * Draws the line from pixel (x0, y0) to pixel (x1, y1) by calling `plot(x, y)` for each of its pixels, in any order.
 *
 * - The ends are whole numbers, and may be negative or equal. Both are drawn.
 * - The major axis is the one along which the line is longer (x if they are equal). Each step along it gets one
 *   pixel, once: the one nearest the true line.
 * - Where two pixels are equally near, take the one on the side of the end whose major coordinate is smaller. So
 *   (0, 0) to (2, 1) passes through (1, 0), and (0, 1) to (2, 0) through (1, 1), whichever end comes first.
 * - The method needs whole numbers only: no division, fractions or rounding.
 */
export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  throw new Error('Not started');
}
