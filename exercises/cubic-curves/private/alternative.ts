// A second right answer, with no matrices: every kind goes by way of its Bézier points, found by geometry.
import type { Point } from 'rastergrade/types';

type Kind = 'interpolating' | 'bezier' | 'b-spline';

const mix = (a: Point, b: Point, t: number): Point => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
const change = (a: Point, b: Point, factor = 1): Point => ({ x: factor * (b.x - a.x), y: factor * (b.y - a.y) });

export function bernstein(t: number): number[] {
  return [1, 3, 3, 1].map((binomial, i) => binomial * t ** i * (1 - t) ** (3 - i));
}

function toBezier(kind: Kind, [a, b, c, d]: Point[]): Point[] {
  if (kind === 'bezier') return [a, b, c, d];
  if (kind === 'b-spline') {
    const [left, right] = [mix(b, c, 1 / 3), mix(b, c, 2 / 3)];
    return [mix(mix(a, b, 2 / 3), left, 0.5), left, right, mix(right, mix(c, d, 1 / 3), 0.5)];
  }
  const inner = (p: Point, q: Point, r: Point, s: Point): Point => ({
    x: (-5 * p.x + 18 * q.x - 9 * r.x + 2 * s.x) / 6,
    y: (-5 * p.y + 18 * q.y - 9 * r.y + 2 * s.y) / 6,
  });
  return [a, inner(a, b, c, d), inner(d, c, b, a), d];
}

export function coefficients(kind: Kind, points: Point[]): Point[] {
  const [a, b, c, d] = toBezier(kind, points);
  const [first, middle, last] = [change(a, b), change(b, c), change(c, d)];
  return [a, change(a, b, 3), change(first, middle, 3), change(change(first, middle), change(middle, last))];
}

export function curveAt(kind: Kind, points: Point[], t: number): { point: Point; tangent: Point } {
  const [a, b, c, d] = toBezier(kind, points);
  const [near, far] = [mix(mix(a, b, t), mix(b, c, t), t), mix(mix(b, c, t), mix(c, d, t), t)];
  return { point: mix(near, far, t), tangent: change(near, far, 3) };
}

export function convert(from: Kind, to: Kind, points: Point[]): Point[] {
  if (to === 'interpolating') return [0, 1, 2, 3].map((i) => curveAt(from, points, i / 3).point);
  const [a, b, c, d] = toBezier(from, points);
  if (to === 'bezier') return [a, b, c, d];
  const [second, third] = [mix(c, b, 2), mix(b, c, 2)];
  return [mix(second, mix(b, a, 2), 3), second, third, mix(third, mix(c, d, 2), 3)];
}

export function splineToBeziers(points: Point[]): Point[][] {
  return points.slice(3).map((_, i) => toBezier('b-spline', points.slice(i)));
}
