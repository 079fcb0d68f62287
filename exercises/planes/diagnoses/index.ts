import {
  type AnsweredTrial,
  type Cause,
  type Diagnosis,
  diagnosis,
  type Graded,
  isMultiple,
  isPositiveMultiple,
  lengthOf3,
  mapNumbers,
  symptom,
} from 'rastergrade/kit';
import { type Corners, intersectLine, newellNormal, planeFromPoints } from '../functions.ts';
import type { Plane } from '../stub.ts';
import { newellDiagnoses } from './newell.ts';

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
    'The offset does not go with the normal, so the plane misses the points. Is it worked out from a corner and the normal that you return, after normalizing?',
    (yours, right) => isMultiple(yours.normal, right.normal),
  ),
  plane(
    'unit-normal',
    'not-unit',
    'The normal does not have length 1. Is it divided by its own length?',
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
    text: 'Small or thin triangles get null by mistake. Is a threshold too large? An area of 0.001 still counts.',
    alone: true,
    minimum: 1,
    shows: ({ check, actual }) => check === 'collinear' && actual.value === null,
  }),

  ...newellDiagnoses,
  inCheck(
    newellNormal,
    'unit-newell',
    { id: 'newell-not-unit', text: 'The normal does not have length 1. Is it divided by its own length at the end?' },
    ({ actual }) => Number.isFinite(lengthOf3(actual.value)) && lengthOf3(actual.value) > 0,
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
    text: 'Lines at a shallow angle get null by mistake. Is a threshold too large? 0.001 still counts.',
    alone: true,
    minimum: 1,
    shows: ({ check, actual }) => check === 'parallel' && actual.value === null,
  }),
];
