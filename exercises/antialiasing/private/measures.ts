// Where a line's corners and a pixel's samples lie, for the cases and their pictures.
import { type FactSource, facts, type Point, point, range } from 'rastergrade/kit';
import { type InLine, lineCoverage, type Sampling, supersample } from '../functions.ts';

/** The same line, `extra` longer at each end. */
export function lengthened([a, b, ...rest]: InLine, extra: number): InLine {
  const t = extra / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  const beyond = (end: Point, other: Point): Point =>
    point(end.x + t * (end.x - other.x), end.y + t * (end.y - other.y));
  return [beyond(a, b), beyond(b, a), ...rest];
}

function cornersOf([a, b, width]: InLine): Point[] {
  const scale = width / 2 / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  const beside = (end: Point, way: number): Point =>
    point(end.x + way * scale * (a.y - b.y), end.y + way * scale * (b.x - a.x));
  return [beside(a, -1), beside(b, -1), beside(b, 1), beside(a, 1)];
}

const samplesOf = ([, x, y, n]: Sampling): Point[] =>
  range(n * n).map((i) => point(x + ((i % n) + 0.5) / n, y + (Math.floor(i / n) + 0.5) / n));

export const pictureFacts: FactSource[] = [
  facts(lineCoverage, (...args) => ({ corners: cornersOf(args) })),
  facts(supersample, (...args) => ({ samples: samplesOf(args) })),
];
