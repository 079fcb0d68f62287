// Newell, Newell and Sancha's way: sort by farthest depth, then hold back whatever hides a triangle that is still to
// come. The shared area is found from its corners: the crossings of edges, and the corners that lie inside.
import type { Point, Point3 } from 'rastergrade/types';

type Triangle = Point3[];

const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
const sides = ([a, b, c]: Triangle): Point3[][] => [
  [a, b],
  [b, c],
  [c, a],
];
const holds = (triangle: Triangle, p: Point): boolean => sides(triangle).every(([a, b]) => turn(a, b, p) >= 0);
const farthest = (triangle: Triangle): number => Math.max(...triangle.map(({ z }) => z));

function sharedCorners(a: Triangle, b: Triangle): Point[] {
  const inside: Point[] = [...a.filter((p) => holds(b, p)), ...b.filter((p) => holds(a, p))];
  const crossings: Point[] = [];
  for (const [p, q] of sides(a)) {
    for (const [r, s] of sides(b)) {
      if (turn(p, q, r) * turn(p, q, s) >= 0 || turn(r, s, p) * turn(r, s, q) >= 0) continue;
      const t = turn(r, s, p) / (turn(r, s, p) - turn(r, s, q));
      crossings.push({ x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) });
    }
  }
  return [...inside, ...crossings];
}

function depth([a, b, c]: Triangle, { x, y }: Point): number {
  const perX = ((b.z - a.z) * (c.y - a.y) - (c.z - a.z) * (b.y - a.y)) / turn(a, b, c);
  const perY = ((c.z - a.z) * (b.x - a.x) - (b.z - a.z) * (c.x - a.x)) / turn(a, b, c);
  return a.z + perX * (x - a.x) + perY * (y - a.y);
}

export function overlaps(a: Triangle, b: Triangle): boolean {
  const corners = sharedCorners(a, b);
  return corners.some((p) => corners.some((q) => turn(corners[0], p, q) > 1e-6));
}

export function whichHides(a: Triangle, b: Triangle): string {
  if (b.every(({ z }) => z > farthest(a))) return 'a';
  if (a.every(({ z }) => z > farthest(b))) return 'b';
  const gaps = sharedCorners(a, b).map((p) => depth(a, p) - depth(b, p));
  if (Math.max(...gaps) <= 1e-6) return 'a';
  return Math.min(...gaps) >= -1e-6 ? 'b' : 'both';
}

export function paintOrder(triangles: Triangle[]): { kind: string; indices: Int32Array | number[] } {
  const relation = (i: number, j: number): string =>
    i !== j && overlaps(triangles[i], triangles[j]) ? whichHides(triangles[i], triangles[j]) : 'apart';
  let rest = [...triangles.keys()].sort((i, j) => farthest(triangles[j]) - farthest(triangles[i]));
  const order: number[] = [];
  while (rest.length > 0) {
    const tried = [rest[0]];
    for (;;) {
      const candidate = tried[0];
      const blocker = rest.find((other) => ['a', 'both'].includes(relation(candidate, other)));
      if (blocker === undefined) break;
      if (relation(candidate, blocker) === 'both') return { kind: 'penetration', indices: [blocker, candidate] };
      if (tried.includes(blocker)) return { kind: 'cycle', indices: tried.slice(0, tried.indexOf(blocker) + 1) };
      tried.unshift(blocker);
    }
    order.push(tried[0]);
    rest = rest.filter((index) => index !== tried[0]);
  }
  return { kind: 'order', indices: Int32Array.from(order) };
}
