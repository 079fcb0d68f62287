// Symptoms that many exercises share. Each takes the advice that fits the exercise, to follow its own description.
import { type AnsweredTrial, behavesAs, type Diagnosis, faults, symptom } from './diagnosis.ts';
import type { Graded } from './exercise.ts';
import { samePixels } from './pixels.ts';
import type { Point } from './types.ts';
import { mapNumbers, near, numbersIn } from './values.ts';

type Recogniser = (of: Graded, advice?: string) => Diagnosis;

function recogniser(id: string, seen: string, shows: (trial: AnsweredTrial) => boolean, alone = true): Recogniser {
  return (of, advice = '') => symptom(of, { id, text: `${seen} ${advice}`.trim(), shows, alone });
}

function moved({ expected, actual }: AnsweredTrial, move: (pixel: Point) => Point): boolean {
  return actual.pixels.length > 0 && samePixels(expected.pixels.map(move), actual.pixels);
}

/** Every picture is the right one, moved by the same whole number of pixels. */
const shifted: Recogniser = (of, advice = '') => {
  const text = `Your pixels are all moved by the same amount. ${advice}`.trim();
  const least = (pixels: Point[], axis: 'x' | 'y'): number =>
    pixels.reduce((min, p) => Math.min(min, p[axis]), Infinity);
  const explains: Diagnosis['explains'] = (findings) => {
    const { expected, actual } =
      findings.trials.findLast((trial) => !trial.passed && trial.actual?.pixels.length) ?? {};
    if (!expected?.pixels.length || !actual) return false;
    const [dx, dy] = (['x', 'y'] as const).map((axis) => least(actual.pixels, axis) - least(expected.pixels, axis));
    const shows = (trial: AnsweredTrial): boolean => moved(trial, ({ x, y }) => ({ x: x + dx, y: y + dy }));
    return (dx !== 0 || dy !== 0) && symptom(of, { id: '', text, shows, minimum: 4, alone: true }).explains(findings);
  };
  return { of, id: 'shifted', text, explains };
};

const flipped = recogniser(
  'flipped',
  'Your picture is upside down: y runs up here, with row 0 at the bottom.',
  (trial) => {
    const rows = (pixels: Point[]): number[] => pixels.map(({ y }) => y).sort((a, b) => a - b);
    const [right, yours] = [rows(trial.expected.pixels), rows(trial.actual.pixels)];
    const sum = right[0] + yours[yours.length - 1];
    return moved(trial, ({ x, y }) => ({ x, y: sum - y })) && !moved(trial, (pixel) => pixel);
  },
);

/** The pixels are right but for x and y being exchanged. */
export const transposed = recogniser(
  'transposed',
  'Your picture comes out with x and y exchanged.',
  (trial) => moved(trial, ({ x, y }) => ({ x: y, y: x })) && !moved(trial, (pixel) => pixel),
);

/** The matrix is the transpose of the right one. */
export const transposedMatrix = recogniser(
  'transposed-matrix',
  'Your matrix comes out transposed: it is m[row][column], and multiplies a column vector on its right.',
  ({ expected, actual, tolerance }) => {
    const rows: number[][] | null = expected.value;
    const columns = rows?.[0].map((_, column) => rows.map((row) => row[column]));
    return near(columns, actual.value, tolerance);
  },
);

/** The list is the right one in reverse order. */
export const reversed = recogniser(
  'reversed',
  'Your result has its items in reverse order.',
  ({ expected, actual, tolerance }) =>
    Array.isArray(expected.value) && near(expected.value.toReversed(), actual.value, tolerance),
);

/** Every number has the opposite sign. */
export const negated = recogniser('negated', 'Your result has the opposite sign.', (trial) =>
  near(
    mapNumbers(trial.expected.value, (number) => -number),
    trial.actual.value,
    trial.tolerance,
  ),
);

/** The numbers are the right ones, rounded to at most four decimals. */
export const rounded: Recogniser = (of, advice = '') =>
  behavesAs(of, {
    id: 'rounded',
    text: `Your result is rounded, where the exact value is wanted. ${advice}`.trim(),
    fits: ({ expected, actual }) => {
      const numbers = numbersIn(actual.value);
      const onGrid = (scale: number): boolean =>
        numbers.every((number) => near(Math.round(number * scale), number * scale, 1e-9)) &&
        near(expected.value, actual.value, 1 / scale);
      return numbers.length === 0 ? undefined : [1, 10, 100, 1000, 10_000].some(onGrid);
    },
  });

/** The pixels are right, but some are plotted again. */
export const plottedTwice = recogniser(
  'plotted-twice',
  'Some pixels are plotted more than once.',
  ({ marks }) => marks.repeated.length > 0 && marks.missing.length + marks.extra.length + marks.wrong.length === 0,
  false,
);

const notANumber = recogniser(
  'not-a-number',
  'Your result holds NaN, which comes from 0 / 0, Infinity - Infinity, or arithmetic on undefined.',
  ({ actual }) => numbersIn([actual.value, actual.pixels]).some(Number.isNaN),
  false,
);

/** Every exercise gets these, after its own. */
export function commonDiagnoses(of: Graded): Diagnosis[] {
  return [
    faults(of, {
      id: 'fractional-pixel',
      text: 'A coordinate reaches plot() with a fraction. plot() never rounds: choosing the pixel is part of the task.',
      when: ({ plotted }) => plotted !== undefined && [plotted.x, plotted.y].some((value) => Math.abs(value % 1) > 0),
    }),
    faults(of, {
      id: 'nan-pixel',
      text: 'A coordinate reaches plot() as NaN. Look for 0 / 0, or for arithmetic on something undefined.',
      when: ({ plotted }) => plotted !== undefined && Number.isNaN(plotted.x + plotted.y),
    }),
    faults(of, {
      id: 'no-return',
      text: 'The function ends without returning a value on this input. Does every path through it have a return?',
      when: ({ returned }) => returned === 'undefined',
    }),
    notANumber(of),
    ...(of.plots ? [plottedTwice(of), shifted(of), transposed(of), flipped(of)] : []),
  ];
}
