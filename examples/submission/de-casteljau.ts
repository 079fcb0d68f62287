import type { Point } from './types.ts';

export function evaluate(points: Point[], t: number): Point {
  return subdivide(points, t)[1][0];
}

export function subdivide(points: Point[], t: number): [Point[], Point[]] {
  if (points.length === 1) return [points, points];
  const between = points.slice(1).map((p, i) => ({
    x: (1 - t) * points[i].x + t * p.x,
    y: (1 - t) * points[i].y + t * p.y,
  }));
  const [left, right] = subdivide(between, t);
  return [
    [points[0], ...left],
    [...right, points[points.length - 1]],
  ];
}

export function flatten(points: Point[], _tolerance: number): Point[] {
  return Array.from({ length: 17 }, (_, i) => evaluate(points, i / 16));
}
