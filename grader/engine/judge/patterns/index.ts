// What a function's failing cases have in common. These are facts about the calls, and no guess at the code.
import type { Check } from '../../../kit/exercise.ts';
import type { JudgedCase } from '../trial.ts';
import { inputPattern, passingPattern } from './inputs.ts';
import { pixelPattern } from './pixels.ts';
import { type Answered, valuePattern } from './values.ts';

/**
 * `names` are those that the student gave the parameters. `part` is set if the trials hold only some of the function's
 * failures: those of one check, or the others than those with a known cause.
 */
export function patternOf(
  { of, judge }: Check,
  trials: JudgedCase[],
  names: string[],
  part?: 'these' | 'other',
): string | undefined {
  // Such a case is several calls, and its arguments and result are none of the student's.
  if (of.via) return undefined;
  const failures = trials.filter(({ passed }) => !passed);
  const answered = failures.filter((one): one is JudgedCase & Answered => one.actual !== undefined);
  const calls = { these: "this check's failing calls", other: 'the failing calls that no named cause explains' };
  const subject = part ? calls[part] : `the failing calls of ${of.name}`;
  const input = failures.length > 1 ? inputPattern(trials, names) : undefined;
  const output =
    answered.length > 0 &&
    ((of.plots && pixelPattern(answered)) || valuePattern(answered, names, !judge || of.returns.kind !== 'list'));
  const where = answered.length < failures.length ? ' that give a result' : '';
  const sentences = [
    input && `In all ${subject}, ${input}.`,
    output && `In ${input ? 'those' : subject}${where}, ${output}.`,
  ];
  return sentences.filter(Boolean).join(' ') || (part ? undefined : passingPattern(of.name, trials, names));
}
