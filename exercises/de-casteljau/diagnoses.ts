import {
  type AnsweredTrial,
  type Diagnosis,
  diagnosis,
  type Findings,
  faults,
  type Graded,
  near,
  onlyWhen,
  type Point,
  rounded,
  signedArea,
  symptom,
} from 'rastergrade/kit';
import { evaluate, type FlatFacts, type Flattening, flatten, subdivide, traced } from './functions.ts';
import { mended, mostPoints, strayAmong } from './judges.ts';

type FlatTrial = AnsweredTrial<Flattening, Point[], FlatFacts>;

/** The mistakes that evaluate and subdivide share. */
function ofT(of: Graded): Diagnosis[] {
  return [
    rounded(of, 'These are points of the plane, not pixels.'),
    onlyWhen(of, {
      id: 'end-of-range',
      text: `${of.name} goes wrong where t is 0 or 1. Look for a special case there, or a division by t or 1 - t.`,
      input: ([, t]) => t === 0 || t === 1,
      share: 0.25,
    }),
  ];
}

function cubicOnly(of: Graded): Diagnosis {
  return diagnosis(of, {
    id: 'cubic-only',
    text: `${of.name} goes wrong where there are not four control points. Look for a fixed index or count that should come from the length of the list.`,
    explains: ({ failures, trials }) =>
      failures.length >= 2 &&
      failures.every(({ args }) => args[0].length !== 4) &&
      trials.every(({ check, passed }) => passed || !/-(cubic|arcs|tolerance)$/.test(check)),
  });
}

const eitherWay = (half: Point[], other: Point[]): boolean => near(half, other) || near(half, other.toReversed());

const answered = (trials: Findings['trials']): FlatTrial[] => trials.filter((one): one is FlatTrial => !!one.actual);
const lengthOf = (line: Point[]): number =>
  line.slice(1).reduce((sum, p, i) => sum + Math.hypot(p.x - line[i].x, p.y - line[i].y), 0);
const isChord = ({ args: [points], actual }: FlatTrial): boolean =>
  actual.value.length > 0 && actual.value.every((p) => near(points[0], p) || near(points.at(-1), p));
const staysOnCurve = ({ args, facts, actual }: FlatTrial): boolean =>
  !strayAmong(actual.value.slice(0, 2000), traced(facts, facts.steps), 1.02 * args[1]);
const wanders = ({ args, facts, actual }: FlatTrial): boolean =>
  lengthOf(mended(args[0], actual.value)) > 1.05 * lengthOf(traced(facts, facts.steps));
const isCoarse = (trial: FlatTrial): boolean => !isChord(trial) && staysOnCurve(trial) && !wanders(trial);
const neverStops = ({ fault }: Findings['trials'][number]): boolean =>
  ['stack', 'steps', 'memory', 'flood'].includes(fault?.kind ?? '');

/** Arcs are cut up, but a curve of this check's kind comes back as its chord. */
function fooled(check: string, id: string, text: string): Diagnosis {
  return diagnosis(flatten, {
    id,
    text,
    explains({ failures, trials }) {
      const arcs = answered(trials).filter((trial) => trial.check === 'flat-arcs');
      const chords = answered(failures).filter((trial) => trial.check === check && isChord(trial));
      return chords.length >= 2 && arcs.length > 0 && !arcs.some(isChord);
    },
  });
}

function ends(id: string, text: string, shows: (start: boolean, end: boolean, trial: FlatTrial) => boolean): Diagnosis {
  return symptom(flatten, {
    id,
    text,
    shows(trial) {
      const has = (index: number): boolean => near(trial.args[0].at(index), trial.actual.value.at(index));
      return trial.check === 'flat-ends' && trial.actual.value.length > 1 && shows(has(0), has(-1), trial);
    },
  });
}

export const diagnoses: Diagnosis[] = [
  ...ofT(evaluate),
  cubicOnly(evaluate),

  symptom(subdivide, {
    id: 'halves-exchanged',
    text: 'The two halves are exchanged. The part from 0 to t comes first.',
    shows: ({ expected, actual }) => actual.value.every((half, i) => eitherWay(expected.value[1 - i], half)),
  }),
  symptom(subdivide, {
    id: 'row-missing',
    text: 'A half lacks the point at one of its ends. Every row gives a point to both halves, from the control points themselves down to the single point at the cut.',
    shows: ({ expected, actual }) =>
      actual.value.some((half, i) => half.length < expected.value[i].length) &&
      expected.value.every((half, i) =>
        [half, half.slice(1), half.slice(0, -1)].some((part) => eitherWay(part, actual.value[i])),
      ),
  }),
  ...ofT(subdivide),
  cubicOnly(subdivide),

  diagnosis(flatten, {
    id: 'fixed-count',
    text: 'flatten returns the same number of points for every curve and tolerance. That is too few for some, or too many for others: the number must follow from how much the curve bends.',
    explains({ failures, trials }) {
      const counts = answered(trials).map(({ actual }) => actual.value.length);
      const aboutCount = failures.every(({ check, actual }) => actual && check !== 'flat-ends');
      return aboutCount && counts.length >= 12 && counts[0] > 4 && counts.every((count) => count === counts[0]);
    },
  }),
  ends(
    'last-point-lost',
    'The polyline stops short of the curve’s last point. n pieces have n + 1 vertices: if each piece adds its start, the end is still to be added.',
    (start, end, trial) => start && !end && isCoarse(trial),
  ),
  ends(
    'first-point-lost',
    'The polyline lacks the curve’s first point. If each piece adds its end, the start must be there beforehand.',
    (start, end, trial) => !start && end && isCoarse(trial),
  ),
  ends(
    'polyline-backwards',
    'The polyline runs from the curve’s last point to its first.',
    (_start, _end, { args: [points], actual: { value } }) =>
      near(points[0], value.at(-1)) && near(points.at(-1), value[0]),
  ),
  fooled(
    'flat-s-curve',
    's-curve',
    'An S-curve is taken for flat. Its middle lies on the chord, and its two bulges cancel if their distances have signs. Test each control point by itself.',
  ),
  fooled(
    'flat-closed',
    'closed-loop',
    'A closed curve is taken for flat. Its chord has no length, so a cross product with it is 0 and a division by it gives NaN. Measure the distance to its one point instead.',
  ),
  fooled(
    'flat-overshoot',
    'overshoot',
    'A straight curve that runs past its ends is taken for flat. Its control points are on the chord’s line, but far from the chord: measure to the segment.',
  ),
  diagnosis(flatten, {
    id: 'zero-chord',
    text: 'flatten never stops cutting a piece whose chord has no length. Look for a division by that length: NaN is not less than any tolerance.',
    explains: ({ failures, trials }) =>
      failures.every(neverStops) && trials.filter(neverStops).every(({ check }) => check === 'flat-closed'),
  }),
  symptom(flatten, {
    id: 'too-fine',
    text: 'The polyline has far more points than the tolerance calls for. A piece need not be short, only flat. Also check that a distance is not compared with the tolerance squared.',
    shows: ({ check, expected, actual }) =>
      check === 'flat-economy' && actual.value.length > mostPoints(expected.value),
    minimum: 1,
  }),
  faults(flatten, {
    id: 'never-flat',
    text: 'flatten goes on cutting far longer than the tolerance calls for. Does each half go through the flatness test, and can a long, straight piece pass it?',
    when: (_, trial) => neverStops(trial),
  }),
  cubicOnly(flatten),
  symptom(flatten, {
    id: 'out-of-order',
    text: 'The vertices do not come in the curve’s order. Finish the first half of a piece before the second: on a stack, the second goes on first.',
    shows: (trial) => staysOnCurve(trial) && wanders(trial),
  }),
  symptom(flatten, {
    id: 'off-the-curve',
    text: 'Some vertices are themselves too far from the curve. Only the first and the last control point of a piece lie on it. Also check that no function changes an array or a point that its caller still needs.',
    shows: (trial) => trial.actual.value.every(({ x, y }) => Number.isFinite(x + y)) && !staysOnCurve(trial),
  }),
  diagnosis(flatten, {
    id: 'one-sided',
    text: 'An arc is taken for flat if it bulges to one side of its chord, but not if to the other. A distance must lose its sign before it is compared.',
    explains({ failures, trials }) {
      const arcs = answered(trials).filter(({ check }) => check === 'flat-arcs');
      const sideOf = ({ args: [points] }: FlatTrial): number => Math.sign(signedArea(points));
      const [chords, cut] = [arcs.filter(isChord), arcs.filter((arc) => !isChord(arc))];
      const sides = new Set(chords.map(sideOf));
      const isSided =
        chords.length >= 2 && cut.length > 0 && sides.size === 1 && !cut.some((arc) => sides.has(sideOf(arc)));
      return isSided && failures.every(({ actual }) => actual);
    },
  }),
  diagnosis(flatten, {
    id: 'point-untested',
    text: 'A bent curve is taken for flat when one of its inner control points is on the chord. All of them must pass the flatness test, not just one.',
    explains({ failures, trials }) {
      const arcs = answered(trials).filter(({ check }) => check === 'flat-arcs');
      const onChord = ({ args: [points] }: FlatTrial): boolean =>
        points.slice(1, -1).some((p) => !strayAmong([p], [points[0], points[points.length - 1]], 1e-9));
      const chords = arcs.filter(isChord);
      return (
        chords.length > 0 && chords.every(onChord) && answered(failures).some((one) => isChord(one) && onChord(one))
      );
    },
  }),
  symptom(flatten, {
    id: 'too-coarse',
    text: 'Some pieces of the polyline are too far from the curve between their ends. Look for a squared distance compared with the tolerance itself, a limit on the depth, or a test that underestimates the bulge.',
    shows: isCoarse,
  }),
];
