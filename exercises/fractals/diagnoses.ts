import { behavesAs, type Diagnosis, near, symptom } from 'rastergrade/kit';
import { chaosGame, similarityDimension } from './functions.ts';

export const diagnoses: Diagnosis[] = [
  symptom(chaosGame, {
    id: 'lists-start',
    text: 'Your list begins with the start point. Only the places after each move belong in it.',
    shows: ({ args: [, , start], expected, actual, tolerance }) =>
      near([start, ...expected.value], actual.value, tolerance),
  }),
  behavesAs(similarityDimension, {
    id: 'narrow-search',
    text: 'Your result stops at a whole number when the answer lies beyond it. Does your search go all the way from 0 to 4?',
    fits: ({ passed, expected: { value }, actual }) =>
      passed ||
      [Math.max(value, 1), Math.min(value, 2), Math.min(value, 3)].some((end) => near(end, actual.value, 2e-3)),
  }),
];
