// The entry of a worker thread; the build makes it dist/runtime/worker.js.
import { parentPort, workerData } from 'node:worker_threads';
import { compilerIsDamaged } from '../sandbox/compile.ts';
import { createSandbox } from '../sandbox/session.ts';
import { judgeExercise } from './exercise.ts';
import { type Job, PULSE, type Reply } from './job.ts';

const { pulse, quickJs } = workerData as { pulse: Int32Array; quickJs: WebAssembly.Module };
const sandbox = createSandbox(quickJs, () => {
  pulse[PULSE.ticks]++;
});

parentPort?.on('message', async (job: Job) => {
  const reply: Reply = { judgement: await judgeExercise(job, sandbox, pulse), retire: compilerIsDamaged() };
  parentPort?.postMessage(reply);
});
