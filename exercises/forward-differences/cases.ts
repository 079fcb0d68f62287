import { defineCases, facts, lineCases, lineTies, predictions, type Random, range } from 'rastergrade/kit';
import * as reference from '../../reference/forward-differences.ts';
import exercise from './checks.ts';
import { type Chart, ddaLine, initialDifferences, type Start, type Table, tabulate } from './functions.ts';

const { initialDifferences: rightDifferences, tabulate: rightValues } = reference;

// Whole numbers, halves and quarters of this size are exact by any method, even in a Float32Array.
const wholes = (random: Random, count: number): number[] =>
  range(count).map(() => random.int(1, 7) * random.pick([-1, 1]));

/** The factor that makes the right answer's chart about half as high as it is wide. */
const scaleFor = (values: number[]): Chart => ({
  scale: values.length / 2 / (Math.max(0, ...values.map(Math.abs)) || 1),
});

const valueAt = (p: number[], t: number): number => rightDifferences(p, t, 1)[0];
const samples = (p: number[], start: number, step: number): number[] => p.map((_, i) => valueAt(p, start + i * step));

function derivatives(p: number[], t: number): number[] {
  return p.length === 0
    ? []
    : [
        valueAt(p, t),
        ...derivatives(
          p.slice(1).map((c, i) => c * (i + 1)),
          t,
        ),
      ];
}

/** The top of the difference table whose first column is `values`. */
function tableTop(values: number[]): number[] {
  return values.length === 0 ? [] : [values[0], ...tableTop(values.slice(1).map((next, i) => next - values[i]))];
}

const wrongDifferences: Record<string, typeof rightDifferences> = {
  'highest-first': (p, start, step) => rightDifferences(p.toReversed(), start, step),
  'not-subtracted/values': samples,
  'not-subtracted/once': (...args) => samples(...args).map((value, i, all) => value - (all[i - 1] ?? 0)),
  'subtracted-backwards': (...args) => rightDifferences(...args).map((value, order) => value * (-1) ** order),
  'derivatives/plain': derivatives,
  'derivatives/scaled': (p, start, step) => derivatives(p, start).map((value, order) => value * step ** order),
  'table-bottom': (p, start, step) =>
    p.map((_, order) => rightDifferences(p, start + (p.length - 1 - order) * step, step)[order]),
  xor: (p, start, step) =>
    tableTop(p.map((_, i) => p.reduce((sum, c, power) => sum + c * ((start + i * step) ^ power), 0))),
  'no-value': (...args) => rightDifferences(...args).slice(1),
  'step-ignored': (p, start) => rightDifferences(p, start, 1),
  'start-ignored': (p, _, step) => rightDifferences(p, 0, step),
  'start-scaled': (p, start, step) => rightDifferences(p, start * step, step),
  divided: (p, start, step) => rightDifferences(p, start, step).map((value, order) => value / step ** order),
};

const wrongValues: Record<string, typeof rightValues> = {
  'starts-late': (differences, count) => rightValues(differences, count + 1).slice(1),
  'update-order': (differences, count) => {
    const row = [...differences];
    return range(count).map(() => {
      const [value] = row;
      for (let order = row.length - 2; order >= 0; order--) row[order] += row[order + 1];
      return value;
    });
  },
  'orders-unused/1': (differences, count) => rightValues(differences.slice(0, 2), count),
  'orders-unused/2': (differences, count) => rightValues(differences.slice(0, 3), count),
  'orders-unused/3': (differences, count) => rightValues(differences.slice(0, 4), count),
  'orders-unused/last': (differences, count) =>
    rightValues(differences.slice(0, Math.max(1, differences.length - 1)), count),
};

const lines = lineCases();

export default defineCases(exercise, {
  checks: {
    ...lines,
    // A slope that is cut to a few decimals shows only on lines this long.
    anywhere: {
      ...lines.anywhere,
      fixed: [...lines.anywhere.fixed, [0, 0, 149, 61], [3, 160, 110, 3], [170, 9, 7, 41]],
    },
    table: {
      fixed: [
        [[3, 2], 0, 1],
        [[0, 0, 1], 0, 1],
        [[1, 2, 3], 0, 1],
        [[0, 0, 0, 1], 0, 1],
        [[1, -2, 0, 1], 0, 1],
      ],
      seeded: (random) => [3, 3, 4, 4].map((count): Start => [wholes(random, count), 0, 1]),
    },
    spacing: {
      fixed: [
        [[3, 2], 1, 1],
        [[3, 2], 0, 2],
        [[0, 0, 1], 3, 2],
        [[1, 2, 3], 2, -1],
        [[1, -2, 0, 1], -1, 0.5],
        [[2, -1, 3, 1], 0.3, 0.1],
        [[1, 1, -2], 0.123, 1 / 3],
      ],
      seeded: (random) =>
        [3, 3, 4, 4].map(
          (count): Start => [
            wholes(random, count),
            random.pick([-2, -1.5, 0.5, 1, 3]),
            random.pick([-1, 0.25, 0.5, 2]),
          ],
        ),
    },
    degrees: {
      fixed: [
        [[5], 0, 1],
        [[0, 0, 0, 0, 1], 0, 1],
        [[4, 1, 0], 0, 1],
        [[0, 0], 0, 1],
        [[1, 0, -1, 0, 0, 1], 0, 1],
      ],
      seeded: (random) => [1, 2, 5, 6, 7].map((count): Start => [wholes(random, count), 0, 1]),
    },
    stepping: {
      fixed: [
        [[3, 2], 4],
        [[0, 1, 2], 5],
        [[1, -1, 6, 6], 6],
        [[0.5, 0.25, -0.125], 8],
      ],
      seeded: (random) => [2, 3, 3, 4, 4].map((count): Table => [wholes(random, count), random.int(6, 12)]),
    },
    orders: {
      fixed: [
        [[7], 3],
        [[0, 1, 14, 36, 24], 7],
        [[0, 1 / 3], 30],
        [rightDifferences([0, 9, -24, 16], 0, 0.01), 101],
      ],
      seeded: (random) => [
        ...[5, 6, 7].map((count): Table => [wholes(random, count), random.int(9, 14)]),
        [rightDifferences(wholes(random, 4), 0, 1 / 60), 61],
      ],
    },
    count: {
      fixed: [
        [[3, 2], 4],
        [[3, 2], 1],
        [[3, 2], 0],
        [[1, -1, 6, 6], 2],
      ],
      seeded: (random) => [0, 1, 2, random.int(5, 9)].map((count): Table => [wholes(random, 4), count]),
    },
  },
  showcase: range(10).map((i) => {
    // One petal, (1 - t²) long and (t - t³) wide, turned about its foot.
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f(((i + 0.5) * Math.PI) / 5));
    const petal = (along: number, across: number): number[] => [
      48 + 46 * along,
      40 * across,
      -46 * along,
      -40 * across,
    ];
    return [petal(cos, -sin), petal(sin, cos), i % 2 === 0 ? [0.25, 0.35, 0.8] : [0.85, 0.25, 0.3]];
  }),
  facts: [
    facts(ddaLine, (...ends) => lineTies(reference.ddaLine, ends)),
    predictions(initialDifferences, rightDifferences, wrongDifferences, (...args) =>
      scaleFor(rightDifferences(...args)),
    ),
    predictions(tabulate, rightValues, wrongValues, (...args) => scaleFor(rightValues(...args))),
  ],
});
