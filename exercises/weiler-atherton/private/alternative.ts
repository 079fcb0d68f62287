// A second right answer, with no walk from ring to ring: it cuts all edges at the crossings, keeps the fragments that
// lie inside the other polygon, and joins them end to end, backwards.
import type { Point } from 'rastergrade/types';

const edgesOf = (polygon: Point[]): Point[][] => polygon.map((p, i) => [p, polygon[(i + 1) % polygon.length]]);
const mix = (p: Point, q: Point, t: number): Point => ({ x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) });

export function contains(polygon: Point[], p: Point): boolean {
  const bearing = ({ x, y }: Point): number => Math.atan2(y - p.y, x - p.x);
  const turns = edgesOf(polygon).map(([a, b]) => ((bearing(b) - bearing(a) + 3 * Math.PI) % (2 * Math.PI)) - Math.PI);
  return turns.reduce((sum, turn) => sum + turn) > Math.PI;
}

function cutsOf([p, q]: Point[], other: Point[]): { t: number; edge: number }[] {
  const cuts = edgesOf(other).flatMap(([a, b], edge) => {
    const determinant = (q.x - p.x) * (b.y - a.y) - (q.y - p.y) * (b.x - a.x);
    const t = ((a.x - p.x) * (b.y - a.y) - (a.y - p.y) * (b.x - a.x)) / determinant;
    const u = ((a.x - p.x) * (q.y - p.y) - (a.y - p.y) * (q.x - p.x)) / determinant;
    return t >= 0 && t <= 1 && u >= 0 && u <= 1 ? [{ t: Math.fround(t), edge }] : [];
  });
  return cuts.sort((first, second) => first.t - second.t);
}

export function findCrossings(subject: Point[], window: Point[]): object[] {
  return edgesOf(subject).flatMap(([p, q], subjectEdge) =>
    cutsOf([p, q], window).map(({ t, edge }) => {
      return { t, at: mix(p, q, t), subjectEdge, windowEdge: edge, entering: contains(window, mix(p, q, t + 1e-3)) };
    }),
  );
}

function fragmentsIn(other: Point[], polygon: Point[]): Point[][] {
  return edgesOf(polygon).flatMap(([p, q]) => {
    const stops = [p, ...cutsOf([p, q], other).map(({ t }) => mix(p, q, t)), q];
    const fragments = edgesOf(stops).slice(0, -1);
    return fragments.filter(([from, to]) => contains(other, mix(from, to, 0.5)));
  });
}

export function clipPolygon(subject: Point[], window: Point[]): Point[][] {
  const loose = [...fragmentsIn(window, subject), ...fragmentsIn(subject, window)];
  const pieces: Point[][] = [];
  while (loose.length > 0) {
    const piece = (loose.pop() as Point[]).reverse();
    const joins = ([, to]: Point[]): boolean =>
      Math.hypot(to.x - piece[piece.length - 1].x, to.y - piece[piece.length - 1].y) < 1e-4;
    while (loose.some(joins)) piece.push(loose.splice(loose.findIndex(joins), 1)[0][0]);
    pieces.push(piece);
  }
  return pieces;
}
