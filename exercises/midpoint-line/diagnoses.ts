import {
  type AnsweredTrial,
  behavesAs,
  type Diagnosis,
  diagnosis,
  onlyWhen,
  type Point,
  pixelKey,
  pixelMap,
  plottedTwice,
  symptom,
  type Trial,
  transposed,
  without,
} from 'rastergrade/kit';
import {
  drawLine,
  type Ends,
  endsOf,
  isBackwards,
  isDiagonal,
  isFalling,
  isPlain,
  isPoint,
  isSteep,
  majorOf,
  minorOf,
  offset,
} from './line.ts';

type LineTrial = AnsweredTrial<Ends, undefined, [Point, Point][]>;

/** The checks that forgive every fine rule. What fails there is wrong in its course. */
const COARSE = ['shallow', 'steep', 'falling', 'backwards', 'straight', 'anywhere'];

/** One class of lines is wrong and the others are right, whatever happens to ties, ends and repeats. */
function direction(id: string, text: string, member: (ends: Ends) => boolean, share = 0.75): Diagnosis {
  const { explains } = onlyWhen(drawLine, { id, text, input: member, share });
  const coarse = ({ check }: Trial): boolean => COARSE.includes(check);
  return diagnosis(drawLine, {
    id,
    text,
    explains: (findings) =>
      findings.failures.every(({ args }) => member(args)) &&
      explains({ ...findings, trials: findings.trials.filter(coarse) }),
  });
}

/** At most one pixel for each step along the major axis, and none left out between the ends. */
function isChain({ args, expected, actual }: LineTrial): boolean {
  const steps = (pixels: Point[]): number[] => without(pixels, endsOf(args)).map((pixel) => pixel[majorOf(args)]);
  const taken = steps(actual.pixels);
  return new Set(taken).size === taken.length && steps(expected.pixels).every((step) => taken.includes(step));
}

/** A chain that stays within a pixel of the line, and on one side of it. */
function keepsToOneSide(trial: LineTrial): boolean {
  const offsets = trial.actual.pixels.map((pixel) => offset(trial.args, pixel));
  const within = (low: number, high: number): boolean => offsets.every((one) => one > low - 1e-9 && one < high + 1e-9);
  // Truncating changes sides where the line crosses an axis.
  const truncated = trial.actual.pixels.every(
    (pixel, i) => Math.trunc(pixel[minorOf(trial.args)] - offsets[i] * (1 - 1e-9)) === pixel[minorOf(trial.args)],
  );
  return isChain(trial) && (within(-1, 0) || within(0, 1) || truncated);
}

function staysNear(trial: LineTrial): boolean {
  return isChain(trial) && trial.actual.pixels.every((pixel) => Math.abs(offset(trial.args, pixel)) <= 1.5);
}

/** Nothing is wrong but the choice at some ties. */
function wrongOnlyAtTies({ args, facts, expected, actual }: LineTrial): boolean {
  const plotted = pixelMap(actual.pixels);
  const oneOfEach = facts.every(([right, other]) => plotted.has(pixelKey(right)) !== plotted.has(pixelKey(other)));
  const differing = [...without(expected.pixels, actual.pixels), ...without(actual.pixels, expected.pixels)];
  const atTies = without(differing, endsOf(args));
  return oneOfEach && atTies.length > 0 && without(atTies, facts.flat()).length === 0;
}

/** Explains the tie check, if its failures are all at ties and the lines that fail are as `which` says. */
function ties(id: string, text: string, which: (failing: Ends[], passing: Ends[]) => boolean): Diagnosis {
  return diagnosis(drawLine, {
    id,
    text,
    explains({ failures, trials }) {
      if (!failures.every((trial) => trial.check === 'ties' && trial.actual && wrongOnlyAtTies(trial as LineTrial)))
        return false;
      const passing = trials.filter(({ check, passed }) => check === 'ties' && passed);
      return which(
        failures.map(({ args }) => args),
        passing.map(({ args }) => args),
      );
    },
  });
}

/** Every sloped line that fails is a chain of the given kind, and plain lines are among them. */
function course(id: string, text: string, fits: (failures: LineTrial[]) => boolean): Diagnosis {
  return diagnosis(drawLine, {
    id,
    text,
    explains({ failures, trials }) {
      const plain = trials.filter(({ check, passed, args }) => COARSE.includes(check) && !passed && isPlain(args));
      const all = [...plain, ...failures];
      const chains = all.every((trial) => trial.actual && !isPoint(trial.args) && isChain(trial as LineTrial));
      return (
        plain.length >= 3 && chains && failures.every(({ check }) => check !== 'once') && fits(plain as LineTrial[])
      );
    },
  });
}

export const diagnoses: Diagnosis[] = [
  transposed(drawLine, 'If you exchange x and y to draw a steep line, exchange them back when you plot.'),
  direction(
    'steep',
    'Lines steeper than 45° are wrong, and the others are right. A steep line needs a pixel in every row, so step along y.',
    isSteep,
    0.6,
  ),
  direction(
    'backwards',
    'A line is wrong when it is given from its far end, and right when given from the other. Either step in both directions, or swap the ends first.',
    isBackwards,
  ),
  direction(
    'leftwards',
    'Lines that run from right to left are wrong, and the others are right. x must be able to step down, or else the ends be swapped.',
    ([x0, , x1]) => x0 > x1,
  ),
  direction(
    'falling',
    'Lines that fall to the right are wrong, and rising ones are right. The minor coordinate must be able to step down, while the decision value uses the size of the drop.',
    isFalling,
  ),
  direction(
    'downwards',
    'Lines that end lower than they start are wrong, and the others are right. y must be able to step down.',
    ([, y0, , y1]) => y0 > y1,
  ),
  direction(
    'vertical',
    'Only vertical lines are wrong. There dx is 0: is it divided by, or is the loop over x?',
    ([x0, y0, x1, y1]) => x0 === x1 && y0 !== y1,
    0.4,
  ),
  direction(
    'diagonal',
    'Only lines at exactly 45° are wrong. Which of your cases takes a line that is as tall as it is wide?',
    isDiagonal,
    0.4,
  ),
  direction(
    'steep-backwards',
    'Steep lines are wrong when they are given from the top down. Order the ends along the major axis, which for a steep line is y.',
    (ends) => isSteep(ends) && isBackwards(ends),
  ),
  direction(
    'first-octant',
    'Only lines that run to the right and rise by at most 45° are drawn right. The other seven octants are mirror images of that one.',
    (ends) => isSteep(ends) || isFalling(ends) || isBackwards(ends),
    0.85,
  ),
  direction(
    'steep-and-falling',
    'Gently rising lines are right from either end, but steep and falling ones are wrong. Both are mirror images of the case that works.',
    (ends) => isSteep(ends) || isFalling(ends),
    0.85,
  ),
  behavesAs(drawLine, {
    id: 'overshoot',
    text: 'Your lines are right, but go on beyond an end. Check where the loop starts and stops.',
    fits({ args, passed, marks: { missing, extra } }) {
      const [from, to] = endsOf(args).map((end) => end[majorOf(args)]);
      const beyond = (pixel: Point): boolean => (pixel[majorOf(args)] - from) * (pixel[majorOf(args)] - to) > 0;
      return passed || extra.length === 0
        ? undefined
        : missing.length === 0 && extra.length <= 2 && (isPoint(args) || extra.every(beyond));
    },
  }),
  course(
    'one-sided',
    'Your pixels stay on one side of the true line, up to a whole pixel away, as if its height were cut off instead of rounded. The decision must be about the midpoint between two pixels.',
    (lines) => lines.every(keepsToOneSide),
  ),
  course(
    'decision-start',
    'Your lines have the right slope, but step a little too early or too late. Check the first decision value, and whether it is tested before or after it is updated.',
    (lines) => lines.every(staysNear),
  ),
  course(
    'decision-update',
    'Your lines drift away from the true line as they go. Check what is added to the decision value after a straight step, and after a diagonal one.',
    (lines) => lines.filter((line) => !staysNear(line)).length >= 3,
  ),
  diagnosis(drawLine, {
    id: 'end-missing',
    text: 'Your lines stop one pixel short: an end is not plotted. Both ends belong to the line, so a line 3 wide has 4 pixels.',
    explains({ failures, trials }) {
      const lacksAnEnd = (trial: Trial): boolean =>
        trial.marks.missing.length > 0 &&
        trial.marks.extra.length === 0 &&
        without(trial.marks.missing, endsOf(trial.args)).length === 0;
      const onTheLine = (trial: Trial): boolean =>
        without(trial.actual?.pixels ?? [], [...trial.expected.pixels, ...trial.facts.flat()]).length === 0;
      const short = trials.filter((trial) => trial.check === 'ends' && !trial.passed);
      return short.length >= 2 && [...short, ...failures].every((trial) => lacksAnEnd(trial) && onTheLine(trial));
    },
  }),
  ties(
    'other-tie',
    'Every tie goes the other way. When the decision value is exactly 0, stay on the side of the end with the smaller major coordinate.',
    (_, passing) => passing.length === 0,
  ),
  ties(
    'tie-by-direction',
    'Your ties depend on which end comes first, so a line and its reverse differ. Decide them from the end with the smaller major coordinate.',
    (failing, passing) =>
      [true, false].some(
        (backwards) =>
          failing.every((ends) => isBackwards(ends) === backwards) &&
          passing.every((ends) => isBackwards(ends) !== backwards),
      ),
  ),
  ties(
    'some-ties',
    'Only ties are wrong, in some directions. In each, the tie goes to the side of the end with the smaller major coordinate, which is not always up or always down.',
    () => true,
  ),
  plottedTwice(
    drawLine,
    'Is an end plotted both outside the loop and in it, or do two of your cases apply to one line?',
  ),
  symptom(drawLine, {
    id: 'no-point',
    text: 'When both ends are the same pixel, nothing is plotted. That line is one pixel long.',
    shows: ({ args, actual }) => isPoint(args) && actual.pixels.length === 0,
  }),
];
