import {
  type AnsweredTrial,
  behavesAs,
  type Diagnosis,
  diagnosis,
  gapToLeft,
  type Point,
  pointsNotIn,
  polygonEdges,
  sameRegion,
  symptom,
} from 'rastergrade/kit';
import { type Crossing, clipPolygon, contains, crossedTwice, findCrossings, type Pair, twinOf } from './functions.ts';

type CrossingsTrial = AnsweredTrial<Pair, Crossing[]>;

const placesOf = (crossings: Crossing[]): Point[] => crossings.map(({ at }) => at);
const unmatched = (list: Crossing[], others: Crossing[], tolerance: number): Crossing[] =>
  list.filter((crossing) => !twinOf(crossing, others, tolerance));

/** The places are right, and each of the student's crossings stands in some relation to the right one. */
function eachCrossing(
  { expected, actual, tolerance }: CrossingsTrial,
  holds: (right: Crossing, yours: Crossing) => boolean,
): boolean {
  const fits = (right: Crossing): boolean => {
    const yours = twinOf(right, actual.value, tolerance);
    return yours !== undefined && holds(right, yours);
  };
  return expected.value.length === actual.value.length && expected.value.every(fits);
}

/** Explains one check of findCrossings, all of whose failures show a symptom. */
function inCheck(check: string, id: string, text: string, shows: (trial: CrossingsTrial) => boolean): Diagnosis {
  return symptom(findCrossings, { id, text, shows: (trial) => trial.check === check && shows(trial) });
}

const isPiece = (polygon: Point[], pieces: Point[][], tolerance: number): boolean =>
  pieces.some((piece) => sameRegion(piece, polygon, tolerance));

export const diagnoses: Diagnosis[] = [
  behavesAs(contains, {
    id: 'convex-only',
    text: 'contains answers as if the point had to be left of every edge. That holds only in a convex polygon: count the crossings of a ray.',
    fits: ({ facts, actual, check }) =>
      check === 'level' && !actual.value ? undefined : facts.leftOfAll === actual.value,
  }),
  behavesAs(contains, {
    id: 'ray-misses-closing-edge',
    text: 'contains is wrong when its ray crosses the edge from the last vertex back to the first. Count that edge too.',
    fits: ({ args: [polygon], facts, passed, check }) =>
      check === 'level' ? undefined : facts.crossed.includes(polygon.length - 1) !== passed,
  }),
  diagnosis(contains, {
    id: 'ray-through-vertex',
    text: 'contains fails when the point is level with a vertex. Does each edge include just one of its ends, always the lower?',
    explains: ({ trials }) => trials.every(({ passed, actual, check }) => passed || (actual && check === 'level')),
  }),
  symptom(findCrossings, {
    id: 'endless-edges',
    text: 'You report points where an edge meets the continuation of another. A crossing lies between the ends of both edges.',
    shows({ args, expected, actual, tolerance }) {
      const extra = placesOf(unmatched(actual.value, expected.value, tolerance));
      const onLine = (p: Point, polygon: Point[]): boolean =>
        polygonEdges(polygon).some((edge) => Math.abs(gapToLeft(p, edge)) < 2 * tolerance);
      const lacksNone = unmatched(expected.value, actual.value, tolerance).length === 0;
      return lacksNone && extra.length > 0 && extra.every((p) => args.every((polygon) => onLine(p, polygon)));
    },
  }),
  symptom(findCrossings, {
    id: 'closing-edge',
    text: 'Crossings on an edge from a last vertex back to the first are missing. A polygon of n vertices has n edges.',
    shows({ args: [subject, window], expected, actual, tolerance }) {
      const lost = unmatched(expected.value, actual.value, tolerance);
      const isClosing = ({ subjectEdge, windowEdge }: Crossing): boolean =>
        subjectEdge === subject.length - 1 || windowEdge === window.length - 1;
      return (
        lost.length > 0 && lost.every(isClosing) && unmatched(actual.value, expected.value, tolerance).length === 0
      );
    },
  }),
  inCheck(
    'crossings',
    'edge-numbers',
    'The edge numbers of your crossings are off. Edge i starts at vertex i, counted from 0.',
    (trial) => eachCrossing(trial, () => true),
  ),
  behavesAs(findCrossings, {
    id: 'entering-reversed',
    text: 'Every entry is marked as an exit, and every exit as an entry. The subject enters when it crosses to the left of a window edge.',
    fits: (trial) =>
      trial.check === 'entering' ? eachCrossing(trial, (right, yours) => right.entering !== yours.entering) : undefined,
  }),
  behavesAs(findCrossings, {
    id: 'first-always-enters',
    text: 'Your first crossing always enters. That is so only if vertex 0 of the subject is outside the window.',
    fits: (trial) =>
      trial.check === 'entering'
        ? eachCrossing(
            trial,
            (right, yours) => (right.entering === yours.entering) === trial.expected.value[0].entering,
          )
        : undefined,
  }),
  inCheck(
    'order',
    'unsorted',
    'The crossings on one edge are out of order. Sort them by their distance from its start.',
    (trial) =>
      eachCrossing(trial, () => true) &&
      trial.actual.value.every(({ subjectEdge }, i) => subjectEdge === trial.expected.value[i].subjectEdge),
  ),
  symptom(clipPolygon, {
    id: 'first-piece-only',
    text: 'You return one piece where there are several. Start again from each crossing that no piece has passed yet.',
    shows: ({ expected, actual, tolerance }) =>
      actual.value.length === 1 && expected.value.length > 1 && isPiece(actual.value[0], expected.value, tolerance),
  }),
  symptom(clipPolygon, {
    id: 'piece-repeated',
    text: 'A piece is returned more than once. Do you mark every crossing that a walk passes, or only the one where it starts?',
    shows: ({ expected, actual, tolerance }) =>
      actual.value.length > expected.value.length &&
      actual.value.every((polygon) => isPiece(polygon, expected.value, tolerance)),
  }),
  symptom(clipPolygon, {
    id: 'pieces-joined',
    text: 'Separate pieces are run together in one polygon. Begin a new list of vertices for each piece.',
    shows: ({ expected, actual, tolerance }) =>
      expected.value.length > 1 &&
      actual.value.length === 1 &&
      pointsNotIn(expected.value.flat(), actual.value[0], tolerance).length === 0 &&
      pointsNotIn(actual.value[0], expected.value.flat(), tolerance).length === 0,
  }),
  behavesAs(clipPolygon, {
    id: 'union',
    text: 'Your walk goes round the outside of both polygons. Follow the subject where it is in the window, not where it is out.',
    fits({ args, facts, expected, actual, tolerance }) {
      if (facts.crossings.length === 0) return undefined;
      const outer = pointsNotIn(args.flat(), expected.value.flat(), tolerance);
      const used = pointsNotIn(actual.value.flat(), placesOf(facts.crossings), tolerance);
      return pointsNotIn(outer, used, tolerance).length + pointsNotIn(used, outer, tolerance).length === 0;
    },
  }),
  symptom(clipPolygon, {
    id: 'window-corners-lost',
    text: 'Corners of the window are missing from your pieces. From an exit to the next entry, add the vertices of the window.',
    shows({ args: [, window], facts, expected, actual, tolerance }) {
      const lost = pointsNotIn(expected.value.flat(), actual.value.flat(), tolerance);
      const unexplained = [
        ...pointsNotIn(lost, window, tolerance),
        ...pointsNotIn(actual.value.flat(), expected.value.flat(), tolerance),
      ];
      return facts.crossings.length > 0 && lost.length > 0 && unexplained.length === 0;
    },
  }),
  diagnosis(clipPolygon, {
    id: 'window-ring-unsorted',
    text: 'clipPolygon fails when an edge of the window is crossed more than once. Are its crossings in order along that edge?',
    explains: ({ trials }) =>
      trials.every(({ passed, facts }) => passed || crossedTwice(facts.crossings, 'windowEdge')) &&
      trials.some(({ passed, expected }) => !passed && expected.value.length === 1),
  }),
  symptom(clipPolygon, {
    id: 'containment',
    text: 'You return nothing when one polygon lies wholly inside the other. With no crossings, test a vertex of each against the other.',
    shows: ({ facts, actual }) => facts.crossings.length === 0 && actual.value.length === 0,
  }),
  symptom(clipPolygon, {
    id: 'apart',
    text: 'You return a polygon when the two have nothing in common. Having no crossings does not put one inside the other.',
    shows: ({ expected }) => expected.value.length === 0,
  }),
];
