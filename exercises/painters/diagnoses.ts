import { type AnsweredTrial, behavesAs, type Diagnosis, diagnosis, symptom, type Trial } from 'rastergrade/kit';
import {
  boxesMeet,
  faultOf,
  type Hider,
  type Lie,
  type Meeting,
  overlaps,
  type Pair,
  paintOrder,
  SORT_KEYS,
  whichHides,
} from './functions.ts';

/** `overlaps` follows a wrong rule, whatever it makes of triangles that touch. */
function overlapsBy(id: string, text: string, rule: (meeting: Meeting, pair: Pair) => boolean): Diagnosis {
  return behavesAs(overlaps, {
    id,
    text,
    fits: ({ check, args, facts, actual }) => (check === 'touching' ? undefined : actual.value === rule(facts, args)),
  });
}

/** Every wrong answer of `whichHides` is of one kind, whatever it makes of triangles in contact. */
function hidesWrongly(id: string, text: string, shows: (trial: AnsweredTrial<Pair, Hider, Lie>) => boolean): Diagnosis {
  const fits = (trial: Trial): boolean => trial.actual !== undefined && shows(trial as AnsweredTrial);
  return diagnosis(whichHides, {
    id,
    text,
    explains({ failures, trials }) {
      const wrong = trials.filter(({ passed, facts }) => !passed && !facts.contact);
      return failures.every(fits) && wrong.length >= 2 && wrong.every(fits);
    },
  });
}

export const diagnoses: Diagnosis[] = [
  overlapsBy(
    'boxes-only',
    'You answer whether the bounding boxes overlap. That can rule an overlap out, but cannot prove one.',
    (_, pair) => boxesMeet(pair),
  ),
  overlapsBy(
    'corners-only',
    'You find an overlap only where a corner lies inside the other triangle. Two triangles can also cross, as in a six-pointed star.',
    ({ cornerInside }) => cornerInside,
  ),
  overlapsBy(
    'edges-only',
    'You find an overlap only where edges cross. One triangle can also lie wholly within the other.',
    ({ edgesCross }) => edgesCross,
  ),
  symptom(overlaps, {
    id: 'touch-overlaps',
    text: 'Triangles that only touch count as overlapping. Neighbours in a mesh do that, and may be painted in any order.',
    shows: ({ facts }) => facts.touch,
  }),
  diagnosis(overlaps, {
    id: 'one-way',
    text: 'Your answer changes when a and b change places. Whatever you test of a against b must also be tested of b against a.',
    explains: ({ failures, trials }) =>
      failures.every(
        ({ args: [a, b], actual }) =>
          actual && trials.some(({ args, passed }) => passed && JSON.stringify(args) === JSON.stringify([b, a])),
      ),
  }),
  behavesAs(whichHides, {
    id: 'larger-nearer',
    text: 'You name the triangle that is hidden. Smaller z is nearer, and the nearer one hides.',
    fits: ({ expected, actual, facts }) =>
      facts.contact && actual.value === 'both'
        ? undefined
        : actual.value === { a: 'b', b: 'a', both: 'both' }[expected.value],
  }),
  diagnosis(whichHides, {
    id: 'one-depth',
    text: 'You compare one depth for each whole triangle. A slanted triangle can be farther by that measure, and still be in front where the two overlap.',
    explains: ({ trials }) =>
      SORT_KEYS.some((key) =>
        trials.every(
          ({ args: [a, b], actual }) => key(a) === key(b) || actual?.value === (key(a) < key(b) ? 'a' : 'b'),
        ),
      ),
  }),
  diagnosis(whichHides, {
    id: 'crossings-ignored',
    text: 'You compare depths only at corners that lie in the other triangle. The shared area also has a corner wherever two edges cross, and may have no others.',
    explains({ failures, trials }) {
      const firm = trials.filter(({ facts }) => !facts.contact);
      return (
        firm.some(({ facts, expected }) => !facts.byCorners.includes(expected.value)) &&
        [...firm, ...failures].every(({ facts, actual }) => actual && facts.byCorners.includes(actual.value))
      );
    },
  }),
  hidesWrongly(
    'never-both',
    'You miss triangles that pass through each other. The nearer one can change within the shared area, so compare depths at every corner of it.',
    ({ expected }) => expected.value === 'both',
  ),
  hidesWrongly(
    'planes-only',
    "You answer 'both' when each triangle crosses the other's plane. They may cross outside the area that they share, and then one is still in front.",
    ({ actual, facts }) => actual.value === 'both' && facts.planes === 0,
  ),
  hidesWrongly(
    'false-piercing',
    "You answer 'both' for triangles that do not pass through each other, as if depths outside the shared area counted. Only that area does.",
    ({ actual }) => actual.value === 'both',
  ),
  symptom(whichHides, {
    id: 'contact-pierces',
    text: 'Triangles that are in contact go wrong. Where the depths are within 1e-6, neither is in front, and the rest of the shared area decides.',
    shows: ({ facts }) => facts.contact,
    alone: true,
  }),
  symptom(paintOrder, {
    id: 'front-to-back',
    text: 'Your order runs from front to back. What is painted last shows, so the hidden triangle must come first.',
    shows: ({ actual: { value }, facts }) => !faultOf({ ...value, indices: value.indices.toReversed() }, facts),
  }),
  diagnosis(paintOrder, {
    id: 'depth-sort',
    text: 'Your order is a sort by one depth for each triangle. That is a good first guess, but slanted triangles defeat it: each overlapping pair needs whichHides.',
    explains: ({ trials }) =>
      trials.some(({ check, passed, actual }) => check === 'order' && !passed && actual?.value.kind === 'order') &&
      SORT_KEYS.some((key) =>
        trials.every(({ args: [triangles], actual }) => {
          if (actual?.value.kind !== 'order') return actual !== undefined;
          const keys = actual.value.indices.map((index) => (triangles[index] ? key(triangles[index]) : NaN));
          return keys.length === triangles.length && keys.every((one, i) => i === 0 || one <= keys[i - 1] + 1e-9);
        }),
      ),
  }),
  symptom(paintOrder, {
    id: 'false-cycle',
    text: 'You report a cycle where an order exists. To reach a triangle twice is no ring, unless it is still waiting; and triangles that do not overlap have no order.',
    shows: ({ expected, actual }) => expected.value.kind === 'order' && actual.value.kind === 'cycle',
    minimum: 1,
  }),
  symptom(paintOrder, {
    id: 'cycle-members',
    text: 'Your list for a cycle is not the ring itself. Leave out the triangles that only lead to it, and follow the others round, each once.',
    shows: ({ expected, actual }) => expected.value.kind === 'cycle' && actual.value.kind === 'cycle',
  }),
  diagnosis(paintOrder, {
    id: 'pair-skipped',
    text: 'Your order paints a triangle over one that hides it. Is every overlapping pair compared? sort() skips some, and so does swapping neighbours.',
    explains: ({ failures, trialsOf }) =>
      [...trialsOf(overlaps), ...trialsOf(whichHides)].every(({ passed }) => passed) &&
      failures.every(
        ({ args: [triangles], expected, actual }) =>
          expected.value.kind === 'order' &&
          actual?.value.kind === 'order' &&
          new Set(actual.value.indices).size === triangles.length,
      ),
  }),
  symptom(paintOrder, {
    id: 'no-cycle',
    text: 'You give an order where none exists, because some triangles hide each other in a ring.',
    shows: ({ expected, actual }) => expected.value.kind === 'cycle' && actual.value.kind === 'order',
  }),
  symptom(paintOrder, {
    id: 'no-penetration',
    text: 'You give an order where none exists, because two triangles pass through each other.',
    shows: ({ expected, actual }) => expected.value.kind === 'penetration' && actual.value.kind === 'order',
  }),
];
