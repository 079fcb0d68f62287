import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const ends = steep
    ? [
        [y0, x0],
        [y1, x1],
      ]
    : [
        [x0, y0],
        [x1, y1],
      ];
  const [[u0, v0], [u1, v1]] = ends.sort((p, q) => p[0] - q[0]);
  for (let u = u0, v = v0, error = 0; u <= u1; u++) {
    if (error > u1 - u0) {
      v += Math.sign(v1 - v0);
      error -= 2 * (u1 - u0);
    }
    plot(steep ? v : u, steep ? u : v);
    error += 2 * Math.abs(v1 - v0);
  }
}
