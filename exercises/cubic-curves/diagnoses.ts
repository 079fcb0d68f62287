import {
  type Diagnosis,
  diagnosis,
  type Findings,
  near,
  numbersIn,
  onlyWhen,
  type Point,
  range,
  symptom,
} from 'rastergrade/kit';
import { coefficients, convert, curveAt, type Kind } from './functions.ts';

/** In all failures of a check, just one of the four points is wrong, and always the same. */
function hasOneWrongRow({ failures }: Pick<Findings, 'failures'>): boolean {
  const onlyAt = (row: number): boolean =>
    failures.every(({ expected, actual, tolerance }) =>
      expected.value.every((p: Point, i: number) => i === row || near(p, actual?.value[i], tolerance)),
    );
  return failures.length >= 3 && range(4).some(onlyAt);
}

function towards(kind: Kind, advice: string): Diagnosis {
  return onlyWhen(convert, {
    id: `to-${kind}`,
    text: `Conversions to '${kind}' are wrong. ${advice}`,
    input: ([, to]) => to === kind,
  });
}

export const diagnoses: Diagnosis[] = [
  diagnosis(coefficients, {
    id: 'one-row',
    text: 'One of the four coefficients is wrong: look at its row of this kind’s matrix. The first row must add up to 1, and each other row to 0.',
    explains: hasOneWrongRow,
  }),
  symptom(coefficients, {
    id: 'few-digits',
    text: 'The coefficients are slightly off, as when 1/3 or 1/6 is typed with a few digits. Write fractions as divisions, and round nothing.',
    shows: ({ expected, actual }) =>
      near(expected.value, actual.value, 0.02 * Math.max(...numbersIn(expected.value).map(Math.abs))),
  }),
  symptom(curveAt, {
    id: 'approximate',
    text: 'The tangent is slightly off, as from a difference of two nearby points. Differentiate the polynomial to get it exactly.',
    shows: ({ check, expected, actual }) => check === 'tangent' && near(expected.value, actual.value, 0.5),
    alone: true,
  }),
  onlyWhen(convert, {
    id: 'same-kind',
    text: 'Conversions from a kind to itself are wrong. They must give the points back as they are.',
    input: ([from, to]) => from === to,
    share: 0.3,
  }),
  towards(
    'bezier',
    'The inner points are the start plus a third of its tangent, and the end minus a third of its own.',
  ),
  towards('interpolating', 'These points are the segment itself, at t = 0, 1/3, 2/3 and 1.'),
  towards('b-spline', 'Check the inverse matrix: its product with the basis matrix must be the identity.'),
];
