// A second right answer, in which nothing is stepped: the line's equation, and Newton's binomial formulas.
import type { Plot } from 'rastergrade/types';

export function ddaLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const nearest = (exact: number): number => Math.ceil(exact - 0.5);
  for (let i = steps; i >= 0; i--) {
    const t = i / (steps || 1);
    plot(nearest(x0 + t * (x1 - x0)), nearest(y0 + t * (y1 - y0)));
  }
}

function choose(n: number, k: number): number {
  return k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k;
}

export function initialDifferences(coefficients: number[], start: number, step: number): number[] {
  const p = (t: number): number => coefficients.reduce((sum, coefficient, power) => sum + coefficient * t ** power, 0);
  return coefficients.map((_, order) => {
    let sum = 0;
    for (let i = 0; i <= order; i++) sum += (-1) ** (order - i) * choose(order, i) * p(start + i * step);
    return sum;
  });
}

export function tabulate(differences: number[], count: number): number[] {
  const value = (i: number): number => differences.reduce((sum, one, order) => sum + one * choose(i, order), 0);
  return Array.from({ length: count }, (_, i) => value(i));
}
