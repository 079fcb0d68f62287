import type { Point } from 'rastergrade/types';

/** Positive if p is to the left of the line from a to b, and in proportion to its distance from that line. */
function side(p: Point, a: Point, b: Point): number {
  return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

/** Where the segment from p to q meets the line through a and b. */
export function intersect(p: Point, q: Point, a: Point, b: Point): Point {
  // side() changes at a steady rate along the segment, and is 0 on the line.
  const start = side(p, a, b);
  const t = start / (start - side(q, a, b));
  return { x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) };
}

/** The part of a polygon to the left of the line from a to b. */
export function clipToEdge(polygon: Point[], a: Point, b: Point): Point[] {
  const isInside = (p: Point): boolean => side(p, a, b) >= 0;
  const kept: Point[] = [];
  // The walk starts with the closing edge, from the last vertex to the first.
  let previous = polygon[polygon.length - 1];
  for (const current of polygon) {
    if (isInside(previous) !== isInside(current)) kept.push(intersect(previous, current, a, b));
    if (isInside(current)) kept.push(current);
    previous = current;
  }
  return kept;
}

/** The part of a polygon inside a convex, anticlockwise window. */
export function clipPolygon(polygon: Point[], window: Point[]): Point[] {
  // A convex window is what lies to the left of all its edges, so each edge clips what the last one left.
  let clipped = polygon;
  for (let i = 0; i < window.length; i++) {
    clipped = clipToEdge(clipped, window[i], window[(i + 1) % window.length]);
  }
  return clipped;
}
