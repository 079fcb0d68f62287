#!/usr/bin/env node
// The `rastergrade` command. What makes one submission quick must happen before the command line is even read.
import { setFlagsFromString } from 'node:v8';
import { startWorkerAhead } from '../host/workers.ts';

if (process.argv[2] === 'grade') {
  // Optimising the interpreter takes V8 longer than a typical submission runs, so it waits until there is much to run.
  setFlagsFromString('--wasm-tiering-budget=2000000000');
  startWorkerAhead();
}
await import('./commands.ts');
