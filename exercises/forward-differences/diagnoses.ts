import {
  type Diagnosis,
  diagnosis,
  gapToEdge,
  line,
  lineCourse,
  lineDiagnoses,
  onlyWhen,
  type Point,
  pixelMap,
  predicted,
  reversed,
  rounded,
  symptom,
} from 'rastergrade/kit';
import { ddaLine, initialDifferences, tabulate } from './functions.ts';

const ofLines = lineDiagnoses(ddaLine, [
  onlyWhen(ddaLine, {
    id: 'negative',
    text: 'Only lines with a negative coordinate are wrong. Adding 0.5 and cutting off the fraction rounds positive numbers only.',
    input: (ends) => ends.some((coordinate) => coordinate < 0),
    share: 0.4,
  }),
  symptom(ddaLine, {
    id: 'drift',
    text: 'Short lines are right, but long ones slip by a pixel here and there. A small error in the step adds up: keep all of its digits.',
    shows: ({ args, marks: { missing, extra } }) =>
      line.length(args) >= 10 &&
      extra.length > 0 &&
      extra.length === missing.length &&
      extra.every((pixel) => Math.abs(line.offset(args, pixel)) < 1.5),
    alone: true,
  }),
  diagnosis(ddaLine, {
    id: 'too-many-steps',
    text: 'Your lines follow the true line, but are too thick in places. Take as many steps as the longer of the width and the height, and no more.',
    explains({ failures, trials }) {
      const thick = trials.filter(
        ({ expected, actual }) => pixelMap(actual?.pixels ?? []).size > expected.pixels.length + 2,
      );
      const crowded = failures.every(
        ({ args, expected, actual }) =>
          actual &&
          actual.pixels.length > expected.pixels.length &&
          actual.pixels.every((pixel) => gapToEdge(pixel, line.endsOf(args) as [Point, Point]) < 1),
      );
      return thick.length >= 4 && crowded;
    },
  }),
  lineCourse(ddaLine, 'one-sided', {
    id: 'one-sided',
    text: 'Your pixels stay on one side of the true line, up to a whole pixel away. Round to the nearest pixel, not down or up.',
  }),
  lineCourse(ddaLine, 'straying', {
    id: 'fraction-lost',
    text: 'Your lines have a pixel in every column, but the wrong slope. Is the step right, and do x and y keep their fractions from one step to the next? Round only what you plot.',
  }),
]);

const ofDifferences = Object.entries({
  'highest-first':
    'You read the coefficients from the highest power down. The first is the constant: coefficients[i] goes with t to the power i.',
  xor: 'Your powers come out as t ^ i, which in JavaScript is a bitwise exclusive or. A power is t ** i.',
  'not-subtracted':
    'Your list holds values of the polynomial, or only their first differences. Each column of the table is the differences of the column before it.',
  'subtracted-backwards':
    'Every other difference has the wrong sign. A forward difference is the later value minus the earlier one.',
  derivatives: 'You give derivatives. A forward difference is p(t + step) - p(t), which for a curve is not the same.',
  'table-bottom':
    'You give the last entry of each column of the table. The differences at the start are the first entries.',
  'no-value': 'Your differences are right, but the list must begin with the value p(start).',
  'step-ignored': 'Your differences are those for a step of 1, whatever the step is.',
  'start-ignored': 'Your differences are those at t = 0, whatever the start is.',
  'start-scaled': 'Your differences are those at t = start × step. The start is a value of t, not a number of steps.',
  divided:
    'You divide each difference by the step. That gives a slope; what is added in a step is the plain difference.',
}).map(([id, text]) => predicted(initialDifferences, id, text));

const ofValues = Object.entries({
  'starts-late': 'Your values are right, but begin one step late. Record the value first, and then step.',
  'update-order':
    'Each entry gains its neighbour after that has already been updated. Go from the value up to the highest difference, not down.',
  'orders-unused':
    'The differences of the highest orders have no effect on your values. Every entry but the last changes in every step, however many there are.',
}).map(([id, text]) => predicted(tabulate, id, text));

export const diagnoses: Diagnosis[] = [
  ...ofLines,
  ...ofDifferences,
  reversed(initialDifferences, 'The value comes first, and the highest difference last.'),
  ...ofValues,
  rounded(tabulate, 'These are values, not pixels.'),
  symptom(tabulate, {
    id: 'never-empty',
    text: 'A count of 0 gives one value, but should give an empty list. Is the first value added before the loop?',
    shows: ({ args: [, count], actual }) => count === 0 && actual.value.length === 1,
  }),
  symptom(tabulate, {
    id: 'one-too-many',
    text: 'Your list has one value too many. The count is that of the values, and the first is among them.',
    shows: ({ args: [, count], actual }) => actual.value.length === count + 1,
  }),
  symptom(tabulate, {
    id: 'one-too-few',
    text: 'Your list has one value too few. Check where the loop starts and stops.',
    shows: ({ args: [, count], actual }) => actual.value.length === count - 1,
    minimum: 4,
  }),
];
