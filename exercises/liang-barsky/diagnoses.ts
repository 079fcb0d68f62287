import {
  type ClipTrial,
  clippedEndSymptoms,
  clipSideSymptoms,
  clipSymptom,
  closedWindowSymptoms,
  type Diagnosis,
  diagnosis,
  type Graded,
  hasEndOffTheLine,
  liesInWindow,
  near,
  type Point,
  pointBetween,
  reversed,
  rounded,
  type Segment,
  specialClipSymptom,
  symptom,
} from 'rastergrade/kit';
import { clipInterval, clipLine } from './functions.ts';

const SIDES = [
  { axis: 'x', bound: 'xMin', outwards: -1 },
  { axis: 'x', bound: 'xMax', outwards: 1 },
  { axis: 'y', bound: 'yMin', outwards: -1 },
  { axis: 'y', bound: 'yMax', outwards: 1 },
] as const;

/** The t of two points on the segment's line; NaN if there are none. */
function along(seen: ClipTrial, ends: Segment | null | undefined): number[] {
  const { a, b } = seen;
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const tOf = ({ x, y }: Point): number => ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy);
  return ends && !hasEndOffTheLine({ ...seen, yours: ends }) ? ends.map(tOf) : [Number.NaN, Number.NaN];
}

const isPoint = ({ a, b }: ClipTrial): boolean => near(a, b);
const isParallel = ({ a, b }: ClipTrial): boolean => a.x === b.x || a.y === b.y;
const isWhole = ({ a, b, right }: ClipTrial): boolean => near([a, b], right);
const isCut = (seen: ClipTrial): boolean => !!seen.right && !isWhole(seen);
/** Some horizontal or vertical segment fails away from the border, so the border is not to blame. */
const offBorder = (failed: ClipTrial[]): boolean => failed.some(({ trial }) => trial.check.endsWith('parallel'));

/** A fault of the interval shows in clipLine too, and is the same cause there. */
const inBoth = (make: (of: Graded) => Diagnosis | Diagnosis[]): Diagnosis[] => [clipInterval, clipLine].flatMap(make);

/** A function that only ever returns null has exchanged nothing. */
function ifEverVisible(one: Diagnosis): Diagnosis {
  return { ...one, explains: (found) => found.trials.some(({ actual }) => actual?.value) && one.explains(found) };
}

function ifIntervalIsRight(one: Diagnosis): Diagnosis {
  return {
    ...one,
    explains: (found) => found.trialsOf(clipInterval).every(({ passed }) => passed) && one.explains(found),
  };
}

/** Each end of the result is the segment's own, or where it crosses the line of a side that this end is beyond. */
function isCutAtItsSides({ a, b, window, yours }: ClipTrial): boolean {
  return [a, b].every((end, i) => {
    const beyond = SIDES.filter(({ axis, bound, outwards }) => (end[axis] - window[bound]) * outwards > 0);
    if (beyond.length === 0) return near(end, yours?.[i], 1e-5);
    return beyond.some(({ axis, bound }) => near(window[bound], yours?.[i][axis], 1e-5));
  });
}

export const diagnoses: Diagnosis[] = [
  reversed(clipInterval, 'The interval is [enter, leave], with the smaller t first.'),
  ...inBoth((of) =>
    ifEverVisible(
      clipSymptom(of, {
        id: 'enter-and-leave',
        text: 'Sloping segments come out empty, even those wholly inside, as when entering and leaving are exchanged. Check the signs of p and q: a side with p < 0 is entered and raises the lower end, and one with p > 0 lowers the upper end.',
        shows: (seen) => seen.yours === null || along(seen, seen.yours).reduce((enter, leave) => enter - leave) > 0,
        overall: (_, passed) => !passed.some(({ right }) => right),
      }),
    ),
  ),
  ...inBoth((of) =>
    clipSymptom(of, {
      id: 'never-narrows',
      text: 'Nothing is ever cut off: the interval stays as wide as it began, or grows. It must shrink, to the greatest t that enters and the least t that leaves.',
      shows(seen) {
        const [enter, leave] = along(seen, seen.yours);
        return enter < 1e-6 && leave > 1 - 1e-6;
      },
      overall: (failed) => failed.some(({ right, a, b }) => right && !near(right[0], a) && !near(right[1], b)),
    }),
  ),
  ...inBoth((of) =>
    clipSymptom(of, {
      id: 'whole-line',
      text: 'The result can reach beyond the segment’s own ends, as if you clipped the endless line through a and b. t must stay within 0 and 1.',
      shows(seen) {
        const [enter, leave] = along(seen, seen.yours);
        const held = [Math.max(enter, 0), Math.min(leave, 1)];
        return (
          isPoint(seen) || (seen.right ? near(along(seen, seen.right), held) : enter <= leave && held[0] > held[1])
        );
      },
      overall: (failed) => failed.some(({ right }) => right),
    }),
  ),
  ...inBoth((of) =>
    clipSymptom(of, {
      id: 'empty-interval',
      text: 'Some segments that miss the window are kept. Once all four sides have had their say, the interval may be empty, with enter greater than leave: that must give null.',
      shows: ({ right, yours }) => !right && !!yours,
    }),
  ),
  ...inBoth((of) =>
    clipSymptom(of, {
      id: 'sign-of-p',
      text: 'Your interval is that of a segment that runs from a the opposite way, as if every p had the wrong sign. p is positive where the segment moves outwards through its side.',
      shows(seen) {
        const backwards = along(seen, seen.yours).map((t) => pointBetween(seen.a, seen.b, -t));
        return seen.yours === null || isPoint(seen) || backwards.every((end) => liesInWindow(end, seen.window));
      },
      overall: (failed) => failed.filter((seen) => seen.yours && !liesInWindow(seen.a, seen.window)).length >= 2,
    }),
  ),
  ...inBoth((of) =>
    clipSymptom(of, {
      id: 'negative-extent',
      text: 'Segments that run left or down go wrong. Which of two opposite sides is entered depends on the sign of dx or dy.',
      shows: ({ a, b }) => b.x < a.x || b.y < a.y,
      overall: (failed, passed) =>
        failed.length >= 10 && !passed.some((seen) => isCut(seen) && seen.b.x < seen.a.x && seen.b.y < seen.a.y),
    }),
  ),
  rounded(clipInterval),
  ...clippedEndSymptoms(clipLine),
  ...inBoth((of) =>
    clipSymptom(of, {
      id: 'wrong-crossing',
      text: 'An end that is beyond two sides is at times cut at the wrong one, and stays outside. Compare each new t with the one you have: keep the greatest that enters, and the least that leaves.',
      shows: (seen) => !!seen.yours && (!seen.right || isCutAtItsSides(seen)) && !hasEndOffTheLine(seen),
      overall: (failed) => failed.filter(({ right }) => right).length >= 2,
    }),
  ),
  ...inBoth((of) => clipSideSymptoms(of, 'Check p and q there: their signs, and which bound they use.')),
  diagnosis(clipLine, {
    id: 'null-interval',
    text: 'clipLine throws when nothing is visible. clipInterval gives null then, so test for that before you take the interval apart.',
    explains: ({ failures, trials }) =>
      trials.some(({ passed }) => passed) &&
      failures.every(({ expected, fault }) => !expected.value && fault?.kind === 'threw'),
  }),
  clipSymptom(clipLine, {
    id: 'off-the-line',
    text: 'The ends of your result do not lie on the segment’s line. Each is a + t (b - a), with one and the same t for x and y.',
    shows: ({ yours }) => !!yours,
    overall: (failed) => failed.filter(hasEndOffTheLine).length >= 0.75 * failed.length,
  }),
  clipSymptom(clipInterval, {
    id: 'even-inside',
    text: 'Even a segment that is wholly inside comes out wrong. Trace one by hand: all four q are positive, every q / p lies outside [0, 1], and so no side may change the interval.',
    shows: ({ yours }) => yours !== undefined,
    overall: (failed) => failed.filter(isWhole).length >= 3,
  }),
  ifIntervalIsRight(
    clipSymptom(clipLine, {
      id: 'after-the-interval',
      text: 'clipLine goes wrong on segments whose interval clipInterval finds. It must give null only if the interval is null, and measure both points from a.',
      shows: ({ yours }) => yours !== undefined,
    }),
  ),
  ...inBoth((of) => [
    specialClipSymptom(of, {
      id: 'parallel-kept',
      text: 'A horizontal or vertical segment is kept although it passes outside the window. A side with p = 0 cannot just be skipped: if q < 0, the whole segment is beyond it.',
      shows: (seen) => isParallel(seen) && !seen.right && !!seen.yours,
      overall: offBorder,
    }),
    specialClipSymptom(of, {
      id: 'parallel',
      text: 'Horizontal or vertical segments go wrong. For them p is 0 at two sides, and q / p is infinite or NaN. Such a side needs a case of its own, in which only the sign of q matters.',
      shows: isParallel,
      overall: offBorder,
    }),
    specialClipSymptom(of, {
      id: 'zero-by-zero',
      text: 'A segment that lies on a side’s line gives NaN. There p and q are both 0, and 0 / 0 spoils every min and max after it. Deal with p = 0 before you divide.',
      shows: (seen) => isParallel(seen) && !!seen.yours?.some(({ x, y }) => Number.isNaN(x + y)),
    }),
    ...closedWindowSymptoms(of, {
      along: 'Where p is 0, only q < 0 is beyond the side; q = 0 is on it, and q / p would be NaN.',
      touch: 'An interval with enter equal to leave is not empty.',
    }),
  ]),
  symptom(clipInterval, {
    id: 'point-interval',
    text: 'A segment of no length in the window gets another interval than [0, 1]. Every t from 0 to 1 gives its one point, so all of them are visible.',
    shows: ({ args: [a, b], expected, actual }) =>
      near(a, b) && !!expected.value && !!actual.value?.every(Number.isFinite),
  }),
];
