import type { Plot } from 'rastergrade/types';
export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) helper(y0, x0, y1, x1, (y, x) => plot(x, y));
  else helper(x0, y0, x1, y1, plot);
}

function helper(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  if (x0 > x1) [x0, y0, x1, y1] = [x1, y1, x0, y0];

  const dx = x1 - x0;
  const dy = Math.abs(y1 - y0);
  const direction = y1 < y0 ? -1 : 1;
  let d = 2 * dy - dx;
  let y = y0;
  for (let x = x0; x <= x1; x++) {
    plot(x, y);
    if (d > 0) {
      y += direction;
      d -= 2 * dx;
    }
    d += 2 * dy;
  }
}
