import {
  type AnsweredTrial,
  behavesAs,
  type Cause,
  type Diagnosis,
  diagnosis,
  type Graded,
  givesInstead,
  isMultiple,
  isPositiveMultiple,
  lengthOf3,
  mapNumbers,
  near,
  symptom,
} from 'rastergrade/kit';
import {
  along,
  type Corners,
  type Crossing,
  gapTo,
  inner,
  intersectLine,
  newellNormal,
  planeFromPoints,
  signedDistance,
} from './functions.ts';
import { newellDiagnoses } from './newell.ts';
import type { Plane } from './stub.ts';

/** Every failure of one check shows the symptom, and there are at least two. */
function inCheck<Args extends unknown[], Value, Facts>(
  of: Graded<Args, Value, Facts>,
  check: string,
  cause: Cause,
  shows: (trial: AnsweredTrial<Args, Value, Facts>) => boolean,
): Diagnosis {
  return diagnosis(of, {
    ...cause,
    explains: ({ failures }) =>
      failures.length >= 2 &&
      failures.every((trial) => trial.check === check && trial.actual && shows({ ...trial, actual: trial.actual })),
  });
}

function plane(
  check: string,
  id: string,
  text: string,
  shows: (yours: Plane, right: Plane, corners: Corners) => boolean,
) {
  return inCheck(planeFromPoints, check, { id, text }, ({ args, expected, actual }) =>
    Boolean(actual.value && expected.value && shows(actual.value, expected.value, args)),
  );
}

/** The answer is `steps` along the line. Such a rule says nothing where the right answer or the student's is null. */
function stepping(id: string, text: string, ...steps: ((right: number, ...args: Crossing) => number)[]): Diagnosis {
  const rules = steps.map((rule) =>
    behavesAs(intersectLine, {
      id,
      text,
      fits: ({ args, expected, actual }) => {
        if (!expected.value || !actual.value) return undefined;
        const [, origin, direction] = args;
        const right = inner(along(expected.value, origin, -1), direction) / inner(direction, direction);
        return near(along(origin, direction, rule(right, ...args)), actual.value, 1e-2);
      },
    }),
  );
  const explains: Diagnosis['explains'] = (findings) => {
    const failures = findings.failures.filter(({ expected, actual }) => expected.value && actual?.value);
    return failures.length >= 2 && rules.some((rule) => rule.explains({ ...findings, failures }));
  };
  return { of: intersectLine, id, text, explains };
}

/** A line that meets the plane gets null whenever it is of one kind, and no other line that meets it does. */
function missed(id: string, text: string, kind: (...args: Crossing) => boolean | undefined): Diagnosis {
  return diagnosis(intersectLine, {
    id,
    text,
    explains: ({ failures, trials }) =>
      failures.every(({ actual }) => actual?.value === null) &&
      trials.every(({ args, expected, actual }) => !expected.value || kind(...args) !== (actual?.value !== null)),
  });
}

const OFFSET_SIGN = 'The offset has the wrong sign. The plane is normal · p + offset = 0, not normal · p = offset.';

export const diagnoses: Diagnosis[] = [
  plane(
    'normal',
    'faces-backwards',
    'Your normal points to the back of the plane. Exchanging the two sides of a cross product reverses it.',
    (yours, right) =>
      isPositiveMultiple(
        yours.normal,
        mapNumbers(right.normal, (one) => -one),
      ),
  ),
  plane(
    'normal',
    'cross-sign',
    'The y of your normal has the wrong sign. The three lines of a cross product follow the cycle x, y, z, x.',
    ({ normal }, right) => isPositiveMultiple({ ...normal, y: -normal.y }, right.normal),
  ),
  plane('through', 'offset-sign', OFFSET_SIGN, (yours, right) =>
    isMultiple({ ...yours, offset: -yours.offset }, right),
  ),
  plane(
    'through',
    'offset-scale',
    'The normal is at right angles to the triangle, but the offset does not go with it. Work it out from the normal that you return, after normalizing.',
    (yours, right) => isMultiple(yours.normal, right.normal),
  ),
  plane(
    'unit-normal',
    'not-unit',
    'The normal is at right angles to the triangle, but is not divided by its own length.',
    (yours, right) => isMultiple(yours.normal, right.normal),
  ),
  inCheck(
    planeFromPoints,
    'collinear',
    { id: 'collinear-unseen', text: 'Points on one line get a plane. Their cross product is 0, and has no direction.' },
    ({ expected }) => expected.value === null,
  ),
  symptom(planeFromPoints, {
    id: 'small-as-none',
    text: 'Only small or thin triangles get null by mistake. Your threshold is too large: an area of 0.001 still counts.',
    alone: true,
    minimum: 1,
    shows: ({ check, actual }) => check === 'collinear' && actual.value === null,
  }),

  givesInstead(
    signedDistance,
    { id: 'unsigned', text: 'Your distance is never negative. Behind the plane it must be.' },
    Math.abs,
  ),
  givesInstead(
    signedDistance,
    { id: 'distance-sign', text: 'Your sign is reversed. The normal points to the positive side.' },
    (right) => -right,
  ),
  givesInstead(signedDistance, { id: 'offset-sign', text: OFFSET_SIGN }, (right, [{ offset }]) => right - 2 * offset),
  givesInstead(
    signedDistance,
    { id: 'offset-ignored', text: 'You measure from a plane through the origin. The offset is left out.' },
    (right, [{ offset }]) => right - offset,
  ),

  ...newellDiagnoses,
  inCheck(
    newellNormal,
    'unit-newell',
    { id: 'newell-not-unit', text: 'The normal is not divided by its own length at the end.' },
    ({ actual }) => Number.isFinite(lengthOf3(actual.value)) && lengthOf3(actual.value) > 0,
  ),

  stepping('step-sign', 'You go the right distance along the line, but the wrong way. Check the sign of t.', (t) => -t),
  stepping(
    'offset-sign',
    OFFSET_SIGN,
    (t, { normal, offset }, _, direction) => t + (2 * offset) / inner(normal, direction),
  ),
  stepping(
    'step-length',
    'Your t is for one length of the direction, and is then used with another. Normalize it in both places, or in neither.',
    (t, _, __, direction) => t * lengthOf3(direction),
    (t, _, __, direction) => t / lengthOf3(direction),
  ),
  missed(
    'ray-only',
    'A plane behind the origin gives null, as for a ray. This line is endless in both directions.',
    (plane, origin, direction) =>
      near(0, gapTo(plane, origin)) ? undefined : gapTo(plane, origin) * inner(plane.normal, direction) > 0,
  ),
  ...[1, -1].map((sign) =>
    missed(
      'one-side-only',
      'The line gives null whenever normal · direction has one sign. Only its size tells whether the line is parallel.',
      ({ normal }, _, direction) => sign * inner(normal, direction) > 0,
    ),
  ),
  inCheck(
    intersectLine,
    'parallel',
    {
      id: 'parallel-unseen',
      text: 'A parallel line gets a point. It must give null, even where it lies in the plane.',
    },
    ({ expected }) => expected.value === null,
  ),
  symptom(intersectLine, {
    id: 'shallow-as-parallel',
    text: 'Only lines at a shallow angle get null by mistake. Your threshold is too large: 0.001 still counts.',
    alone: true,
    minimum: 1,
    shows: ({ check, actual }) => check === 'parallel' && actual.value === null,
  }),
];
