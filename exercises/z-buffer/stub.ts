import type { PlotColor, Point, Point3, Rgb } from 'rastergrade/types';

/** `pixels` lists the pixels of the canvas that the triangle covers, each once, in no particular order. */
export type Triangle = { vertices: [Point3, Point3, Point3]; color: Rgb; pixels: Point[] };

/**
 * The z of the triangle's plane at the point (x, y), to within 1e-5.
 *
 * - (x, y) is a point, not a pixel: add nothing to it. It may lie outside the triangle.
 * - The triangle may wind either way. It is never seen edge-on.
 */
export function depthAt(vertices: [Point3, Point3, Point3], x: number, y: number): number {
  throw new Error('Not started');
}

/**
 * Draws the triangles with `plot(x, y, color)` so that each pixel shows the nearest, and returns the depth buffer.
 *
 * - Smaller z is nearer, and the depths that are tested run from -20 to 4e10.
 * - At equal depth, the earlier triangle wins. Other depths at one pixel are more than 1e-4 apart.
 * - Depth is taken at the pixel's centre, (x + 0.5, y + 0.5).
 * - A pixel may be plotted more than once: its last colour counts. Plot nothing where no triangle is.
 * - The buffer is an array or a typed array of `width * height` numbers. At `y * width + x` it holds the depth of what
 *   pixel (x, y) shows, to within 1e-5, or `Infinity` if nothing was drawn there. y runs up: row 0 is at the bottom.
 */
export function renderScene(triangles: Triangle[], width: number, height: number, plot: PlotColor): ArrayLike<number> {
  throw new Error('Not started');
}
