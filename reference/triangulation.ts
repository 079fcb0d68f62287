import type { Point } from 'rastergrade/types';

/** Positive if the way from a through b to c turns left, negative if right, and 0 if it runs straight. */
function turn(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** Item i of a ring, between its two neighbours. */
function cornerAt<T>(ring: T[], i: number): [T, T, T] {
  return [ring[(i + ring.length - 1) % ring.length], ring[i], ring[(i + 1) % ring.length]];
}

/** Whether a polygon has no dent, whichever way round it runs. */
export function isConvex(polygon: Point[]): boolean {
  const turns = polygon.map((_, i) => turn(...cornerAt(polygon, i)));
  return turns.every((one) => one >= 0) || turns.every((one) => one <= 0);
}

/** Whether vertex i of an anticlockwise polygon can be cut off. */
export function isEar(polygon: Point[], i: number): boolean {
  const corner = cornerAt(polygon, i);
  const [a, b, c] = corner;
  if (turn(a, b, c) <= 0) return false;
  // A vertex on the cut blocks it too: what is left would touch itself there.
  const blocks = (p: Point): boolean => turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
  return polygon.every((p) => corner.includes(p) || !blocks(p));
}

/** Triangles that tile a polygon, each as three indices into it, by ear clipping. */
export function triangulate(polygon: Point[]): [number, number, number][] {
  const left = polygon.map((_, i) => i);
  // The triangles from one vertex to every edge, each with its sign, add up to the area.
  const twiceArea = polygon.reduce((sum, p, i) => sum + turn(polygon[0], p, polygon[(i + 1) % polygon.length]), 0);
  if (twiceArea < 0) left.reverse();

  const triangles: [number, number, number][] = [];
  while (left.length > 3) {
    // Cutting off an ear changes the polygon, so each search looks at what is left.
    const rest = left.map((index) => polygon[index]);
    const ear = rest.findIndex((_, i) => isEar(rest, i));
    triangles.push(cornerAt(left, ear));
    left.splice(ear, 1);
  }
  return [...triangles, [left[0], left[1], left[2]]];
}
