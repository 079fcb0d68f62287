import {
  type AnsweredTrial,
  behavesAs,
  type Diagnosis,
  diagnosis,
  type Graded,
  givesInstead,
  type Matrix4,
  mapEntries,
  mapNumbers,
  near,
  type Point3,
  placed,
  point3,
  symptom,
  transposedMatrix,
  withTranslation,
  wrongOnlyIn,
} from 'rastergrade/kit';
import { cameraDiagnoses, negating } from './camera.ts';
import { lookAt, orthographic, perspective, projectWire, viewport } from './functions.ts';
import type { View } from './stub.ts';

/** Some rows follow a wrong rule. It explains only the checks on those rows, whatever the others hold. */
function inRows<Args extends unknown[]>(of: Graded<Args, Matrix4>, rows: number[], checks: string[]) {
  type Rule = (right: Matrix4, ...args: Args) => Matrix4;
  return (id: string, text: string, ...instead: Rule[]): Diagnosis => {
    const fits =
      (rule: Rule) =>
      ({ args, expected, actual, tolerance }: AnsweredTrial<Args, Matrix4>): boolean =>
        rows.every((row) => near(rule(expected.value, ...args)[row], actual.value[row], tolerance));
    const rules = instead.map((rule) => behavesAs(of, { id, text, fits: fits(rule) }));
    const explains: Diagnosis['explains'] = (findings) =>
      checks.includes(findings.failures[0].check) && rules.some((rule) => rule.explains(findings));
    return { of, id, text, explains };
  };
}

const boxSides = inRows(orthographic, [0, 1], ['box']);
const boxDepth = inRows(orthographic, [2], ['box-depth']);
const frustumSides = inRows(perspective, [0, 1], ['frustum', 'off-centre']);
const frustumDepth = inRows(perspective, [2], ['frustum-depth']);
const frustumW = inRows(perspective, [3], ['w']);
const windowSides = inRows(viewport, [0, 1], ['window']);
const windowDepth = inRows(viewport, [2], ['window-depth']);

const inColumn =
  (column: number, factor: number) =>
  (m: Matrix4): Matrix4 =>
    mapEntries(m, (entry, _, at) => (at === column ? entry * factor : entry));
const depthFromZero = (m: Matrix4): Matrix4 => mapEntries(m, (entry, _, column) => (entry + m[3][column]) / 2);
const FROM_ZERO =
  'Depth comes out from 0 to 1, as in Direct3D and WebGPU. Here the near face goes to -1, as in OpenGL.';

/** The points of a wire are what a wrong chain of steps makes of them. */
function chain(id: string, text: string, ...instead: ((point: Point3, view: View, right: Point3) => Point3)[]) {
  const rules = instead.map(
    (rule) =>
      (right: Point3[], [wire, view]: [Point3[], View]): Point3[] =>
        wire.map((point, i) => rule(point, view, right[i])),
  );
  return givesInstead(projectWire, { id, text }, ...rules);
}

const through = (point: Point3, ...matrices: Matrix4[]): Point3 => matrices.reduce((at, m) => placed(m, at), point);
const wOf = (point: Point3, view: View): number =>
  placed([view.clipFromCamera[3]], placed(view.cameraFromWorld, point)).x;
const withoutW = (m: Matrix4): Matrix4 => m.slice(0, 3);

export const diagnoses: Diagnosis[] = [
  ...[lookAt, orthographic, perspective, viewport].map((of) => transposedMatrix(of)),
  ...cameraDiagnoses,

  boxSides(
    'box-shift',
    'The box gets the right size, but its centre does not reach the origin. The shift is against the centre, and is scaled with the rest.',
    inColumn(3, 0),
    inColumn(3, -1),
    (m, { left, right, bottom, top }) => withTranslation(m, (_, row) => -[left + right, bottom + top, 0][row] / 2),
  ),
  boxDepth(
    'box-behind',
    'Your box lies between z = near and z = far. The camera looks along -z, so its faces are at z = -near and z = -far.',
    inColumn(2, -1),
    inColumn(3, -1),
  ),
  boxDepth('box-reversed', 'The near face goes to z = 1 and the far one to z = -1: the wrong way round.', negating(2)),
  boxDepth('box-from-zero', FROM_ZERO, depthFromZero),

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
  frustumW('w-plus-z', 'Your matrix gives w = z, which is negative for all that the camera sees.', negating(3)),
  frustumW(
    'w-keeps-one',
    'The last entry of the last row is 1, as in the identity. w must be the distance -z and nothing more.',
    (m) => m.with(3, [0, 0, -1, 1]),
    (m) => m.with(3, [0, 0, 0, 1]),
  ),
  frustumSides(
    'near-left-out',
    'x and y are scaled as if the near face were at distance 1. left, right, bottom and top are measured at the distance near.',
    (m, volume) => mapEntries(m, (entry, row, column) => (row === column ? entry / volume.near : entry)),
  ),
  frustumSides(
    'shift-before-divide',
    'The shift that centres the frustum stands in the last column, where the divide by w shrinks it. It must grow with the distance.',
    ...[1, -1].map((sign) => (m: Matrix4) => m.map(([x, y, z]) => [x, y, 0, sign * z])),
  ),
  frustumSides(
    'shift-sign',
    'The shift that centres the frustum has the wrong sign. It is multiplied by z, which is negative.',
    inColumn(2, -1),
  ),
  diagnosis(perspective, {
    id: 'centred-only',
    text: 'The sides come out right only for a frustum that is centred on the z axis. left need not be -right, nor bottom -top.',
    explains: ({ failures, trials }) =>
      failures[0].check === 'off-centre' && trials.every(({ check, passed }) => passed || check !== 'frustum'),
  }),
  frustumDepth('frustum-from-zero', FROM_ZERO, depthFromZero),
  frustumDepth(
    'depth-sign',
    'The third row has the right numbers, but a wrong sign. Try it on z = -near, and divide by w = near: that must give -1.',
    inColumn(2, -1),
    inColumn(3, -1),
    negating(2),
  ),
  wrongOnlyIn(
    perspective,
    {
      id: 'depth-row',
      text: 'Only the third row is wrong. After the divide by -z, it must give -1 at z = -near and 1 at z = -far.',
    },
    (row) => row === 2,
  ),

  windowSides('y-down', 'Your window is upside down. y runs up here, so -1 goes to yMin.', inColumn(1, -1)),
  windowSides(
    'half-pixel',
    'The window is half a pixel out. Here pixel centres lie at halves, so -1 and 1 go to the very sides of the rectangle.',
    (m) => withTranslation(m, (entry) => entry - 0.5),
    (m) => withTranslation(m, (entry) => entry + 0.5),
    (m) => mapEntries(m, (entry, row, column) => (column === row || column === 3 ? entry - 0.5 : entry)),
  ),
  windowSides(
    'corner-ignored',
    'The window has the right size, but always starts at (0, 0). Add in xMin and yMin.',
    (m) => withTranslation(m, (_, row) => m[row][row]),
  ),
  windowDepth('depth-kept', 'z passes through the viewport unchanged. It must go from -1 … 1 to 0 … 1.', (m) =>
    m.with(2, [0, 0, 1, 0]),
  ),

  chain(
    'no-divide',
    'The divide by w is missing, so distant things come out no smaller. It comes after clipFromCamera.',
    (point, view) => through(point, view.cameraFromWorld, withoutW(view.clipFromCamera), view.windowFromNdc),
    (point, view, right) => mapNumbers(right, (coordinate) => coordinate * wOf(point, view)),
  ),
  chain(
    'depth-not-divided',
    'x and y are divided by w, but z is not. All three are.',
    (point, view, right) => ({
      ...right,
      z: through(point, view.cameraFromWorld, withoutW(view.clipFromCamera), view.windowFromNdc).z,
    }),
    (point, view, right) => ({ ...right, z: right.z * wOf(point, view) }),
  ),
  chain(
    'stale-w',
    'x, y and z are divided by w, but the old w goes on into the viewport, and multiplies its shift. After the divide, w is 1.',
    (point, view, right) => {
      const shift = placed(view.windowFromNdc, point3(0, 0, 0));
      const extra = wOf(point, view) - 1;
      return point3(right.x + extra * shift.x, right.y + extra * shift.y, right.z + extra * shift.z);
    },
  ),
  chain(
    'matrix-order',
    'The projection is applied before the camera. In a product, the matrix on the right acts first.',
    (point, view) => through(point, view.clipFromCamera, view.cameraFromWorld, view.windowFromNdc),
    (point, view) => through(point, view.windowFromNdc, view.clipFromCamera, view.cameraFromWorld),
  ),
  symptom(projectWire, {
    id: 'points-dropped',
    text: 'Some points of the wire are missing. Give one for each, even if it lies outside the window.',
    shows: ({ expected, actual }) => actual.value.length > 0 && actual.value.length < expected.value.length,
  }),
  chain(
    'rounded',
    'x and y are rounded to whole pixels. Keep the fractions: choosing pixels is the rasterizer’s job.',
    ...[Math.round, Math.floor, Math.trunc].map((round) => (_: Point3, __: View, { x, y, z }: Point3) => ({
      x: round(x),
      y: round(y),
      z,
    })),
  ),
];
