// Runs the small changes to a reference on a few cases, for their fingerprints.
import { spread } from '../../engine/judge/nearness.ts';
import { printOf, type SlightSlips, TELLING_FAILURES } from '../../engine/judge/slight.ts';
import type { JudgedCase } from '../../engine/judge/trial.ts';
import type { Exercise } from '../../kit/exercise.ts';
import { mutantsOf } from '../verify/mutants.ts';

/** Gives the means to judge an answer on the cases of some trials. */
export type Rerun = (text: string) => Promise<(trials: JudgedCase[]) => JudgedCase[]>;

const SAMPLE = 10;

/** `trials` are the reference's own. Each function is kept under the id of its first check. */
export async function slightSlips(
  exercise: Exercise,
  reference: string,
  trials: JudgedCase[],
  rerun: Rerun,
): Promise<SlightSlips> {
  const functions = new Set(trials.map(({ check }) => exercise.checks[check].of));
  const samples = [...functions].map((of) => ({
    key: Object.keys(exercise.checks).find((id) => exercise.checks[id].of === of) as string,
    sample: spread(
      trials.filter(({ check }) => exercise.checks[check].of === of),
      SAMPLE,
    ),
    prints: new Set<number>(),
  }));
  const tryMutant = async (text: string): Promise<void> => {
    const again = await rerun(text);
    for (const { sample, prints } of samples) {
      const judged = again(sample);
      if (judged.filter(({ passed, actual }) => !passed && actual).length >= TELLING_FAILURES)
        prints.add(printOf(judged));
    }
  };
  try {
    await Promise.allSettled(mutantsOf(reference).map(({ text }) => tryMutant(text)));
  } catch {
    // A reference that cannot be mutated goes without, as does a mutant that cannot be loaded.
  }
  return Object.fromEntries(
    samples.map(({ key, sample, prints }) => [
      key,
      {
        cases: sample.map(({ check, index }): [string, number] => [check, index]),
        prints: [...prints].sort((a, b) => a - b),
      },
    ]),
  );
}
