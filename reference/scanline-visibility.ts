import type { PlotColor, Point, Rgb } from 'rastergrade/types';

/** Its depth at (x, y) is a x + b y + c. */
export type Polygon = { vertices: Point[]; plane: { a: number; b: number; c: number }; color: Rgb };

export type Crossing = { x: number; polygon: number };
export type Span = { from: number; to: number; polygons: number[] };

/** Where the scanline at height y crosses the polygons' edges, from left to right. */
export function crossingsAt(polygons: Polygon[], y: number): Crossing[] {
  const crossings: Crossing[] = [];
  for (const [polygon, { vertices }] of polygons.entries()) {
    for (let i = 0; i < vertices.length; i++) {
      const [p, q] = [vertices[i], vertices[(i + 1) % vertices.length]];
      // An active edge owns its lower end but not its upper one, so a horizontal edge is never active.
      const isActive = Math.min(p.y, q.y) <= y && y < Math.max(p.y, q.y);
      if (isActive) crossings.push({ x: p.x + ((y - p.y) * (q.x - p.x)) / (q.y - p.y), polygon });
    }
  }
  return crossings.sort((left, right) => left.x - right.x);
}

/** The stretches from each crossing to the next that lie in some polygon. */
export function spansOf(crossings: Crossing[]): Span[] {
  const spans: Span[] = [];
  // The polygons whose flag is on.
  const inside = new Set<number>();
  // The last crossing starts no span.
  for (const [i, { x, polygon }] of crossings.slice(0, -1).entries()) {
    if (inside.has(polygon)) inside.delete(polygon);
    else inside.add(polygon);
    if (inside.size > 0) spans.push({ from: x, to: crossings[i + 1].x, polygons: [...inside].sort((m, n) => m - n) });
  }
  return spans;
}

/** Draws the nearest polygon at each pixel, a row at a time. */
export function renderScene(polygons: Polygon[], width: number, height: number, plot: PlotColor): void {
  for (let y = 0; y < height; y++) {
    for (const span of spansOf(crossingsAt(polygons, y + 0.5))) {
      const candidates = span.polygons.map((index) => polygons[index]);
      const first = Math.max(firstPixelFrom(span.from), 0);
      const end = Math.min(firstPixelFrom(span.to), width);
      for (let x = first; x < end; x++) plot(x, y, nearestAt(candidates, x + 0.5, y + 0.5).color);
    }
  }
}

/** The first pixel whose centre is at or beyond a coordinate. */
function firstPixelFrom(coordinate: number): number {
  return Math.ceil(coordinate - 0.5);
}

/** A polygon that is alone needs no depth. Of several, a later one must be strictly nearer, so the earlier keeps a tie. */
function nearestAt(candidates: Polygon[], x: number, y: number): Polygon {
  const depthOf = ({ plane: { a, b, c } }: Polygon): number => a * x + b * y + c;
  return candidates.reduce((nearest, other) => (depthOf(other) < depthOf(nearest) ? other : nearest));
}
