// A second right answer, with no codes in the clipping: the segment is cut by each side in turn.
import type { Point, Rect } from 'rastergrade/types';

export function outcode({ x, y }: Point, { xMin, yMin, xMax, yMax }: Rect): number {
  return [y > yMax, y < yMin, x > xMax, x < xMin].reduce((code, beyond) => 2 * code + Number(beyond), 0);
}

export function clipLine(a: Point, b: Point, { xMin, yMin, xMax, yMax }: Rect): [Point, Point] | null {
  const rooms = [
    (p: Point) => p.x - xMin,
    (p: Point) => xMax - p.x,
    (p: Point) => p.y - yMin,
    (p: Point) => yMax - p.y,
  ];
  for (const room of rooms) {
    const [atA, atB] = [room(a), room(b)];
    if (atA < 0 && atB < 0) return null;
    const t = atA / (atA - atB);
    const crossing = { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
    if (atA < 0) a = crossing;
    if (atB < 0) b = crossing;
  }
  return [a, b];
}
