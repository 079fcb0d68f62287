import type { Point4 } from 'rastergrade/types';

/**
 * A vertex after the projection matrix and before the divide by w, with whatever travels with it: a colour, a normal,
 * texture coordinates. It has been clipped, so w > 0. The vertices of one call have equally many attributes.
 */
export type ClipVertex = { position: Point4; attributes: number[] };

/** The barycentric weights of the vertices a, b and c. Each is from 0 to 1, and they sum to 1. */
export type Weights = [number, number, number];

/**
 * A pixel has the weights `onScreen` in a triangle's picture, and the vertices have w = wA, wB and wC, all positive.
 * Gives the weights, in the triangle before the divide by w, of the point that the pixel shows. Tolerance 1e-5.
 */
export function perspectiveWeights(onScreen: Weights, wA: number, wB: number, wC: number): Weights {
  throw new Error('Not started');
}

/**
 * The attributes, however many there are, of the point shown by the pixel with the weights `onScreen`. They are linear
 * across the triangle before the divide by w, and may be any numbers. Tolerance 1e-5.
 */
export function interpolateAttributes(onScreen: Weights, a: ClipVertex, b: ClipVertex, c: ClipVertex): number[] {
  throw new Error('Not started');
}

/**
 * The window depth of the point shown by the pixel with the weights `onScreen`. a, b and c are in clip coordinates,
 * with w > 0. A point's window depth is (z / w + 1) / 2: 0 on the near plane and 1 on the far one. Tolerance 1e-5.
 */
export function interpolateDepth(onScreen: Weights, a: Point4, b: Point4, c: Point4): number {
  throw new Error('Not started');
}

/**
 * The colour, 0 or 1, at (u, v) of an endless chessboard whose squares have sides of 1 / squares.
 *
 * - The square whose lower left corner is (0, 0) has the colour 0.
 * - `squares` is a positive whole number. u and v may be negative, or more than 1.
 * - A square includes its left and bottom edges, and not its right and top ones. A point on an edge is tested only
 *   where `squares` is a power of two, so you need no epsilon.
 */
export function checker(u: number, v: number, squares: number): number {
  throw new Error('Not started');
}
