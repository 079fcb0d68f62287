// One grading worker, which does one task at a time. It is replaced when it stalls, or is busy with unwanted work.
import { MS_A_TICK, type Place } from '../engine/run/job.ts';
import type { Message, Modules, Pulse, Request, Tasks } from './messages.ts';
import { loadPart, scriptUrl } from './parts.ts';

/** Gives nothing once the signal is aborted. It rejects only if the grader itself is broken. */
export type Lane = <Task extends keyof Tasks>(
  signal: AbortSignal,
  task: Task,
  ...args: Parameters<Tasks[Task]>
) => Promise<Awaited<ReturnType<Tasks[Task]>> | undefined>;

type End = Exclude<Message, Pulse> | { stall: Place } | { dropped: true };

const INTERVAL_MS = 50;
/** Unwanted work may go on for this long, since a new worker would take longer to warm up. */
const GRACE_MS = 200;

let engine: Promise<{ url: string; modules: Modules }> | undefined;

export function loadEngine(): NonNullable<typeof engine> {
  engine ??= loadPart('engine').then(
    async (part) => {
      const [quickJs, compiler] = await Promise.all([part.quickJs, part.compiler].map(compiled));
      return { url: scriptUrl(part.script), modules: { quickJs, compiler } };
    },
    (error) => {
      engine = undefined;
      throw error;
    },
  );
  return engine;
}

function compiled(base64: string): Promise<WebAssembly.Module> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return WebAssembly.compile(bytes);
}

export function createLane(): Lane {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const perform = async (signal: AbortSignal, { task, args: [job, ...rest] }: Request): Promise<unknown> => {
    const { url, modules } = await loadEngine();
    for (const stalls: Place[] = []; !signal.aborted; ) {
      if (!worker) {
        worker = new Worker(url);
        worker.postMessage(modules);
      }
      const end = await runOn(worker, { task, args: [{ ...job, stalls }, ...rest] }, signal);
      if (!('answer' in end) || end.retire) {
        worker.terminate();
        worker = undefined;
      }
      if ('crash' in end) throw new Error(end.crash);
      if ('answer' in end && !signal.aborted) return end.answer;
      if ('stall' in end) stalls.push(end.stall);
    }
    return undefined;
  };

  return (signal, task, ...args) => {
    const done = queue.then(() => perform(signal, { task, args }));
    queue = done.catch(() => {});
    return done as never;
  };
}

/** Time is counted in turns of the timer, so that a sleeping computer does not count against a student. */
function runOn(worker: Worker, request: Request, signal: AbortSignal): Promise<End> {
  return new Promise((resolve) => {
    let pulse: Pulse = { ticks: 0 };
    let [session, spent, unwanted] = [0, 0, 0];
    const finish = (end: End): void => {
      clearInterval(timer);
      resolve(end);
    };
    const timer = setInterval(() => {
      if (signal.aborted) unwanted += INTERVAL_MS;
      if (unwanted > GRACE_MS) finish({ dropped: true });
      if (!pulse.inside) return;
      spent = pulse.inside.session === session ? spent + INTERVAL_MS : 0;
      session = pulse.inside.session;
      if (spent > request.args[0].limits.seconds * 1000 + pulse.ticks * MS_A_TICK) finish({ stall: pulse.inside });
    }, INTERVAL_MS);
    worker.onmessage = ({ data }: MessageEvent<Message>): void => {
      if ('ticks' in data) pulse = data;
      else finish(data);
    };
    worker.onerror = ({ message }): void => finish({ crash: message ?? 'The worker could not be started.' });
    worker.postMessage(request);
  });
}
