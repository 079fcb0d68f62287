import {
  type Diagnosis,
  diagnosis,
  type LineTrial,
  line,
  lineCourse,
  lineDiagnoses,
  pixelKey,
  pixelMap,
  without,
} from 'rastergrade/kit';

export function diagnosesFor(drawLine: line.Drawer): Diagnosis[] {
  return lineDiagnoses(drawLine, [
    lineCourse(drawLine, 'one-sided', {
      id: 'one-sided',
      text: 'Your pixels stay on one side of the true line, up to a whole pixel away, as if its height were cut off instead of rounded. The decision must be about the midpoint between two pixels.',
    }),
    lineCourse(drawLine, 'near', {
      id: 'decision-start',
      text: 'Your lines step too early or too late. Check the first decision value, and whether it is tested before or after it is updated.',
    }),
    lineCourse(drawLine, 'straying', {
      id: 'decision-update',
      text: 'Your lines drift away from the true line as they go. Check what is added to the decision value after a straight step, and after a diagonal one.',
    }),
    ties(
      drawLine,
      'other-tie',
      'Ties go the other way. When the decision value is exactly 0, stay on the side of the end with the smaller major coordinate.',
      (_, passing) => passing.length === 0,
    ),
    ties(
      drawLine,
      'tie-by-direction',
      'Your ties depend on which end comes first, so a line and its reverse differ. Decide them from the end with the smaller major coordinate.',
      (failing, passing) =>
        [true, false].some(
          (backwards) =>
            failing.every((ends) => line.isBackwards(ends) === backwards) &&
            passing.every((ends) => line.isBackwards(ends) !== backwards),
        ),
    ),
    ties(
      drawLine,
      'some-ties',
      'Ties go wrong in some directions. A tie goes to the side of the end with the smaller major coordinate, which is not always up or always down.',
      () => true,
    ),
  ]);
}

/** Nothing is wrong but the choice at some ties. */
function wrongOnlyAtTies({ args, facts, expected, actual }: LineTrial): boolean {
  const plotted = pixelMap(actual.pixels);
  const oneOfEach = facts.every(([right, other]) => plotted.has(pixelKey(right)) !== plotted.has(pixelKey(other)));
  const differing = [...without(expected.pixels, actual.pixels), ...without(actual.pixels, expected.pixels)];
  const atTies = without(differing, line.endsOf(args));
  return oneOfEach && atTies.length > 0 && without(atTies, facts.flat()).length === 0;
}

/** Explains the tie check, if its failures are all at ties and the lines that fail are as `which` says. */
function ties(
  drawLine: line.Drawer,
  id: string,
  text: string,
  which: (failing: line.Ends[], passing: line.Ends[]) => boolean,
): Diagnosis {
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
