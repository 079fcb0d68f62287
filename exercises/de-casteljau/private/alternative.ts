// A second right answer: Bernstein polynomials, and equal steps of t whose number is worked out beforehand.
import type { Point } from 'rastergrade/types';

export function evaluate(points: Point[], t: number): Point {
  const degree = points.length - 1;
  const sum = { x: 0, y: 0 };
  let binomial = 1;
  for (let i = 0; i <= degree; i++) {
    const weight = binomial * t ** i * (1 - t) ** (degree - i);
    sum.x += weight * points[i].x;
    sum.y += weight * points[i].y;
    binomial = (binomial * (degree - i)) / (i + 1);
  }
  return sum;
}

export function subdivide(points: Point[], t: number): [Point[], Point[]] {
  const left = points.map((_, i) => evaluate(points.slice(0, i + 1), t));
  const right = points.map((_, i) => evaluate(points.slice(i), t));
  return [left, right];
}

export function flatten(points: Point[], tolerance: number): Point[] {
  // A chord over a step h is within h² / 8 times the largest second derivative, which second differences bound.
  const n = points.length - 1;
  const bends = points.slice(2).map((c, i) => {
    const [a, b] = [points[i], points[i + 1]];
    return Math.hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y);
  });
  const steps = Math.ceil(Math.sqrt((n * (n - 1) * Math.max(0, ...bends)) / (8 * tolerance))) || 1;
  return Array.from({ length: steps + 1 }, (_, i) => evaluate(points, i / steps));
}
