// What sends a polygon's normal the wrong way.
import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  isMultiple,
  isPositiveMultiple,
  lengthOf3,
  mapNumbers,
  type Point3,
  type Trial,
  type Vector3,
} from 'rastergrade/kit';
import { along, inner, newellNormal } from '../functions.ts';

/** The answer is a direction, but the wrong one. */
const strays = ({ passed, actual }: Trial): boolean => !passed && actual !== undefined && lengthOf3(actual.value) > 0;
const convexPasses = (trials: Trial[]): boolean => trials.every(({ check, passed }) => passed || check !== 'convex');
const isAcross = (normal: Vector3, from: Point3, to: Point3): boolean =>
  Math.abs(inner(normal, along(to, from, -1))) < 1e-4 * lengthOf3(normal);

function polygon(
  id: string,
  text: string,
  fits: (yours: Vector3, right: Vector3, polygon: Point3[]) => boolean | undefined,
) {
  const { explains } = behavesAs(newellNormal, {
    id,
    text,
    fits: ({ args, expected, actual }) => fits(actual.value, expected.value, ...args),
  });
  // These are all about the normal's direction, and say nothing of its length.
  return diagnosis(newellNormal, {
    id,
    text,
    explains: (findings) => findings.failures[0].check !== 'unit-newell' && explains(findings),
  });
}

export const newellDiagnoses: Diagnosis[] = [
  polygon(
    'newell-backwards',
    'Your normal points to the side from which the polygon runs clockwise. Each term has the wrong sign.',
    (yours, right) =>
      isPositiveMultiple(
        yours,
        mapNumbers(right, (one) => -one),
      ),
  ),
  polygon(
    'one-corner',
    'Your normal comes from the first three vertices alone. That corner may be concave, straight, or out of the plane of the others.',
    (yours, _, [a, b, c]) =>
      isMultiple(along(b, a, -1), along(c, b, -1)) || (isAcross(yours, a, b) && isAcross(yours, b, c)),
  ),
  diagnosis(newellNormal, {
    id: 'concave-backwards',
    text: 'Some concave polygons get their normal backwards. Corners cannot settle the side: the signed area of the whole does.',
    explains: ({ failures, trials }) =>
      failures[0].check === 'concave' &&
      failures.some(({ expected, actual }) => isMultiple(expected.value, actual?.value)) &&
      convexPasses(trials),
  }),
  polygon(
    'newell-sign',
    'Some of the three sums have the wrong sign. Areas are signed, and the shadows follow one cycle: yz, zx, xy.',
    (yours, right) => isPositiveMultiple(mapNumbers(yours, Math.abs), mapNumbers(right, Math.abs)),
  ),
  diagnosis(newellNormal, {
    id: 'newell-edges',
    text: 'The normal is wrong even for triangles. Is the edge from the last vertex back to the first in your sums, and does each sum use the other two coordinates?',
    explains: ({ failures, trials }) =>
      failures[0].check !== 'unit-newell' &&
      trials.filter((trial) => trial.check === 'convex' && trial.args[0].length === 3 && strays(trial)).length >= 4,
  }),
  diagnosis(newellNormal, {
    id: 'flat-only',
    text: 'Warped polygons get a wrong normal. Every part must count by its area: normalize only the final sum.',
    explains: ({ failures, trials }) =>
      failures[0].check === 'warped' && failures.every(strays) && convexPasses(trials),
  }),
];
