// Times `watch` from a save to the result on the terminal.
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { builtInIds } from '../grader/course/built-in.ts';

/** Saves each core exercise's file once, and gives the seconds for each. */
export async function timeSaves(cli: string, dir: string, out: string): Promise<number[]> {
  const child = spawn(process.execPath, [cli, 'watch', dir, '--port', '0', '--out', out]);
  const result = async (): Promise<void> => {
    for await (const [chunk] of on(child.stdout, 'data', { signal: AbortSignal.timeout(60_000) })) {
      if (`${chunk}`.includes('Live report')) return;
    }
  };
  const seconds: number[] = [];
  try {
    await result();
    for (const id of builtInIds('core')) {
      await pause(500);
      const start = performance.now();
      appendFileSync(join(dir, `${id}.ts`), '\n// saved\n');
      await result();
      seconds.push((performance.now() - start) / 1000);
    }
  } finally {
    child.kill();
  }
  return seconds;
}
