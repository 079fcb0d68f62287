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
  reversed,
  rounded,
  symptom,
} from 'rastergrade/kit';
import { ddaLine, initialDifferences, tabulate } from './functions.ts';

const ofLines = lineDiagnoses(ddaLine, [
  onlyWhen(ddaLine, {
    id: 'negative',
    text: 'Lines with a negative coordinate go wrong. Do you add 0.5 and cut off the fraction? That rounds positive numbers only.',
    input: (ends) => ends.some((coordinate) => coordinate < 0),
    share: 0.4,
  }),
  symptom(ddaLine, {
    id: 'drift',
    text: 'Long lines slip by a pixel here and there. Is the step rounded? A small error in it adds up: keep all of its digits.',
    shows: ({ args, marks: { missing, extra } }) =>
      line.length(args) >= 10 &&
      extra.length > 0 &&
      extra.length === missing.length &&
      extra.every((pixel) => Math.abs(line.offset(args, pixel)) < 1.5),
    alone: true,
  }),
  diagnosis(ddaLine, {
    id: 'too-many-steps',
    text: 'Your lines are too thick in places. Take as many steps as the longer of the width and the height, and no more.',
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
    text: 'Your lines have the wrong slope. Is the step right, and do x and y keep their fractions from one step to the next? Round only what you plot.',
  }),
]);

export const diagnoses: Diagnosis[] = [
  ...ofLines,
  reversed(initialDifferences, 'The value comes first, and the highest difference last.'),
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
