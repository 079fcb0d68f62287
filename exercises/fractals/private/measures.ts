// Maps and distances for the cases, and the guides in their pictures.
import { type FactSource, facts, type Matrix3, type Point, point, range } from 'rastergrade/kit';
import { countBoxes, hausdorffDistance, similarityDimension } from '../functions.ts';

export function affine(a: number, b: number, c: number, d: number, e: number, f: number): Matrix3 {
  return [
    [a, b, c],
    [d, e, f],
    [0, 0, 1],
  ];
}

const gapTo = (p: Point, set: Point[]): number => Math.min(...set.map((q) => Math.hypot(p.x - q.x, p.y - q.y)));
export const oneWay = (from: Point[], to: Point[]): number => Math.max(...from.map((p) => gapTo(p, to)));

export const pictureFacts: FactSource[] = [
  facts(hausdorffDistance, (a, b) => {
    const all = [...a.map((p) => ({ p, gap: gapTo(p, b) })), ...b.map((p) => ({ p, gap: gapTo(p, a) }))];
    return { loneliest: all.reduce((best, next) => (next.gap > best.gap ? next : best)).p };
  }),
  facts(countBoxes, (points, size) => {
    const corners = points.map(({ x, y }) => point(Math.floor(x / size) * size, Math.floor(y / size) * size));
    return { boxes: corners.map(({ x, y }) => ({ xMin: x, yMin: y, xMax: x + size, yMax: y + size })) };
  }),
  facts(similarityDimension, (ratios) => {
    const sumAt = (power: number): number => ratios.reduce((sum, ratio) => sum + ratio ** power, 0);
    const graph = range(0, 32).map((i) => point(i / 8, sumAt(i / 8)));
    return { graph: graph.filter(({ y }) => y <= 4) };
  }),
];
