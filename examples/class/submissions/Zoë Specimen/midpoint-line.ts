import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  const across = Math.abs(x1 - x0);
  const up = Math.abs(y1 - y0);
  if (up > across) {
    drawLine(y0, x0, y1, x1, (a, b) => plot(b, a));
  } else if (x0 > x1) {
    drawLine(x1, y1, x0, y0, plot);
  } else {
    let climbed = 0;
    for (let i = 0; i <= across; i++) {
      if (2 * i * up > (2 * climbed + 1) * across) climbed++;
      plot(x0 + i, y1 > y0 ? y0 + climbed : y0 - climbed);
    }
  }
}
