// How points and pixel centres lie to a polygon's edges: for keeping cases clear of ties, and for `either` pixels.
import { centre, point } from '../../drawing.ts';
import { pixelMap } from '../../pixels.ts';
import type { Point } from '../../types.ts';

/** A polygon's edges, the closing one last. */
export function polygonEdges<T extends Point>(polygon: T[]): [from: T, to: T][] {
  return polygon.map((from, i) => [from, polygon[(i + 1) % polygon.length]]);
}

/** How far a point is from the nearest point of an edge, which may have no length. */
export function gapToEdge(p: Point, [from, to]: [Point, Point]): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((p.x - from.x) * dx + (p.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.min(Math.max(along, 0), 1);
  return Math.hypot(p.x - from.x - t * dx, p.y - from.y - t * dy);
}

/** Every pixel that touches the points' bounding box, grown by `margin`, bottom row first. */
export function pixelsAround(points: Point[], margin = 0): Point[] {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right] = [Math.floor(Math.min(...xs) - margin), Math.max(...xs) + margin];
  const [bottom, top] = [Math.floor(Math.min(...ys) - margin), Math.max(...ys) + margin];
  const pixels: Point[] = [];
  // Adding 0 turns -0 into 0.
  for (let y = bottom; y <= top; y++) for (let x = left; x <= right; x++) pixels.push(point(x + 0, y + 0));
  return pixels;
}

/** The pixels whose centre is at most `distance` from a polygon's boundary, where rounding may decide either way. */
export function pixelsNearBoundary(polygon: Point[], distance = 1e-3): Point[] {
  const found = polygonEdges(polygon).flatMap((edge) =>
    pixelsAround(edge, distance).filter((pixel) => gapToEdge(centre(pixel), edge) <= distance),
  );
  return [...pixelMap(found).values()];
}
