// A second right answer, which looks for diagonals instead of ears, and splits the polygon in two along the shortest.
import type { Point } from 'rastergrade/types';

const cross = (o: Point, p: Point, q: Point): number => (p.x - o.x) * (q.y - o.y) - (p.y - o.y) * (q.x - o.x);
const edgesOf = (polygon: Point[]): Point[][] => polygon.map((p, i) => [p, polygon[(i + 1) % polygon.length]]);
const areaOf = (polygon: Point[]): number => edgesOf(polygon).reduce((sum, [p, q]) => sum + p.x * q.y - q.x * p.y, 0);

export function isConvex(polygon: Point[]): boolean {
  const sign = Math.sign(areaOf(polygon));
  return edgesOf(polygon).every(([p, q]) => polygon.every((other) => sign * cross(p, q, other) >= 0));
}

/** Whether the segment between two vertices runs inside the polygon, and touches nothing on its way. */
function isDiagonal(polygon: Point[], a: Point, b: Point): boolean {
  const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  let angle = 0;
  for (const [p, q] of edgesOf(polygon)) {
    if ((p === a && q === b) || (p === b && q === a)) return false;
    if (cross(a, b, p) === 0 && (p.x - a.x) * (p.x - b.x) + (p.y - a.y) * (p.y - b.y) < 0) return false;
    if (cross(a, b, p) * cross(a, b, q) < 0 && cross(p, q, a) * cross(p, q, b) < 0) return false;
    angle += Math.atan2(cross(middle, p, q), (p.x - middle.x) * (q.x - middle.x) + (p.y - middle.y) * (q.y - middle.y));
  }
  return Math.abs(angle) > Math.PI;
}

export function isEar(polygon: Point[], i: number): boolean {
  return isDiagonal(polygon, polygon.at(i - 1) as Point, polygon[(i + 1) % polygon.length]);
}

export function triangulate(polygon: Point[]): number[][] {
  const split = (part: Point[]): Point[][] => {
    const length = ([i, j]: number[]): number => Math.hypot(part[i].x - part[j].x, part[i].y - part[j].y);
    const pairs = part.flatMap((_, j) => part.slice(0, j).map((_, i) => [i, j])).sort((p, q) => length(p) - length(q));
    const found = pairs.find(([i, j]) => isDiagonal(part, part[i], part[j]));
    if (!found) return [part];
    const [i, j] = found;
    return [...split(part.slice(i, j + 1)), ...split([...part.slice(j), ...part.slice(0, i + 1)])];
  };
  return split(polygon).map((triangle) => triangle.map((p) => polygon.indexOf(p)));
}
