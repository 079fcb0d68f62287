import type { Grid, Point } from 'rastergrade/types';

// A picture's colours are whole numbers, and pixel (x, y) is `image.data[y * image.width + x]`. The seed is a pixel of
// the picture. With `connectivity` 4, a step goes left, right, up or down; with 8, diagonally too. No step leaves the
// picture. Each function returns the whole picture: you may change `image` and return that.

/**
 * Gives `color` to every pixel that can be reached from the seed by steps on pixels of the seed's own colour.
 *
 * - `color` may be the colour that the seed has already.
 * - The picture may be as large as 200 x 160, which is too large for a recursive call at every pixel.
 */
export function floodFill(image: Grid<number>, seed: Point, color: number, connectivity: 4 | 8): Grid<number> {
  throw new Error('Not started');
}

/**
 * Gives `color` to every pixel that can be reached from the seed without stepping on the colour `boundary`.
 *
 * - If the seed has the boundary colour, nothing changes.
 * - Only the boundary colour stops the fill: it goes on across pixels that had `color` from the start.
 * - `color` may be the boundary colour. These pictures are small.
 */
export function boundaryFill(
  image: Grid<number>,
  seed: Point,
  color: number,
  boundary: number,
  connectivity: 4 | 8,
): Grid<number> {
  throw new Error('Not started');
}
