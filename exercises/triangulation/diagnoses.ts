import {
  type AnsweredTrial,
  behavesAs,
  compareRegions,
  type Diagnosis,
  diagnosis,
  onlyWhen,
  type Point,
  signedArea,
  symptom,
  type Trial,
} from 'rastergrade/kit';
import { type Corners, type EarFacts, isConvex, isEar, type Turns, trianglesOf, triangulate } from './functions.ts';

type Tiling = AnsweredTrial<[Point[]], Corners[], Turns>;

const isClockwise = (polygon: Point[]): boolean => signedArea(polygon) < 0;
const hasDent = (turns: Turns): boolean => turns.includes(1) && turns.includes(-1);
const tiles = (polygon: Point[], triangles: Corners[]): boolean =>
  triangles.flat().every((i) => polygon[i]) && !compareRegions([polygon], trianglesOf(polygon, triangles), 1e-6);

/** isConvex always answers as a wrong rule does. The rule gives `undefined` where its variants differ. */
function convexIf(id: string, text: string, rule: (turns: Turns) => boolean | undefined): Diagnosis {
  return behavesAs(isConvex, {
    id,
    text,
    fits: ({ facts, actual }) => (rule(facts) === undefined ? undefined : rule(facts) === actual.value),
  });
}

/** The same for isEar, wherever no three vertices of the question are in line. */
function earIf(id: string, text: string, rule: (facts: EarFacts) => boolean): Diagnosis {
  return behavesAs(isEar, {
    id,
    text,
    fits: ({ facts, actual }) => (facts.turn === 0 || facts.onBorder > 0 ? undefined : rule(facts) === actual.value),
  });
}

/** Every failure of isEar is a yes to one kind of vertex. */
function wronglyAnEar(id: string, text: string, kind: (facts: EarFacts) => boolean): Diagnosis {
  return symptom(isEar, { id, text, alone: true, shows: ({ facts, actual }) => actual.value && kind(facts) });
}

/** Right triangles, but one too few. The sides that no two shapes share are those of the gap. */
function lacksOne({ args: [polygon], actual }: Tiling): boolean {
  const sides = [...actual.value, polygon.map((_, i) => i)].flatMap((ring) =>
    ring.map((from, k) => [from, ring[(k + 1) % ring.length]].sort().join()),
  );
  const unpaired = sides.filter((side) => sides.filter((other) => other === side).length % 2 === 1);
  const gap = [...new Set(unpaired.flatMap((side) => side.split(',').map(Number)))];
  return gap.length === 3 && tiles(polygon, [...actual.value, gap as Corners]);
}

/** A symptom of every failure, leaving aside polygons with vertices in line, which can fail for a second reason. */
function tilingSymptom(id: string, text: string, shows: (trial: Tiling) => boolean): Diagnosis {
  const { explains } = symptom(triangulate, { id, text, shows, alone: true, minimum: 3 });
  const isPlain = ({ check }: Trial): boolean => check !== 'in-line' && check !== 'no-flat';
  return diagnosis(triangulate, {
    id,
    text,
    explains: (findings) => explains({ ...findings, trials: findings.trials.filter(isPlain) }),
  });
}

/** Every polygon with a dent at one place in its list fails, and none with a true corner there does. */
function hangsOnCorner(trials: Trial<[Point[]], Corners[], Turns>[], place: number): boolean {
  const bend = ({ args: [polygon], facts }: (typeof trials)[number]): number =>
    (facts.at(place) as number) * signedArea(polygon);
  const dented = trials.filter((trial) => bend(trial) < 0);
  return (
    dented.length >= 3 &&
    dented.every(({ passed }) => !passed) &&
    trials.every((trial) => trial.passed || bend(trial) <= 0)
  );
}

export const diagnoses: Diagnosis[] = [
  convexIf(
    'one-way-round',
    'isConvex refuses every clockwise polygon. One that turns right everywhere is as convex as one that turns left.',
    (turns) => (turns.includes(0) && !turns.includes(-1) ? undefined : !turns.includes(-1)),
  ),
  symptom(isConvex, {
    id: 'ends-skipped',
    text: 'isConvex misses a dent at the start or the end of the list. The last vertex and the first are neighbours.',
    alone: true,
    shows: ({ facts, actual }) =>
      actual.value && [facts.slice(1, -1), facts.slice(2), facts.slice(0, -2)].some((seen) => !hasDent(seen)),
  }),
  symptom(isConvex, {
    id: 'straight-is-dent',
    text: 'isConvex refuses convex polygons that have a straight vertex. A cross product of 0 is no turn, and agrees with either sign.',
    alone: true,
    shows: ({ facts, expected }) => expected.value && facts.includes(0),
  }),
  symptom(isConvex, {
    id: 'straight-hides-dent',
    text: 'isConvex misses a dent when there is a straight vertex. Do you compare turns with one that may be 0?',
    alone: true,
    shows: ({ facts, actual }) => actual.value && facts.includes(0),
  }),
  earIf(
    'turn-reversed',
    'isEar takes right turns instead of left ones. With y up, (b − a) × (c − b) is positive for a left turn at b.',
    ({ turn, inside }) => turn < 0 && inside === 0,
  ),
  earIf(
    'never-an-ear',
    'isEar never says yes. The three corners lie on their own triangle: are they left out of the test for other vertices?',
    () => false,
  ),
  earIf(
    'never-blocked',
    'isEar says yes even with another vertex inside the triangle. Is that test missing, or does it never find one?',
    ({ turn }) => turn > 0,
  ),
  diagnosis(isEar, {
    id: 'dent-is-ear',
    text: 'isEar says yes where the polygon turns right. The triangle at such a vertex is outside the polygon, even if empty.',
    explains: ({ failures, trials }) =>
      failures.some(({ facts }) => facts.turn < 0) &&
      trials.every(({ passed, actual, facts }) => passed || (actual && (facts.turn <= 0 || facts.onBorder > 0))),
  }),
  wronglyAnEar(
    'cut-through-vertex',
    'isEar misses a vertex that lies exactly on the cut. The border of the triangle counts as part of it.',
    ({ turn, inside, onBorder }) => turn > 0 && inside === 0 && onBorder > 0,
  ),
  wronglyAnEar(
    'straight-is-ear',
    'isEar says yes at a straight vertex. An ear needs a real left turn: a cross product above 0.',
    ({ turn }) => turn === 0,
  ),
  onlyWhen(isEar, {
    id: 'no-wrap',
    text: 'isEar fails at the first or last vertex, whose neighbour is at the other end. In JavaScript, -1 % n is -1.',
    input: ([polygon, i]) => i === 0 || i === polygon.length - 1,
    share: 0.25,
  }),
  tilingSymptom(
    'last-triangle',
    'One triangle is missing. When three vertices are left, they are the last triangle.',
    lacksOne,
  ),
  tilingSymptom(
    'reversed-indices',
    'For a clockwise polygon, your indices fit the reversed list. They must refer to the polygon as it was given.',
    ({ args: [polygon], actual }) => isClockwise(polygon) && tiles(polygon.toReversed(), actual.value),
  ),
  onlyWhen(triangulate, {
    id: 'anticlockwise-only',
    text: 'triangulate fails on clockwise polygons, where ears turn right. Find the direction first, from the signed area.',
    input: ([polygon]) => isClockwise(polygon),
  }),
  diagnosis(triangulate, {
    id: 'one-corner',
    text: 'triangulate fails when there is a dent at the start of the list. Do you take the direction from one corner? Use the signed area of the whole polygon.',
    explains: ({ trials }) => [0, 1].some((place) => hangsOnCorner(trials, place)),
  }),
  behavesAs(triangulate, {
    id: 'fan',
    text: 'All your triangles share one vertex. Such a fan tiles a convex polygon, but runs across the dents of a concave one.',
    fits: ({ args: [polygon], actual: { value } }) =>
      value.length === polygon.length - 2 &&
      new Set(value.flat()).size === polygon.length &&
      value[0].some((hub) => value.every((corners) => corners.includes(hub))),
  }),
  tilingSymptom(
    'shifting-indices',
    'Your indices shrink as ears are cut off, like places in the list that is left. Keep the original index of each vertex.',
    ({ args: [polygon], actual: { value } }) =>
      value.length === polygon.length - 2 &&
      value.slice(0, -1).every((corners, k) => corners.every((i) => i >= 0 && i < polygon.length - k)),
  ),
  symptom(triangulate, {
    id: 'flat-triangle',
    text: 'Some triangles have their three vertices in line. Never cut one off, nor leave one for last.',
    minimum: 1,
    shows: ({ args: [polygon], actual }) => tiles(polygon, actual.value),
  }),
];
