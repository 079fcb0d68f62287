import type { Plot } from 'rastergrade/types';

/** Draws the line from pixel (x0, y0) to pixel (x1, y1) as a digital differential analyser (DDA). */
export function ddaLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  // With this many steps, the major coordinate changes by exactly 1 in each, and the minor by at most 1.
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const xStep = (x1 - x0) / steps;
  const yStep = (y1 - y0) / steps;

  // x and y keep their fractions. A single pixel makes the steps 0 / 0, but is plotted before they are added.
  let [x, y] = [x0, y0];
  for (let i = 0; i <= steps; i++) {
    plot(Math.round(x), Math.round(y));
    x += xStep;
    y += yStep;
  }
}

/** The value of a polynomial at `start`, and its forward differences there, of every order up to its degree. */
export function initialDifferences(coefficients: number[], start: number, step: number): number[] {
  const valueAt = (t: number): number => coefficients.reduceRight((sum, coefficient) => sum * t + coefficient, 0);

  // The difference table has one row fewer in each column, and we want the top of each.
  let column = coefficients.map((_, i) => valueAt(start + i * step));
  const differences: number[] = [];
  while (column.length > 0) {
    differences.push(column[0]);
    column = column.slice(1).map((next, i) => next - column[i]);
  }
  return differences;
}

/** The first `count` values of the polynomial with these differences, by additions alone. */
export function tabulate(differences: number[], count: number): number[] {
  const row = [...differences];
  const values: number[] = [];
  for (let i = 0; i < count; i++) {
    values.push(row[0]);
    // Lowest order first, so that each entry gains its neighbour before that has changed.
    for (let order = 0; order < row.length - 1; order++) row[order] += row[order + 1];
  }
  return values;
}
