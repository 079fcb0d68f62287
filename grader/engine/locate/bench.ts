// Tries programs on a few cases at a time, against one budget. The budget is counted, never timed, so that a search ends
// at the same point on every machine.
import { judgeCase } from '../judge/trial.ts';
import { type Job, LOADING, PULSE } from '../run/job.ts';
import { loadedFor } from '../run/loaded.ts';
import type { Program } from '../sandbox/program.ts';
import type { Outcome, Sandbox } from '../sandbox/session.ts';
import { toJson } from '../suite/json.ts';
import type { Batch, Case } from '../suite/unpack.ts';

/** A visible case of a check, and the steps that it is allowed in a try. */
export type Test = { check: string; one: Case; steps: number };

export type Bench = {
  /** What is left of the budget, in steps. */
  left: () => number;
  /** Runs tests of one function, until `take` returns false or a limit is hit. Says whether all were taken. */
  run: (
    program: Program,
    batch: Batch,
    tests: Test[],
    take: (outcome: Outcome, test: Test) => boolean,
  ) => Promise<boolean>;
  /** The first of the tests that fails. They are of one function. */
  firstFailure: (program: Program, tests: Test[]) => Promise<Test | undefined>;
  passes: (test: Test, outcome: Outcome) => boolean;
};

const BUDGET = 60_000_000;

/** The work that the interpreter does not count, as steps. */
const COSTS = { session: 8000, character: 3, call: 1500, number: 15, memory: 3_000_000, stack: 300_000 };

const STEPS_TO_LOAD = 200_000;

export function createBench(job: Job, sandbox: Sandbox, pulse: Int32Array, firstSession: number): Bench {
  const { exercise, visible } = loadedFor(job.exercise);
  const checks = new Map(job.exercise.checks.map(({ id, tolerance }) => [id, { ...exercise.checks[id], tolerance }]));
  const jsons = new Map<Case, string>();
  let [left, sessions] = [BUDGET, firstSession];

  const run: Bench['run'] = async (program, { of, call }, tests, take) => {
    for (const { one } of tests) if (!jsons.has(one)) jsons.set(one, toJson(exercise.given(of, one.args)));
    const argsJson = `[${tests.map(({ one }) => jsons.get(one))}]`;
    left -= COSTS.character * program.code(program.entry).length;
    left -= COSTS.session + COSTS.character * argsJson.length;
    pulse[PULSE.call] = LOADING;
    pulse[PULSE.ticks] = 0;
    Atomics.store(pulse, PULSE.session, ++sessions);
    try {
      const session = await sandbox({ program, call, argsJson, steps: STEPS_TO_LOAD, memoryMb: job.limits.memoryMb });
      if ('fault' in session) {
        left -= session.fault.kind === 'steps' ? STEPS_TO_LOAD : session.fault.kind === 'memory' ? COSTS.memory : 0;
        return false;
      }
      for (const test of tests) {
        const outcome = session.next(test.steps * (of.budget ?? 1), 50 * test.one.size + 2000);
        const { kind } = outcome.fault ?? {};
        left -=
          outcome.steps +
          COSTS.call +
          COSTS.number * outcome.size +
          (kind === 'memory' || kind === 'stack' ? COSTS[kind] : 0);
        if (!take(outcome, test) || kind === 'steps' || kind === 'memory' || kind === 'stack') return false;
      }
      return true;
    } finally {
      Atomics.store(pulse, PULSE.session, 0);
    }
  };
  const passes: Bench['passes'] = ({ check, one }, outcome) =>
    !outcome.fault && judgeCase(check, checks.get(check) as never, one, outcome, quietly).passed;
  return {
    left: () => (Atomics.load(pulse, PULSE.stop) ? 0 : left),
    run,
    passes,
    async firstFailure(program, tests) {
      let passed = 0;
      const batch = visible[tests[0].check];
      await run(
        program,
        { ...batch, of: { ...batch.of, budget: 1 } },
        tests,
        (outcome, test) => passes(test, outcome) && ++passed > 0,
      );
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
