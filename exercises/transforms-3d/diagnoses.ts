import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  givesInstead,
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
  withTranslation,
  wrongOnlyIn,
} from 'rastergrade/kit';
import { normalMatrix, projection, reflection, rotation } from './functions.ts';

const isCoordinateAxis = (axis: Vector3): boolean => numbersIn(axis).filter((one) => one !== 0).length === 1;
const inTranslation = (row: number, column: number): boolean => row < 3 && column === 3;

/** Where each point is moved by a matrix: the matrix, less the identity. */
const motionOf = (m: Matrix4): Matrix4 => mapEntries(m, (entry, row, column) => entry - +(row === column));

/** A matrix that moves every point `factor` times as far. */
const farther =
  (factor: number) =>
  (m: Matrix4): Matrix4 =>
    mapEntries(motionOf(m), (entry, row, column) => factor * entry + +(row === column));

const shifting =
  (factor: number) =>
  (m: Matrix4): Matrix4 =>
    withTranslation(m, (entry) => factor * entry);

/** A rotation with the two entries exchanged that say which way it turns about one coordinate axis. */
const backwardsAbout =
  (axis: number) =>
  (m: Matrix4): Matrix4 =>
    mapEntries(m, (entry, row, column) => ([row, column].every((i) => i !== axis && i < 3) ? m[column][row] : entry));

const OFFSET_SIGN =
  'You use the plane on the opposite side of the origin. It is normal · p + offset = 0, so it passes through -offset × normal.';

function normals(id: string, text: string, fits: (yours: Matrix3, right: Matrix3, model: Matrix3) => boolean) {
  return behavesAs(normalMatrix, {
    id,
    text,
    fits: ({ actual, expected, args }) => fits(actual.value, expected.value, linearPart(args[0])),
  });
}

export const diagnoses: Diagnosis[] = [
  ...[rotation, reflection, projection].map((of) => transposedMatrix(of)),
  behavesAs(rotation, {
    id: 'clockwise',
    text: 'Your rotation turns clockwise. Either the sine terms have the wrong signs, or rows and columns are exchanged.',
    fits: ({ expected, actual }) => undoes(linearPart(expected.value), linearPart(actual.value)),
  }),
  behavesAs(rotation, {
    id: 'degrees',
    text: 'You take the angle to be in degrees, so the turn is 57 times too small. It is in radians.',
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
    text: 'The rotation is right when the axis has length 1, but not when it is longer or shorter. Normalize it first.',
    explains: ({ failures, trials }) =>
      failures.length >= 4 &&
      failures.every(({ args: [, axis] }) => !near(1, lengthOf3(axis))) &&
      trials.every(({ check, passed }) => passed || check !== 'any-axis'),
  }),
  givesInstead(
    rotation,
    {
      id: 'one-axis-clockwise',
      text: 'The sine terms that go with one coordinate of the axis have the wrong signs. About y, it is z that turns towards x.',
    },
    ...[0, 1, 2].map(backwardsAbout),
  ),
  onlyWhen(rotation, {
    id: 'axis-special',
    text: 'The rotation fails only where the axis lies along x, y or z. Does a cross product, or a length that you divide by, become 0 there?',
    input: ([, axis]) => isCoordinateAxis(axis),
    share: 0.1,
  }),
  diagnosis(rotation, {
    id: 'not-a-rotation',
    text: 'Your matrix distorts the shape. In a rotation, the three columns have length 1 and are at right angles. Compare each entry with its partner across the diagonal.',
    explains: ({ failures }) => failures.filter(({ actual }) => actual && distorts(actual.value)).length >= 3,
  }),

  givesInstead(
    reflection,
    { id: 'mirror-halfway', text: 'Points stop in the plane. A reflection takes them twice as far.' },
    farther(0.5),
  ),
  givesInstead(
    reflection,
    {
      id: 'mirror-away',
      text: 'Points move away from the plane, not through it. They must move against their height.',
    },
    farther(-1),
  ),
  givesInstead(reflection, { id: 'offset-sign', text: OFFSET_SIGN }, shifting(-1)),
  wrongOnlyIn(
    reflection,
    {
      id: 'mirror-shift',
      text: 'The mirror faces the right way, but the last column is wrong. The origin must cross the plane, and go as far again.',
    },
    inTranslation,
  ),

  behavesAs(projection, {
    id: 'w-scaled',
    text: 'Your matrix is a multiple of the right one, so it needs a divide by w. Divide all of it by its last entry.',
    fits: ({ expected, actual }) => near(expected.value, withScaleOf(expected.value, actual.value), 1e-4),
  }),
  givesInstead(projection, { id: 'offset-sign', text: OFFSET_SIGN }, shifting(-1)),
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
      text: 'The shadow has the right shape, but the last column is wrong. The origin must slide along the direction into the plane.',
    },
    inTranslation,
  ),
  behavesAs(projection, {
    id: 'shadow-distance',
    text: 'Points slide along the right line, but miss the plane. One step along the direction changes their height by normal · direction, which need not be 1, or positive.',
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
    'Your normals are at right angles to the surface, but can point inwards. The cofactors need the sign of the determinant.',
    (yours, right) => isMultiple(right, yours),
  ),
  normals(
    'cofactor-signs',
    'The entries have the right sizes, but some have the wrong sign. The signs of the cofactors alternate like a chessboard.',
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
