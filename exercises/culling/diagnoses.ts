import { behavesAs, type Diagnosis, type Graded, symptom } from 'rastergrade/kit';
import { frustumPlanes, isBackFace, isBackFaceOnScreen } from './functions.ts';
import { lacking, notUnit, otherPlanes, turnedRound } from './judges.ts';

const FACES: Graded[] = [isBackFace, isBackFaceOnScreen];

export const diagnoses: Diagnosis[] = [
  ...FACES.map((of) =>
    symptom(of, {
      id: 'threshold',
      text: 'You cull triangles that face the eye but look very small or thin, as a threshold would. A fine mesh is made of them: compare with 0 itself.',
      minimum: 1,
      alone: true,
      shows: ({ check, actual }) => check.endsWith('small') && actual.value,
    }),
  ),
  behavesAs(frustumPlanes, {
    id: 'outwards',
    text: 'Some or all of your planes’ normals point outwards. Inside, w + x and w - x are both positive.',
    fits: ({ check, expected, actual, passed, tolerance }) =>
      check === 'planes'
        ? !passed &&
          actual.value.length === 6 &&
          lacking(expected.value, [...actual.value, ...actual.value.map(turnedRound)], tolerance).length === 0
        : undefined,
  }),
  symptom(frustumPlanes, {
    id: 'not-unit',
    text: 'Your planes’ normals do not have length 1, so they give no true distances. Divide all four numbers by the length of the first three.',
    shows: ({ expected, actual, tolerance }) =>
      !otherPlanes(expected.value, actual.value, tolerance) && !!notUnit(actual.value, tolerance),
  }),
];
