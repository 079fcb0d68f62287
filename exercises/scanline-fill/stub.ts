import type { Plot, Point } from 'rastergrade/types';

/**
 * Fills a polygon by calling `plot(x, y)` once for each pixel that it covers, in any order.
 *
 * - There are three or more vertices, and the last is joined to the first. They may wind either way, be repeated, and
 *   be fractional or negative: there is no canvas to clip to. The polygon may be concave, or cross itself.
 * - y runs up. Pixel (x, y) is covered if its centre, (x + 0.5, y + 0.5), is inside by the even-odd rule: a ray from it
 *   crosses the boundary an odd number of times.
 * - A centre exactly on the boundary counts on left and bottom edges, and not on right and top ones: it is inside if
 *   a point a hair to its right, and a much finer hair above, is.
 */
export function fillPolygon(vertices: Point[], plot: Plot): void {
  throw new Error('Not started');
}
