// How much nearer an edit brings a function's results, on a small sample of its cases.
import { spread } from '../judge/nearness.ts';
import { reachOfCase, scaleFor } from '../judge/progress.ts';
import { type KnownMistake, rarityOf, sameSignature, signatureOf } from '../judge/signature.ts';
import type { CheckRun, JudgedCase } from '../judge/trial.ts';
import type { Program } from '../sandbox/program.ts';
import { editedProgram } from './edit.ts';
import type { IsNear } from './near.ts';
import type { Candidate } from './rank.ts';
import type { Screen } from './screen.ts';
import type { Test, Tester } from './tester.ts';

export type Search = {
  program: Program;
  tester: Tester;
  tests: Map<CheckRun, Test[]>;
  rank: (target: Test) => Candidate[];
  screen: Screen;
  isNear: IsNear;
  /** The known mistakes that leave the algorithm whole. */
  slips: KnownMistake[];
};

/** By test, 1 if it passes, and otherwise less by how far off it is. */
type Worths = Map<Test, number>;

/** How the code does with some edits `made`, and a sample of the cases that it fails and passes, the cheapest first. */
export type Standing = { made: Candidate[]; worths: Worths; failing: Test[]; passing: Test[] };

/** An edit, how much nearer it brings the cases that it was tried on, and how many of them it passes. */
export type Tried = { edit: Candidate; gain: number; passes: number };

const [FAILING_SAMPLE, PASSING_SAMPLE] = [8, 3];
/** Coming nearer counts for this much of passing. */
const NEARER = 0.5;
/** A result that is just that of a known slip is one slip from passing, however far off it is. */
const KNOWN = 0.5;
/** Few edits get past the screen, so those can be given more steps. */
const LEEWAY = 8;
/** An edited program is run on a check until it has failed this many cases. */
const ENOUGH_FAILURES = 4;

export async function standingOf(search: Search, made: Candidate[], runs: CheckRun[]): Promise<Standing> {
  const { program, tester, tests } = search;
  const worths: Worths = new Map();
  const edited = editedProgram(program, made);
  for (const own of runs.map((run) => tests.get(run) as Test[])) {
    let failures = 0;
    if (made.length === 0) for (const test of own) test.trial && worths.set(test, worthOf(search, test, test.trial));
    else
      await tester.run({ program: edited, tests: own, leeway: LEEWAY }, (outcome, test) => {
        worths.set(test, worthOf(search, test, tester.judge(test, outcome)));
        failures += Number(worths.get(test) !== 1);
        return failures < ENOUGH_FAILURES;
      });
  }
  // Most edits are run on the first case alone, so that one is the cheapest.
  const sampleOf = (isPassed: boolean, most: number): Test[] =>
    spread(
      [...worths.keys()].filter((test) => (worths.get(test) === 1) === isPassed),
      most,
    ).sort((a, b) => costOf(a) - costOf(b));
  return { made, worths, failing: sampleOf(false, FAILING_SAMPLE), passing: sampleOf(true, PASSING_SAMPLE) };
}

/** Tries the edits on the sample's cases in turn, each for as long as `goesOn` says. */
export async function measure(
  search: Search,
  { made, worths }: Standing,
  group: Candidate[],
  sample: Test[],
  goesOn: (tried: Tried, isPassed: boolean) => boolean,
): Promise<Tried[]> {
  const { screen, tester } = search;
  const results = new Map(group.map((edit) => [edit, { edit, gain: 0, passes: 0 }]));
  await screen(group, made, sample, (edit, test, outcome) => {
    const [tried, worth] = [results.get(edit) as Tried, worthOf(search, test, tester.judge(test, outcome))];
    tried.gain += worth - (worths.get(test) ?? 0);
    tried.passes += Number(worth === 1);
    return goesOn(tried, worth === 1);
  });
  return [...results.values()];
}

export async function firstFailure(tester: Tester, program: Program, tests: Test[]): Promise<Test | undefined> {
  let passed = 0;
  await tester.run(
    { program, tests, leeway: LEEWAY },
    (outcome, test) => tester.judge(test, outcome).passed && ++passed > 0,
  );
  return tests[passed];
}

/** In rough classes, within which a check's own order stands: its first cases are the plainest. */
function costOf({ steps }: Test): number {
  return Math.floor(Math.log2(steps));
}

function worthOf({ slips }: Search, test: Test, trial: JudgedCase): number {
  if (trial.passed) return 1;
  const signature = signatureOf(trial);
  const isKnown = slips.some(({ signatures }) =>
    sameSignature(signatures[trial.check]?.[trial.index] ?? Number.NaN, signature, test.run.check.of.leeway),
  );
  const nearer = NEARER * reachOfCase(trial, scaleFor(test.run.cases));
  return isKnown && rarityOf(trial) === 2 ? KNOWN + (1 - KNOWN) * nearer : nearer;
}
