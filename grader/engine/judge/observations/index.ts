// Observations: facts that hold of several failing calls, and of none that pass. They guess nothing about the code.
import type { Check } from '../../../kit/exercise.ts';
import { comparePixels } from '../../../kit/pixels.ts';
import { numbersIn } from '../../../kit/values.ts';
import { failuresIn, type JudgedCase } from '../trial.ts';
import { inputPattern } from './inputs.ts';
import { pixelPattern } from './pixels.ts';
import { type Answered, valuePattern } from './values.ts';

/** What holds of fewer calls is no pattern. */
const SEVERAL = 3;

const FAULTS: [fact: string, holds: (trial: JudgedCase) => boolean][] = [
  [
    'a coordinate reaches plot() as NaN',
    ({ fault }) => !!fault?.plotted && Number.isNaN(fault.plotted.x + fault.plotted.y),
  ],
  [
    'a coordinate reaches plot() with a fraction',
    ({ fault }) => numbersIn(fault?.plotted).some((value) => Math.abs(value % 1) > 0),
  ],
  ['the function returns nothing', ({ fault }) => fault?.returned === 'undefined'],
  ['the output holds NaN', ({ actual }) => numbersIn(actual).some(Number.isNaN)],
  [
    'pixels are plotted more than once, and none is missing or extra',
    ({ marks }) => marks.repeated.length > 0 && marks.missing.length + marks.extra.length === 0,
  ],
];

/**
 * `names` are those that the student gave the parameters. `part` is set if the trials hold only some of the function's
 * failures: those of one check, or those without a known cause.
 */
export function observationOf(
  { of, judge }: Check,
  trials: JudgedCase[],
  names: string[],
  part?: 'these' | 'other',
): string | undefined {
  const failures = failuresIn(trials).map(withAllMarks);
  // A case of several calls has arguments and a result that are none of the student's.
  if (of.via || failures.length < SEVERAL) return undefined;
  const calls = { these: "this check's failing calls", other: 'the failing calls that no named cause explains' };
  const subject = part ? calls[part] : `the failing calls of ${of.name}`;
  const isAnswered = (all: JudgedCase[]): all is (JudgedCase & Answered)[] => all.every(({ actual }) => actual);
  // Where just the seeded cases fail, or those of one check are looked at, they share only how they were made.
  const isByInput = part !== 'these' && trials.some(({ seeded, passed }) => seeded === passed);
  const input = isByInput && inputPattern(trials, names);
  const output =
    FAULTS.find(([, holds]) => failures.every(holds))?.[0] ??
    (isAnswered(failures) &&
      ((of.plots &&
        pixelPattern(
          failures,
          trials.filter(({ passed }) => passed),
        )) ||
        valuePattern(failures, names, !judge || of.returns.kind !== 'list')));
  const sentences = [input && `In all ${subject}, ${input}.`, output && `In ${input ? 'those' : subject}, ${output}.`];
  return sentences.filter(Boolean).join(' ') || undefined;
}

/** A check's marks leave out the pixels that it does not judge, but what is said of a call must hold of those too. */
function withAllMarks(trial: JudgedCase): JudgedCase {
  const { expected, actual, marks } = trial;
  const { missing = [], extra = [] } = (actual && comparePixels(expected.pixels, actual.pixels)?.marks) ?? {};
  return { ...trial, marks: { ...marks, missing, extra } };
}
