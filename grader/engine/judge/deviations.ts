// Mistakes that any output can have: moved, mirrored, permuted, scaled or rounded. Each is found by undoing it, and
// judging the results again.
import type { Cause } from '../../kit/diagnosis.ts';
import type { Pixel } from '../../kit/drawing.ts';
import type { Output } from '../../kit/exercise.ts';
import { comparePixels, pixelMap } from '../../kit/pixels.ts';
import { mapNumbers, near, numbersIn } from '../../kit/values.ts';
import { extentOf, isObject, spread } from './nearness.ts';
import { failuresIn, type JudgedCase } from './trial.ts';

/** What a student is told of each. An exercise's own mistakes may name these ids. */
export const DEVIATIONS = {
  'colours-to-255': 'Your colours are 255 times too large. Each channel runs from 0 to 1.',
  'channels-permuted': 'Your colours have their channels in another order. A colour is [red, green, blue].',
  shifted: 'Your pixels are the right ones, all moved by the same amount.',
  transposed: 'Your pixels are the right ones with x and y exchanged.',
  flipped: 'Your picture is the right one upside down.',
  mirrored: 'Your picture is the right one with left and right exchanged.',
  'plotted-twice': 'Your pixels are the right ones, with some plotted more than once.',
  negated: 'Your result has the opposite sign of the right one.',
  scaled: 'Your numbers are the right ones, all multiplied by the same factor.',
  offset: 'Your numbers are the right ones, all with the same amount added.',
  reversed: 'Your result has the right items in reverse order.',
  'transposed-matrix': 'Your matrix is the transpose of the right one. It is m[row][column].',
  permuted: 'Your result has the right numbers in another order.',
  'bits-permuted': 'Your result has the right bits in another order. Check which value each one has.',
  rounded: 'Your result is the right one rounded, where the exact value is wanted.',
};

type Deviation = {
  id: keyof typeof DEVIATIONS;
  /** May give nothing where the deviation cannot be what happened. */
  undo: (actual: Output, expected: Output) => Output | undefined;
  /** Whether the failures that it mends have no plainer reason. */
  isShownBy?: (failures: JudgedCase[]) => boolean;
};

/** Undoing must mend this many cases with unlike results, or it may be chance. */
const LEAST_MENDED = 4;
/** It must also leave this share of all the cases passing. The rest may break a fine rule besides. */
const LEAST_PASSING = 0.85;
/** A deviation is fitted to this many failures, and tried on twice as many before it is on all. */
const FITTED = 3;
/** Records and lists up to this size are tried in every order. */
const MOST_PERMUTED = 4;

/** `passes` judges a case with another output. Gives the deviation, and the failures that undoing it mends. */
export function findDeviation(
  trials: JudgedCase[],
  passes: (trial: JudgedCase, output: Output) => boolean,
): (Cause & { failures: JudgedCase[] }) | undefined {
  const answered = failuresIn(trials).filter(({ actual }) => actual);
  if (answered.length < LEAST_MENDED) return undefined;
  const sample = spread(answered, 2 * FITTED);
  const candidates = spread(answered, FITTED).flatMap(({ actual, expected }) => [
    ...ofPixels(actual as Output, expected),
    ...ofValue(actual as Output, expected),
  ]);
  for (const { id, undo, isShownBy = () => true } of candidates) {
    const isMended = (trial: JudgedCase): boolean => {
      const output = trial.actual && undo(trial.actual, trial.expected);
      return output !== undefined && passes(trial, output);
    };
    if (sample.filter(isMended).length < sample.length / 2) continue;
    const passing = trials.filter(isMended);
    const failures = failuresIn(passing);
    const results = new Set(failures.map(({ actual }) => JSON.stringify(actual)));
    if (results.size >= LEAST_MENDED && passing.length >= LEAST_PASSING * trials.length && isShownBy(failures))
      return { id, text: DEVIATIONS[id], failures };
  }
  return undefined;
}

function ofPixels(actual: Output, expected: Output): Deviation[] {
  if (actual.pixels.length === 0 || expected.pixels.length === 0) return [];
  const each =
    (change: (pixel: Pixel) => Partial<Pixel>): Deviation['undo'] =>
    ({ value, pixels }) => ({ value, pixels: pixels.map((pixel) => ({ ...pixel, ...change(pixel) })) });
  const extent = ({ pixels }: Output, axis: 'x' | 'y'): { low: number; high: number } =>
    extentOf(pixels.map((pixel) => pixel[axis]));
  const [dx, dy] = (['x', 'y'] as const).map((axis) => extent(actual, axis).low - extent(expected, axis).low);
  // The line that a picture is mirrored in may depend on the size of the canvas, and so differs from case to case.
  const mirrored =
    (axis: 'x' | 'y'): Deviation['undo'] =>
    (given, right) => {
      const sum = extent(given, axis).high + extent(right, axis).low;
      return each((pixel) => ({ [axis]: sum - pixel[axis] }))(given, right);
    };
  // A shape that is its own mirror image may only have been moved.
  const isLopsided =
    (axis: 'x' | 'y'): Deviation['isShownBy'] =>
    (failures) =>
      failures.some(({ expected }) =>
        comparePixels(expected.pixels, (mirrored(axis)(expected, expected) as Output).pixels, { colors: 1e-6 }),
      );
  const recoloured = (change: (color: number[]) => number[]): Deviation['undo'] =>
    each(({ color }) => ({ color: color && (change(color) as Pixel['color']) }));
  const colours: Deviation[] = [
    {
      id: 'colours-to-255',
      undo: recoloured((color) => color.map((channel) => channel / 255)),
    },
    ...ordersOf(3).map(
      (order): Deviation => ({
        id: 'channels-permuted',
        undo: recoloured((color) => order.map((i) => color[i])),
      }),
    ),
  ];
  return [
    {
      id: 'shifted',
      undo: each(({ x, y }) => ({ x: x - dx, y: y - dy })),
    },
    {
      id: 'transposed',
      undo: each(({ x, y }) => ({ x: y, y: x })),
    },
    { id: 'flipped', undo: mirrored('y'), isShownBy: isLopsided('y') },
    { id: 'mirrored', undo: mirrored('x'), isShownBy: isLopsided('x') },
    {
      id: 'plotted-twice',
      undo: ({ value, pixels }) => ({ value, pixels: [...pixelMap(pixels).values()] }),
    },
    ...(actual.pixels[0].color ? colours : []),
  ];
}

function ofValue({ value }: Output, expected: Output): Deviation[] {
  if (value === undefined) return [];
  const deviation = (id: Deviation['id'], undo: (given: unknown, right: unknown) => unknown): Deviation => ({
    id,
    undo: (given, right) => ({ ...given, value: undo(given.value, right.value) }),
  });
  const numbers = (id: Deviation['id'], change: (number: number) => number): Deviation =>
    deviation(id, (given) => mapNumbers(given, change));
  const [given, right] = [numbersIn(value), numbersIn(expected.value)];
  const at = right.findIndex((number, i) => !near(number, given[i]));
  const [factor, offset] = [given[at] / right[at], given[at] - right[at]];
  const rounds = [1, 10, 100, 1000, 10_000].flatMap((scale) =>
    [Math.round, Math.floor, Math.trunc, Math.ceil].map((round) => (number: number) => round(number * scale) / scale),
  );
  return [
    numbers('negated', (number) => -number),
    numbers('scaled', (one) => one / factor),
    numbers('offset', (one) => one - offset),
    deviation('reversed', (list) => (Array.isArray(list) ? list.toReversed() : list)),
    deviation('transposed-matrix', transposed),
    ...ordersOf(sizeOf(value)).map((order) => deviation('permuted', (one) => permuted(one, order))),
    ...(given.length === 1 && Number.isInteger(value) ? ordersOf(MOST_PERMUTED) : []).map((order) =>
      numbers('bits-permuted', (code) =>
        order.reduce((sum, from, to) => sum + (((code >> from) & 1) << to), code - (code & 15)),
      ),
    ),
    // What rounding has lost cannot be put back, so the right result stands in for one that it rounds to.
    ...rounds.map((round) => ({
      ...deviation('rounded', (one, exact) => (isRounded(one, exact, round) ? exact : one)),
      isShownBy: hasUnlikeErrors,
    })),
  ];
}

/** If every wrong number is the same one, it may be a place that was never filled. */
function hasUnlikeErrors(failures: JudgedCase[]): boolean {
  const wrong = failures.flatMap(({ actual, expected }) => {
    const right = numbersIn(expected.value);
    return numbersIn(actual?.value).filter((number, i) => !near(right[i], number));
  });
  return new Set(wrong).size > 1;
}

/** Some numbers may have been left as they were. */
function isRounded(value: unknown, exact: unknown, round: (number: number) => number): boolean {
  const [given, right] = [numbersIn(value), numbersIn(exact)];
  return (
    right.length > 0 &&
    near(exact, value, 1) &&
    right.every((number, i) => near(number, given[i]) || near(round(number), given[i], 1e-9))
  );
}

function transposed(value: unknown): unknown {
  const isSquare = Array.isArray(value) && value.every((row) => Array.isArray(row) && row.length === value.length);
  return isSquare ? value.map((_, column) => value.map((row) => row[column])) : value;
}

/** How many numbers the innermost records or lists hold, such as 2 for a list of points. */
function sizeOf(value: unknown): number {
  const parts = isObject(value) ? Object.values(value) : [];
  return parts.some(isObject) ? sizeOf(parts.find(isObject)) : parts.length;
}

function permuted(value: unknown, order: number[]): unknown {
  if (!isObject(value)) return value;
  const parts = Object.values(value);
  const isInnermost = parts.length === order.length && !parts.some(isObject);
  const moved = isInnermost ? order.map((i) => parts[i]) : parts.map((part) => permuted(part, order));
  return Array.isArray(value) ? moved : Object.fromEntries(Object.keys(value).map((key, i) => [key, moved[i]]));
}

/** Every order of so many things but their own. */
function ordersOf(size: number): number[][] {
  const all = (items: number[]): number[][] =>
    items.length < 2
      ? [items]
      : items.flatMap((first, i) => all(items.toSpliced(i, 1)).map((rest) => [first, ...rest]));
  return size > MOST_PERMUTED ? [] : all([...Array(size).keys()]).slice(1);
}
