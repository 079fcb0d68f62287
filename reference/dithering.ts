import type { Grid } from 'rastergrade/types';

/** White where a pixel is at least as bright as `level`, and black elsewhere. */
export function threshold(image: Grid<number>, level: number): Grid<number> {
  return { ...image, data: image.data.map((grey) => (grey >= level ? 1 : 0)) };
}

/** Bayer's step from a dither matrix to one of twice the size. */
export function doubleMatrix(matrix: number[][]): number[][] {
  // Each rank becomes four in a row, one in every quarter, so that no quarter fills up before the others.
  const half = (left: number, right: number): number[][] =>
    matrix.map((row) => [...row.map((rank) => 4 * rank + left), ...row.map((rank) => 4 * rank + right)]);
  return [...half(0, 2), ...half(3, 1)];
}

/** Compares each pixel with the threshold at its place in the matrix, which is repeated across the picture. */
export function orderedDither(image: Grid<number>, matrix: number[][]): Grid<number> {
  return screen(image.width, image.height, matrix, (x, y) => image.data[y * image.width + x]);
}

/** Turns each pixel into a whole cell of the matrix's size, which is an ordered dither of the enlarged picture. */
export function halftone(image: Grid<number>, matrix: number[][]): Grid<number> {
  const n = matrix.length;
  const greyAt = (x: number, y: number): number => image.data[Math.floor(y / n) * image.width + Math.floor(x / n)];
  return screen(image.width * n, image.height * n, matrix, greyAt);
}

function screen(
  width: number,
  height: number,
  matrix: number[][],
  greyAt: (x: number, y: number) => number,
): Grid<number> {
  const n = matrix.length;
  const data: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      // The half puts each threshold midway between two of the greys that a cell can show.
      const level = (matrix[y % n][x % n] + 0.5) / (n * n);
      data.push(greyAt(x, y) >= level ? 1 : 0);
    }
  }
  return { width, height, data };
}

/** Rounds each pixel in turn to black or white, and hands the error on to the neighbours that are still to come. */
export function floydSteinberg(image: Grid<number>): Grid<number> {
  const { width, height } = image;
  const data = [...image.data];
  const give = (x: number, y: number, amount: number): void => {
    if (x >= 0 && x < width && y < height) data[y * width + x] += amount;
  };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const wanted = data[y * width + x];
      const shown = wanted >= 0.5 ? 1 : 0;
      data[y * width + x] = shown;
      const error = wanted - shown;
      give(x + 1, y, (error * 7) / 16);
      give(x - 1, y + 1, (error * 3) / 16);
      give(x, y + 1, (error * 5) / 16);
      give(x + 1, y + 1, error / 16);
    }
  }
  return { width, height, data };
}
