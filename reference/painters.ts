import type { Point, Point3 } from 'rastergrade/types';

/** On the screen, anticlockwise and with an area. Smaller z is nearer. */
export type Triangle = [Point3, Point3, Point3];

export type Plan = { kind: 'order' | 'cycle' | 'penetration'; indices: number[] };

const SAME_DEPTH = 1e-6;

/** Whether two triangles share some area of the screen. */
export function overlaps(a: Triangle, b: Triangle): boolean {
  // Convex shapes that share no area can be parted by a line along an edge of one of them.
  const parts = (one: Triangle, other: Triangle): boolean =>
    edgesOf(one).some(([from, to]) => other.every((p) => leftOf(from, to, p) <= 0));
  return !parts(a, b) && !parts(b, a);
}

/** Which of two overlapping triangles hides a part of the other. */
export function whichHides(a: Triangle, b: Triangle): 'a' | 'b' | 'both' {
  // The part of a that lies over or under b. The gap in depth is linear, so it is greatest and least at the corners.
  const shared = edgesOf(b).reduce<Point3[]>((polygon, [from, to]) => keepLeft(polygon, from, to), a);
  const gaps = shared.map((p) => depthOn(b, p) - p.z);
  const aHides = gaps.some((gap) => gap > SAME_DEPTH);
  const bHides = gaps.some((gap) => gap < -SAME_DEPTH);
  if (aHides && bHides) return 'both';
  return aHides ? 'a' : 'b';
}

/** An order to paint in, from back to front, or the reason why there is none. */
export function paintOrder(triangles: Triangle[]): Plan {
  const hiddenBy: number[][] = triangles.map(() => []);
  for (let j = 0; j < triangles.length; j++) {
    for (let i = 0; i < j; i++) {
      if (!overlaps(triangles[i], triangles[j])) continue;
      const hider = whichHides(triangles[i], triangles[j]);
      if (hider === 'both') return { kind: 'penetration', indices: [i, j] };
      if (hider === 'a') hiddenBy[i].push(j);
      else hiddenBy[j].push(i);
    }
  }

  // A triangle waits until all that it hides is painted. To meet one that is already waiting is to have gone in a ring.
  const painted = new Set<number>();
  const paint = (index: number, waiting: number[]): number[] | undefined => {
    if (painted.has(index)) return undefined;
    if (waiting.includes(index)) return waiting.slice(waiting.indexOf(index));
    for (const hidden of hiddenBy[index]) {
      const cycle = paint(hidden, [...waiting, index]);
      if (cycle) return cycle;
    }
    painted.add(index);
    return undefined;
  };
  for (const index of triangles.keys()) {
    const cycle = paint(index, []);
    if (cycle) return { kind: 'cycle', indices: cycle };
  }
  return { kind: 'order', indices: [...painted] };
}

function edgesOf(polygon: Point3[]): [Point3, Point3][] {
  return polygon.map((from, i) => [from, polygon[(i + 1) % polygon.length]]);
}

/** Twice the signed area of from, to, p: positive if p is to the left of the line. */
function leftOf(from: Point, to: Point, p: Point): number {
  return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
}

/** The part of a convex polygon to the left of a line on the screen. */
function keepLeft(polygon: Point3[], from: Point, to: Point): Point3[] {
  const kept: Point3[] = [];
  for (const [p, q] of edgesOf(polygon)) {
    const [atP, atQ] = [leftOf(from, to, p), leftOf(from, to, q)];
    if (atP >= 0) kept.push(p);
    if (atP * atQ < 0) {
      const t = atP / (atP - atQ);
      kept.push({ x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y), z: p.z + t * (q.z - p.z) });
    }
  }
  return kept;
}

/** The depth of a triangle's plane at a point of the screen. */
function depthOn([a, b, c]: Triangle, p: Point): number {
  return (leftOf(b, c, p) * a.z + leftOf(c, a, p) * b.z + leftOf(a, b, p) * c.z) / leftOf(a, b, c);
}
