// Tries programs on a few cases at a time, against one budget. The budget is counted, never timed, so that a search ends
// at the same point on every machine.
import { type CheckRun, type JudgedCase, judgeCase, quietly } from '../judge/trial.ts';
import type { Context } from '../run/checks.ts';
import { LOADING, PULSE } from '../run/job.ts';
import type { Call } from '../sandbox/inside/recorder.ts';
import type { Program } from '../sandbox/program.ts';
import type { Outcome } from '../sandbox/session.ts';
import { STEPS_PER_TICK } from '../sandbox/ticks.ts';
import { toJson } from '../suite/json.ts';
import type { Case } from '../suite/unpack.ts';

/** A visible case, the steps that a right answer of this make should need at most, and how the student's own code did. */
export type Test = { run: CheckRun; one: Case; steps: number; trial?: JudgedCase };

/** `tests` are of one function, and each gets `leeway` times its steps. `through` changes how it is called. */
type Plan = { program: Program; tests: Test[]; leeway: number; through?: (call: Call) => Call };

export type Tester = {
  /** What is left of the budget, in steps; nothing once a clock has ended the search. */
  left: () => number;
  /** Whether a clock has. */
  isCutShort: () => boolean;
  /** Runs the tests until `take` returns false, or a limit is hit. */
  run: (plan: Plan, take: (outcome: Outcome, test: Test) => boolean) => Promise<void>;
  judge: (test: Test, outcome: Outcome) => JudgedCase;
};

const BUDGET = 60_000_000;

/** The work that the interpreter does not count, as steps. */
const COSTS = { session: 5000, code: 6, input: 3, call: 700, output: 10, memory: 3_000_000 };

const STEPS_TO_LOAD = 200_000;
/** An edited program gets this many times the steps that the student's took, and what its output may need. */
const [STEPS_FACTOR, LEAST_STEPS, STEPS_A_NUMBER] = [3, 2000, 100];
const SEVERAL_CALLS = 20_000;
/** Output is cut off beyond this many times the reference's, plus this many numbers. */
const [OUTPUT_FACTOR, OUTPUT_SLACK] = [8, 400];
/** The watchdog knows a session by its number. These follow all those of the checks. */
const FIRST_SESSION = 1_000_000;

export function testsOf(run: CheckRun): Test[] {
  return run.cases.map((one) => {
    const trial = run.trials.at(one.index);
    // A case of several calls may have a short result, and a wrong answer may be done with it at once.
    const taken = Math.max(
      trial && !trial.fault ? trial.outcome.steps : 0,
      run.check.of.via ? SEVERAL_CALLS * (run.check.of.budget ?? 1) : 0,
    );
    return { run, one, trial, steps: LEAST_STEPS + STEPS_A_NUMBER * one.size + STEPS_FACTOR * taken };
  });
}

/** `effort` is the multiple of the usual budget that may be spent. */
export function createTester({ job, exercise, visible, sandbox, pulse }: Context, effort: number): Tester {
  const { limits, stalls = [] } = job;
  const jsons = new Map<Case, string>();
  let left = effort * BUDGET;
  let loaded: Program | undefined;
  let session = FIRST_SESSION;
  let cutShort = false;

  const run: Tester['run'] = async ({ program, tests, leeway, through }, take) => {
    const { of, call } = visible[tests[0].run.id];
    for (const { one } of tests) if (!jsons.has(one)) jsons.set(one, toJson(exercise.given(of, one.args)));
    const argsJson = `[${tests.map(({ one }) => jsons.get(one))}]`;
    left -= COSTS.session + COSTS.input * argsJson.length;
    if (loaded !== program) for (const path of program.sources()) left -= COSTS.code * sizeOf(program, path);
    loaded = program;
    const plan = { program, call: through?.(call) ?? call, argsJson, steps: STEPS_TO_LOAD, memoryMb: limits.memoryMb };
    const opened = await sandbox(plan);
    if ('fault' in opened) {
      left -= opened.fault.kind === 'memory' ? COSTS.memory : opened.fault.kind === 'threw' ? 0 : STEPS_TO_LOAD;
      return;
    }
    for (const test of tests) {
      // Steps are counted in ticks, and one may fall at the very start of a call.
      const steps = Math.min(
        STEPS_PER_TICK + leeway * test.steps,
        through ? Infinity : limits.steps * (of.budget ?? 1),
      );
      const outcome = opened.next(steps, OUTPUT_FACTOR * test.one.size + OUTPUT_SLACK);
      const kind = outcome.fault?.kind;
      // A browser's stack overflows sooner, so a runaway costs the same however it ends.
      const isRunaway = kind === 'steps' || kind === 'stack';
      left -= COSTS.call + (isRunaway ? steps : outcome.steps + COSTS.output * outcome.size);
      if (kind === 'memory') left -= COSTS.memory;
      if (!take(outcome, test) || isRunaway || kind === 'memory') return;
    }
  };

  const isCutShort = (): boolean => {
    cutShort ||= Atomics.load(pulse, PULSE.stop) !== 0;
    return cutShort;
  };
  return {
    left: () => (isCutShort() ? 0 : left),
    isCutShort: () => cutShort,
    async run(plan, take) {
      session++;
      cutShort ||= stalls.some((stall) => stall.session === session);
      if (isCutShort()) return;
      pulse[PULSE.call] = LOADING;
      pulse[PULSE.ticks] = 0;
      Atomics.store(pulse, PULSE.session, session);
      await run(plan, take).finally(() => Atomics.store(pulse, PULSE.session, 0));
    },
    judge: ({ run: { id, check }, one }, outcome) => judgeCase(id, check, one, outcome, quietly),
  };
}

/** A file that was asked for and does not compile costs nothing. */
function sizeOf(program: Program, path: string): number {
  return quietly(path, () => program.code(path).length, 0);
}
