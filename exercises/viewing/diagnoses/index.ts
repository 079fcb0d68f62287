import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  mapEntries,
  near,
  symptom,
  transposedMatrix,
  wrongOnlyIn,
} from 'rastergrade/kit';
import { lookAt, orthographic, perspective, projectWire, viewport } from '../functions.ts';
import { cameraDiagnoses } from './camera.ts';

export const diagnoses: Diagnosis[] = [
  ...[lookAt, orthographic, perspective, viewport].map((of) => transposedMatrix(of)),
  ...cameraDiagnoses,
  wrongOnlyIn(
    viewport,
    {
      id: 'window-shift',
      text: 'The window is shifted wrongly in x or y. The origin must go to the centre of the rectangle, on each axis.',
    },
    (row, column) => row < 2 && column === 3,
  ),

  behavesAs(perspective, {
    id: 'w-scaled',
    text: 'Your matrix is a multiple of the right one. The picture is the same, but clipping and interpolation rely on w = -z.',
    fits: ({ expected, actual }) =>
      near(
        mapEntries(expected.value, (entry) => -entry * actual.value[3][2]),
        actual.value,
        1e-4,
      ) && actual.value[3][2] !== 0,
  }),
  diagnosis(perspective, {
    id: 'centred-only',
    text: 'The sides come out wrong for a frustum that is not centred on the z axis. left need not be -right, nor bottom -top.',
    explains: ({ failures, trials }) =>
      failures[0].check === 'off-centre' && trials.every(({ check, passed }) => passed || check !== 'frustum'),
  }),
  wrongOnlyIn(
    perspective,
    {
      id: 'depth-row',
      text: 'The third row is wrong. After the divide by -z, it must give -1 at z = -near and 1 at z = -far.',
    },
    (row) => row === 2,
  ),
  symptom(projectWire, {
    id: 'points-dropped',
    text: 'Some points of the wire are missing. Give one for each, even if it lies outside the window.',
    shows: ({ expected, actual }) => actual.value.length > 0 && actual.value.length < expected.value.length,
  }),
];
