import type { Grid } from 'rastergrade/types';

// A picture's greys run from 0 (black) to 1 (white), and pixel (x, y) is `image.data[y * image.width + x]`. A dithered
// picture holds only the numbers 0 and 1. You may change `image` and return that.
//
// A dither matrix is n rows of n ranks, `matrix[y][x]`, and holds each rank from 0 to n² - 1 once. The threshold of a
// rank is (rank + 0.5) / n². A grey above it is white, one below it is black, and one exactly on it may be either.

/** White where a pixel's grey is `level` or more, and black where it is less. */
export function threshold(image: Grid<number>, level: number): Grid<number> {
  throw new Error('Not started');
}

/**
 * Bayer's dither matrix of twice the size, made of four copies of `matrix` with every rank multiplied by 4.
 *
 * - In the first n rows, add 0 to the left copy and 2 to the right one; in the last n rows, 3 and 1.
 * - So [[0]] gives [[0, 2], [3, 1]]. n may be any size from 1 up.
 */
export function doubleMatrix(matrix: number[][]): number[][] {
  throw new Error('Not started');
}

/** A picture of the same size, in which pixel (x, y) is compared with the threshold of `matrix[y % n][x % n]`. */
export function orderedDither(image: Grid<number>, matrix: number[][]): Grid<number> {
  throw new Error('Not started');
}

/**
 * A picture n times as wide and as high, in which each pixel (x, y) has become a cell of n x n: the result's pixel
 * (n x + i, n y + j) is that pixel's grey compared with the threshold of `matrix[j][i]`.
 */
export function halftone(image: Grid<number>, matrix: number[][]): Grid<number> {
  throw new Error('Not started');
}

/**
 * A picture of the same size, by error diffusion.
 *
 * - Take the pixels in the order of the data: row 0 first, and every row from left to right.
 * - A pixel is white if its grey, with all the error that it was given, is above 0.5. At exactly 0.5, either will do.
 * - Its error is that sum minus the 0 or 1 that it shows. 7/16 of it goes to (x + 1, y), 3/16 to (x - 1, y + 1), 5/16
 *   to (x, y + 1) and 1/16 to (x + 1, y + 1). A share that falls outside the picture is lost.
 * - A sum may go below 0 or above 1. You need not clamp it, but you may.
 */
export function floydSteinberg(image: Grid<number>): Grid<number> {
  throw new Error('Not started');
}
