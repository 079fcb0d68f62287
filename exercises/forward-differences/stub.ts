import type { Plot } from 'rastergrade/types';

/**
 * Draws the line from pixel (x0, y0) to pixel (x1, y1) by calling `plot(x, y)` for each of its pixels, in any order.
 *
 * - The ends are whole numbers, and may be negative or equal. Both are drawn.
 * - Each step along the axis on which the line is longer gets one pixel, once: the one nearest the true line.
 * - Where two pixels are equally near, take either.
 */
export function ddaLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  throw new Error('Not started');
}

/**
 * The value and the forward differences of a polynomial p at t = `start`: [p, Δp, Δ²p, …], one for each coefficient.
 *
 * - p(t) = coefficients[0] + coefficients[1] t + coefficients[2] t² + …, with from 1 to 7 coefficients.
 * - Δp(t) = p(t + step) - p(t), Δ²p(t) = Δp(t + step) - Δp(t), and so on. `step` is not 0, but may be negative.
 * - Each number must be within 1e-4.
 */
export function initialDifferences(coefficients: number[], start: number, step: number): number[] {
  throw new Error('Not started');
}

/**
 * The first `count` values of a polynomial, given its `differences` [p, Δp, Δ²p, …] at the first of them.
 *
 * - There are from 1 to 7 differences, and the last is constant.
 * - `count` is a whole number, 0 or more; a graded one is at most 101. The first value is `differences[0]`.
 * - Each value must be within 1e-4. The method needs additions only.
 */
export function tabulate(differences: number[], count: number): number[] {
  throw new Error('Not started');
}
