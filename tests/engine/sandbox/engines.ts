// Runs a file's `f()` in the sandbox, in the test's own thread.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createProgram } from '../../../grader/engine/sandbox/program.ts';
import { createSandbox } from '../../../grader/engine/sandbox/session.ts';

const wasm = readFileSync(createRequire(import.meta.url).resolve('@jitl/quickjs-wasmfile-release-sync/wasm'));
export const sandbox = createSandbox(new WebAssembly.Module(wasm), () => {});

export const submissionOf = (files: Record<string, string>) => ({
  files: new Map(Object.entries(files).map(([path, text]) => [path, { text }])),
  others: [],
});

/** The outcome of calling `f`, which the first file exports. */
export async function outcomeOf(submission, returns = { kind: 'number' }, steps = 3e6, plots = undefined) {
  const program = createProgram(submission, [...submission.files.keys()][0]);
  const call = { name: 'f', uses: ['f'], returns, plots };
  const session = await sandbox({ program, call, argsJson: '[[]]', steps, memoryMb: 128 });
  return 'fault' in session ? session : session.next(steps, 1e6);
}

/** The number that `f` returns, or why there is none. */
export async function inSandbox(submission) {
  const { fault, output } = await outcomeOf(submission);
  return fault ? fault.message : output.value;
}
