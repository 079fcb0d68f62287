import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  if (x1 < x0) [x0, y0, x1, y1] = [x1, y1, x0, y0];
  const run = x1 - x0;
  const rise = (y1 - y0) * (y1 > y0 ? 1 : -1);
  let gap = rise + rise - run;
  while (x0 <= x1) {
    plot(x0++, y0);
    y0 += gap > 0 ? Math.sign(y1 - y0) : 0;
    gap += gap > 0 ? 2 * (rise - run) : 2 * rise;
  }
}
