import {
  type ClipTrial,
  clippedEndSymptoms,
  clipSideSymptoms,
  clipSymptom,
  closedWindowSymptoms,
  type Diagnosis,
  diagnosis,
  gapToSideLines,
  hasEndOffTheLine,
  liesInWindow,
  near,
  nearestInWindow,
  type Point,
  type Rect,
  specialClipSymptom,
  symptom,
  type Trial,
} from 'rastergrade/kit';
import { clipLine, outcode } from './functions.ts';

type CodeTrial = Trial<[Point, Rect], number, undefined>;

const BITS = [1, 2, 4, 8];
const isOnALine = ({ args }: CodeTrial): boolean => gapToSideLines(...args) === 0;

/** The four values that stand for left, right, below and above, if every code off the border is made of them. */
function bitsUsed(trials: CodeTrial[]): number[] | undefined {
  const clear = trials.filter((trial) => !isOnALine(trial));
  const used = BITS.map((bit) => clear.find(({ expected }) => expected.value === bit)?.actual?.value ?? 0);
  const sum = (code: number): number => used.reduce((total, value, i) => total + (code & BITS[i] ? value : 0), 0);
  const distinct = new Set([0, ...used]).size === 5;
  return distinct && clear.every(({ expected, actual }) => actual?.value === sum(expected.value)) ? used : undefined;
}

function otherBits(id: string, text: string, fits: (used: number[]) => boolean): Diagnosis {
  return diagnosis(outcode, {
    id,
    text,
    explains({ trials }) {
      const used = bitsUsed(trials);
      return used !== undefined && !near(used, BITS) && fits(used);
    },
  });
}

/** Some point of the border has a code, although the points around it are told apart rightly. */
const isOpen = (trials: CodeTrial[]): boolean =>
  bitsUsed(trials) !== undefined &&
  trials.some((trial) => isOnALine(trial) && trial.expected.value === 0 && !!trial.actual?.value);

const OPEN = {
  id: 'open-window',
  text: 'outcode takes a point on the border as outside, but the border is inside. It matters: every cut puts an end exactly on the border, and that must clear its bit.',
};

const endsOutside = ({ a, b, window }: ClipTrial): number => [a, b].filter((p) => !liesInWindow(p, window)).length;
const isDropped = ({ right, yours }: ClipTrial): boolean => !!right && yours === null;
const hangs = ({ trial: { fault } }: ClipTrial): boolean => fault?.kind === 'steps' || fault?.kind === 'stack';
const isCut = (seen: ClipTrial): boolean => !!seen.right && endsOutside(seen) > 0;
const isVertical = ({ a, b }: ClipTrial): boolean => a.x === b.x;
const isHorizontal = ({ a, b }: ClipTrial): boolean => a.y === b.y;

function hasEndInCorner({ a, b, window }: ClipTrial): boolean {
  return [a, b].some((end) => end.x !== nearestInWindow(end, window).x && end.y !== nearestInWindow(end, window).y);
}

/** Segments along an axis fail away from the border too, so the border is not to blame. */
function alongAxis(id: string, text: string, member: (seen: ClipTrial) => boolean): Diagnosis {
  const overall = (failed: ClipTrial[]): boolean => {
    const clear = failed.filter(({ trial }) => trial.check === 'parallel');
    return clear.length > 0 && clear.every(member);
  };
  return specialClipSymptom(clipLine, { id, text, shows: member, overall });
}

/** Leaves the matter to outcode's own diagnoses while the codes are wrong, since a clipper is lost without them. */
function withRightCodes(one: Diagnosis): Diagnosis {
  return { ...one, explains: (found) => found.trialsOf(outcode).every(({ passed }) => passed) && one.explains(found) };
}

export const diagnoses: Diagnosis[] = [
  otherBits(
    'upside-down',
    'The bits for above and below are exchanged. y runs up here, so 8 is for y greater than yMax, and 4 for y less than yMin.',
    (used) => near(used, [1, 2, 8, 4]),
  ),
  otherBits('bit-order', 'The sides get other bits than the task’s: 8 above, 4 below, 2 right and 1 left.', () => true),
  diagnosis(outcode, { ...OPEN, explains: ({ failures, trials }) => failures.every(isOnALine) && isOpen(trials) }),
  diagnosis(clipLine, {
    ...OPEN,
    explains: ({ trials, trialsOf }) =>
      isOpen(trialsOf(outcode)) &&
      trials.some(
        ({ check, passed, args: [a, , window] }) => check === 'point' && !passed && gapToSideLines(a, window) === 0,
      ),
  }),
  symptom(outcode, {
    id: 'one-bit',
    text: 'A point beyond two sides gets only one of its two bits. Does an else or an early return skip a test, or does one bit overwrite the other?',
    shows: ({ expected, actual }) => BITS.includes(actual.value) && (expected.value & actual.value) !== 0,
  }),
  clipSymptom(clipLine, {
    id: 'rejects-any-outside',
    text: 'A segment is rejected as soon as one end is outside. Reject it only when the two codes share a bit; otherwise move an end, give it a new code, and test again. A loop that keeps the old code can run out of passes.',
    shows: (seen) => isDropped(seen) && endsOutside(seen) > 0,
    overall: (_, passed) => !passed.some(isCut) && passed.some(({ right }) => right),
  }),
  clipSymptom(clipLine, {
    id: 'rejects-both-outside',
    text: 'Segments with both ends outside are rejected, even those that cross the window. Reject only when the codes share a bit, which is what & tests and && does not; and go on until both ends have been moved.',
    shows: (seen) => isDropped(seen) && endsOutside(seen) === 2,
    overall: (_, passed) => !passed.some((seen) => isCut(seen) && endsOutside(seen) === 2),
  }),
  clipSymptom(clipLine, {
    id: 'accepts-too-soon',
    text: 'Segments that reach outside the window come back uncut. A segment may be accepted only when both codes are 0. Check that test and its brackets, and that you return the moved ends.',
    shows: (seen) => near([seen.a, seen.b], seen.yours) || (endsOutside(seen) === 2 && !!seen.yours),
    overall: (failed, passed) => failed.some((seen) => endsOutside(seen) === 1) && !passed.some(isCut),
  }),
  ...clippedEndSymptoms(clipLine),
  ...clipSideSymptoms(
    clipLine,
    'Check the cut there: which bound it uses, and how the other coordinate follows from the slope.',
  ).map(withRightCodes),
  withRightCodes(
    clipSymptom(clipLine, {
      id: 'never-ends',
      text: 'Your loop never ends once an end has to be moved. Does that end get a new code after the cut, and does the cut put it on the side that its bit names?',
      shows: hangs,
      overall: (failed, passed) => failed.some((seen) => endsOutside(seen) === 1) && passed.some(({ right }) => right),
    }),
  ),
  clipSymptom(clipLine, {
    id: 'stops-early',
    text: 'An end of your result is on the segment, but still outside the window: the cutting stops too soon. Each end may need two cuts, so give a moved end a new code, and repeat until you can accept or reject.',
    shows: (seen) =>
      !hasEndOffTheLine(seen) &&
      !!seen.yours?.some((end) => Number.isFinite(end.x + end.y) && !liesInWindow(end, seen.window)),
    overall: (failed) => failed.some(isCut),
  }),
  clipSymptom(clipLine, {
    id: 'gives-up',
    text: 'Visible segments that need several cuts are rejected. A segment can need four cuts, and a last test after them. Does your loop give up before that?',
    shows: (seen) => isDropped(seen) && (hasEndInCorner(seen) || endsOutside(seen) === 2),
    overall: (failed) => failed.some((seen) => hasEndInCorner(seen)),
  }),
  withRightCodes(
    clipSymptom(clipLine, {
      id: 'reject-test',
      text: 'With both ends outside, you reject some segments that are visible, and fail to reject others that are not. Check the test for a shared bit, and its brackets: a comparison binds more tightly than &.',
      shows: (seen) => (isDropped(seen) ? endsOutside(seen) === 2 : !seen.right),
      overall: (failed) => failed.some(isDropped),
    }),
  ),
  withRightCodes(
    clipSymptom(clipLine, {
      id: 'no-rejection',
      text: 'Some segments that miss the window do not give null. Test for a shared bit on every pass, since it may appear only after a cut.',
      shows: ({ right, trial }) => !right && trial.fault?.kind !== 'wrong-type' && trial.fault?.kind !== 'threw',
    }),
  ),
  withRightCodes(
    clipSymptom(clipLine, {
      id: 'corner-regions',
      text: 'Segments with an end in a corner region go wrong. Such a code has two bits, so it equals none of the four. Test a bit with &, and cut at one side at a time.',
      shows: hasEndInCorner,
    }),
  ),
  withRightCodes(
    clipSymptom(clipLine, {
      id: 'off-the-line',
      text: 'The new ends do not lie on the segment’s line, so the crossing is worked out wrongly. Check which extent divides which, the signs, and that a coordinate is not overwritten before its last use.',
      shows: () => true,
      overall: (failed) => failed.filter(hasEndOffTheLine).length >= Math.max(4, 0.4 * failed.length),
    }),
  ),
  alongAxis(
    'vertical',
    'Vertical segments go wrong. Their dx is 0, so they have no slope dy / dx. A cut at the top or the bottom needs to divide by dy only.',
    isVertical,
  ),
  alongAxis(
    'horizontal',
    'Horizontal segments go wrong. Their dy is 0. A cut at the left or the right needs to divide by dx only.',
    isHorizontal,
  ),
  alongAxis(
    'parallel',
    'Horizontal and vertical segments go wrong. They need no case of their own, if a cut divides only by the extent across its side.',
    (seen) => isVertical(seen) || isHorizontal(seen),
  ),
  ...closedWindowSymptoms(clipLine, { along: 'Look for a <= or >= that should be strict.', touch: 'Return it twice.' }),
];
