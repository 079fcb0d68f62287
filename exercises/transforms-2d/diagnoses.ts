import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  linearPart,
  near,
  onlyWhen,
  pivotDiagnoses,
  point,
  transposedMatrix,
  twiceArea,
  undoes,
  wrongOnlyIn,
} from 'rastergrade/kit';
import { affineMap, compose, deformation, moved, rotation, translation } from './functions.ts';
import type { Triangle } from './stub.ts';

const UNIT_TRIANGLE = [point(0, 0), point(1, 0), point(0, 1)];

export const diagnoses: Diagnosis[] = [
  ...[translation, rotation, deformation, compose, affineMap].map((of) => transposedMatrix(of)),

  behavesAs(rotation, {
    id: 'clockwise',
    text: 'Your rotation turns clockwise. y runs up here, and a quarter turn takes (1, 0) to (0, 1).',
    fits: ({ expected, actual }) => undoes(linearPart(expected.value), linearPart(actual.value)),
  }),
  behavesAs(rotation, {
    id: 'degrees',
    text: 'The turn is 57 times too small, as if the angle were in degrees. It is in radians.',
    fits: ({ args: [, angle], actual }) =>
      near(Math.abs(Math.sin((angle * Math.PI) / 180)), Math.abs(actual.value[1][0]), 1e-4),
  }),
  ...pivotDiagnoses(rotation, ([pivot]) => pivot),
  diagnosis(deformation, {
    id: 'direction-not-unit',
    text: 'The matrix goes wrong when the direction is longer or shorter than 1. Is it normalized first, however short it is?',
    explains: ({ failures, trials }) =>
      failures.length >= 4 &&
      failures[0].check === 'direction-length' &&
      trials.every(({ check, passed }) => passed || check !== 'direction'),
  }),
  ...pivotDiagnoses(deformation, ([pivot]) => pivot),
  diagnosis(compose, {
    id: 'no-steps',
    text: 'The empty list goes wrong. It needs the identity matrix.',
    explains: ({ trials }) => trials.every(({ args: [steps], passed }) => passed || steps.length === 0),
  }),
  wrongOnlyIn(
    affineMap,
    {
      id: 'triangle-shifted',
      text: 'The triangle lands in the wrong place. The last column must make up for where the rest of the matrix takes from[0].',
    },
    (row, column) => row < 2 && column === 2,
  ),
  onlyWhen(affineMap, {
    id: 'clockwise-triangle',
    text: 'The matrix is wrong where the first triangle runs clockwise. Its determinant is negative there, and the sign counts.',
    input: ([from]) => twiceArea(...from) < 0,
    share: 0.75,
  }),
  behavesAs(affineMap, {
    id: 'product-order',
    text: 'Your matrix misses the points. Look at the order of your product, and for entries that have changed places.',
    fits: ({ expected, actual }) => {
      const [right, yours] = [expected, actual].map(({ value }) =>
        twiceArea(...(moved(value, UNIT_TRIANGLE) as Triangle)),
      );
      return near(right, yours, 1e-3);
    },
  }),
];
