import type { Grid, PlotColor, Point, Point3, Rgb } from 'rastergrade/types';

// y runs up. A pattern is a list of offsets from a pixel's lower left corner:
// sample i of pixel (x, y) lies at (x + pattern[i].x, y + pattern[i].y).
// Colours are sRGB, from 0 to 1. Triangles wind either way, and have an area.

/** x and y are in pixels. z is the depth, between 0 and 1: less is nearer. */
export type Triangle = { vertices: [Point3, Point3, Point3]; color: Rgb };

export type Scene = { triangles: Triangle[]; background: Rgb };

/** The radius is in pixels, and above 0. The depth is `centre.z` all over. */
export type Disc = { centre: Point3; radius: number; color: Rgb };

export type Sample = { color: Rgb; depth: number };

/**
 * `{ width, height, data }`, where `data[y * width + x][i]` is sample i of
 * pixel (x, y).
 */
export type Framebuffer = Grid<Sample[]>;

/**
 * The centres of a pixel's equal cells, in any order, when it is divided into
 * so many columns and rows. Both are whole numbers from 1 up.
 */
export function gridPattern(columns: number, rows: number): Point[] {
  throw new Error('Not started');
}

/**
 * For each sample of pixel (x, y), in pattern order, whether the triangle
 * covers it. A sample exactly on the boundary counts on left and bottom edges,
 * and not on right and top ones: it is inside if a point a hair to its right,
 * and a much finer hair above, is.
 */
export function coverage(vertices: [Point, Point, Point], pattern: Point[], x: number, y: number): boolean[] {
  throw new Error('Not started');
}

/**
 * A framebuffer in which each sample has the colour and the depth of the
 * nearest triangle that covers it, or else the background and depth 1.
 *
 * - Depth is the z of the triangle's plane at the sample, to within 1e-4.
 * - At equal depth, the earlier triangle wins. Only copies of a triangle tie.
 * - A triangle may reach beyond the canvas.
 */
export function drawSamples(scene: Scene, pattern: Point[], width: number, height: number): Framebuffer {
  throw new Error('Not started');
}

/**
 * The mean of one or more colours in linear light, to within 0.001: decode
 * each channel, take the mean, and encode it. README.md has sRGB's curves.
 */
export function resolve(colors: Rgb[]): Rgb {
  throw new Error('Not started');
}

/**
 * Calls `plot(x, y, color)` for every pixel of the canvas and no other, with
 * the resolved colour of its samples.
 */
export function renderScene(scene: Scene, pattern: Point[], width: number, height: number, plot: PlotColor): void {
  throw new Error('Not started');
}

/**
 * Draws the disc into `buffer`, and returns that or a changed copy. A sample
 * that the disc covers takes its colour and its depth, if the disc is nearer.
 *
 * - A sample exactly on the rim is not covered.
 * - At equal depth, the sample stays as it is.
 * - The disc may reach beyond the canvas.
 */
export function drawDisc(disc: Disc, pattern: Point[], buffer: Framebuffer): Framebuffer {
  throw new Error('Not started');
}
