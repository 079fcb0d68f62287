// What a function's failing cases have in common. These are facts about the calls, and no guess at the code.
import type { Graded } from '../../kit/exercise.ts';
import type { JudgedCase } from '../trial.ts';
import { inputPattern } from './inputs.ts';
import { pixelPattern } from './pixels.ts';
import { type Answered, valuePattern } from './values.ts';

/** `parameters` are the names that the student gave them. */
export function patternOf(of: Graded, trials: JudgedCase[], parameters: string[]): string | undefined {
  const names = of.via ? [] : parameters;
  const failures = trials.filter(({ passed }) => !passed);
  if (failures.length < 2) return undefined;
  const answered = failures.filter((one): one is JudgedCase & Answered => one.actual !== undefined);
  const scope = answered.length < failures.length ? 'the failing calls that give a result' : 'the failing calls';
  const seen = answered.length < 2 ? undefined : (of.plots && pixelPattern(answered)) || valuePattern(answered, names);
  const sentences = [inputPattern(of.name, trials, names), seen && `In ${scope}, ${seen}.`];
  return sentences.filter(Boolean).join(' ') || undefined;
}
