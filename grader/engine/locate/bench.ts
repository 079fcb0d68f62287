// Tries programs on a few cases at a time, against one budget. The budget is counted, never timed, so that a search ends
// at the same point on every machine.
import type { Check } from '../../kit/exercise.ts';
import { judgeCase } from '../judge/trial.ts';
import { type Job, LOADING, PULSE } from '../run/job.ts';
import { loadedFor } from '../run/loaded.ts';
import type { Call } from '../sandbox/inside/recorder.ts';
import type { Program } from '../sandbox/program.ts';
import type { Outcome, Sandbox } from '../sandbox/session.ts';
import { toJson } from '../suite/json.ts';
import type { Case } from '../suite/unpack.ts';

/** A visible case of a check, and the steps that a right answer of this make should need at most. */
export type Test = { check: string; one: Case; steps: number };

/** `tests` are of one function, and each gets `leeway` times its steps. `through` changes how it is called. */
type Plan = { program: Program; tests: Test[]; leeway: number; through?: (call: Call) => Call };

export type Bench = {
  /** What is left of the budget, in steps; nothing once the host has said to stop. */
  left: () => number;
  /** Runs the tests until `take` returns false, or a limit is hit. */
  run: (plan: Plan, take: (outcome: Outcome, test: Test) => boolean) => Promise<void>;
  passes: (test: Test, outcome: Outcome) => boolean;
  firstFailure: (program: Program, tests: Test[], leeway: number) => Promise<Test | undefined>;
};

const BUDGET = 30_000_000;

/** The work that the interpreter does not count, as steps. */
const COSTS = { session: 5000, code: 6, input: 3, call: 700, output: 10, memory: 3_000_000, stack: 300_000 };

const STEPS_TO_LOAD = 200_000;
/** Output is cut off beyond this many times the reference's, plus this many numbers. */
const OUTPUT_FACTOR = 20;
const OUTPUT_SLACK = 2000;

export function createBench(job: Job, sandbox: Sandbox, pulse: Int32Array): Bench {
  const { exercise, visible } = loadedFor(job.exercise);
  const { limits } = job;
  const checks: Record<string, Check> = {};
  for (const { id, tolerance } of job.exercise.checks) checks[id] = { ...exercise.checks[id], tolerance };
  const jsons = new Map<Case, string>();
  let left = BUDGET;
  let loaded: Program | undefined;
  // The survey has had one for each check.
  let sessions = job.exercise.checks.length;

  const costOf = ({ fault }: Pick<Outcome, 'fault'>): number =>
    fault?.kind === 'memory' || fault?.kind === 'stack' ? COSTS[fault.kind] : 0;

  const run: Bench['run'] = async ({ program, tests, leeway, through }, take) => {
    const { of, call } = visible[tests[0].check];
    for (const { one } of tests) if (!jsons.has(one)) jsons.set(one, toJson(exercise.given(of, one.args)));
    const argsJson = `[${tests.map(({ one }) => jsons.get(one))}]`;
    left -= COSTS.session + COSTS.input * argsJson.length;
    if (loaded !== program) for (const path of program.sources()) left -= COSTS.code * sizeOf(program, path);
    loaded = program;
    const plan = { program, call: through?.(call) ?? call, argsJson, steps: STEPS_TO_LOAD, memoryMb: limits.memoryMb };
    const session = await sandbox(plan);
    if ('fault' in session) {
      left -= session.fault.kind === 'steps' ? STEPS_TO_LOAD : costOf(session);
      return;
    }
    for (const test of tests) {
      const steps = leeway * test.steps;
      const outcome = session.next(
        through ? steps : Math.min(steps, limits.steps * (of.budget ?? 1)),
        OUTPUT_FACTOR * test.one.size + OUTPUT_SLACK,
      );
      left -= outcome.steps + COSTS.call + COSTS.output * outcome.size + costOf(outcome);
      if (!take(outcome, test) || outcome.fault?.kind === 'steps' || costOf(outcome) > 0) return;
    }
  };
  const watched: Bench['run'] = async (plan, take) => {
    pulse[PULSE.call] = LOADING;
    pulse[PULSE.ticks] = 0;
    Atomics.store(pulse, PULSE.session, ++sessions);
    await run(plan, take).finally(() => Atomics.store(pulse, PULSE.session, 0));
  };
  const passes: Bench['passes'] = ({ check, one }, outcome) =>
    !outcome.fault && judgeCase(check, checks[check], one, outcome, quietly).passed;

  return {
    left: () => (Atomics.load(pulse, PULSE.stop) ? 0 : left),
    run: watched,
    passes,
    async firstFailure(program, tests, leeway) {
      let passed = 0;
      await watched({ program, tests, leeway }, (outcome, test) => passes(test, outcome) && ++passed > 0);
      return tests[passed];
    },
  };
}

/** Errors in the exercise's own code are for grading to report. */
export function quietly<T>(_: string, run: () => T, otherwise: T): T {
  try {
    return run();
  } catch {
    return otherwise;
  }
}

/** A file that was asked for and does not compile costs nothing. */
function sizeOf(program: Program, path: string): number {
  return quietly(path, () => program.code(path).length, 0);
}
