// A second right answer: cells by counting their white dots, and errors gathered instead of handed on, in whole numbers.
import type { Grid } from 'rastergrade/types';

export function threshold(image: Grid<number>, level: number): Grid<number> {
  for (const [i, grey] of image.data.entries()) image.data[i] = Number(!(grey < level));
  return image;
}

export function doubleMatrix(matrix: number[][]): number[][] {
  const n = matrix.length;
  const places = Array.from({ length: 2 * n }, (_, i) => i);
  return places.map((y) => places.map((x) => 4 * matrix[y % n][x % n] + ((x < n ? 0 : 2) ^ (y < n ? 0 : 3))));
}

function cellFor(grey: number, matrix: number[][]): number[][] {
  const dots = Math.round(grey * matrix.length ** 2);
  return matrix.map((row) => row.map((rank) => Number(rank < dots)));
}

export function orderedDither({ width, height, data }: Grid<number>, matrix: number[][]): Grid<number> {
  const n = matrix.length;
  return {
    width,
    height,
    data: data.map((grey, i) => cellFor(grey, matrix)[Math.floor(i / width) % n][(i % width) % n]),
  };
}

export function halftone({ width, height, data }: Grid<number>, matrix: number[][]): Grid<number> {
  const rows = Array.from({ length: height }, (_, y) => {
    const cells = data.slice(y * width, (y + 1) * width).map((grey) => cellFor(grey, matrix));
    return matrix.flatMap((_, j) => cells.flatMap((cell) => cell[j]));
  });
  return { width: width * matrix.length, height: height * matrix.length, data: rows.flat() };
}

export function floydSteinberg({ width, height, data }: Grid<number>): Grid<number> {
  const errors: number[][] = Array.from({ length: height }, () => []);
  const from = (x: number, y: number, sixteenths: number): number => ((errors[y]?.[x] ?? 0) * sixteenths) >> 4;
  const dots = data.map((grey, i) => {
    const [x, y] = [i % width, Math.floor(i / width)];
    const sum =
      Math.round(grey * 255) + from(x - 1, y, 7) + from(x + 1, y - 1, 3) + from(x, y - 1, 5) + from(x - 1, y - 1, 1);
    errors[y][x] = sum < 128 ? sum : sum - 255;
    return sum < 128 ? 0 : 1;
  });
  return { width, height, data: dots };
}
