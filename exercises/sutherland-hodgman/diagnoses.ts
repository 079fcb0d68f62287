import {
  type AnsweredTrial,
  behavesAs,
  type Diagnosis,
  diagnosis,
  gapToEdge,
  gapToLeft,
  onlyWhen,
  type Point,
  pointsNotIn,
  rounded,
  sameRegion,
  signedArea,
  symptom,
} from 'rastergrade/kit';
import { type ClipFacts, type Cut, type CutFacts, clipPolygon, clipToEdge, intersect } from './functions.ts';

type CutTrial = AnsweredTrial<Cut, Point[], CutFacts>;

const lacking = ({ expected, actual, tolerance }: CutTrial): Point[] =>
  pointsNotIn(expected.value, actual.value, tolerance);
const surplus = ({ expected, actual, tolerance }: CutTrial): Point[] =>
  pointsNotIn(actual.value, expected.value, tolerance);

/** Every failure has only right vertices, and lacks some, all of them among the suspects. */
function loses(id: string, text: string, suspects: (trial: CutTrial) => Point[]): Diagnosis {
  const shows = (trial: CutTrial): boolean => {
    const lost = lacking(trial);
    const unexplained = [...surplus(trial), ...pointsNotIn(lost, suspects(trial), trial.tolerance)];
    return lost.length > 0 && unexplained.length === 0;
  };
  return symptom(clipToEdge, { id, text, shows, alone: true });
}

/** clipPolygon always returns what a wrong chain of right cuts would. */
function chains(id: string, text: string, ...predictions: ((facts: ClipFacts) => Point[])[]): Diagnosis {
  const rules = predictions.map((predict) =>
    behavesAs(clipPolygon, {
      id,
      text,
      fits: ({ facts, actual, tolerance }) => sameRegion(predict(facts), actual.value, tolerance),
    }),
  );
  return diagnosis(clipPolygon, { id, text, explains: (findings) => rules.some((rule) => rule.explains(findings)) });
}

export const diagnoses: Diagnosis[] = [
  rounded(intersect, 'Clipping works on geometry, not on pixels.'),
  onlyWhen(intersect, {
    id: 'vertical',
    text: 'intersect fails when the segment or the line is vertical. Do you use a slope? A vertical line has none: use cross products.',
    input: ([p, q, a, b]) => p.x === q.x || a.x === b.x,
    share: 0.3,
  }),
  onlyWhen(intersect, {
    id: 'line-ends',
    text: 'intersect fails when the crossing is not between a and b. The line goes on for ever, past both.',
    input: ([, , a, b], { expected }) => gapToEdge(expected.value, [a, b]) > 1e-9,
    share: 0.9,
  }),
  behavesAs(clipToEdge, {
    id: 'other-side',
    text: 'You keep the part to the right of the line. With y up, (b − a) × (p − a) is positive when p is on the left.',
    fits: ({ facts, actual, tolerance }) => sameRegion(facts.otherSide, actual.value, tolerance),
  }),
  loses(
    'on-line-lost',
    'Vertices that lie exactly on the line are lost. Such a vertex is a corner of the result: count it as inside.',
    ({ args: [polygon, a, b] }) => polygon.filter((vertex) => gapToLeft(vertex, [a, b]) === 0),
  ),
  loses(
    'closing-edge',
    'Points on the edge from the last vertex back to the first are lost. That edge is clipped like the others.',
    ({ args: [polygon], facts }) => [polygon[0], ...polygon.slice(-1), ...facts.crossings.filter((c) => c.closing)],
  ),
  loses(
    'no-entry',
    'The crossing is missing where an edge comes back inside. Such an edge adds two points: the crossing, then its end.',
    ({ facts }) => facts.crossings.filter(({ entering }) => entering),
  ),
  loses(
    'no-exit',
    'The crossing is missing where an edge leaves. Its end is dropped, but the point where it meets the line is kept.',
    ({ facts }) => facts.crossings.filter(({ entering }) => !entering),
  ),
  loses(
    'crossings-lost',
    'Points where edges cross the line are missing. Each is a new vertex.',
    ({ facts }) => facts.crossings,
  ),
  loses(
    'entry-end-lost',
    'The end of an edge that comes back inside is missing. Such an edge adds its crossing and its end.',
    ({ args: [polygon, a, b] }) => polygon.filter((_, i) => gapToLeft(polygon.at(i - 1) as Point, [a, b]) < 0),
  ),
  symptom(clipToEdge, {
    id: 'order',
    text: 'Your vertices come in the wrong order. Add the points of each edge in the order that a walk along it meets them.',
    shows: (trial) => lacking(trial).length + surplus(trial).length === 0,
  }),
  symptom(clipToEdge, {
    id: 'outside-kept',
    text: 'Vertices of the polygon that lie outside are still in your result. Is the vertex that you add the one that you tested?',
    shows: (trial) =>
      surplus(trial).length > 0 && pointsNotIn(surplus(trial), trial.args[0], trial.tolerance).length === 0,
  }),
  chains(
    'window-open',
    'The edge from the last vertex of the window back to its first clips nothing. A window of n vertices has n edges.',
    ({ stages }) => stages[stages.length - 2],
  ),
  chains(
    'not-chained',
    'Only one edge of the window has any effect. Give each edge what the one before has left, not the original polygon.',
    // Which edge comes last depends on where the loop starts, and on which way it runs.
    ({ singly }) => singly[singly.length - 1],
    ({ singly }) => singly[singly.length - 2],
    ({ singly }) => singly[0],
  ),
  onlyWhen(clipPolygon, {
    id: 'four-edges',
    text: 'clipPolygon fails on windows that do not have four edges. Does your loop cover as many edges as the window has?',
    input: ([, window]) => window.length !== 4,
    share: 0.6,
  }),
  diagnosis(clipPolygon, {
    id: 'empty-polygon',
    text: 'Your code throws when nothing is left of the polygon. An empty list has no first or last vertex to look at.',
    explains: ({ failures, trials }) =>
      failures.every(({ fault }) => fault?.kind === 'threw') &&
      trials.every(({ fault, expected }) => !fault || Math.abs(signedArea(expected.value)) < 1e-9),
  }),
  diagnosis(clipPolygon, {
    id: 'turned-round',
    text: 'Your result runs the other way round. That would turn a front face into a back face.',
    explains: ({ failures }) =>
      failures.every(
        ({ expected, actual, tolerance }) =>
          actual &&
          sameRegion(expected.value, actual.value, tolerance) &&
          signedArea(expected.value) * signedArea(actual.value) < -1e-3,
      ),
  }),
];
