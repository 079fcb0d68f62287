import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  let d = 2 * (y1 - y0) - (x1 - x0);
  for (let x = x0, y = y0; x <= x1; x++) {
    plot(x, y);
    d += 2 * (y1 - y0);
    if (d > 2 * (y1 - y0)) {
      y++;
      d -= 2 * (x1 - x0);
    }
  }
}
