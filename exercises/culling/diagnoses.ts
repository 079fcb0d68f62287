import { behavesAs, type Diagnosis, type Graded, predicted, symptom } from 'rastergrade/kit';
import { frustumPlanes, isBackFace, isBackFaceOnScreen, isBoxOutside, isSphereOutside } from './functions.ts';
import { lacking, notUnit, otherPlanes, turnedRound } from './planes.ts';

const FACES: Graded[] = [isBackFace, isBackFaceOnScreen];
const BOUNDS: Graded[] = [isSphereOutside, isBoxOutside];

const inEach = (functions: Graded[], id: string, text: string): Diagnosis[] =>
  functions.map((of) => predicted(of, id, text));

/** It explains only the check on where the planes are, which is not about the lengths of their normals. */
function wrongPlanes(id: string, text: string): Diagnosis {
  const { explains, ...cause } = predicted(frustumPlanes, id, text, (...args) => !otherPlanes(...args));
  return { ...cause, explains: (findings) => findings.failures[0].check === 'planes' && explains(findings) };
}

export const diagnoses: Diagnosis[] = [
  predicted(
    isBackFace,
    'sides-swapped',
    'You cull the front faces and keep the back ones. Look at the order in your cross product, and at whether your vector runs to the eye or from it.',
  ),
  predicted(
    isBackFace,
    'view-axis',
    'You compare the normal with one direction of view for all triangles. That suits an orthographic camera. In perspective, use the vector from the triangle to the eye.',
  ),
  predicted(isBackFace, 'eye-at-origin', 'You take the eye to be at the origin. The vector to it is eye - a.'),
  predicted(
    isBackFaceOnScreen,
    'y-down',
    'You cull the anticlockwise triangles and keep the clockwise ones, as if y ran down the screen. Here it runs up.',
  ),
  ...inEach(FACES, 'zero-kept', 'You keep a triangle that shows no area at all. A result of exactly 0 is culled too.'),
  predicted(
    isBackFace,
    'no-area-kept',
    'You keep a triangle without area. Normalizing its zero normal gives NaN, which fails every comparison. Only the sign counts, so there is no need to normalize.',
  ),
  ...FACES.map((of) =>
    symptom(of, {
      id: 'threshold',
      text: 'You cull small triangles that face the eye, as a threshold would. A fine mesh is made of them: compare with 0 itself.',
      minimum: 1,
      alone: true,
      shows: ({ check, actual }) => check.endsWith('small') && actual.value,
    }),
  ),
  wrongPlanes(
    'columns',
    'You combine the columns of the matrix. It is m[row][column], and each row gives one clip coordinate.',
  ),
  wrongPlanes('near-at-zero', 'Your near plane is z = 0, as in Direct3D. Here, as in OpenGL, it is z = -w.'),
  wrongPlanes(
    'offset-unscaled',
    'You bring each normal to length 1, but leave its offset, which moves the plane. Divide the offset too.',
  ),
  wrongPlanes('offset-negated', 'Your offsets have the opposite sign. A plane is normal · p + offset = 0.'),
  behavesAs(frustumPlanes, {
    id: 'outwards',
    text: 'You find the six planes, but some or all of their normals point outwards. Inside, w + x and w - x are both positive.',
    fits: ({ check, expected, actual, passed, tolerance }) =>
      check === 'planes'
        ? !passed &&
          actual.value.length === 6 &&
          lacking(expected.value, [...actual.value, ...actual.value.map(turnedRound)], tolerance).length === 0
        : undefined,
  }),
  symptom(frustumPlanes, {
    id: 'not-unit',
    text: 'Your planes are in the right places, but their normals do not have length 1, so they give no true distances. Divide all four numbers by the length of the first three.',
    shows: ({ expected, actual, tolerance }) =>
      !otherPlanes(expected.value, actual.value, tolerance) && !!notUnit(actual.value, tolerance),
  }),
  ...inEach(BOUNDS, 'inverted', 'Your answer is always the opposite of the right one. True means outside.'),
  ...inEach(
    BOUNDS,
    'normals-outwards',
    'You take the side that a normal points to for the outer one. It is the inner one.',
  ),
  ...inEach(BOUNDS, 'offset-subtracted', "You subtract the offset. A point's distance is normal · p + offset."),
  ...inEach(BOUNDS, 'centre-only', 'You test the centre alone, so what reaches in from outside is culled.'),
  ...inEach(BOUNDS, 'partly-outside', 'You cull whatever is partly outside. It has to be wholly beyond a plane.'),
  ...inEach(BOUNDS, 'every-plane', 'You cull only what is outside all the planes at once. One is enough.'),
  ...inEach(BOUNDS, 'one-plane', 'One plane decides your answer, as from a return in the first round of the loop.'),
  ...inEach(BOUNDS, 'touching-culled', 'You cull what exactly touches a plane from outside. It is kept.'),
  predicted(
    isBoxOutside,
    'two-corners',
    'You test only the corners min and max. For a slanted plane, one of the other six can be the furthest inside.',
  ),
  predicted(
    isBoxOutside,
    'no-corner-inside',
    'You cull a box that has no corner in the region. Its corners can be outside different planes while its middle is in view: they must all be outside the same one.',
  ),
  predicted(
    isBoxOutside,
    'bounding-sphere',
    'You test the sphere round the box, which keeps some boxes that are wholly beyond a plane. Test the box itself.',
  ),
];
