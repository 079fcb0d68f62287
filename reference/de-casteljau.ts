import type { Point } from 'rastergrade/types';

/** The point of the curve at t, by de Casteljau's algorithm. */
export function evaluate(points: Point[], t: number): Point {
  let row = points;
  while (row.length > 1) row = nextRow(row, t);
  return row[0];
}

/** The control points of the curve before t and after it: the first and the last point of every row. */
export function subdivide(points: Point[], t: number): [Point[], Point[]] {
  const before: Point[] = [];
  const after: Point[] = [];
  for (let row = points; row.length > 0; row = nextRow(row, t)) {
    before.push(row[0]);
    // The rows close in on the cut, which is where the second half begins.
    after.unshift(row[row.length - 1]);
  }
  return [before, after];
}

/** A polyline within `tolerance` of the curve. Pieces are halved until they are flat. */
export function flatten(points: Point[], tolerance: number): Point[] {
  const polyline = [points[0]];
  const trace = (piece: Point[]): void => {
    if (isFlat(piece, tolerance)) {
      polyline.push(piece[piece.length - 1]);
    } else {
      const [first, second] = subdivide(piece, 0.5);
      trace(first);
      trace(second);
    }
  };
  trace(points);
  return polyline;
}

/** A curve stays in the convex hull of its control points, so it is near its chord if all of them are. */
function isFlat(piece: Point[], tolerance: number): boolean {
  const start = piece[0];
  const end = piece[piece.length - 1];
  return piece.every((p) => distanceToSegment(p, start, end) <= tolerance);
}

/** To the segment, not to its line: a curve can run along the line, past the end of its chord. */
function distanceToSegment(p: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const lengthSquared = dx * dx + dy * dy;
  // The chord of a closed curve is a single point.
  if (lengthSquared === 0) return Math.hypot(p.x - a.x, p.y - a.y);
  const along = ((p.x - a.x) * dx + (p.y - a.y) * dy) / lengthSquared;
  const nearest = lerp(a, b, Math.min(Math.max(along, 0), 1));
  return Math.hypot(p.x - nearest.x, p.y - nearest.y);
}

/** A point on each leg of a polygon, which makes a polygon with one point fewer. */
function nextRow(row: Point[], t: number): Point[] {
  return row.slice(1).map((p, i) => lerp(row[i], p, t));
}

function lerp(a: Point, b: Point, t: number): Point {
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
}
