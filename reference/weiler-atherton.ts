import type { Point } from 'rastergrade/types';

/** A point where two boundaries cross. Edge i runs from vertex i to the next. */
export type Crossing = { at: Point; subjectEdge: number; windowEdge: number; entering: boolean };

function edgeOf(polygon: Point[], i: number): [Point, Point] {
  return [polygon[i], polygon[(i + 1) % polygon.length]];
}

/** Positive if p is to the left of the line from a to b, and in proportion to its distance from that line. */
function side(p: Point, a: Point, b: Point): number {
  return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

/** Whether p is inside a polygon: a ray from it to the right then crosses the boundary an odd number of times. */
export function contains(polygon: Point[], p: Point): boolean {
  let inside = false;
  for (let i = 0; i < polygon.length; i++) {
    const [a, b] = edgeOf(polygon, i);
    // A vertex level with the ray counts as below it, so a boundary that passes through there is counted once.
    const spansRay = a.y > p.y !== b.y > p.y;
    if (spansRay && p.x < a.x + ((p.y - a.y) / (b.y - a.y)) * (b.x - a.x)) inside = !inside;
  }
  return inside;
}

/** The crossings on one edge, from its start to its end. */
function inOrderFrom(start: Point, crossings: Crossing[]): Crossing[] {
  const distance = ({ at }: Crossing): number => Math.hypot(at.x - start.x, at.y - start.y);
  return crossings.sort((first, second) => distance(first) - distance(second));
}

/** Every crossing of the two boundaries, in the order that a walk round the subject meets them. */
export function findCrossings(subject: Point[], window: Point[]): Crossing[] {
  return subject.flatMap((_, subjectEdge) => {
    const [p, q] = edgeOf(subject, subjectEdge);
    const found: Crossing[] = [];
    for (let windowEdge = 0; windowEdge < window.length; windowEdge++) {
      const [a, b] = edgeOf(window, windowEdge);
      const [start, end] = [side(p, a, b), side(q, a, b)];
      // Two segments cross when each has its ends on opposite sides of the other.
      if (start * end >= 0 || side(a, p, q) * side(b, p, q) >= 0) continue;
      const t = start / (start - end);
      const at = { x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) };
      // The inside of the window is to the left of its edges.
      found.push({ at, subjectEdge, windowEdge, entering: end > 0 });
    }
    return inOrderFrom(p, found);
  });
}

/** A place on a boundary: a vertex, or a crossing. */
type Stop = { at: Point } | Crossing;

/** The vertices of a polygon, with the crossings put between them. */
function ringOf(polygon: Point[], crossings: Crossing[], edge: 'subjectEdge' | 'windowEdge'): Stop[] {
  return polygon.flatMap((at, i) => {
    const onEdge = crossings.filter((crossing) => crossing[edge] === i);
    return [{ at }, ...inOrderFrom(at, onEdge)];
  });
}

/** The separate pieces that two anticlockwise polygons have in common. */
export function clipPolygon(subject: Point[], window: Point[]): Point[][] {
  const crossings = findCrossings(subject, window);
  if (crossings.length === 0) {
    if (contains(window, subject[0])) return [subject];
    return contains(subject, window[0]) ? [window] : [];
  }

  const subjectRing = ringOf(subject, crossings, 'subjectEdge');
  const windowRing = ringOf(window, crossings, 'windowEdge');
  const visited = new Set<Stop>();
  const pieces: Point[][] = [];
  for (const start of crossings) {
    if (visited.has(start)) continue;
    const piece: Point[] = [];
    let ring = subjectRing;
    let stop: Stop = start;
    do {
      piece.push(stop.at);
      visited.add(stop);
      // At a crossing, follow whichever boundary goes into the other polygon.
      if ('entering' in stop) ring = stop.entering ? subjectRing : windowRing;
      stop = ring[(ring.indexOf(stop) + 1) % ring.length];
    } while (stop !== start);
    pieces.push(piece);
  }
  return pieces;
}
