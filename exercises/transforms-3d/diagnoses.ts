import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  isMultiple,
  isPositiveMultiple,
  lengthOf3,
  linearPart,
  type Matrix3,
  type Matrix4,
  mapEntries,
  near,
  numbersIn,
  onlyWhen,
  pivotDiagnoses,
  transposedMatrix,
  transposeOf,
  undoes,
  type Vector3,
  withScaleOf,
  wrongOnlyIn,
} from 'rastergrade/kit';
import { normalMatrix, projection, reflection, rotation } from './functions.ts';

const isCoordinateAxis = (axis: Vector3): boolean => numbersIn(axis).filter((one) => one !== 0).length === 1;
const inTranslation = (row: number, column: number): boolean => row < 3 && column === 3;

/** Where each point is moved by a matrix: the matrix, less the identity. */
const motionOf = (m: Matrix4): Matrix4 => mapEntries(m, (entry, row, column) => entry - +(row === column));

function normals(id: string, text: string, fits: (yours: Matrix3, right: Matrix3, model: Matrix3) => boolean) {
  return behavesAs(normalMatrix, {
    id,
    text,
    fits: ({ actual, expected, args }) => fits(actual.value, expected.value, linearPart(args[0])),
  });
}

export const diagnoses: Diagnosis[] = [
  // About the origin, a transposed rotation is one that turns the other way, so its transpose is no symptom.
  ...[reflection, projection].map((of) => transposedMatrix(of)),
  behavesAs(rotation, {
    id: 'clockwise',
    text: 'Your rotation turns clockwise. Do the sine terms have the wrong signs, or are rows and columns exchanged?',
    fits: ({ expected, actual }) => undoes(linearPart(expected.value), linearPart(actual.value)),
  }),
  behavesAs(rotation, {
    id: 'degrees',
    text: 'The turn is 57 times too small, as if the angle were in degrees. It is in radians.',
    // The turn is too small for its cosine to tell, but the entries opposite each other differ by twice the sine.
    fits: ({ args: [, , angle], actual: { value: m } }) =>
      near(
        Math.abs(2 * Math.sin((angle * Math.PI) / 180)),
        Math.hypot(m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]),
        1e-4,
      ),
  }),
  ...pivotDiagnoses(rotation, ([pivot]) => pivot),
  diagnosis(rotation, {
    id: 'axis-not-unit',
    text: 'The rotation goes wrong when the axis is longer or shorter than 1. Is it normalized first?',
    explains: ({ failures, trials }) =>
      failures.length >= 4 &&
      failures.every(({ args: [, axis] }) => !near(1, lengthOf3(axis))) &&
      trials.every(({ check, passed }) => passed || check !== 'any-axis'),
  }),
  onlyWhen(rotation, {
    id: 'axis-special',
    text: 'The rotation fails where the axis lies along x, y or z. Does a length that you divide by become 0 there, or does a special case lose the axis’s sign?',
    input: ([, axis]) => isCoordinateAxis(axis),
    share: 0.1,
  }),
  diagnosis(rotation, {
    id: 'not-a-rotation',
    text: 'Your matrix distorts the shape. In a rotation, the three columns have length 1 and are at right angles. Compare each entry with its partner across the diagonal.',
    explains: ({ failures }) => failures.filter(({ actual }) => actual && distorts(actual.value)).length >= 3,
  }),
  wrongOnlyIn(
    reflection,
    {
      id: 'mirror-shift',
      text: 'The mirror’s last column is wrong. The origin must cross the plane, and go as far again.',
    },
    inTranslation,
  ),

  behavesAs(projection, {
    id: 'w-scaled',
    text: 'Your matrix is a multiple of the right one, so it needs a divide by w. Divide all of it by its last entry.',
    fits: ({ expected, actual }) => near(expected.value, withScaleOf(expected.value, actual.value), 1e-4),
  }),
  behavesAs(projection, {
    id: 'direction-ignored',
    text: 'Points drop straight onto the plane, along its normal. They should slide along the direction.',
    fits: ({ args: [{ normal }], actual }) => {
      const linear = linearPart(actual.value);
      const kept = linear.map((row) => numbersIn(normal).reduce((sum, one, k) => sum + one * row[k], 0));
      return near(linear, transposeOf(linear), 1e-4) && near([0, 0, 0, 2], [...kept, traceOf(linear)], 1e-4);
    },
  }),
  behavesAs(projection, {
    id: 'roles-exchanged',
    text: 'The normal and the direction have changed places. A row belongs to one coordinate of the direction, and a column to one of the normal.',
    fits: ({ expected, actual }) => near(transposeOf(linearPart(expected.value)), linearPart(actual.value), 1e-4),
  }),
  wrongOnlyIn(
    projection,
    {
      id: 'shadow-shift',
      text: 'The shadow’s last column is wrong. The origin must slide along the direction into the plane.',
    },
    inTranslation,
  ),
  behavesAs(projection, {
    id: 'shadow-distance',
    text: 'Points slide too far or not far enough, and miss the plane. One step along the direction changes their height by normal · direction, which need not be 1, or positive.',
    fits: ({ expected, actual }) => {
      const [right, yours] = [expected, actual].map(({ value }) => linearPart(motionOf(value)));
      return isMultiple(right, yours);
    },
  }),

  normals(
    'normals-as-points',
    'You transform normals as you would edges. That is right for a rotation, but under an uneven scale they tilt the opposite way.',
    (yours, _, model) => isPositiveMultiple(yours, model),
  ),
  normals('inverse-only', 'Your matrix is the inverse. It has yet to be transposed.', (yours, right) =>
    isPositiveMultiple(yours, transposeOf(right)),
  ),
  normals('transpose-only', 'Your matrix is the transpose. It has yet to be inverted.', (yours, _, model) =>
    isPositiveMultiple(yours, transposeOf(model)),
  ),
  normals(
    'normals-inwards',
    'Your normals can point inwards. The cofactors need the sign of the determinant.',
    (yours, right) => isMultiple(right, yours),
  ),
  normals(
    'cofactor-signs',
    'Some entries have the wrong sign. The signs of the cofactors alternate like a chessboard.',
    (yours, right) => isPositiveMultiple(mapEntries(yours, Math.abs), mapEntries(right, Math.abs)),
  ),
];

function distorts(m: Matrix4): boolean {
  const turn = linearPart(m);
  return turn.flat().every(Number.isFinite) && !undoes(turn, transposeOf(turn), 1e-4);
}

function traceOf(m: Matrix3): number {
  return m[0][0] + m[1][1] + m[2][2];
}
