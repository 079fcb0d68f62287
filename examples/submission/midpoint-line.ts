import type { Plot } from './types.ts';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  if (x0 > x1) [x0, y0, x1, y1] = [x1, y1, x0, y0];
  const dx = x1 - x0;
  const dy = Math.abs(y1 - y0);
  let d = 2 * dy - dx;
  for (let x = x0, y = y0; x <= x1; x++) {
    plot(x, y);
    if (d > 0) {
      y += y1 > y0 ? 1 : -1;
      d += 2 * (dy - dx);
    } else {
      d += 2 * dy;
    }
  }
}
