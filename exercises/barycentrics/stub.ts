import type { PlotColor, Point, Rgb } from 'rastergrade/types';

export type Vertex = Point & { color: Rgb };

/**
 * The barycentric coordinates of p: the weights of a, b and c, in that order, that add up to 1 and mix the three
 * points into p.
 *
 * - The triangle may wind either way. Outside it, a weight is negative.
 * - Return `null` if the triangle's area is zero. A small or thin triangle still has an area.
 * - Each weight must be right to within 1e-6.
 */
export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  throw new Error('Not started');
}

/**
 * Fills a triangle by calling `plot(x, y, color)` once for each pixel that it covers, in any order.
 *
 * - y runs up. Pixel (x, y) is covered if its centre, (x + 0.5, y + 0.5), is inside the triangle.
 * - A centre exactly on the boundary counts on left and bottom edges, and not on right and top ones: it is inside if
 *   a point a hair to its right, and a much finer hair above, is. A mesh then has no crack and no overlap.
 * - The colour is the vertices' colours mixed by the weights of the centre, to within 1/255. Channels run from 0 to 1.
 *   `plot` copies it, so you may reuse one array.
 * - The vertices may wind either way, and be fractional or negative: there is no canvas to clip to.
 * - A triangle of zero area covers nothing.
 */
export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  throw new Error('Not started');
}
