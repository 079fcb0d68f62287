// A second right answer: try the ends and every crossing with a side's line, and keep those that are in the window.
import type { Point, Rect } from 'rastergrade/types';

const ROUNDING = 1e-9;

function candidates(a: Point, b: Point, { xMin, yMin, xMax, yMax }: Rect): (Point & { t: number })[] {
  const across = [xMin, xMax].map((x) => (x - a.x) / (b.x - a.x));
  const up = [yMin, yMax].map((y) => (y - a.y) / (b.y - a.y));
  return [0, 1, ...across, ...up]
    .filter((t) => t >= 0 && t <= 1)
    .map((t) => ({ t, x: (1 - t) * a.x + t * b.x, y: (1 - t) * a.y + t * b.y }))
    .filter(({ x, y }) => Math.min(x - xMin, xMax - x, y - yMin, yMax - y) >= -ROUNDING)
    .sort((first, second) => first.t - second.t);
}

export function clipInterval(a: Point, b: Point, window: Rect): [number, number] | null {
  const found = candidates(a, b, window);
  return found.length > 0 ? [found[0].t, found[found.length - 1].t] : null;
}

export function clipLine(a: Point, b: Point, window: Rect): [Point, Point] | null {
  const found = candidates(a, b, window);
  return found.length > 0 ? [found[0], found[found.length - 1]] : null;
}
