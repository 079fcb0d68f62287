import type { Point, Rect } from 'rastergrade/types';

/** The t from 0 to 1 for which a + t (b - a) is in the window, by the Liang-Barsky algorithm. */
export function clipInterval(a: Point, b: Point, window: Rect): [number, number] | null {
  const dx = b.x - a.x;
  const dy = b.y - a.y;

  // Each side asks that p t <= q: p is how fast the segment moves out through it, and q the room that a has.
  const sides = [
    { p: -dx, q: a.x - window.xMin },
    { p: dx, q: window.xMax - a.x },
    { p: -dy, q: a.y - window.yMin },
    { p: dy, q: window.yMax - a.y },
  ];

  let enter = 0;
  let leave = 1;
  for (const { p, q } of sides) {
    if (p === 0) {
      // Parallel to this side, the segment is beyond it everywhere or nowhere.
      if (q < 0) return null;
    } else if (p < 0) enter = Math.max(enter, q / p);
    else leave = Math.min(leave, q / p);
  }
  return enter <= leave ? [enter, leave] : null;
}

/** The visible part of the segment from a to b. */
export function clipLine(a: Point, b: Point, window: Rect): [Point, Point] | null {
  const interval = clipInterval(a, b, window);
  if (!interval) return null;
  const [enter, leave] = interval;
  return [pointAt(a, b, enter), pointAt(a, b, leave)];
}

function pointAt(a: Point, b: Point, t: number): Point {
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
}
