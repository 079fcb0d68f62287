// A right answer by another method, with which `verify` proves that the checks are fair.
import type { Plot, Rect } from 'rastergrade/types';

export function fillRect({ xMin, yMin, xMax, yMax }: Rect, plot: Plot): void {
  for (let x = Math.floor(xMin); x <= xMax; x++) {
    for (let y = Math.floor(yMin); y <= yMax; y++) {
      if (xMin <= x + 0.5 && x + 0.5 < xMax && yMin <= y + 0.5 && y + 0.5 < yMax) plot(x, y);
    }
  }
}
