import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const at = { x: x0, y: y0 };
  const owed = { x: steps, y: steps };
  const span = { x: x1 - x0, y: y1 - y0 };
  for (let left = steps; left >= 0; left--) {
    plot(at.x, at.y);
    for (const axis of ['x', 'y'] as const) {
      owed[axis] += 2 * Math.abs(span[axis]);
      if (owed[axis] <= 2 * steps) continue;
      owed[axis] -= 2 * steps;
      at[axis] += Math.sign(span[axis]);
    }
  }
}
