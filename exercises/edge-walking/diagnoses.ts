import {
  type AnsweredTrial,
  type ColorTriangle,
  coverageSymptom,
  type Diagnosis,
  diagnosis,
  fillRuleDiagnoses,
  halfPixelShift,
  isCropped,
  near,
  negativeCoordinates,
  onlyShapes,
  onlyWhen,
  type Point,
  pixelKey,
  pixelMap,
  plottedTwice,
  point,
  shadingDiagnoses,
  spanEnds,
  symptom,
  type Trial,
} from 'rastergrade/kit';
import {
  cornersOf,
  fillTrapezoid,
  fillTriangle,
  shadeTrapezoid,
  solidParts,
  splitTriangle,
  type Trapezoid,
} from './functions.ts';

const HALF_OPEN = 'Rows and spans take in a centre at their start, and stop short of one at their end.';

const ofTrapezoids: Diagnosis[] = [
  halfPixelShift(fillTrapezoid, 'Row y meets the edges at height y + 0.5.'),
  onlyWhen(fillTrapezoid, {
    id: 'long-edges',
    text: "fillTrapezoid fails when an edge reaches beyond the trapezoid. The rows run from bottom to top, but an edge's x is measured from its own ends.",
    input: (_, { check }) => check === 'long-edges',
  }),
  negativeCoordinates(fillTrapezoid),
  coverageSymptom(fillTrapezoid, {
    id: 'row-lost',
    text: 'The first or last row is missing. A row counts if y + 0.5 is at or above bottom, and below top.',
    shows: (errors) => isCropped(errors, ['bottom', 'top']),
  }),
  onlyShapes(fillTrapezoid, {
    id: 'slanted-edges',
    text: 'Slanted edges are met at the wrong x. It changes by dx / dy for each row, and the first centres lie only part of a row above the start.',
    shape: ({ outline: [a, b, c, d] }) => a.x !== d.x || b.x !== c.x,
    share: 0.3,
  }),
  ...spanEnds(fillTrapezoid),
  ...fillRuleDiagnoses(fillTrapezoid, HALF_OPEN),
];

/** Every trapezoid is coloured as one of the wrong ways in its facts would colour it. */
function shaded(id: string, text: string): Diagnosis {
  const follows = (way: string, { expected, actual, facts }: Trial): boolean => {
    const plotted = pixelMap(actual?.pixels ?? []);
    return expected.pixels.every((pixel, i) => {
      const color = plotted.get(pixelKey(pixel))?.color;
      // A span of one pixel may have been divided by a length of 0.
      return !color || color.some(Number.isNaN) || near(facts.shades[way][i], color, 0.002);
    });
  };
  return diagnosis(shadeTrapezoid, {
    id,
    text,
    explains: ({ failures, trials }) =>
      failures.filter(({ marks }) =>
        marks.wrong.some(({ color }: Point & { color?: number[] }) => color?.every(Number.isFinite)),
      ).length >= 3 &&
      Object.keys(trials[0].facts.shades).some(
        (way) => way.split('/')[0] === id && trials.every((trial) => follows(way, trial)),
      ),
  });
}

const ofColors: Diagnosis[] = [
  shaded('color-half-pixel', 'Your colours are moved by half a pixel. Interpolate at the centre, (x + 0.5, y + 0.5).'),
  shaded(
    'span-start',
    "Each span's first pixel gets the left edge's own colour, but its centre lies a little way in. Measure from where the edges really are.",
  ),
  shaded(
    'span-reversed',
    "Each row runs from the right edge's colour to the left one's. At the left edge, the share of the right colour is 0.",
  ),
  shaded(
    'one-direction',
    'The colour is interpolated in one direction only. It changes both up the edges and across each row.',
  ),
  shaded(
    'edge-colors',
    "An edge's two colours are placed at bottom and top. They belong to its own ends, which may lie beyond.",
  ),
];

type Split = AnsweredTrial<ColorTriangle, Trapezoid[]>;

const places = (part: Trapezoid): Point[] => cornersOf(part).map(({ x, y }) => point(x, y));
const swapped = (part: Trapezoid): Trapezoid => ({ ...part, left: part.right, right: part.left });
const samePlace = (one: Trapezoid, other: Trapezoid): boolean => near(places(one), places(other), 1e-4);
const isFlat = (corners: Point[]): boolean => new Set(corners.map(({ y }) => y)).size < 3;
const runsDown = ({ left, right }: Trapezoid): boolean => [left, right].some(([low, high]) => low.y > high.y);

/** There are as many parts as there should be, and each relates to the right one as `fits` says. */
function eachPart({ expected, actual }: Split, fits: (right: Trapezoid, yours: Trapezoid) => boolean): boolean {
  const [right, yours] = [solidParts(expected.value), solidParts(actual.value)];
  return right.length === yours.length && right.every((part, i) => fits(part, yours[i]));
}

const ofSplits: Diagnosis[] = [
  onlyWhen(splitTriangle, {
    id: 'flat-triangles',
    text: 'splitTriangle fails when two vertices are equally high. They may come in either order, and the edge between them has no dx / dy.',
    input: isFlat,
    share: 0.1,
  }),
  symptom(splitTriangle, {
    id: 'sides-swapped',
    text: 'Left and right are exchanged in some parts. Compare the middle vertex with the long edge at its own height, not with another vertex.',
    shows: (trial) =>
      eachPart(trial, (right, yours) => samePlace(right, yours) || samePlace(right, swapped(yours))) &&
      !eachPart(trial, samePlace),
  }),
  symptom(splitTriangle, {
    id: 'edge-downwards',
    text: 'An edge has its upper end first. Give the lower end first.',
    shows: (trial) => eachPart(trial, samePlace) && solidParts(trial.actual.value).some(runsDown),
  }),
  symptom(splitTriangle, {
    id: 'cut-color',
    text: 'A corner of a part has the wrong colour. A vertex that you add on the long edge gets the colour of the edge at that height.',
    shows: (trial) =>
      eachPart(trial, samePlace) && !eachPart(trial, (right, yours) => near(cornersOf(right), cornersOf(yours), 1e-4)),
  }),
  diagnosis(splitTriangle, {
    id: 'unsorted',
    text: 'Some triangles are cut at the wrong height, depending on the order of their vertices. Sort all three by y: with swaps, that takes three comparisons.',
    explains({ failures, trials }) {
      const own = trials.filter(({ check }) => check === 'split');
      const sorted = own.filter(({ args: [a, b, c] }) => a.y < b.y && b.y < c.y);
      const isMisplaced = ({ expected, actual }: Trial): boolean => {
        const heights = (parts: Trapezoid[] = []): number[][] =>
          solidParts(parts).map(({ bottom, top }) => [bottom, top]);
        return !near(heights(expected.value), heights(actual?.value), 1e-4);
      };
      return failures.some(isMisplaced) && own.filter(isMisplaced).length >= 2 && sorted.every(({ passed }) => passed);
    },
  }),
  symptom(splitTriangle, {
    id: 'one-part',
    text: 'One of the two parts is missing. There is one below the middle vertex, and one above it.',
    shows({ expected, actual }) {
      const [right, yours] = [solidParts(expected.value), solidParts(actual.value)];
      return right.length === 2 && yours.length === 1 && right.some((part) => samePlace(part, yours[0]));
    },
  }),
];

const ofTriangles: Diagnosis[] = [
  coverageSymptom(fillTriangle, {
    id: 'one-part',
    text: 'The triangle is filled on one side of its middle vertex only. Fill every part.',
    shows({ missing, extra, plotted, facts }) {
      const cut = facts.outline.map(({ y }) => y).sort((a, b) => a - b)[1];
      const isBelow = ({ y }: Point): boolean => y + 0.5 < cut;
      return (
        extra.length === 0 &&
        missing.every((one) => isBelow(one) === isBelow(missing[0])) &&
        plotted.every((one) => isBelow(one) !== isBelow(missing[0]))
      );
    },
  }),
  ...fillRuleDiagnoses(fillTriangle, HALF_OPEN),
  ...shadingDiagnoses(fillTriangle).filter(({ id }) => id === 'colors-permuted'),
];

export const diagnoses: Diagnosis[] = [
  ...ofTrapezoids,
  ...ofColors,
  ...ofSplits,
  ...ofTriangles,
  plottedTwice(fillTriangle, 'Do both parts draw the row at the cut?'),
];
