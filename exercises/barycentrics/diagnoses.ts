import {
  type AnsweredTrial,
  behavesAs,
  centre,
  coverageSymptom,
  type Diagnosis,
  diagnosis,
  fillRuleDiagnoses,
  fractionalVertices,
  gapToBoundary,
  halfPixelShift,
  isCropped,
  near,
  negativeCoordinates,
  oneWindingOnly,
  onlyWhen,
  type Point,
  pixelsAround,
  plottedTwice,
  rounded,
  shadingDiagnoses,
  signedArea,
  symptom,
  type Trial,
  without,
} from 'rastergrade/kit';
import { barycentric, fillMesh, fillTriangle, type Query, type Weights } from './functions.ts';

const areaOf = ([, ...corners]: Query): number => signedArea(corners);

/** Wherever there are weights on both sides, they relate as `fits` says. */
function weights(id: string, text: string, fits: (right: Weights, yours: Weights) => boolean): Diagnosis {
  return behavesAs(barycentric, {
    id,
    text,
    fits: ({ expected, actual }) => (expected.value && actual.value ? fits(expected.value, actual.value) : undefined),
  });
}

const times = (values: number[], factor: number): number[] => values.map((value) => value * factor);
const sorted = (values: number[]): number[] => values.toSorted((a, b) => a - b);

const ofWeights: Diagnosis[] = [
  weights(
    'weights-permuted',
    'The weights come in the wrong order. The weight of a vertex comes from the edge opposite it: that of a from b and c.',
    (right, yours) => near(sorted(right), sorted(yours)),
  ),
  weights(
    'weights-negated',
    'Weights have the opposite sign, for one winding or both. The parts and the whole must be signed areas, taken the same way round.',
    // With the third weight as 1 minus the others, only two change sign.
    (right, yours) => near(right, yours) || right.filter((weight, i) => near(-weight, yours[i])).length >= 2,
  ),
  weights(
    'weights-unsigned',
    'Your weights lose their sign outside the triangle. Use signed areas, with no Math.abs.',
    (right, yours) => right.filter((weight, i) => near(Math.abs(weight), yours[i])).length >= 2,
  ),
  weights(
    'weights-scaled',
    'Your weights are off by a common factor, and do not add up to 1. Divide by the whole triangle, measured as the parts are: all halved, or none.',
    (right, yours) => near(right, times(yours, 1 / (yours[0] + yours[1] + yours[2]))),
  ),
  rounded(barycentric),
  symptom(barycentric, {
    id: 'null-outside',
    text: 'You return null for a point outside the triangle. It has weights too, and one or two of them are negative.',
    shows: ({ expected, actual }) => !actual.value && (expected.value?.some((weight) => weight < 0) ?? false),
  }),
  onlyWhen(barycentric, {
    id: 'weights-one-winding',
    text: 'The weights go wrong for clockwise triangles. Their area is negative, which is not the same as having none.',
    input: (args) => areaOf(args) < 0,
    share: 0.75,
  }),
  symptom(barycentric, {
    id: 'zero-area',
    text: 'A triangle of zero area gets weights, where it should get null. Test the area before you divide by it.',
    shows: ({ expected, actual }) => !expected.value && actual.value !== null,
  }),
  symptom(barycentric, {
    id: 'slivers-dropped',
    text: 'A small or thin triangle gets null, as if it had no area. Is there a threshold? Only an area of zero counts.',
    shows: ({ args, actual }) => !actual.value && areaOf(args) !== 0 && Math.abs(areaOf(args)) < 1,
    minimum: 1,
    alone: true,
  }),
];

const hug = (pixels: Point[], outline: Point[]): boolean =>
  pixels.every((pixel) => gapToBoundary(centre(pixel), outline) <= 1);

const ofCoverage: Diagnosis[] = [
  oneWindingOnly(fillTriangle, 'The edge functions change sign with the winding.'),
  halfPixelShift(fillTriangle),
  coverageSymptom(fillTriangle, {
    id: 'box-filled',
    text: 'You fill the bounding box, not the triangle. A centre is inside only if all three weights say so, and they must be able to turn negative.',
    shows: ({ plotted, facts }) =>
      without(pixelsAround(facts.outline, -1), plotted).length === 0 && plotted.length >= 4,
    share: 0.75,
  }),
  coverageSymptom(fillTriangle, {
    id: 'slivers-dropped',
    text: 'Small and thin triangles are left out, as if they had no area. Even a sliver can hold a pixel centre: only an area of zero counts.',
    shows: ({ plotted, facts }) => plotted.length === 0 && Math.abs(signedArea(facts.outline)) < 2,
    minimum: 1,
    share: 1,
  }),
  negativeCoordinates(fillTriangle),
  coverageSymptom(fillTriangle, {
    id: 'box-too-small',
    text: 'An outermost row or column of the triangle is missing, as if your bounding box were too small. Round it outwards, and check where the loops stop.',
    shows: (errors) => isCropped(errors, ['left', 'right', 'bottom', 'top']),
  }),
  fractionalVertices(fillTriangle, 'A bias of 1 on an edge function, too, works for whole numbers only.'),
  coverageSymptom(fillTriangle, {
    id: 'too-fat',
    text: 'Your triangles are a little too large: pixels whose centre is just outside are plotted. Test the centre alone, with no margin.',
    shows: ({ missing, extra, facts }) => missing.length === 0 && hug(extra, facts.outline),
  }),
  coverageSymptom(fillTriangle, {
    id: 'too-thin',
    text: 'Your triangles are a little too small: pixels whose centre is just inside are left out. Is there a margin or a bias in your test?',
    shows: ({ missing, extra, plotted, facts }) =>
      extra.length === 0 && plotted.length > 0 && hug(missing, facts.outline),
    share: 0.7,
  }),
  diagnosis(fillTriangle, {
    id: 'zero-area',
    text: 'Pixels are plotted for a triangle of zero area. It covers nothing: look at the area, and return before the loop.',
    explains: ({ failures }) =>
      failures.every(({ args, actual }) => signedArea(args) === 0 && (actual?.pixels.length ?? 0) > 0),
  }),
  ...fillRuleDiagnoses(fillTriangle, 'Where an edge function is 0, the direction of the edge and the winding decide.'),
  plottedTwice(fillTriangle, 'Do two loops or two cases reach the same pixel?'),
];

/** The mesh is wrong in one way, and only on its edges, while single triangles are right away from theirs. */
function seams(id: string, text: string, kind: 'missing' | 'repeated'): Diagnosis {
  const onEdges = ({ args: [mesh], marks }: AnsweredTrial<[Point[][]]>): boolean =>
    marks[kind].length > 0 &&
    [...marks.missing, ...marks.extra, ...marks.repeated].every((pixel) =>
      mesh.some((triangle) => gapToBoundary(centre(pixel), triangle) < 1e-9),
    );
  const isCoarse = ({ check }: Trial): boolean => ['counterclockwise', 'clockwise', 'once'].includes(check);
  return diagnosis(fillMesh, {
    id,
    text,
    explains: ({ failures, trialsOf }) =>
      failures.every((trial) => onEdges(trial as AnsweredTrial)) &&
      trialsOf(fillTriangle).every((trial) => trial.passed || !isCoarse(trial)),
  });
}

export const diagnoses: Diagnosis[] = [
  ...ofWeights,
  ...ofCoverage,
  ...shadingDiagnoses(fillTriangle),
  seams(
    'edges-included',
    'Centres on a shared edge are plotted by both triangles. The fill rule gives each to one.',
    'repeated',
  ),
  seams(
    'edges-excluded',
    'Centres on a shared edge are plotted by neither triangle. The fill rule gives each to one.',
    'missing',
  ),
];
