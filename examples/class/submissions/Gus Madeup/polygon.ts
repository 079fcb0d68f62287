import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  // The outline only, so far.
  for (const { x, y } of vertices) plot(Math.floor(x), Math.floor(y));
}
