import type { Plot, Point } from 'rastergrade/types';

/** The eighth of a circle round (0, 0) from its top to the diagonal, by the midpoint algorithm, in integers only. */
export function circleOctant(radius: number): Point[] {
  const pixels: Point[] = [];

  // The decision value is x² + y² - radius² at the midpoint between the next column's two candidates, so it is
  // negative when that midpoint is inside the circle. It is always a whole number and a quarter, and we drop the quarter.
  let decision = 1 - radius;
  for (let x = 0, y = radius; x <= y; x++) {
    pixels.push({ x, y });
    if (decision < 0) {
      decision += 2 * x + 3;
    } else {
      decision += 2 * (x - y) + 5;
      y -= 1;
    }
  }
  return pixels;
}

/** Draws the circle round pixel (cx, cy) as eight mirror images of its octant. */
export function drawCircle(cx: number, cy: number, radius: number, plot: Plot): void {
  // A pixel on an axis or on a diagonal is its own mirror image there, and must not be plotted again.
  const plotQuadrants = (x: number, y: number): void => {
    plot(cx + x, cy + y);
    if (x > 0) plot(cx - x, cy + y);
    if (y > 0) plot(cx + x, cy - y);
    if (x > 0 && y > 0) plot(cx - x, cy - y);
  };
  for (const { x, y } of circleOctant(radius)) {
    plotQuadrants(x, y);
    if (x < y) plotQuadrants(y, x);
  }
}
