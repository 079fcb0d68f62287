// A second right answer: lines meet by determinants, in single precision, and the polygon is cut into runs of
// vertices that are inside. It takes the window's edges backwards, and repeats its first vertex at the end.
import type { Point } from 'rastergrade/types';

export function intersect(p: Point, q: Point, a: Point, b: Point): Point {
  const [first, second] = [p.x * q.y - p.y * q.x, a.x * b.y - a.y * b.x];
  const determinant = (p.x - q.x) * (a.y - b.y) - (p.y - q.y) * (a.x - b.x);
  const solve = (axis: 'x' | 'y'): number => (first * (a[axis] - b[axis]) - second * (p[axis] - q[axis])) / determinant;
  return { x: Math.fround(solve('x')), y: Math.fround(solve('y')) };
}

export function clipToEdge(polygon: Point[], a: Point, b: Point): Point[] {
  const angle = Math.atan2(b.y - a.y, b.x - a.x);
  const isOut = (p: Point): boolean => (p.y - a.y) * Math.cos(angle) - (p.x - a.x) * Math.sin(angle) < 1e-5;
  const start = polygon.findIndex(isOut);
  if (start < 0) return polygon;

  const ring = [...polygon.slice(start), ...polygon.slice(0, start + 1)];
  const outs = ring.flatMap((p, i) => (isOut(p) ? [i] : []));
  return outs.slice(1).flatMap((after, k) => {
    const run = ring.slice(outs[k] + 1, after);
    if (run.length === 0) return [];
    return [intersect(ring[outs[k]], run[0], a, b), ...run, intersect(ring[after - 1], ring[after], a, b)];
  });
}

export function clipPolygon(polygon: Point[], window: Point[]): Point[] {
  const clipped = window.reduceRight((rest, b, i) => clipToEdge(rest, window.at(i - 1) as Point, b), polygon);
  return [...clipped, ...clipped.slice(0, 1)];
}
