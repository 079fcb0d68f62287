import type { PlotColor, Point, Rgb } from 'rastergrade/types';

/**
 * The last vertex is joined to the first. A polygon may wind either way and be concave, and does not cross itself. Its
 * depth at the point (x, y) is z = a x + b y + c, and smaller z is nearer.
 */
export type Polygon = { vertices: Point[]; plane: { a: number; b: number; c: number }; color: Rgb };

/** Where a scanline crosses an edge. `polygon` is the index of that edge's polygon. */
export type Crossing = { x: number; polygon: number };

/** The stretch from the x of one crossing to that of the next, with the indices of the polygons that it lies in. */
export type Span = { from: number; to: number; polygons: number[] };

/**
 * Where the scanline at height y crosses the edges of all the polygons, by rising x. Tolerance 1e-5.
 *
 * - y is a height, not a row: add nothing to it.
 * - An edge owns its lower end, but not its upper one. A horizontal edge has no crossing.
 * - Crossings with the same x may come in any order.
 */
export function crossingsAt(polygons: Polygon[], y: number): Crossing[] {
  throw new Error('Not started');
}

/**
 * The spans between the crossings, from left to right. Each crossing flips the flag of its polygon.
 *
 * - The crossings are in order, and there is an even number for each polygon. Several may have the same x.
 * - A span lists the polygons whose flag is on, once each and in any order.
 * - A span with no polygon, or with no width, may be kept or left out.
 */
export function spansOf(crossings: Crossing[]): Span[] {
  throw new Error('Not started');
}

/**
 * Draws the polygons with `plot(x, y, color)`, a row at a time and with no depth buffer.
 *
 * - A pixel shows the nearest of the polygons that cover its centre, (x + 0.5, y + 0.5), by their depths there.
 * - Polygons may pass through each other. Depths lie between -100 and 100. At equal depth, the smaller index wins.
 * - Plot each pixel at most once. Plot nothing beyond the canvas, and nothing where no polygon is.
 */
export function renderScene(polygons: Polygon[], width: number, height: number, plot: PlotColor): void {
  throw new Error('Not started');
}
