import type { Plot, Rect } from 'rastergrade/types';

/**
 * Calls `plot(x, y)` for each pixel whose centre, (x + 0.5, y + 0.5), is inside the rectangle. A centre exactly on
 * the left or bottom edge is inside, and one on the right or top edge is not.
 */
export function fillRect(rect: Rect, plot: Plot): void {
  throw new Error('Not started');
}
