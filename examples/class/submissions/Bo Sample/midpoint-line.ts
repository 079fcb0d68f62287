import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  const dx = Math.abs(x1 - x0);
  const dy = -Math.abs(y1 - y0);
  let err = dx + dy;
  plot(x0, y0);
  while (x0 !== x1 || y0 !== y1) {
    const twice = 2 * err;
    if (twice >= dy) {
      err += dy;
      x0 += x0 < x1 ? 1 : -1;
    }
    if (twice <= dx) {
      err += dx;
      y0 += y0 < y1 ? 1 : -1;
    }
    plot(x0, y0);
  }
}
