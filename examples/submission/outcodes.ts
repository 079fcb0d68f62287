import type { Point, Rect } from './types.ts';

export function outcode({ x, y }: Point, w: Rect): number {
  return (y > w.yMax ? 8 : 0) | (y < w.yMin ? 4 : 0) | (x > w.xMax ? 2 : 0) | (x < w.xMin ? 1 : 0);
}

export function clipLine(a: Point, b: Point, w: Rect): [Point, Point] | null {
  const [codeA, codeB] = [outcode(a, w), outcode(b, w)];
  if ((codeA | codeB) === 0) return [a, b];
  if (codeA & codeB) return null;
  const code = codeA || codeB;
  let p: Point;
  if (code & 12) {
    const y = code & 8 ? w.yMax : w.yMin;
    p = { x: a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y), y };
  } else {
    const x = code & 2 ? w.xMax : w.xMin;
    p = { x, y: a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x) };
  }
  return codeA ? clipLine(p, b, w) : clipLine(a, p, w);
}
