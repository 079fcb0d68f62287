import {
  type Diagnosis,
  diagnosis,
  type Findings,
  type Graded,
  isFaulty,
  near,
  numbersIn,
  onlyWhen,
  type Point,
  predicted,
  range,
  symptom,
} from 'rastergrade/kit';
import { bernstein, coefficients, convert, curveAt, type Kind, type Motion, splineToBeziers } from './functions.ts';

/** Every failure is of a kind for which `coefficients` is wrong too. */
function afterCoefficients(of: Graded): Diagnosis {
  return diagnosis(of, {
    id: 'builds-on-coefficients',
    text: `coefficients is wrong for this kind of segment too. If ${of.name} uses it or its matrices, mend that first.`,
    explains({ failures, trialsOf }) {
      const faulty = trialsOf(coefficients).filter(isFaulty);
      return failures.every(({ args }) => faulty.some(({ args: [kind] }) => args.includes(kind)));
    },
  });
}

/** A unit tangent may be NaN where the true one is (0, 0). */
function sameButAtCusp(prediction: Motion, actual: Motion, tolerance: number): boolean {
  return near(prediction, actual, tolerance) || near(prediction.tangent, { x: 0, y: 0 });
}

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
    text: `Only conversions to '${kind}' are wrong. ${advice}`,
    input: ([, to]) => to === kind,
  });
}

export const diagnoses: Diagnosis[] = [
  predicted(
    bernstein,
    'weights-reversed',
    'The weights are in reverse order. At t = 0, the first point has all the weight.',
  ),
  predicted(bernstein, 'no-binomials', 'The two inner weights lack their factor of 3, so the four do not add up to 1.'),
  predicted(
    bernstein,
    'inner-exchanged',
    'The two inner weights are exchanged. The power of t rises from each weight to the next, as that of 1 - t falls.',
  ),

  predicted(
    coefficients,
    'highest-first',
    'The coefficients are in reverse order. Many books put t³ first, but here the constant c0 comes first.',
  ),
  predicted(
    coefficients,
    'transposed',
    'The basis matrix is used transposed. A row gives one coefficient, and a column belongs to one control point.',
  ),
  predicted(coefficients, 'no-sixth', 'The B-spline is six times too large: its matrix has a factor of 1/6 in front.'),
  predicted(
    coefficients,
    'catmull-rom',
    'This is the Catmull-Rom segment, from the second point to the third. The interpolating one passes through all four.',
  ),
  diagnosis(coefficients, {
    id: 'one-row',
    text: 'Three coefficients are right, so the slip is in the one row of this kind’s matrix that gives the other. The first row must add up to 1, and each other row to 0.',
    explains: hasOneWrongRow,
  }),
  symptom(coefficients, {
    id: 'few-digits',
    text: 'The coefficients are nearly right, as when 1/3 or 1/6 is typed with a few digits. Write fractions as divisions, and round nothing.',
    shows: ({ expected, actual }) =>
      near(expected.value, actual.value, 0.02 * Math.max(...numbersIn(expected.value).map(Math.abs))),
  }),

  predicted(curveAt, 'kind-ignored', 'curveAt takes the points as Bézier points, whatever their kind.'),
  predicted(
    curveAt,
    'normalised',
    'The tangent is scaled to length 1. Return the derivative as it is: its length is the speed along the curve.',
    sameButAtCusp,
  ),
  predicted(
    curveAt,
    'a-third',
    'The tangent is a third of the derivative. Differences of Bézier points need the degree, 3, as a factor.',
  ),
  predicted(
    curveAt,
    'no-exponents',
    'The tangent lacks the factors that come from the exponents: t² gives 2t, and t³ gives 3t².',
  ),
  afterCoefficients(curveAt),
  symptom(curveAt, {
    id: 'approximate',
    text: 'The tangent is nearly right, as from a difference of two nearby points. Differentiate the polynomial to get it exactly.',
    shows: ({ check, expected, actual }) => check === 'tangent' && near(expected.value, actual.value, 0.5),
    alone: true,
  }),

  predicted(
    convert,
    'other-way',
    'convert works the other way: it takes the points as of the kind to, and gives those of the kind from.',
  ),
  afterCoefficients(convert),
  onlyWhen(convert, {
    id: 'same-kind',
    text: 'Only conversions from a kind to itself are wrong. They must give the points back as they are.',
    input: ([from, to]) => from === to,
    share: 0.3,
  }),
  towards(
    'bezier',
    'The inner points are the start plus a third of its tangent, and the end minus a third of its own.',
  ),
  towards('interpolating', 'These points are the segment itself, at t = 0, 1/3, 2/3 and 1.'),
  towards('b-spline', 'Check the inverse matrix: its product with the basis matrix must be the identity.'),

  predicted(
    splineToBeziers,
    'last-segment-lost',
    'The last segment is missing. n points make n - 3 segments, and the last one ends with the last point.',
  ),
  predicted(
    splineToBeziers,
    'steps-too-far',
    'Segments are skipped, which leaves gaps. Unlike a chain of Bézier segments, a B-spline moves on by one control point at a time.',
  ),
  predicted(
    splineToBeziers,
    'unconverted',
    'The segments still have their B-spline points. Convert each four to Bézier points.',
  ),
  predicted(
    splineToBeziers,
    'closed',
    'The spline wraps round from its last points to its first. It is open, with n - 3 segments.',
  ),
  diagnosis(splineToBeziers, {
    id: 'builds-on-convert',
    text: 'convert is wrong from B-spline to Bézier points too. If splineToBeziers calls it, mend that first.',
    explains: ({ trialsOf }) =>
      trialsOf(convert).some((trial) => isFaulty(trial) && trial.args[0] === 'b-spline' && trial.args[1] === 'bezier'),
  }),
];
