import type { PlotColor, Point, Rgb } from 'rastergrade/types';

export type Vertex = Point & { color: Rgb };

/** The lower end comes first. Position and colour both change linearly from it to the upper end. */
export type Edge = [low: Vertex, high: Vertex];

/** What lies between two heights and two edges. Each edge reaches from `bottom` to `top`, and may go on beyond them. */
export type Trapezoid = { bottom: number; top: number; left: Edge; right: Edge };

/**
 * Fills a trapezoid by calling `plot(x, y, color)` once for each pixel that it covers, in any order.
 *
 * - y runs up. Pixel (x, y) is covered if its centre, (x + 0.5, y + 0.5), is inside.
 * - A centre exactly on the boundary counts on the left and the bottom, and not on the right or the top. Only a
 *   level side is a bottom or a top: a sloping edge is left or right.
 * - Its colour lies between those of the two edges at the centre's height, as the centre lies between the edges. It
 *   must be right to within 1/255. Channels run from 0 to 1.
 * - `bottom` is below `top`. Between them, the edges may meet but do not cross.
 * - Coordinates may be fractional or negative: there is no canvas to clip to.
 */
export function fillTrapezoid(trapezoid: Trapezoid, plot: PlotColor): void {
  throw new Error('Not started');
}

/**
 * Cuts a triangle at the height of its middle vertex, and returns the trapezoids below and above, in either order.
 *
 * - The vertices come in any order. Two may be equally high, and all three may lie on one line.
 * - A part with no height or no width is ignored: it may be returned or left out.
 * - An edge may be one of the triangle's own, or be cut short with the colour that it has there, to within 1e-4.
 */
export function splitTriangle(a: Vertex, b: Vertex, c: Vertex): Trapezoid[] {
  throw new Error('Not started');
}

/**
 * Fills a triangle as `fillTrapezoid` would fill its parts: the same pixels, each once, in the same colours.
 * A triangle of zero area covers nothing.
 */
export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  throw new Error('Not started');
}
