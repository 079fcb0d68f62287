// What goes wrong in lookAt.
import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  givesInstead,
  isPositiveMultiple,
  linearPart,
  type Matrix4,
  mapEntries,
  near,
  numbersIn,
  onlyWhen,
  type Trial,
  transposeOf,
  undoes,
  withTranslation,
  wrongOnlyIn,
} from 'rastergrade/kit';
import { type Camera, lookAt } from './functions.ts';

const axesOf = (m: Matrix4, ...rows: number[]): number[][] => rows.map((row) => m[row].slice(0, 3));
export const negating =
  (...rows: number[]) =>
  (m: Matrix4): Matrix4 =>
    mapEntries(m, (entry, row) => (rows.includes(row) ? -entry : entry));

function camera(id: string, text: string, fits: (yours: Matrix4, right: Matrix4, args: Camera) => boolean): Diagnosis {
  return behavesAs(lookAt, {
    id,
    text,
    fits: ({ actual, expected, args }) => fits(actual.value, expected.value, args),
  });
}

export const cameraDiagnoses: Diagnosis[] = [
  camera(
    'inverse-camera',
    'Your matrix is worldFromCamera: it carries the camera from the origin to the eye. Its inverse is wanted, which brings the eye to the origin.',
    (yours, right) => undoes(yours, right),
  ),
  camera(
    'axes-in-columns',
    'The camera’s axes stand in the columns of your matrix, so it turns the world the wrong way. Each belongs in a row.',
    (yours, right) => near(transposeOf(linearPart(right)), linearPart(yours), 1e-4),
  ),
  givesInstead(
    lookAt,
    { id: 'looks-backwards', text: 'The target lands on the positive z axis. A camera looks along -z.' },
    negating(2),
    negating(0, 2),
    negating(1, 2),
  ),
  givesInstead(
    lookAt,
    {
      id: 'cross-order',
      text: 'The camera’s x or y axis points the wrong way. Exchanging the two sides of a cross product reverses it.',
    },
    negating(0),
    negating(1),
    negating(0, 1),
  ),
  givesInstead(
    lookAt,
    {
      id: 'turn-then-move',
      text: 'Your last column is -eye, so the world is turned first and moved afterwards. The eye has to reach the origin before the turn.',
    },
    (right, [eye]) => withTranslation(right, (_, row) => -numbersIn(eye)[row]),
  ),
  wrongOnlyIn(
    lookAt,
    { id: 'eye-astray', text: 'The turn is right, but the last column does not bring the eye to the origin.' },
    (row, column) => row < 3 && column === 3,
  ),
  diagnosis(lookAt, {
    id: 'axes-not-unit',
    text: 'The camera’s axes point the right ways, but not all have length 1. A cross product of unit vectors has length 1 only if they are at right angles.',
    explains({ failures }) {
      const axesFit = (alike: (right: number[][], yours: number[][]) => boolean): boolean =>
        failures.every(({ expected, actual }) =>
          [0, 1, 2].every((row) => actual && alike(axesOf(expected.value, row), axesOf(actual.value, row))),
        );
      return axesFit(isPositiveMultiple) && !axesFit((right, yours) => near(right, yours, 1e-4));
    },
  }),
  camera(
    'up-as-axis',
    'You use up itself as the camera’s y axis. It may lean: the y axis is at right angles to the other two.',
    (yours, right, [, , up]) =>
      isPositiveMultiple(axesOf(yours, 1), up) && isPositiveMultiple(axesOf(yours, 2), axesOf(right, 2)),
  ),
  onlyWhen(lookAt, {
    id: 'up-ignored',
    text: 'The matrix is right only where the world’s y axis would do for up. Is the argument used?',
    input: (_, { expected }) => !near(0, expected.value[0][1]) || expected.value[1][1] < 1e-6,
    share: 0.9,
  }),
  diagnosis(lookAt, {
    id: 'target-as-direction',
    text: 'You take the target as the direction to look in. It is a point: the line of sight runs from the eye to it.',
    explains({ trials }) {
      // The origin is no direction, and gives whatever 0 / 0 does.
      const aimed = trials.filter(({ args: [, target] }) => numbersIn(target).some((one) => one !== 0));
      const looksAlong = ({ args, actual }: Trial<Camera, Matrix4>): boolean =>
        actual !== undefined && isPositiveMultiple(axesOf(negating(2)(actual.value), 2), args[1]);
      return aimed.every(looksAlong) && aimed.some(({ args: [eye] }) => numbersIn(eye).every((one) => one !== 0));
    },
  }),
];
