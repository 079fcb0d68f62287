import {
  type AnsweredTrial,
  angleOf3,
  behavesAs,
  compareMeshes,
  type Diagnosis,
  diagnosis,
  type Findings,
  lengthOf3,
  type Mesh,
  matchCorners,
  near,
  symptom,
  type Trial,
} from 'rastergrade/kit';
import {
  ANGLE,
  compareCells,
  evaluatePatch,
  isQuarter,
  type OtherCut,
  patchNormal,
  type Steps,
  splitPatch,
  TOLERANCE,
  tessellate,
  transpose,
} from './functions.ts';

type MeshTrial = AnsweredTrial<Steps, Mesh, OtherCut>;

const failed = (trials: Trial[]): Trial[] => trials.filter(({ passed, fault }) => !passed && !fault);
const onPole = ({ check }: Trial): boolean => check === 'collapsed';
const rightCells = (trial: MeshTrial): boolean => !compareCells(trial);
const inMesh = (mesh: Mesh, corners: Mesh[number]): boolean =>
  mesh.some((one) => matchCorners(one, corners, TOLERANCE));

/** Only normals on collapsed edges are wrong, and all in one way. */
function atPoles(id: string, text: string, shows: (wrong: AnsweredTrial[], right: Trial[]) => boolean): Diagnosis {
  const explains = ({ trials }: Findings): boolean =>
    trials.every((trial) => trial.passed || (onPole(trial) && trial.actual)) &&
    shows(
      failed(trials) as AnsweredTrial[],
      trials.filter((trial) => trial.passed && onPole(trial)),
    );
  return diagnosis(patchNormal, { id, text, explains });
}

const isReversed = ({ expected, actual }: AnsweredTrial): boolean =>
  angleOf3(expected.value, actual.value) > Math.PI - ANGLE;

export const diagnoses: Diagnosis[] = [
  diagnosis(evaluatePatch, {
    id: 'weights',
    text: 'Your points are off even along the patch’s edges. Check the four cubic weights: they sum to 1 at every t, and the middle two have a factor of 3.',
    explains({ trials }) {
      const ends = ({ args: [, u, v] }: Trial): number => [u, v].filter(Number.isInteger).length;
      const alongEdges = trials.filter((trial) => ends(trial) === 1);
      return (
        trials.every((trial) => trial.passed || ends(trial) < 2) && failed(alongEdges).length > 0.75 * alongEdges.length
      );
    },
  }),
  symptom(splitPatch, {
    id: 'quarters-transposed',
    text: 'Your quarters have their rows and columns exchanged. After splitting the columns, put them back as columns.',
    shows: ({ expected, actual }) =>
      actual.value.every((given) => expected.value.some((one) => near(transpose(one), given, TOLERANCE))),
  }),
  symptom(splitPatch, {
    id: 'quarters-shuffled',
    text: 'Your four quarters come in another order. The two at low v come first, and in each pair the one at low u.',
    shows: ({ expected, actual }) =>
      expected.value.every((one) => actual.value.some((given) => near(one, given, TOLERANCE))),
  }),
  symptom(splitPatch, {
    id: 'half-backwards',
    text: "In some quarters the control points run the wrong way. De Casteljau's construction finds the second half from its far end inwards.",
    shows: ({ expected, actual }) =>
      expected.value.every((one) => actual.value.some((given) => isQuarter(one, given, TOLERANCE))),
  }),
  behavesAs(patchNormal, {
    id: 'normal-reversed',
    text: 'Your normal points to the other side of the surface. The tangent along u comes first in the cross product.',
    fits: (trial) => (onPole(trial) && !isReversed(trial) ? undefined : isReversed(trial)),
  }),
  behavesAs(patchNormal, {
    id: 'normal-exchanged',
    text: 'Your normal belongs to the point at (v, u). u runs along a row, so it weights the second index of patch[row][column].',
    fits: ({ facts, actual }) => Math.sin(angleOf3(facts.exchanged, actual.value)) <= ANGLE || undefined,
  }),
  symptom(patchNormal, {
    id: 'not-unit',
    text: 'Your normal does not have length 1. Normalise it after the cross product.',
    shows: ({ expected, actual }) =>
      angleOf3(expected.value, actual.value) <= ANGLE && Math.abs(lengthOf3(actual.value) - 1) > TOLERANCE,
  }),
  atPoles(
    'pole-reversed',
    'On some collapsed edges your normal points to the other side. At u = 1 or v = 1, the way into the patch is downwards.',
    (wrong) => wrong.every(isReversed),
  ),
  atPoles(
    'pole-vanishes',
    'On a collapsed edge your normal is NaN or 0: one tangent vanishes there, and the cross product with it. Look just inside the patch, at whichever of the four edges it is.',
    (wrong) => wrong.some(({ actual }) => !(lengthOf3(actual.value) > 1e-6)),
  ),
  atPoles(
    'pole-noise',
    'Your normal is wrong on some collapsed edges. The vanishing tangent may come out as 1e-16 instead of 0, and any of the four edges may be the collapsed one.',
    (_, right) => right.length >= 3,
  ),
  diagnosis(tessellate, {
    id: 'drift',
    text: 'The mesh gains or loses cells for some numbers of steps. Adding up 1 / steps does not end at exactly 1: count with whole numbers, and divide.',
    explains: ({ failures, trials }) =>
      trials.every(({ check, passed }) => passed || check !== 'grid') &&
      failures.every(
        ({ check, expected, actual }) => check === 'any-steps' && actual?.value.length !== expected.value.length,
      ),
  }),
  symptom(tessellate, {
    id: 'cells-short',
    text: 'Your grid has one row and one column of cells too few. `steps` counts cells, and the vertices are one more.',
    shows: ({ args: [, steps], actual }) => actual.value.length === 2 * (steps - 1) ** 2,
  }),
  symptom(tessellate, {
    id: 'half-cells',
    text: 'Only half of each cell is covered: a cell needs two different triangles, which meet along one diagonal.',
    shows: ({ args: [, steps], expected, actual, facts }) =>
      actual.value.length === steps ** 2 &&
      actual.value.filter((one) => inMesh([...expected.value, ...facts], one)).length >= steps ** 2 - steps,
  }),
  symptom(tessellate, {
    id: 'other-diagonal',
    text: 'Your cells are cut along the other diagonal.',
    shows: ({ check, facts, actual }) =>
      check === 'diagonal' && !compareMeshes(facts, actual.value, { tolerance: TOLERANCE }),
  }),
  symptom(tessellate, {
    id: 'clockwise',
    text: 'Some or all of your triangles run clockwise. Back-face culling would remove them.',
    shows: (trial) => trial.check === 'winding' && rightCells(trial),
  }),
  symptom(tessellate, {
    id: 'face-normals',
    text: "The three vertices of each triangle share one normal. Each needs the surface's normal at its own u and v.",
    shows: (trial) =>
      trial.check.startsWith('mesh-') &&
      rightCells(trial) &&
      trial.actual.value.every(([a, b, c]) => !(angleOf3(a.normal, b.normal) + angleOf3(a.normal, c.normal) > 1e-6)),
  }),
];
