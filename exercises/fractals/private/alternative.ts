// A second right answer. It builds a set recursively and drops repeats, chooses a map by counting, grows a radius
// until each set covers the other, sorts the boxes, and solves for the dimension by Newton's method.
import type { Matrix3, Point } from 'rastergrade/types';

function move(map: Matrix3, p: Point): Point {
  const [x, y, w] = Float32Array.from(map, (row) => row[0] * p.x + row[1] * p.y + row[2]);
  return { x: x / w, y: y / w };
}

export function iterate(maps: Matrix3[], start: Point[], steps: number, condensation: Point[]): Point[] {
  if (steps === 0) return start.reverse();
  const next = new Map<string, Point>();
  const add = (p: Point): unknown => next.set(`${p.x.toFixed(4)} ${p.y.toFixed(4)}`, p);
  condensation.forEach(add);
  for (const p of iterate(maps, start, steps - 1, condensation)) for (const map of maps) add(move(map, p));
  return [...next.values()];
}

export function chaosGame(maps: Matrix3[], probabilities: number[], start: Point, randoms: number[]): Point[] {
  for (let i = 1; i < probabilities.length; i++) probabilities[i] += probabilities[i - 1];
  return randoms.map((random) => {
    const passed = probabilities.filter((end) => end <= random).length;
    return { ...Object.assign(start, move(maps[passed], start)) };
  });
}

export function hausdorffDistance(a: Point[], b: Point[]): number {
  const squares = a.map((p) => b.map((q) => (p.x - q.x) ** 2 + (p.y - q.y) ** 2));
  const covers = (reach: number): boolean =>
    squares.every((row) => row.some((square) => square <= reach)) &&
    b.every((_, column) => squares.some((row) => row[column] <= reach));
  return Math.sqrt(Float64Array.from(squares.flat()).sort().find(covers) ?? 0);
}

export function countBoxes(points: Point[], size: number): number {
  const boxes = points.map(({ x, y }) => [x, y].map((value) => Math.floor(value * (1 / size))));
  const compare = (p: number[], q: number[]): number => p[0] - q[0] || p[1] - q[1];
  return boxes.sort(compare).filter((box, i) => i === 0 || compare(box, boxes[i - 1]) !== 0).length;
}

export function similarityDimension(ratios: number[]): number {
  let power = 0;
  for (let round = 0; round < 20; round++) {
    let [excess, slope] = [-1, 0];
    for (const log of ratios.map(Math.log)) {
      excess += Math.exp(power * log);
      slope += log * Math.exp(power * log);
    }
    power -= excess / slope;
  }
  return power;
}
