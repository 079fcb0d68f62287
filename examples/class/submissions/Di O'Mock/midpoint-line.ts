import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  // Go from left to right.
  if (x1 < x0) [x0, y0, x1, y1] = [x1, y1, x0, y0];
  const width = x1 - x0;
  const height = (y1 - y0) * (y1 > y0 ? 1 : -1);
  let balance = height + height - width;
  while (x0 <= x1) {
    plot(x0++, y0);
    y0 += balance > 0 ? Math.sign(y1 - y0) : 0;
    balance += balance > 0 ? 2 * (height - width) : 2 * height;
  }
}
