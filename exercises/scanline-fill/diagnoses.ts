import {
  coverageSymptom,
  type Diagnosis,
  diagnosis,
  fillRuleDiagnoses,
  fractionalVertices,
  halfPixelShift,
  isCropped,
  type Miscoverage,
  movedBy,
  negativeCoordinates,
  oneWindingOnly,
  onlyShapes,
  type Point,
  plottedTwice,
  polygonEdges,
  samePixels,
  spanEnds,
  type Trial,
  without,
} from 'rastergrade/kit';
import { fillPolygon, horizontalEdges, isOnScanline, type Polygon } from './functions.ts';

type Errors = Miscoverage<Polygon>;

const rowOf = (pixels: Point[], row: number): number[] => pixels.filter(({ y }) => y === row).map(({ x }) => x);
const inRowsOf = (pixels: Point[], vertices: Point[]): boolean =>
  pixels.every(({ y }) => vertices.some((vertex) => vertex.y === y + 0.5));

/** As text, numbers sort rightly if they have no sign and equally many digits before the point. */
function sortsWronglyAsText({ outline }: Polygon): boolean {
  const xs = outline.map(({ x }) => x);
  const [left, right] = [Math.floor(Math.min(...xs)), Math.ceil(Math.max(...xs))];
  return left < 0 || String(left).length !== String(right).length;
}

const hasVertexOnScanline = ({ outline }: Polygon): boolean => outline.some(isOnScanline);

const crossesItself = ({ kind }: Polygon): boolean => kind === 'self-crossing';

/** Each of these brings out one of the commonest mistakes. */
const TRAITS = [hasVertexOnScanline, sortsWronglyAsText, crossesItself];

/** Leaves out of the evidence the polygons with any trait but `own`, so that one mistake does not hide another. */
function apartFromOthers(cause: Diagnosis, own?: (polygon: Polygon) => boolean): Diagnosis {
  const explains: Diagnosis['explains'] = (findings) => {
    // With whole vertices and centres, every polygon has a vertex on a scanline.
    const others = TRAITS.filter((has) => has !== own && !findings.trials.every(({ facts }) => has(facts)));
    return cause.explains({
      ...findings,
      trials: findings.trials.filter(({ facts }) => !others.some((has) => has(facts))),
    });
  };
  return { ...cause, explains };
}

const hasGap = (pixels: Point[]): boolean =>
  // A run ends wherever the next pixel is absent, so there is a gap if more runs end than there are rows.
  without(pixels, movedBy(pixels, -1, 0)).length > new Set(pixels.map(({ y }) => y)).size;

const splitRowsWrong = coverageSymptom(fillPolygon, {
  id: 'one-span',
  text: 'A row gets one span, even where the scanline crosses more than two edges. Take the crossings two at a time: fill from the first to the second, skip to the third, and so on.',
  shows: ({ wrong, facts }: Errors) =>
    wrong.every((pixel) => facts.splitRows.includes(pixel.y) || inRowsOf([pixel], facts.outline)),
  minimum: 6,
});

const oneSpan: Diagnosis = {
  ...splitRowsWrong,
  explains: (findings) =>
    splitRowsWrong.explains(findings) && !findings.trials.some(({ actual }) => hasGap(actual?.pixels ?? [])),
};

const textSort = onlyShapes<Polygon>(fillPolygon, {
  id: 'text-sort',
  text: 'Polygons go wrong where a crossing has two digits or more, or a minus sign. How does sort() compare?',
  shape: sortsWronglyAsText,
  share: 0.4,
});

/** An odd number of crossings makes many answers read past the end of their list, and throw before a pixel is judged. */
function throwsWhen(id: string, text: string, shape: (polygon: Polygon) => boolean, share: number): Diagnosis {
  const threw = ({ fault }: Trial): boolean => fault?.kind === 'threw';
  return diagnosis(fillPolygon, {
    id,
    text,
    explains({ failures, trials }) {
      const [members, thrown] = [trials.filter(({ facts }) => shape(facts)), trials.filter(threw)];
      const isOften = thrown.length >= Math.max(4, share * members.length);
      return failures.some(threw) && isOften && thrown.every(({ facts }) => shape(facts));
    },
  });
}

const closesAcrossScanline = ({ outline }: Polygon): boolean =>
  Math.ceil(outline[0].y - 0.5) !== Math.ceil(outline[outline.length - 1].y - 0.5);

export const diagnoses: Diagnosis[] = [
  throwsWhen(
    'closing-edge',
    'It throws when a scanline crosses the edge from the last vertex back to the first. Is that edge left out? Without it, a crossing has no partner.',
    closesAcrossScanline,
    0.9,
  ),
  throwsWhen(
    'vertex-count',
    'It throws when a scanline passes exactly through a vertex. Is the number of crossings odd there? Let each edge own its lower end and not its upper one.',
    hasVertexOnScanline,
    0.2,
  ),
  oneWindingOnly(
    fillPolygon,
    'Edges count alike whether they run up or down, and crossings are paired from left to right.',
  ),
  halfPixelShift(fillPolygon, 'The scanline of row y is at y + 0.5.'),
  apartFromOthers(
    coverageSymptom(fillPolygon, {
      id: 'last-row',
      text: 'The top row of the polygon is missing. Where does your loop over the rows stop?',
      shows: (errors) => isCropped(errors, ['top']),
    }),
  ),
  apartFromOthers(
    coverageSymptom(fillPolygon, {
      id: 'first-row',
      text: 'The bottom row of the polygon is missing. A row counts if its centre line, y + 0.5, meets the polygon.',
      shows: (errors) => isCropped(errors, ['bottom']),
    }),
  ),
  apartFromOthers(
    coverageSymptom(fillPolygon, {
      id: 'closing-edge',
      text: 'Rows go wrong beside the edge from the last vertex back to the first. That edge is part of the polygon too.',
      shows: ({ wrong, facts: { outline } }) => {
        const ends = [outline[0].y, outline[outline.length - 1].y];
        return wrong.every(({ y }) => y + 0.5 >= Math.min(...ends) && y + 0.5 <= Math.max(...ends));
      },
      minimum: 10,
      share: 1,
    }),
  ),
  apartFromOthers(negativeCoordinates(fillPolygon), sortsWronglyAsText),
  apartFromOthers(textSort, sortsWronglyAsText),
  apartFromOthers(
    coverageSymptom(fillPolygon, {
      id: 'non-zero',
      text: 'You fill the parts that the boundary goes round twice, which is the non-zero rule. By the even-odd rule, every crossing switches between inside and outside.',
      shows: ({ missing, extra, facts }: Errors) =>
        missing.length === 0 && samePixels(extra, without(facts.enclosed, facts.boundary)),
    }),
    crossesItself,
  ),
  apartFromOthers(
    onlyShapes<Polygon>(fillPolygon, {
      id: 'self-crossing',
      text: 'Polygons that cross themselves go wrong. Their edges change places, so sort the crossings on every scanline; and their signed area says nothing.',
      shape: crossesItself,
      share: 0.15,
    }),
    crossesItself,
  ),
  apartFromOthers(oneSpan),
  apartFromOthers(
    onlyShapes<Polygon>(fillPolygon, {
      id: 'convex-only',
      text: 'Concave polygons go wrong. There a scanline can have four crossings or more: sort them all, and take them two at a time.',
      shape: ({ kind }) => kind !== 'convex',
      share: 0.3,
    }),
  ),
  apartFromOthers(
    onlyShapes<Polygon>(fillPolygon, {
      id: 'horizontal-edges',
      text: 'Polygons with a horizontal edge go wrong. Such an edge has no slope to step by, and gives no crossing: leave it out.',
      shape: ({ outline }) => horizontalEdges(outline).length > 0,
      share: 0.1,
    }),
    hasVertexOnScanline,
  ),
  apartFromOthers(
    coverageSymptom(fillPolygon, {
      id: 'vertex-count',
      text: 'Rows go wrong where the scanline passes exactly through a vertex, as if the two edges that meet there were miscounted. Let each edge own its lower end and not its upper one.',
      shows: ({ wrong, facts }) => inRowsOf(wrong, facts.outline),
    }),
    hasVertexOnScanline,
  ),
  apartFromOthers(
    onlyShapes<Polygon>(fillPolygon, {
      id: 'vertical-edges',
      text: 'Polygons with a vertical edge go wrong. Its dy / dx is infinite: work with dx / dy, the step in x for each row.',
      shape: ({ outline }) => polygonEdges(outline).some(([from, to]) => from.x === to.x && from.y !== to.y),
    }),
  ),
  apartFromOthers(fractionalVertices(fillPolygon)),
  apartFromOthers(
    onlyShapes<Polygon>(fillPolygon, {
      id: 'slanted-edges',
      text: 'Polygons with a slanted edge go wrong. Check the x of a crossing: it changes by dx / dy for each row, and the first scanline lies only part of a row above the vertex. If those are right, check a row whose crossings fall within one pixel.',
      shape: ({ outline }) => polygonEdges(outline).some(([from, to]) => from.x !== to.x && from.y !== to.y),
    }),
  ),
  apartFromOthers(
    coverageSymptom(fillPolygon, {
      id: 'empty-rows',
      text: 'Whole rows of the polygon are left empty. Are the crossings sorted from left to right before you pair them?',
      shows: ({ wrong, plotted, facts }: Errors) =>
        wrong.every(({ y }) => facts.splitRows.includes(y) || rowOf(plotted, y).length === 0),
      minimum: 12,
    }),
  ),
  ...spanEnds(fillPolygon).map((cause) => apartFromOthers(cause)),
  ...fillRuleDiagnoses(
    fillPolygon,
    'Ranges are half open: they take in their low end, and stop short of their high one.',
  ),
  plottedTwice(fillPolygon, 'Do two spans meet at a pixel, or do you draw edges as well as spans?'),
];
