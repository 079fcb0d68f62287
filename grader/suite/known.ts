// Runs an exercise's known mistakes on its visible cases, and keeps the signatures of their wrong results.
import { diagnosesOf, recognise } from '../judge/recognise.ts';
import { type KnownMistakes, type Signatures, signatureOf } from '../judge/signature.ts';
import { type Attempt, type JudgedCase, judgeCase } from '../judge/trial.ts';
import { type Exercise, type Graded, isProbe } from '../kit/exercise.ts';
import type { Mistake } from '../kit/mistakes.ts';
import { applyBoth, applyMistake, filesBeside, rightAnswersOf } from './answers.ts';
import { loadMistakes } from './bundle.ts';
import { type NativeRun, nativeRunner } from './native.ts';
import type { ExerciseSource } from './sources.ts';
import type { Batch, Case } from './unpack.ts';

type Tried = { mistake: Mistake; text: string; trials: JudgedCase[] };

/** A pair of mistakes is run on this many cases of a function, unless each shows by itself on that many. */
const SHARED_CASES = 6;
/** A case is left out, with the rest of its check, if the reference takes more steps than this. */
const HEAVY = 10_000;

/** What is wrong with an exercise's own code is for `verify` to say. */
const quietly: Attempt = (_, run, otherwise) => {
  try {
    return run();
  } catch {
    return otherwise;
  }
};

export async function knownMistakes(
  source: ExerciseSource,
  exercise: Exercise,
  batches: Record<string, Batch>,
): Promise<KnownMistakes> {
  const { mistakes } = await loadMistakes(source);
  const answers = rightAnswersOf(source);
  const runnerFor = nativeRunner(filesBeside(source, exercise.needs ?? []), `${source.id}.ts`);
  const reference = await runnerFor(answers.reference);
  const need = new Map<Case, number>();
  const scored = Object.keys(exercise.checks).filter((id) => !isProbe(exercise.checks[id]));
  for (const id of scored) {
    for (const [i, { fault, steps }] of reference(batches[id], () => HEAVY).entries())
      if (!fault) need.set(batches[id].cases[i], steps);
  }
  const ids = scored.filter((id) => need.has(batches[id].cases[0]));
  const judge = (run: NativeRun, id: string, indices?: number[]): JudgedCase[] => {
    const cases = batches[id].cases.filter((one) => need.has(one) && (!indices || indices.includes(one.index)));
    const outcomes = run({ ...batches[id], cases }, (one) => 5000 + 30 * (need.get(one) ?? 0));
    return outcomes.map((outcome, i) => judgeCase(id, exercise.checks[id], cases[i], outcome, quietly));
  };

  const tryAlone = async (mistake: Mistake): Promise<Tried[]> => {
    const run = await runnerFor(applyMistake(answers, mistake));
    const trials = ids.flatMap((id) => judge(run, id));
    const text = mistake.says ?? textFor(exercise, mistake.diagnosis, trials);
    return text ? [{ mistake, text, trials }] : [];
  };
  const own = mistakes.filter((mistake) => !mistake.in);
  const tried = (await Promise.all(own.map((mistake) => tryAlone(mistake).catch(() => [])))).flat();

  const tryBoth = async (i: number, k: number): Promise<[string, Signatures][]> => {
    const text = applyBoth(answers, tried[i].mistake, tried[k].mistake);
    const shared = text ? sharedCases(exercise, tried[i].trials, tried[k].trials) : [];
    if (!text || shared.length === 0) return [];
    const run = await runnerFor(text);
    const indicesIn = (id: string): number[] => shared.filter(({ check }) => check === id).map(({ index }) => index);
    const checks = [...new Set(shared.map(({ check }) => check))];
    return [[`${i}+${k}`, signaturesOf(checks.flatMap((id) => judge(run, id, indicesIn(id))))]];
  };
  const pairs = tried.flatMap((_, k) => tried.slice(0, k).map((_, i) => tryBoth(i, k).catch(() => [])));
  return {
    mistakes: tried.map(({ mistake, text, trials }) => ({
      id: mistake.diagnosis,
      text,
      signatures: Object.fromEntries(ids.map((id) => [id, trials.filter(({ check }) => check === id).map(signatureOf)])),
    })),
    pairs: Object.fromEntries((await Promise.all(pairs)).flat()),
  };
}

/** Several diagnoses may share an id, so the one that recognises this mistake is preferred. */
function textFor(exercise: Exercise, id: string, trials: JudgedCase[]): string | undefined {
  const named = diagnosesOf(exercise).filter((one) => one.id === id);
  if (named.every(({ text }) => text === named[0].text)) return named[0]?.text;
  const trialsOf = (of: Graded): JudgedCase[] => trials.filter(({ check }) => exercise.checks[check].of === of);
  const failing = named.filter(({ of }) => trialsOf(of).some(({ passed }) => !passed));
  const fitting = failing.find((one) => recognise([one], trialsOf(one.of), trialsOf, quietly).size > 0);
  return (fitting ?? failing[0] ?? named[0]).text;
}

/** For each function in which one mistake nearly hides the other, a few of the cases that both spoil. */
function sharedCases(exercise: Exercise, first: JudgedCase[], second: JudgedCase[]): JudgedCase[] {
  const nameOf = ({ check, index }: JudgedCase): string => `${check}/${index}`;
  return [...new Set(Object.values(exercise.checks).map(({ of }) => of))].flatMap((of) => {
    const [a, b] = [first, second].map((all) => all.filter((one) => !one.passed && exercise.checks[one.check].of === of));
    const inSecond = new Set(b.map(nameOf));
    const both = a.filter((one) => inSecond.has(nameOf(one)));
    if (Math.min(a.length, b.length) - both.length >= SHARED_CASES) return [];
    // Larger cases come later in a check, and say more.
    const stride = Math.ceil(both.length / SHARED_CASES);
    return both.filter((_, i) => (both.length - 1 - i) % stride === 0);
  });
}

function signaturesOf(trials: JudgedCase[]): Signatures {
  const signatures: Signatures = {};
  for (const trial of trials) signatures[trial.check] = { ...signatures[trial.check], [trial.index]: signatureOf(trial) };
  return signatures;
}
