// What goes wrong in lookAt.
import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  isPositiveMultiple,
  linearPart,
  type Matrix4,
  near,
  numbersIn,
  onlyWhen,
  type Trial,
  transposeOf,
  wrongOnlyIn,
} from 'rastergrade/kit';
import { type Camera, lookAt } from '../functions.ts';

const axesOf = (m: Matrix4, ...rows: number[]): number[][] => rows.map((row) => m[row].slice(0, 3));

function camera(id: string, text: string, fits: (yours: Matrix4, right: Matrix4, args: Camera) => boolean): Diagnosis {
  return behavesAs(lookAt, {
    id,
    text,
    fits: ({ actual, expected, args }) => fits(actual.value, expected.value, args),
  });
}

export const cameraDiagnoses: Diagnosis[] = [
  camera(
    'axes-in-columns',
    'The camera’s axes stand in the columns of your matrix, so it turns the world the wrong way. Each belongs in a row.',
    (yours, right) => near(transposeOf(linearPart(right)), linearPart(yours), 1e-4),
  ),
  wrongOnlyIn(
    lookAt,
    { id: 'eye-astray', text: 'The last column does not bring the eye to the origin.' },
    (row, column) => row < 3 && column === 3,
  ),
  diagnosis(lookAt, {
    id: 'axes-not-unit',
    text: 'Not all of the camera’s axes have length 1. A cross product of unit vectors has length 1 only if they are at right angles.',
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
    text: 'The matrix goes wrong where the world’s y axis would not do for up. Is the argument used?',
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
        actual !== undefined &&
        isPositiveMultiple(
          axesOf(actual.value, 2)[0].map((one) => -one),
          args[1],
        );
      return aimed.every(looksAlong) && aimed.some(({ args: [eye] }) => numbersIn(eye).every((one) => one !== 0));
    },
  }),
];
