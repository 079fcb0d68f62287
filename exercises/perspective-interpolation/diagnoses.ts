import { type Diagnosis, near, rounded, symptom } from 'rastergrade/kit';
import { interpolateAttributes } from './functions.ts';

export const diagnoses: Diagnosis[] = [
  symptom(interpolateAttributes, {
    id: 'attribute-count',
    text: 'You return more or fewer attributes than a vertex has. There may be any number of them.',
    shows: ({ expected: { value }, actual, tolerance }) =>
      value.length !== actual.value.length &&
      actual.value.every((yours, i) => i >= value.length || near(value[i], yours, tolerance)),
  }),
  rounded(interpolateAttributes),
];
