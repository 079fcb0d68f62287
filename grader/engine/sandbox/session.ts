// One check's stay in the sandbox: an interpreter that has just loaded the student's module, then one case after another.
import type { QuickJSHandle } from 'quickjs-emscripten-core';
import type { Fault } from '../../kit/diagnosis.ts';
import type { Output } from '../../kit/exercise.ts';
import { shorten } from '../../kit/text.ts';
import type { Location } from '../score/result.ts';
import { assetsIn } from '../suite/assets.ts';
import { toBinary } from './binary.ts';
import { LIMIT_FAULTS, readReport } from './faults.ts';
import type { Call } from './inside/recorder.ts';
import { createMachine, type Host, type Machine } from './machine.ts';
import { type Program, ProgramError } from './program.ts';
import { readOutput, readPixels, TAPE_ROOM } from './tape.ts';
import { STEPS_PER_TICK } from './ticks.ts';

/** Characters of console output kept for one call. */
const CONSOLE_LIMIT = 2000;

/** Copying an asset earns time from the watchdog: a tick for this many bytes, which is several times what they take. */
const ASSET_BYTES_A_TICK = 100_000;

export type Failure = { fault: Fault; location?: Location };

/** After a failure, `output` holds only what was plotted until then. `size` is in numbers on the tape. */
export type Outcome = Partial<Failure> & { output: Output; console: string; steps: number; size: number };

type Session = {
  /** The names of the functions that the module exports. */
  exports: string[];
  /** Runs the next case. After a limit is hit, the session must not be used again. */
  next: (steps: number, room: number) => Outcome;
};

type SessionPlan = { program: Program; call: Call; argsJson: string; steps: number; memoryMb: number };

/** The last program's state just after loading, before any input. Its further sessions begin there. */
type Loaded = Pick<SessionPlan, 'program' | 'steps'> & { module: QuickJSHandle; restore: () => void };

type Held = { machine: Machine; loaded?: Loaded };

export type Sandbox = (plan: SessionPlan) => Promise<Session | Failure>;

/** `onTick` hears of every `STEPS_PER_TICK` steps, for the watchdog. One session ends when the next begins. */
export function createSandbox(wasmModule: WebAssembly.Module, onTick: () => void): Sandbox {
  let held: Held | undefined;
  return async (plan) => {
    if (held?.machine.memoryMb !== plan.memoryMb) held = { machine: await createMachine(wasmModule, plan.memoryMb) };
    return openSession(held, plan, onTick, () => {
      held = undefined;
    });
  };
}

/** A batch in binary form. `assets` holds, for each case, the path to each of its assets and that asset's content. */
type Binary = { argsJson: string; bytes: ArrayBuffer; assets: [path: ArrayBuffer, content: ArrayBuffer][][] };

/** A batch is converted once, and kept for as long as its call is. So is an asset. */
const binaries = new WeakMap<Call, Binary>();
const assetBinaries = new WeakMap<object, ArrayBuffer>();

function binaryOf({ call, argsJson }: SessionPlan): Binary {
  const known = binaries.get(call);
  if (known?.argsJson === argsJson) return known;
  const cases: ({ $code?: string } | null)[][] = JSON.parse(argsJson);
  const coded = cases.flatMap((args, i) => (args.some((arg) => arg?.$code !== undefined) ? [i] : []));
  const bytes = toBinary([JSON.parse(JSON.stringify(call)), cases, coded]);
  const { assets } = call;
  const assetsOf = (args: unknown[]): Binary['assets'][number] =>
    assets ? assetsIn(args).map(({ name, path }) => [toBinary(path), binaryOfAsset(assets[name])]) : [];
  const binary = { argsJson, bytes, assets: cases.map(assetsOf) };
  binaries.set(call, binary);
  return binary;
}

function binaryOfAsset(asset: object): ArrayBuffer {
  const bytes = assetBinaries.get(asset) ?? toBinary(asset);
  assetBinaries.set(asset, bytes);
  return bytes;
}

function openSession(held: Held, plan: SessionPlan, onTick: () => void, discard: () => void): Session | Failure {
  const { machine } = held;
  const { context, harness, tape } = machine;
  const { program, call } = plan;
  const binary = binaryOf(plan);
  let index = 0;
  let budget = Infinity;
  let steps = 0;
  let printed = '';
  let unloadable: ProgramError | undefined;

  // An error that passes through QuickJS loses its location, so the first is kept here.
  const watched = (find: () => string): string => {
    try {
      return find();
    } catch (error) {
      if (error instanceof ProgramError) unloadable ??= error;
      throw error;
    }
  };
  const host: Host = {
    tick() {
      onTick();
      steps += STEPS_PER_TICK;
      return steps > budget;
    },
    print(line) {
      if (program.hear) {
        program.hear(line);
        return true;
      }
      if (printed.length < CONSOLE_LIMIT) printed = shorten(`${printed}${line}\n`, CONSOLE_LIMIT);
      return printed.length < CONSOLE_LIMIT;
    },
    resolve: (from, specifier) => watched(() => program.resolve(from, specifier)),
    load: (path) => watched(() => program.load(path)),
    code: (path) => (program.sources().includes(path) ? program.code(path) : ''),
  };
  const loaded = held.loaded?.program === program && held.loaded.steps === plan.steps ? held.loaded : undefined;
  machine.reset(host, loaded?.restore);

  const invoke = (name: keyof typeof harness, ...args: QuickJSHandle[]): ReturnType<typeof context.callFunction> =>
    context.callFunction(harness[name], context.undefined, args);

  const decode = (bytes: ArrayBuffer): QuickJSHandle =>
    context.newArrayBuffer(bytes).consume((buffer) => context.decodeBinaryJSON(buffer));

  const reported = (json: string): Failure => {
    const { fault, stack } = readReport(json, call);
    const location = program.locateInStack(stack);
    return machine.exhausted ? { fault: LIMIT_FAULTS.memory, location } : { fault, location };
  };
  const thrown = (error: QuickJSHandle): Failure => {
    if (unloadable) return { fault: { kind: 'threw', message: unloadable.message }, location: unloadable.location };
    const [spent, interrupted] = [steps, steps > budget];
    budget = steps + 10 * STEPS_PER_TICK;
    const report = invoke('describe', error);
    steps = spent;
    const failure = reported(report.error ? '' : context.getString(report.value));
    // The host's stack can overflow within the very call that counts steps, and that ends the run as the budget does.
    if (!interrupted && failure.fault.message === 'InternalError: interrupted')
      return { ...failure, fault: LIMIT_FAULTS.stack };
    return interrupted && !machine.exhausted ? { ...failure, fault: LIMIT_FAULTS.steps } : failure;
  };
  /** A few built-ins recurse on the host's stack or trap when memory is out. The interpreter is then beyond use. */
  const guarded = <T>(run: () => T): T | Failure => {
    try {
      return run();
    } catch (error) {
      if (error instanceof ProgramError)
        return { fault: { kind: 'threw', message: error.message }, location: error.location };
      discard();
      // Firefox has an error of its own for a full stack.
      const overflowed = error instanceof RangeError || (error as Error | undefined)?.name === 'InternalError';
      return { fault: machine.exhausted || !overflowed ? LIMIT_FAULTS.memory : LIMIT_FAULTS.stack };
    }
  };

  const load = (): Failure | Pick<Loaded, 'module'> => {
    budget = plan.steps;
    const evaluated = context.evalCode(program.load(program.entry), program.entry, { type: 'module' });
    if (evaluated.error) return thrown(evaluated.error);
    // As in Node, what the file has queued is done before any of its functions is called.
    while (steps <= budget && context.runtime.hasPendingJob()) context.runtime.executePendingJobs(100);
    const state = context.getPromiseState(evaluated.value);
    if (state.type === 'rejected') return thrown(state.error);
    if (state.type === 'pending') {
      const message = 'The file waits for a promise that never settles. Remove the await at its top level.';
      return { fault: steps > budget ? LIMIT_FAULTS.steps : { kind: 'threw', message } };
    }
    const restore = machine.snapshot();
    held.loaded = restore && { program, steps: plan.steps, module: state.value, restore };
    return { module: state.value };
  };

  const begin = (): Failure | string[] => {
    const ready = loaded ?? load();
    if ('fault' in ready) return ready;
    // Afresh, whatever loading has spent: a queue that never empties spends all, but the file itself is loaded.
    [budget, steps, unloadable] = [plan.steps, 0, undefined];
    machine.exhausted = false;
    const batch = decode(binary.bytes);
    if (machine.exhausted) return { fault: LIMIT_FAULTS.memory };
    const prepared = invoke('prepare', batch);
    if (prepared.error) return thrown(prepared.error);
    const names = invoke('adopt', ready.module);
    return names.error ? thrown(names.error) : context.getString(names.value).split('\n').filter(Boolean);
  };

  const runNext = (): Failure | undefined => {
    // Each call gets its own copy of an asset, which costs no steps. Only one call's copies are in memory at a time.
    for (const parts of binary.assets[index++] ?? []) {
      for (let left = parts[1].byteLength; left > 0; left -= ASSET_BYTES_A_TICK) onTick();
      const handles = parts.map(decode);
      if (machine.exhausted) return { fault: LIMIT_FAULTS.memory };
      const placed = invoke('place', ...handles);
      if (placed.error) return thrown(placed.error);
      for (const handle of handles) handle.dispose();
    }
    const result = invoke('next');
    if (result.error) return thrown(result.error);
    if (tape[1] > 0 && context.typeof(result.value) === 'undefined') return undefined;
    return reported(context.getString(result.value));
  };

  const exports = guarded(begin);
  if (printed) program.printedOnLoad ??= printed;
  if ('fault' in exports) return exports;
  return {
    exports,
    next(allowed, room) {
      [budget, steps, printed] = [allowed, 0, ''];
      machine.exhausted = false;
      tape[0] = Math.min(room, TAPE_ROOM);
      tape[1] = 0;
      const failure = guarded(runNext);
      const size = tape[1];
      const output = failure
        ? { value: undefined, pixels: size > 0 ? readPixels(tape, call) : [] }
        : readOutput(tape, call);
      return { ...failure, output, console: printed, steps, size };
    },
  };
}
