// The entry of a worker thread; the build makes it dist/runtime/worker.js.
import { parentPort, workerData } from 'node:worker_threads';
import { judgeExercise } from '../engine/run/exercise.ts';
import { PULSE } from '../engine/run/job.ts';
import { compile, compilerIsDamaged } from '../engine/sandbox/compile.ts';
import { createSandbox } from '../engine/sandbox/session.ts';
import type { Task } from './pool.ts';

const { pulse, quickJs } = workerData as { pulse: Int32Array; quickJs: WebAssembly.Module };
const sandbox = createSandbox(quickJs, () => {
  pulse[PULSE.ticks]++;
});

// The compiler is slow on its first use, which can be over before any job comes.
compile('warm-up.ts', 'export function f(x: number): number { for (let i = 0; i < x; i++) x -= [i][0]; return x; }');

parentPort?.on('message', async (job: Task) => {
  const answer = job.locate
    ? { located: await (await import('../engine/locate/locate.ts')).locateFaults(job, sandbox, pulse) }
    : { judgement: await judgeExercise(job, sandbox, pulse) };
  parentPort?.postMessage({ ...answer, retire: compilerIsDamaged() });
});
