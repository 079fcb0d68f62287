import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  const count = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)) || 1;
  for (let i = 0; i <= count; i++)
    plot(Math.floor(x0 + ((x1 - x0) * i) / count), Math.floor(y0 + ((y1 - y0) * i) / count));
}
