// What common wrong methods give for each case. Only their results ship, for the diagnoses.
import { type FactSource, type Matrix3, type Point, point, predictions, range } from 'rastergrade/kit';
import * as reference from '../../reference/fractals.ts';
import {
  type Boxed,
  chaosGame,
  countBoxes,
  type Game,
  hausdorffDistance,
  iterate,
  type System,
  similarityDimension,
} from './sets.ts';

const { iterate: grow, chaosGame: play, hausdorffDistance: distance } = reference;

export function affine(a: number, b: number, c: number, d: number, e: number, f: number): Matrix3 {
  return [
    [a, b, c],
    [d, e, f],
    [0, 0, 1],
  ];
}

/** Each slip in applying a map is the same as applying another map rightly. */
const MISREAD: Record<string, (map: Matrix3) => Matrix3> = {
  transposed: ([[a, b, c], [d, e, f]]) => affine(a, d, c, b, e, f),
  'no-shift': ([[a, b], [d, e]]) => affine(a, b, 0, d, e, 0),
  'new-x': ([[a, b, c], [d, e, f]]) => affine(a, b, c, d * a, d * b + e, d * c + f),
};

function misreading<Rest extends unknown[]>(
  prefix: string,
  right: (maps: Matrix3[], ...rest: Rest) => Point[],
): Record<string, typeof right> {
  return Object.fromEntries(
    Object.entries(MISREAD).map(([id, misread]) => [prefix + id, (maps, ...rest) => right(maps.map(misread), ...rest)]),
  );
}

function stepping(step: (maps: Matrix3[], set: Point[], extra: Point[]) => Point[]): (...args: System) => Point[] {
  return (maps, start, steps, extra) => range(steps).reduce((set) => step(maps, set, extra), start);
}

function choosing(choose: (probabilities: number[], random: number) => number): (...args: Game) => Point[] {
  return (maps, probabilities, start, randoms) => {
    const evenly = maps.map(() => 1 / maps.length);
    const middles = randoms.map((random) => (choose(probabilities, random) + 0.5) / maps.length);
    return play(maps, evenly, start, middles);
  };
}

const gaps = (p: Point, set: Point[]): number[] => set.map((q) => Math.hypot(p.x - q.x, p.y - q.y));
const gapTo = (p: Point, set: Point[]): number => Math.min(...gaps(p, set));
export const oneWay = (from: Point[], to: Point[]): number => Math.max(...from.map((p) => gapTo(p, to)));

function naming(name: (column: number, row: number) => unknown, round = Math.floor): (...args: Boxed) => number {
  return (points, size) => new Set(points.map(({ x, y }) => name(round(x / size), round(y / size)))).size;
}

const apart = (column: number, row: number): string => `${column},${row}`;
const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);

function withRatio(pick: (ratios: number[]) => number): (ratios: number[]) => number {
  return (ratios) => Math.log(ratios.length) / -Math.log(pick(ratios));
}

export const wrongRules: FactSource[] = [
  predictions(iterate, grow, {
    ...misreading('', grow),
    chained: stepping((maps, set, extra) => [...maps.reduce((moved, map) => grow([map], moved, 1, []), set), ...extra]),
    'keeps-old': stepping((maps, set, extra) => [...set, ...grow(maps, set, 1, extra)]),
    'one-step': (maps, start, steps, extra) => grow(maps, start, Math.min(steps, 1), extra),
    'step-count/more': (maps, start, steps, extra) => grow(maps, start, steps + 1, extra),
    'step-count/fewer': (maps, start, steps, extra) => grow(maps, start, steps - 1, extra),
    'no-condensation': (maps, start, steps) => grow(maps, start, steps, []),
    'condensed-once/first': (maps, start, steps, extra) => grow(maps, [...start, ...extra], steps, []),
    'condensed-once/last': (maps, start, steps, extra) => [...grow(maps, start, steps, []), ...extra],
    'condensed-early': stepping((maps, set, extra) => grow(maps, [...set, ...extra], 1, [])),
  }),
  predictions(chaosGame, play, {
    ...misreading('game-', play),
    'one-object': (...args) => play(...args).map((_, __, all) => all[all.length - 1]),
    'from-start': (maps, probabilities, start, randoms) =>
      randoms.flatMap((r) => play(maps, probabilities, start, [r])),
    lags: (...args) => [args[2], ...play(...args)].slice(0, -1),
    uniform: choosing((shares, random) => Math.floor(random * shares.length)),
    'no-sum': choosing((shares, random) => shares.findIndex((share, i) => random < share || i === shares.length - 1)),
    tie: choosing((shares, random) => shares.findIndex((_, i) => random <= total(shares.slice(0, i + 1)))),
  }),
  predictions(
    hausdorffDistance,
    distance,
    {
      'one-way/from-a': oneWay,
      'one-way/from-b': (a, b) => oneWay(b, a),
      'combined/least': (a, b) => Math.min(oneWay(a, b), oneWay(b, a)),
      'combined/sum': (a, b) => oneWay(a, b) + oneWay(b, a),
      'combined/mean': (a, b) => (oneWay(a, b) + oneWay(b, a)) / 2,
      squared: (a, b) => distance(a, b) ** 2,
      'closest-pair': (a, b) => Math.min(...a.flatMap((p) => gaps(p, b))),
      'farthest-pair': (a, b) => Math.max(...a.flatMap((p) => gaps(p, b))),
      'not-reset': (a, b) => Math.max(gapTo(a[0], b), gapTo(b[0], a)),
    },
    (a, b) => {
      const all = [...a.map((p) => ({ p, gap: gapTo(p, b) })), ...b.map((p) => ({ p, gap: gapTo(p, a) }))];
      return { loneliest: all.reduce((best, next) => (next.gap > best.gap ? next : best)).p };
    },
  ),
  predictions(
    countBoxes,
    reference.countBoxes,
    {
      'every-point': (points) => points.length,
      centred: naming(apart, Math.round),
      truncated: naming(apart, Math.trunc),
      'far-sides': naming(apart, Math.ceil),
      'same-name/joined': naming((column, row) => `${column}${row}`),
      'same-name/added': naming((column, row) => column + row),
    },
    (points, size) => {
      const corners = points.map(({ x, y }) => point(Math.floor(x / size) * size, Math.floor(y / size) * size));
      return { boxes: corners.map(({ x, y }) => ({ xMin: x, yMin: y, xMax: x + size, yMax: y + size })) };
    },
  ),
  predictions(
    similarityDimension,
    reference.similarityDimension,
    {
      'one-ratio/first': withRatio((ratios) => ratios[0]),
      'one-ratio/mean': withRatio((ratios) => total(ratios) / ratios.length),
      'one-ratio/greatest': withRatio((ratios) => Math.max(...ratios)),
      negative: (ratios) => -reference.similarityDimension(ratios),
    },
    (ratios) => {
      const graph = range(0, 32).map((i) => point(i / 8, total(ratios.map((ratio) => ratio ** (i / 8)))));
      return { graph: graph.filter(({ y }) => y <= 4) };
    },
  ),
];
