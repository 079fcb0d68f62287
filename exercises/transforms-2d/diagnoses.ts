import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  givesInstead,
  linearPart,
  type Matrix3,
  near,
  onlyWhen,
  pivotDiagnoses,
  placed2,
  point,
  type Trial,
  transposedMatrix,
  twiceArea,
  undoes,
  withTranslation,
  wrongOnlyIn,
} from 'rastergrade/kit';
import { affineMap, compose, type Deformation, deformation, moved, rotation, translation } from './functions.ts';
import type { Factors, Triangle } from './stub.ts';

const UNIT_TRIANGLE = [point(0, 0), point(1, 0), point(0, 1)];

/** What the matrix does about the origin follows a wrong rule, whatever becomes of the pivot. */
function deforms(id: string, text: string, instead: (right: number[][], factors: Factors) => number[] | undefined) {
  return diagnosis(deformation, {
    id,
    text,
    explains({ failures, trials }) {
      const follows = ({ args, expected, actual }: Trial<Deformation, Matrix3>): boolean | undefined => {
        const predicted = instead(linearPart(expected.value), args[2]);
        return predicted && actual && near(predicted, linearPart(actual.value).flat(), 1e-4);
      };
      const slanting = failures.filter(({ args: [, { x, y }] }) => x * y !== 0);
      return slanting.filter(follows).length >= 2 && trials.every((trial) => follows(trial) !== false);
    },
  });
}

/** In the plainest frame, where u is x and v is y, the matrix holds the factors in a wrong way. */
function holdsFactors(id: string, text: string, ...instead: ((factors: Factors) => number[])[]): Diagnosis {
  return diagnosis(deformation, {
    id,
    text,
    explains({ failures, trials }) {
      const shears = trials.filter(({ check }) => check === 'shear');
      const follows = (rule: (typeof instead)[number]): boolean =>
        shears.every(({ args, actual }) => actual && near(rule(args[2]), linearPart(actual.value).flat(), 1e-4));
      return shears.length > 0 && instead.some(follows) && failures.every(({ args }) => args[2].shear !== 0);
    },
  });
}

function composes(id: string, text: string, order: (steps: Matrix3[]) => Matrix3[]): Diagnosis {
  return behavesAs(compose, {
    id,
    text,
    fits: ({ args: [steps], actual }) => {
      const corners = UNIT_TRIANGLE.map((corner) => order(steps).reduce((at, step) => placed2(step, at), corner));
      return steps.length === 0 ? undefined : near(corners, moved(actual.value, UNIT_TRIANGLE), 1e-3);
    },
  });
}

export const diagnoses: Diagnosis[] = [
  ...[translation, rotation, deformation, compose, affineMap].map((of) => transposedMatrix(of)),
  givesInstead(
    translation,
    { id: 'moves-backwards', text: 'Your matrix takes the offset away. It should add it.' },
    (right) => withTranslation(right, (entry) => -entry),
  ),

  behavesAs(rotation, {
    id: 'clockwise',
    text: 'Your rotation turns clockwise. y runs up here, and a quarter turn takes (1, 0) to (0, 1).',
    fits: ({ expected, actual }) => undoes(linearPart(expected.value), linearPart(actual.value)),
  }),
  behavesAs(rotation, {
    id: 'degrees',
    text: 'You take the angle to be in degrees, so the turn is 57 times too small. It is in radians.',
    fits: ({ args: [, angle], actual }) =>
      near(Math.abs(Math.sin((angle * Math.PI) / 180)), Math.abs(actual.value[1][0]), 1e-4),
  }),
  behavesAs(rotation, {
    id: 'sines-alike',
    text: 'Both sines have the same sign, which skews the shape. One of them needs a minus.',
    fits: ({ args: [, angle], actual: { value: m } }) =>
      near(m[0][1], m[1][0], 1e-4) && near(Math.abs(Math.sin(angle)), Math.abs(m[1][0]), 1e-4),
  }),
  ...pivotDiagnoses(rotation, ([pivot]) => pivot),

  holdsFactors(
    'shear-across',
    'Your shear adds a multiple of u to v. It should add a multiple of v to u.',
    ({ along, across, shear }) => [along, 0, shear, across],
  ),
  holdsFactors(
    'shear-scaled',
    'The shear is multiplied by one of the scale factors. All three act at once, on the old u and v.',
    ({ along, across, shear }) => [along, along * shear, 0, across],
    ({ along, across, shear }) => [along, across * shear, 0, across],
  ),
  holdsFactors(
    'shear-backwards',
    'Your shear slides the wrong way. v is positive to the left of the direction: a quarter turn anticlockwise.',
    ({ along, across, shear }) => [along, -shear, 0, across],
  ),
  deforms(
    'direction-ignored',
    'Your matrix works along the x axis, whatever the direction is.',
    (_, { along, across, shear }) => [along, shear, 0, across],
  ),
  deforms(
    'turns-exchanged',
    'You work along the direction’s mirror image in the x axis: the two turns are exchanged. The direction must first be turned onto the x axis.',
    // Without a shear, mirroring the direction changes two signs.
    ([[a, b], [c, d]], { shear }) => (shear === 0 ? [a, -b, -c, d] : undefined),
  ),
  diagnosis(deformation, {
    id: 'direction-not-unit',
    text: 'The matrix is right when the direction has length 1, but not when it is longer or shorter. Normalize it first.',
    explains: ({ failures, trials }) =>
      failures.length >= 4 &&
      failures[0].check === 'direction-length' &&
      trials.every(({ check, passed }) => passed || check !== 'direction'),
  }),
  ...pivotDiagnoses(deformation, ([pivot]) => pivot),

  composes(
    'last-first',
    'The steps are done from the last to the first. The point stands on the right of the product, so each later step belongs on the left.',
    (steps) => steps.toReversed(),
  ),
  composes('two-steps-only', 'Only the first two steps are done. There may be any number.', (steps) =>
    steps.slice(0, 2),
  ),
  diagnosis(compose, {
    id: 'no-steps',
    text: 'Only the empty list goes wrong. It needs the identity matrix.',
    explains: ({ trials }) => trials.every(({ args: [steps], passed }) => passed || steps.length === 0),
  }),

  behavesAs(affineMap, {
    id: 'wrong-way',
    text: 'Your matrix takes the second triangle to the first.',
    fits: ({ args: [from, to], actual }) =>
      twiceArea(...to) === 0 ? undefined : near(from, moved(actual.value, to), 1e-2),
  }),
  givesInstead(
    affineMap,
    {
      id: 'first-not-undone',
      text: 'Your matrix starts from the unit triangle, not from the first one given. That one has to be taken to the unit triangle first.',
    },
    (_, [, [a, b, c]]) => [...(['x', 'y'] as const).map((k) => [b[k] - a[k], c[k] - a[k], a[k]]), [0, 0, 1]],
  ),
  wrongOnlyIn(
    affineMap,
    {
      id: 'triangle-shifted',
      text: 'The triangle gets the right shape, in the wrong place. The last column must make up for where the rest of the matrix takes from[0].',
    },
    (row, column) => row < 2 && column === 2,
  ),
  onlyWhen(affineMap, {
    id: 'clockwise-triangle',
    text: 'The matrix is wrong only where the first triangle runs clockwise. Its determinant is negative there, and the sign counts.',
    input: ([from]) => twiceArea(...from) < 0,
    share: 0.75,
  }),
  behavesAs(affineMap, {
    id: 'product-order',
    text: 'Your matrix changes areas by the right factor, but misses the points. Look at the order of your product, and for an exchange of rows and columns.',
    fits: ({ expected, actual }) => {
      const [right, yours] = [expected, actual].map(({ value }) =>
        twiceArea(...(moved(value, UNIT_TRIANGLE) as Triangle)),
      );
      return near(right, yours, 1e-3);
    },
  }),
];
