import type { Point, Rect } from './types.ts';

export function clipInterval(a: Point, b: Point, w: Rect): [number, number] | null {
  const p = [a.x - b.x, b.x - a.x, a.y - b.y, b.y - a.y];
  const q = [a.x - w.xMin, w.xMax - a.x, a.y - w.yMin, w.yMax - a.y];
  let [t0, t1] = [0, 1];
  for (let i = 0; i < 4; i++) {
    if (p[i] === 0 && q[i] < 0) return null;
    if (p[i] < 0) t0 = Math.max(t0, q[i] / p[i]);
    if (p[i] > 0) t1 = Math.min(t1, q[i] / p[i]);
  }
  return t0 > t1 ? null : [t0, t1];
}

export function clipLine(a: Point, b: Point, w: Rect): [Point, Point] | null {
  const t = clipInterval(a, b, w);
  if (t === null) return null;
  a = { x: a.x + t[0] * (b.x - a.x), y: a.y + t[0] * (b.y - a.y) };
  b = { x: a.x + t[1] * (b.x - a.x), y: a.y + t[1] * (b.y - a.y) };
  return [a, b];
}
