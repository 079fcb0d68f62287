import { join } from 'node:path';
import { messageOf } from '../engine/errors.ts';
import type { Result } from '../engine/score/result.ts';
import { writeAtomic } from '../host/files.ts';
import { createPool } from '../host/pool.ts';
import { renderResult, terminalOptions } from '../host/render.ts';
import { readSubmission } from '../host/submission/read.ts';
import { FORMATS } from '../report/formats.ts';
import { plainLine } from '../report/plain.ts';
import { renderTerminal } from '../report/terminal.ts';
import type { Grading } from './grade.ts';
import { serveLive } from './watch/server.ts';
import { watchSubmission } from './watch/watch.ts';

type Arguments = { dir: string; out: string; port?: number; poll?: boolean; ignore?: string[] };

const CLEAR_SCREEN = '\x1b[H\x1b[2J';
const BAR_WIDTH = 28;

/** Runs until the process is ended. */
export async function watch(
  { dir, out, port, poll, ignore = [] }: Arguments,
  load: () => Promise<Grading>,
): Promise<void> {
  const skipped = [out, ...ignore];
  // A path that is wrong from the start is an error, not something to wait for.
  readSubmission(dir, { ignore: skipped });
  const pool = createPool();
  const { suite } = await load();
  const server = await serveLive(port);
  process.once('SIGINT', () => process.exit(0));
  let graded = '';
  const show = async (result: Result): Promise<void> => {
    const footer = [
      progress(result),
      `Graded ${graded}. Save a file to grade it again; Ctrl+C stops.`,
      `Live report: ${server.url}`,
    ];
    const start = process.stdout.isTTY ? CLEAR_SCREEN : '\n';
    process.stdout.write(`${start}${renderTerminal(result, terminalOptions())}\n${footer.join('\n')}\n`);
    server.show(result);
    for (const format of ['json', 'html'] as const)
      writeAtomic(join(out, FORMATS[format].file), await renderResult(result, format));
  };
  watchSubmission(pool, suite, dir, {
    ignore: skipped,
    poll,
    onResult(result, regraded) {
      graded = regraded.length === suite.exercises.length ? 'every exercise' : regraded.join(', ');
      return show(result);
    },
    onLocated: show,
    onError: (error) => console.error(plainLine(`Error: ${messageOf(error)}`)),
  });
}

function progress({ exercises }: Result): string {
  const done = exercises.filter(({ status }) => status === 'passed').length;
  const bar = '█'.repeat(Math.floor((BAR_WIDTH * done) / exercises.length)).padEnd(BAR_WIDTH, '░');
  return `${bar} ${done} of ${exercises.length} done`;
}
