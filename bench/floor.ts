// The floor of a class's time: the students' functions alone in the interpreter. main.ts bundles this as a worker.
import { readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { createBatchRunner } from '../grader/engine/run/batches.ts';
import { PULSE } from '../grader/engine/run/job.ts';
import { loadedFor } from '../grader/engine/run/loaded.ts';
import type { Call } from '../grader/engine/sandbox/inside/recorder.ts';
import { createProgram, type Program } from '../grader/engine/sandbox/program.ts';
import { createSandbox, type Sandbox } from '../grader/engine/sandbox/session.ts';
import type { Submission } from '../grader/engine/submission/types.ts';
import { toJson } from '../grader/engine/suite/json.ts';
import { SHOWCASE, type Suite } from '../grader/engine/suite/types.ts';
import type { Batch } from '../grader/engine/suite/unpack.ts';

export type FloorWork = { suite: Suite; submissions: Submission[]; wasm: string };

/** Seconds in calls that end, and in those that run until a limit stops them. */
export type Floor = { ending: number; runaway: number };

const { suite, submissions, wasm } = workerData as FloorWork;
const { limits } = suite;
const sandbox = createSandbox(new WebAssembly.Module(readFileSync(wasm)), () => {});

function timed<T>(run: () => T): [T, number] {
  const start = performance.now();
  return [run(), (performance.now() - start) / 1000];
}

/** Makes all the calls as one, with a `plot` that does nothing, and looks at no result. */
async function timeBare(program: Program, { name, plots, uses, via }: Call, cases: unknown[]): Promise<number> {
  const loop = `(exports, cases) => {
    const run = ${via ? `(${via}).bind(undefined, exports)` : `exports.${name}`}, plot = () => {};
    for (let i = 0; i < cases.length; i++) {
      ${plots ? 'cases[i].push(plot);' : ''}
      try { run.apply(undefined, cases[i]); } catch {}
    }
  }`;
  const call: Call = { name, uses, via: loop, returns: { kind: 'nothing' } };
  const session = await sandbox({ ...limits, program, call, argsJson: toJson([[cases]]) });
  if ('fault' in session) throw new Error(session.fault.message);
  const [{ fault }, seconds] = timed(() => session.next(Infinity, 100));
  if (fault) throw new Error(fault.message);
  return seconds;
}

/** Runs every check as grading does, to learn which calls end and how many steps the others get. */
async function floorOf(submission: Submission, floor: Floor): Promise<void> {
  let seconds = 0;
  const watched: Sandbox = async (plan) => {
    const session = await sandbox(plan);
    if ('fault' in session) throw new Error(session.fault.message);
    const next: typeof session.next = (steps, room) => {
      const [outcome, spent] = timed(() => session.next(steps, room));
      seconds = spent;
      return outcome;
    };
    return { ...session, next };
  };
  for (const exercise of suite.exercises) {
    const program = createProgram(submission, `${exercise.id}.ts`);
    const run = createBatchRunner(watched, new Int32Array(PULSE.length), { exercise, submission, limits });
    const batches: [string, Batch][] = Object.entries(loadedFor(exercise).visible);
    for (const [, batch] of batches.filter(([id]) => id !== SHOWCASE)) {
      const given: unknown[] = JSON.parse(batch.argsJson);
      const ending: unknown[] = [];
      await run(program, batch, ({ fault }, { index }) => {
        if (fault && ['steps', 'stack', 'memory', 'flood'].includes(fault.kind)) floor.runaway += seconds;
        else ending.push(given[index]);
        return true;
      });
      floor.ending += await timeBare(program, batch.call, ending);
    }
  }
}

// V8 optimises the interpreter meanwhile, which is no time of the students'.
for (const submission of submissions.slice(0, 5)) await floorOf(submission, { ending: 0, runaway: 0 });
const floor: Floor = { ending: 0, runaway: 0 };
for (const submission of submissions) await floorOf(submission, floor);
parentPort?.postMessage(floor);
