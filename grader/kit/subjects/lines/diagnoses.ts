// Why a line fails `lineChecks`, as far as that does not depend on its method.
import {
  type AnsweredTrial,
  behavesAs,
  type Cause,
  type Diagnosis,
  diagnosis,
  onlyWhen,
  symptom,
  type Trial,
} from '../../diagnosis.ts';
import { without } from '../../pixels.ts';
import { plottedTwice, transposed } from '../../recognisers.ts';
import type { Point } from '../../types.ts';
import {
  type Drawer,
  type Ends,
  endsOf,
  isBackwards,
  isDiagonal,
  isFalling,
  isPlain,
  isPoint,
  isSteep,
  majorOf,
  minorOf,
  offset,
  type Ties,
} from './line.ts';

export type LineTrial = AnsweredTrial<Ends, undefined, Ties>;

/** The method's own diagnoses, in their place among those for any line. */
export function lineDiagnoses(drawLine: Drawer, own: Diagnosis[]): Diagnosis[] {
  return [
    transposed(drawLine, 'If you exchange x and y to draw a steep line, exchange them back when you plot.'),
    direction(
      drawLine,
      'steep',
      'Lines steeper than 45° go wrong. A steep line needs a pixel in every row: step along y, with dx and dy exchanged throughout.',
      isSteep,
      0.6,
    ),
    direction(
      drawLine,
      'backwards',
      'Lines go wrong when they are given from their far end. Either step in both directions, or swap the ends before you work anything out from them.',
      isBackwards,
    ),
    direction(
      drawLine,
      'leftwards',
      'Lines that run from right to left go wrong. x must be able to decrease, or else the ends be swapped.',
      ([x0, , x1]) => x0 > x1,
    ),
    direction(
      drawLine,
      'falling',
      'Lines that fall to the right go wrong. The minor coordinate must be able to decrease. Look at where the drop needs its sign, and where only its size.',
      isFalling,
    ),
    ...[false, true].map((steep) =>
      direction(
        drawLine,
        'one-kind-falling',
        `${steep ? 'Steep' : 'Shallow'} lines that fall to the right go wrong. Compare the code for steep and shallow lines: where does the drop need its sign, and where only its size?`,
        (ends) => isFalling(ends) && isSteep(ends) === steep,
      ),
    ),
    direction(
      drawLine,
      'downwards',
      'Lines that run downwards go wrong. y must be able to decrease.',
      ([, y0, , y1]) => y0 > y1,
    ),
    direction(
      drawLine,
      'vertical',
      'Vertical lines go wrong. There dx is 0: is it divided by, or is the loop over x?',
      ([x0, y0, x1, y1]) => x0 === x1 && y0 !== y1,
      0.4,
    ),
    direction(
      drawLine,
      'diagonal',
      'Lines at exactly 45° go wrong. Which of your cases takes a line that is as tall as it is wide?',
      isDiagonal,
      0.4,
    ),
    direction(
      drawLine,
      'steep-backwards',
      'Steep lines are wrong when they are given from the top down. Order the ends along the major axis, which for a steep line is y.',
      (ends) => isSteep(ends) && isBackwards(ends),
    ),
    direction(
      drawLine,
      'first-octant',
      'Steep, falling and backward lines go wrong. All seven of those octants are mirror images of the first, which runs to the right and rises gently.',
      (ends) => isSteep(ends) || isFalling(ends) || isBackwards(ends),
      0.85,
    ),
    direction(
      drawLine,
      'steep-and-falling',
      'Steep lines and falling ones go wrong. Both are mirror images of a gently rising line.',
      (ends) => isSteep(ends) || isFalling(ends),
      0.85,
    ),
    behavesAs(drawLine, {
      id: 'overshoot',
      text: 'Lines go on beyond an end. Check where the loop starts and stops.',
      fits({ args, passed, marks: { missing, extra } }) {
        const [from, to] = endsOf(args).map((end) => end[majorOf(args)]);
        const beyond = (pixel: Point): boolean => (pixel[majorOf(args)] - from) * (pixel[majorOf(args)] - to) > 0;
        return passed || extra.length === 0
          ? undefined
          : missing.length === 0 && extra.length <= 2 && (isPoint(args) || extra.every(beyond));
      },
    }),
    ...own,
    diagnosis(drawLine, {
      id: 'end-missing',
      text: 'An end of the line is not plotted. Both ends belong to the line, so a line 3 wide has 4 pixels.',
      explains({ failures, trials }) {
        const lacksAnEnd = (trial: Trial): boolean =>
          trial.marks.missing.length > 0 &&
          trial.marks.extra.length === 0 &&
          without(trial.marks.missing, endsOf(trial.args)).length === 0;
        const onTheLine = (trial: Trial): boolean =>
          without(trial.actual?.pixels ?? [], [...trial.expected.pixels, ...trial.facts.flat()]).length === 0;
        const short = trials.filter((trial) => trial.check === 'ends' && !trial.passed);
        return short.length >= 2 && [...short, ...failures].every((trial) => lacksAnEnd(trial) && onTheLine(trial));
      },
    }),
    plottedTwice(
      drawLine,
      'Is an end plotted both outside the loop and in it, or do two of your cases apply to one line?',
    ),
    symptom(drawLine, {
      id: 'no-point',
      text: 'When both ends are the same pixel, nothing is plotted. That line is one pixel long.',
      shows: ({ args, actual }) => isPoint(args) && actual.pixels.length === 0,
    }),
  ];
}

/**
 * Gently rising lines fail with a pixel in every column, and their course is as described: within a pixel of the true
 * line and on one side of it, somewhere near it, or straying from it.
 */
export function lineCourse(drawLine: Drawer, kind: keyof typeof COURSES, cause: Cause): Diagnosis {
  return diagnosis(drawLine, {
    ...cause,
    explains({ failures, trials }) {
      const plain = trials.filter(({ check, passed, args }) => COARSE.includes(check) && !passed && isPlain(args));
      const all = [...plain, ...failures];
      const chains = all.every((trial) => trial.actual && !isPoint(trial.args) && isChain(trial as LineTrial));
      return (
        plain.length >= 3 &&
        chains &&
        failures.every(({ check }) => check !== 'once') &&
        COURSES[kind](plain as LineTrial[])
      );
    },
  });
}

const COURSES = {
  'one-sided': (lines: LineTrial[]): boolean => lines.every(keepsToOneSide),
  near: (lines: LineTrial[]): boolean => lines.every(staysNear),
  straying: (lines: LineTrial[]): boolean => lines.filter((line) => !staysNear(line)).length >= 3,
};

/** The checks that forgive every fine rule. What fails there is wrong in its course. */
const COARSE = ['shallow', 'steep', 'falling', 'backwards', 'straight', 'anywhere'];

/** One class of lines is wrong and the others are right, whatever happens to ties, ends and repeats. */
function direction(
  drawLine: Drawer,
  id: string,
  text: string,
  member: (ends: Ends) => boolean,
  share = 0.75,
): Diagnosis {
  const { explains } = onlyWhen(drawLine, { id, text, input: member, share });
  const coarse = ({ check }: Trial): boolean => COARSE.includes(check);
  return diagnosis(drawLine, {
    id,
    text,
    explains: (findings) =>
      findings.failures.every(({ args }) => member(args)) &&
      explains({ ...findings, trials: findings.trials.filter(coarse) }),
  });
}

/** At most one pixel for each step along the major axis, and none left out between the ends. */
function isChain({ args, expected, actual }: LineTrial): boolean {
  const steps = (pixels: Point[]): number[] => without(pixels, endsOf(args)).map((pixel) => pixel[majorOf(args)]);
  const taken = steps(actual.pixels);
  return new Set(taken).size === taken.length && steps(expected.pixels).every((step) => taken.includes(step));
}

/** A chain that stays within a pixel of the line, and on one side of it. */
function keepsToOneSide(trial: LineTrial): boolean {
  const offsets = trial.actual.pixels.map((pixel) => offset(trial.args, pixel));
  const within = (low: number, high: number): boolean => offsets.every((one) => one > low - 1e-9 && one < high + 1e-9);
  // Truncating changes sides where the line crosses an axis.
  const truncated = trial.actual.pixels.every(
    (pixel, i) => Math.trunc(pixel[minorOf(trial.args)] - offsets[i] * (1 - 1e-9)) === pixel[minorOf(trial.args)],
  );
  return isChain(trial) && (within(-1, 0) || within(0, 1) || truncated);
}

function staysNear(trial: LineTrial): boolean {
  return isChain(trial) && trial.actual.pixels.every((pixel) => Math.abs(offset(trial.args, pixel)) <= 1.5);
}
