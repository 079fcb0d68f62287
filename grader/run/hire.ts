// Starts worker threads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { RUNTIME_DIR } from '../paths.ts';
import { PULSE } from './job.ts';

/** An idle worker that fails is `lost`. The next job starts another, and reports the error. */
export type Hand = { worker: Worker; pulse: Int32Array; lost: boolean };

let quickJs: WebAssembly.Module | undefined;
let spare: Hand | undefined;

/** Starts a worker for the next `hire`, so that it loads while this thread does. It keeps no process alive. */
export function hireAhead(): void {
  spare = hire();
}

export function hire(): Hand {
  const hand = spare ?? start();
  spare = undefined;
  return hand;
}

function start(): Hand {
  quickJs ??= new WebAssembly.Module(readFileSync(join(RUNTIME_DIR, 'quickjs.wasm')));
  const pulse = new Int32Array(new SharedArrayBuffer(PULSE.length * 4));
  const worker = new Worker(join(RUNTIME_DIR, 'worker.js'), {
    workerData: { pulse, quickJs },
    resourceLimits: { stackSizeMb: 64 },
    execArgv: [],
  });
  const hand = { worker, pulse, lost: false };
  worker.on('error', () => {
    hand.lost = true;
  });
  worker.unref();
  return hand;
}
