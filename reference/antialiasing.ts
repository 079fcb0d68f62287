import type { Point, Rgb } from 'rastergrade/types';

/** A colour and its opacity, each from 0 to 1. The colour is not multiplied by the alpha. */
export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** The part of a polygon where `depth`, the distance from some line, is not negative. */
function clip(polygon: Point[], depth: (p: Point) => number): Point[] {
  const kept: Point[] = [];
  for (let i = 0; i < polygon.length; i++) {
    const p = polygon[i];
    const q = polygon[(i + 1) % polygon.length];
    const from = depth(p);
    const to = depth(q);
    if (from >= 0) kept.push(p);
    if (from * to < 0) {
      const t = from / (from - to);
      kept.push({ x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) });
    }
  }
  return kept;
}

/** The shoelace formula. */
function area(polygon: Point[]): number {
  let twice = 0;
  for (let i = 0; i < polygon.length; i++) {
    const next = polygon[(i + 1) % polygon.length];
    twice += polygon[i].x * next.y - next.x * polygon[i].y;
  }
  return Math.abs(twice) / 2;
}

/** A pixel has area 1, so the area of what lies within its four sides is the share that is covered. */
function coverage(polygon: Point[], x: number, y: number): number {
  let part = clip(polygon, (p) => p.x - x);
  part = clip(part, (p) => x + 1 - p.x);
  part = clip(part, (p) => p.y - y);
  part = clip(part, (p) => y + 1 - p.y);
  return area(part);
}

/** The share of pixel (x, y) that a triangle covers. */
export function triangleCoverage(a: Point, b: Point, c: Point, x: number, y: number): number {
  return coverage([a, b, c], x, y);
}

/** The share of pixel (x, y) that a line of some width covers. */
export function lineCoverage(a: Point, b: Point, width: number, x: number, y: number): number {
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  if (length === 0) return 0;
  // The line is a rectangle, whose corners are half the width from each end, at right angles to it.
  const normal = { x: (a.y - b.y) / length, y: (b.x - a.x) / length };
  const beside = (end: Point, offset: number): Point => ({
    x: end.x + offset * normal.x,
    y: end.y + offset * normal.y,
  });
  const half = width / 2;
  return coverage([beside(a, -half), beside(b, -half), beside(b, half), beside(a, half)], x, y);
}

/** The mean colour at the centres of the n x n cells of pixel (x, y). */
export function supersample(colorAt: (x: number, y: number) => Rgb, x: number, y: number, n: number): Rgb {
  const mean: Rgb = [0, 0, 0];
  for (let row = 0; row < n; row++) {
    for (let column = 0; column < n; column++) {
      const color = colorAt(x + (column + 0.5) / n, y + (row + 0.5) / n);
      for (let channel = 0; channel < 3; channel++) mean[channel] += color[channel] / (n * n);
    }
  }
  return mean;
}

/** One layer laid over another: Porter and Duff's "over". */
export function over(top: Rgba, bottom: Rgba): Rgba {
  // The top hides its share of the pixel, and the bottom shows in its own share of the rest.
  const topShare = top[3];
  const bottomShare = bottom[3] * (1 - topShare);
  const alpha = topShare + bottomShare;
  if (alpha === 0) return [0, 0, 0, 0];
  const mix = (channel: number): number => (topShare * top[channel] + bottomShare * bottom[channel]) / alpha;
  return [mix(0), mix(1), mix(2), alpha];
}
