// Pixel (x, y) is the unit square from (x, y) to (x + 1, y + 1). x and y are whole numbers, and may be negative.
// Every result must be right within 0.001.
import type { Point, Rgb } from 'rastergrade/types';

/** A colour and its opacity, each from 0 to 1. The colour is not multiplied by the alpha. */
export type Rgba = [red: number, green: number, blue: number, alpha: number];

/**
 * The share of the area of pixel (x, y) that the triangle abc covers, from 0 to 1.
 *
 * The triangle may run either way round. If it has no area, it covers nothing.
 */
export function triangleCoverage(a: Point, b: Point, c: Point, x: number, y: number): number {
  throw new Error('Not started');
}

/**
 * The share of the area of pixel (x, y) that the line from a to b covers, from 0 to 1.
 *
 * The line is a rectangle that reaches `width / 2` to each side of the segment, and is cut off square at a and at b.
 * `width` is above 0. If a and b are the same, the line covers nothing.
 */
export function lineCoverage(a: Point, b: Point, width: number, x: number, y: number): number {
  throw new Error('Not started');
}

/**
 * Divides pixel (x, y) into n x n equal cells, and returns the plain mean of `colorAt` at their centres.
 *
 * `colorAt` gives the colour of a scene at any point. n is a whole number from 1 up.
 */
export function supersample(colorAt: (x: number, y: number) => Rgb, x: number, y: number, n: number): Rgb {
  throw new Error('Not started');
}

/**
 * The one layer that looks like `top` laid over `bottom`: Porter and Duff's "over". Either may be translucent.
 *
 * If both have alpha 0, the result has alpha 0, and any colour that is not NaN.
 */
export function over(top: Rgba, bottom: Rgba): Rgba {
  throw new Error('Not started');
}
