// Runs an exercise's known mistakes on its visible cases, and keeps the signatures of their wrong results.
import { OTHER_CONVENTION, SAMPLED_EARLY, SAMPLED_LATE } from '../../engine/conventions/wording.ts';
import { harmOf } from '../../engine/judge/nearness.ts';
import { type Showing, showingOf } from '../../engine/judge/progress.ts';
import { type KnownMistakes, sameSignature } from '../../engine/judge/signature.ts';
import { failuresIn } from '../../engine/judge/trial.ts';
import type { Batch } from '../../engine/suite/unpack.ts';
import type { Conventions } from '../../kit/conventions.ts';
import { type Exercise, exportsOf, isProbe } from '../../kit/exercise.ts';
import type { Mistake } from '../../kit/mistakes.ts';
import { tidy } from '../../kit/values.ts';
import { applyBoth, applyMistake, filesBeside, rightAnswersOf } from './answers.ts';
import { loadMistakes } from './bundle.ts';
import { changedFunctions } from './changed.ts';
import { nativeRunner } from './native.ts';
import { overlapsOf, samplePair } from './pairs.ts';
import type { ExerciseSource } from './sources.ts';
import { createTrials, type Seen, signaturesOf } from './trials.ts';

/** With a `shift`, the answer gets the points of each case moved by that much in x and y. */
type Tried = { mistake: Mistake; shift?: number; isSlow?: boolean; text: string; seen: Seen[] };

/** The reference, as an answer that has its pixel centres elsewhere. */
const OTHER_CENTRES = [
  { shift: 0.5, text: SAMPLED_EARLY },
  { shift: -0.5, text: SAMPLED_LATE },
];

/** The steps that a call of a slow mistake gets beyond the usual multiple of the reference's. */
const PATIENT = 300_000;

/** Two mistakes are alike if they agree on this share of the cases that one spoils. */
const ALIKE = 0.9;

export async function knownMistakes(
  source: ExerciseSource,
  exercise: Exercise,
  batches: Record<string, Batch>,
  conventions?: Conventions,
): Promise<KnownMistakes> {
  const { mistakes, says = {} } = await loadMistakes(source);
  const answers = rightAnswersOf(source);
  const runnerFor = nativeRunner(filesBeside(source, exercise.needs ?? []), `${source.id}.ts`);
  const reference = await runnerFor(answers.reference);
  const ids = Object.keys(exercise.checks).filter((id) => !isProbe(exercise.checks[id]));
  const { places, judge } = createTrials(
    exercise,
    ids.map((id) => batches[id]),
    reference,
  );

  const own = mistakes.filter((mistake) => !mistake.in);
  // On whole vertices some mistakes give the same results. The first wins, and the breach of a fine rule is the likeliest.
  if (conventions?.vertices === 'whole') own.sort((a, b) => Number(!a.fine) - Number(!b.fine));
  const tryAlone = async (mistake: Mistake): Promise<Tried[]> => {
    const run = await runnerFor(applyMistake(answers, mistake));
    const seen = judge(run, places);
    // The few steps that suffice here would take an answer that is only slow for one that never ends.
    const cut = seen.find(({ trial }) => trial.fault?.kind === 'steps')?.place;
    const batch = cut && { ...cut.batch, cases: [cut.one] };
    const isSlow = batch && !run(batch, () => PATIENT)[0].fault;
    const text = says[mistake.diagnosis] ?? exercise.diagnoses?.find(({ id }) => id === mistake.diagnosis)?.text;
    if (!text) return [];
    return [{ mistake, text, isSlow, seen: isSlow ? judge(run, places, 0, PATIENT) : seen }];
  };
  const tried = (await Promise.all(own.map((mistake) => tryAlone(mistake).catch(() => [])))).flat();
  for (const { shift, text } of ids.some((id) => batches[id].of.points) ? OTHER_CENTRES : []) {
    const seen = judge(reference, places, shift);
    const twins = tried.filter((one) =>
      one.seen.every(({ signature }, i) => sameSignature(signature, seen[i].signature)),
    );
    for (const twin of twins) twin.text = text;
    const mistake = {
      does: 'has other pixel centres',
      edits: [],
      diagnosis: twins[0]?.mistake.diagnosis ?? OTHER_CONVENTION,
    };
    tried.push({ mistake, shift, text, seen });
  }

  const pairs: KnownMistakes['pairs'] = {};
  for (const [k, second] of tried.entries()) {
    for (const [i, first] of tried.slice(0, k).entries()) {
      if (first.isSlow || second.isSlow || first.shift) continue;
      const other = second.shift ? { ...second.mistake, from: first.mistake.from } : second.mistake;
      const overlaps = overlapsOf(first.seen, second.seen);
      const text = overlaps.length > 0 && applyBoth(answers, first.mistake, other);
      if (!text) continue;
      const pair = await runnerFor(text)
        .then((run) => samplePair(overlaps, (some) => judge(run, some, second.shift)))
        .catch(() => undefined);
      if (pair) pairs[`${i}+${k}`] = pair;
    }
  }
  const trialsOf = tried.map(({ seen }) => seen.map(({ trial }) => trial));
  const changedBy = ({ mistake }: Tried): string[] =>
    changedFunctions(
      answers[mistake.from ?? 'reference'] as string,
      applyMistake(answers, mistake),
      exportsOf(exercise),
    );
  const shortcuts = tried
    .filter(({ mistake }) => mistake.withoutMethod)
    .map((shortcut) => ({ shortcut, names: changedBy(shortcut) }));
  /** Whether one answer gives another's wrong results in a function. */
  const repeats = ({ seen }: Tried, other: Tried, name: string): boolean => {
    const spoilt = other.seen.flatMap(({ trial }, i) =>
      !trial.passed && batches[trial.check].of.name === name ? [i] : [],
    );
    const alike = spoilt.filter((i) => sameSignature(seen[i].signature, other.seen[i].signature));
    return alike.length > ALIKE * spoilt.length;
  };
  // A slip that does all the harm of a shortcut proves no method. If it is a slip, its repair will show that.
  const likes = tried.map((one) =>
    shortcuts.flatMap(({ names, shortcut }) =>
      names.filter((name) => repeats(one, shortcut, name)).map((name) => ({ name, shortcut })),
    ),
  );
  const lacking = tried.map((one, i) =>
    one.mistake.withoutMethod || likes[i].length > 0
      ? [...new Set([...changedBy(one), ...likes[i].map(({ name }) => name)])]
      : undefined,
  );
  /** One that does no other harm cannot be told from the shortcut at all. */
  const twinsOf = (one: Tried, i: number): [string, number][] =>
    likes[i].flatMap(({ name, shortcut }) => (repeats(shortcut, one, name) ? [[name, tried.indexOf(shortcut)]] : []));
  const shortcutsIn = (id: string): Showing[] =>
    trialsOf.flatMap((trials, i) => {
      const { of, cases } = batches[id];
      const own = trials.filter(({ check }) => check === id);
      const fails = trials.some(({ check, passed }) => !passed && batches[check].of.name === of.name);
      if (!lacking[i]?.includes(of.name) || !fails || own.length === 0) return [];
      return [tidy(showingOf({ cases, trials: own }, own.length), 3)];
    });
  return {
    mistakes: tried.map(({ mistake, text, seen }, i) => ({
      id: mistake.diagnosis,
      text,
      withoutMethod: lacking[i],
      toldAs: lacking[i] && !mistake.withoutMethod ? Object.fromEntries(twinsOf(tried[i], i)) : undefined,
      harm: harmOf(failuresIn(trialsOf[i])),
      signatures: Object.fromEntries(
        Object.entries(signaturesOf(seen)).map(([id, all]) => [id, Object.assign([], all)]),
      ),
    })),
    pairs,
    shortcuts: Object.fromEntries(ids.map((id) => [id, shortcutsIn(id)])),
  };
}
