// The backstop for code that burns time without taking steps, such as a loop around a heavy built-in.
import { MS_A_TICK, PULSE } from '../engine/run/job.ts';

const INTERVAL_MS = 100;

/**
 * Calls `onStall` once a session has run `seconds` longer than its steps account for, and returns the function that ends
 * the watch. Time is this worker's share of the processor time that the process got, so a busy or a suspended machine
 * does not count against a student.
 */
export function watch(pulse: Int32Array, seconds: number, busyWorkers: () => number, onStall: () => void): () => void {
  let session = 0;
  let spent = 0;
  let last = clocks();
  const timer = setInterval(() => {
    const now = clocks();
    const current = Atomics.load(pulse, PULSE.session);
    spent = current === session ? spent + Math.min(now.wall - last.wall, (now.cpu - last.cpu) / busyWorkers()) : 0;
    [session, last] = [current, now];
    if (session > 0 && spent > seconds * 1000 + pulse[PULSE.ticks] * MS_A_TICK) onStall();
  }, INTERVAL_MS);
  return () => clearInterval(timer);
}

function clocks(): { wall: number; cpu: number } {
  const { user, system } = process.cpuUsage();
  return { wall: performance.now(), cpu: (user + system) / 1000 };
}
