// Symptoms of a segment clipper, whether it returns two points or an interval of t.
import type { Cause, Diagnosis, Trial } from '../../diagnosis.ts';
import type { Graded } from '../../exercise.ts';
import type { Point, Rect } from '../../types.ts';
import { near, numbersIn } from '../../values.ts';
import { gapToLeft } from '../polygons/regions.ts';
import {
  gapToSideLines,
  inGeneralPosition,
  liesInWindow,
  nearestInWindow,
  pointBetween,
  type Segment,
  type SegmentClip,
} from './segments.ts';

/** A trial with both answers as points. `yours` is absent after a fault. */
export type ClipTrial = {
  a: Point;
  b: Point;
  window: Rect;
  right: Segment | null;
  yours?: Segment | null;
  /** Both have the same ends, in either order. */
  same: boolean;
  general: boolean;
  trial: Trial<SegmentClip>;
};

type ClipSymptom = Cause & {
  shows: (failure: ClipTrial) => boolean;
  /** A further test, on all the segments in general position. */
  overall?: (failed: ClipTrial[], passed: ClipTrial[]) => boolean;
};

// Every diagnosis reads every trial, for every check that fails.
const read = new WeakMap<Trial, ClipTrial>();

function asPoints(trial: Trial<SegmentClip>): ClipTrial {
  const known = read.get(trial);
  if (known) return known;
  const [a, b, window] = trial.args;
  const ends = (value: (number | Point)[] | null): Segment | null =>
    value && (value.map((end) => (typeof end === 'number' ? pointBetween(a, b, end) : end)) as Segment);
  const [right, yours] = [ends(trial.expected.value), trial.actual && ends(trial.actual.value)];
  const same = near(right, yours) || (!!right && near(right.toReversed(), yours));
  const seen = { a, b, window, right, yours, same, general: inGeneralPosition(trial.args), trial };
  read.set(trial, seen);
  return seen;
}

/** Segments in general position fail, all in one way. What the fine rules' checks show cannot hide that. */
export function clipSymptom(of: Graded, { id, text, shows, overall = () => true }: ClipSymptom): Diagnosis {
  const explains: Diagnosis['explains'] = ({ failures, trials }) => {
    if (!failures.map(asPoints).every(shows)) return false;
    const [failed, passed] = sorted(trials).map((list) => list.filter(({ general }) => general));
    // An endless loop ends its check, so there may be no second failure to see.
    const enough = failed.length >= 2 || failed[0]?.trial.fault?.kind === 'steps';
    return enough && failed.every(shows) && overall(failed, passed);
  };
  return { of, id, text, explains };
}

/** Segments in general position are right, and a check's failures are all of one special kind. */
export function specialClipSymptom(of: Graded, { id, text, shows, overall = () => true }: ClipSymptom): Diagnosis {
  const explains: Diagnosis['explains'] = ({ failures, trials }) => {
    const [failed, passed] = sorted(trials);
    const own = failures.map(asPoints);
    const generalIsRight = !failed.some((one) => one.general) && passed.some((one) => one.general);
    return generalIsRight && own.every((one) => !isExchanged(one) && shows(one)) && overall(failed, passed);
  };
  return { of, id, text, explains };
}

/** The wrong answers and the right ones, whatever their direction. One that its check forgave is neither. */
function sorted(trials: Trial<SegmentClip>[]): [failed: ClipTrial[], passed: ClipTrial[]] {
  const all = trials.map(asPoints);
  return [all.filter((one) => !one.trial.passed && !one.same), all.filter((one) => one.trial.passed && one.same)];
}

function isExchanged({ same, right, yours }: ClipTrial): boolean {
  return same && !near(right, yours);
}

const SIDES = [
  { side: 'left', axis: 'x', bound: 'xMin', outwards: -1 },
  { side: 'right', axis: 'x', bound: 'xMax', outwards: 1 },
  { side: 'bottom', axis: 'y', bound: 'yMin', outwards: -1 },
  { side: 'top', axis: 'y', bound: 'yMax', outwards: 1 },
] as const;

/** What is wrong has to do with one side, or with two opposite ones, and cuts at each of the others can be right. */
export function clipSideSymptoms(of: Graded, advice: string): Diagnosis[] {
  const groups = [...SIDES.map((one) => [one]), SIDES.slice(0, 2), SIDES.slice(2)];
  return groups.map((group) => {
    const names = group.map(({ side }) => side);
    const cutAt = ({ right, window }: ClipTrial, { axis, bound }: (typeof SIDES)[number]): boolean =>
      right?.some((end) => near(end[axis], window[bound])) ?? false;
    return clipSymptom(of, {
      id: `${names.join('-and-')}-side`,
      text: `Segments go wrong where they reach beyond the ${names.join(' or the ')} side. ${advice}`,
      shows: ({ a, b, window }) =>
        group.some(({ axis, bound, outwards }) => [a, b].some((end) => (end[axis] - window[bound]) * outwards > 0)),
      overall: (failed, passed) =>
        SIDES.every((one) => {
          const [wrong, right] = [failed, passed].map((list) => list.filter((seen) => cutAt(seen, one)).length);
          // A wrong formula can still be right by luck, at a slope of 1 for instance.
          return group.includes(one) ? wrong > 2 * right : right > 0;
        }),
    });
  });
}

/** Mistakes in working out the two ends, for a clipper that returns points. */
export function clippedEndSymptoms(of: Graded): Diagnosis[] {
  const isRounded = ({ right, yours }: ClipTrial, scale: number): boolean => {
    const exact = numbersIn(right);
    const fits = (value: number, i: number): boolean =>
      near(exact[i], value) ||
      (near(Math.round(value * scale), value * scale, 1e-9) && near(exact[i], value, 1 / scale));
    return !!right && !!yours && numbersIn(yours).every(fits);
  };
  const isClamped = ({ a, b, window, yours }: ClipTrial): boolean =>
    near([nearestInWindow(a, window), nearestInWindow(b, window)], yours);
  return [
    clipSymptom(of, {
      id: 'clamped',
      text: 'An end that is outside is moved to the nearest point of the window, which bends the segment. It must slide along the segment, so both of its coordinates change.',
      shows: (seen) => isClamped(seen) || seen.yours === null,
      overall: (failed) => failed.filter(isClamped).length >= 8,
    }),
    clipSymptom(of, {
      id: 'rounded',
      text: 'The new ends are rounded. Clipping works on real numbers, not on pixels: return the crossings as they are.',
      // A rounded end bends the rest of the segment, so some results are wrong in other ways.
      shows: () => true,
      overall: (failed) =>
        [1, 10, 100, 1e3, 1e4, 1e5].some(
          (scale) =>
            failed.filter((seen) => isRounded(seen, scale) && !isClamped(seen)).length >=
            Math.max(4, 0.4 * failed.length),
        ),
    }),
    {
      of,
      id: 'direction-lost',
      text: 'At times your result runs from b to a. If you exchange or sort the ends, put them back before you return.',
      explains: ({ failures }) => failures.map(asPoints).every(isExchanged),
    },
  ];
}

/** Whether an end of the answer is off the line through the segment. */
export function hasEndOffTheLine({ a, b, yours }: ClipTrial): boolean {
  return !near(a, b) && !!yours?.some((end) => Math.abs(gapToLeft(end, [a, b])) > 1e-5);
}

/** Breaches of the rules on the border and on segments of no length. */
export function closedWindowSymptoms(of: Graded, advice: { along: string; touch: string }): Diagnosis[] {
  const isPoint = ({ a, b }: ClipTrial): boolean => near(a, b);
  const isOnBorder = ({ right, window }: ClipTrial): boolean =>
    !!right && gapToSideLines(pointBetween(...right, 0.5), window) < 1e-9;
  const onlyTouches = (seen: ClipTrial): boolean => !!seen.right && near(...seen.right) && isOnBorder(seen);
  const isLost = (seen: ClipTrial): boolean => seen.yours === null && isOnBorder(seen);
  const inside = ({ a, b, window }: ClipTrial): boolean => liesInWindow(a, window) && liesInWindow(b, window);
  return [
    specialClipSymptom(of, {
      id: 'touch-lost',
      text: `A segment that meets the window in one point only is rejected. The border is inside, so that point is visible. ${advice.touch}`,
      shows: (seen) => isLost(seen) && onlyTouches(seen),
      overall: (failed) => failed.some((seen) => !isPoint(seen)) && failed.filter(isLost).every(onlyTouches),
    }),
    specialClipSymptom(of, {
      id: 'border-lost',
      text: `A segment that lies on the border is rejected, but the border is inside. ${advice.along}`,
      shows: isLost,
      overall: (failed) => failed.some((seen) => isLost(seen) && !onlyTouches(seen)),
    }),
    specialClipSymptom(of, {
      id: 'point-lost',
      text: 'A segment whose ends are the same point is rejected, even in the window. It is visible wherever that point is.',
      shows: (seen) => isPoint(seen) && seen.yours === null,
      overall: (failed) => failed.some((seen) => isPoint(seen) && inside(seen) && !isOnBorder(seen)),
    }),
    specialClipSymptom(of, {
      id: 'point-kept',
      text: 'A segment whose ends are the same point is kept, even outside the window. It is visible only where that point is.',
      shows: (seen) => isPoint(seen) && !seen.right && !!seen.yours,
    }),
  ];
}
