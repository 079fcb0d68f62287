// The right answer. It gives the expected outputs, and never reaches students.
import type { Plot, Rect } from 'rastergrade/types';

export function fillRect({ xMin, yMin, xMax, yMax }: Rect, plot: Plot): void {
  for (let y = firstPixelFrom(yMin); y < firstPixelFrom(yMax); y++) {
    for (let x = firstPixelFrom(xMin); x < firstPixelFrom(xMax); x++) plot(x, y);
  }
}

/** The first pixel whose centre is not before the edge. */
function firstPixelFrom(edge: number): number {
  return Math.ceil(edge - 0.5);
}
