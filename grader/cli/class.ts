import { join } from 'node:path';
import { SingleBar } from 'cli-progress';
import { type ClassOptions, gradeClass, type Shard } from '../class/grade.ts';
import { mergeShards } from '../class/merge.ts';
import type { ClassSummary } from '../class/types.ts';
import { LAYOUT_NAMES, statisticsOf } from '../dashboard/statistics.ts';
import { count } from '../kit/text.ts';
import { plainLine } from '../output/plain.ts';

const LISTED = 10;

export async function classCommand(args: Omit<ClassOptions, 'shard'> & { shard?: string }): Promise<void> {
  const shard = args.shard === undefined ? undefined : parseShard(args.shard);
  // It draws only on a terminal.
  const bar = new SingleBar({
    format: 'Grading {bar} {value}/{total}',
    barCompleteChar: '█',
    barIncompleteChar: '░',
    clearOnComplete: true,
    linewrap: true,
  });
  const onProgress = (done: number, total: number): void => (done === 0 ? bar.start(total, 0) : bar.update(done));
  const summary = await gradeClass({ ...args, shard, onProgress }).finally(() => bar.stop());
  report(summary, args.out);
  if (shard) console.log(`Shard ${args.shard} is in ${plainLine(args.out)}. "rastergrade merge" joins the shards.`);
}

export async function mergeCommand({ dirs, out }: { dirs: string[]; out: string }): Promise<void> {
  report(await mergeShards({ shards: dirs, out }), out);
}

function parseShard(text: string): Shard {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  return { index: Number(index), count: Number(count) };
}

function report(
  { layout, maxScore, students, unchanged, similarPairs, notes, files }: ClassSummary,
  out: string,
): void {
  const handedIn = students.filter(({ status }) => status !== 'not submitted');
  const scores = handedIn.flatMap(({ score }) => score ?? []);
  const { mean, median } = statisticsOf(scores);
  const failed = handedIn.length - scores.length;
  const concerned = students.filter(({ concerns }) => concerns.length > 0);
  const look = concerned.slice(0, LISTED).map(({ id, name, concerns }) => {
    return `  ${name === id ? id : `${name} (${id})`}: ${concerns[0]}`;
  });
  const paragraphs = [
    [
      `Graded ${count(scores.length, 'submission')} from ${LAYOUT_NAMES[layout]}` +
        (unchanged > 0 ? `, ${unchanged} of them unchanged.` : '.'),
      scores.length > 0 && `Mean ${mean}, median ${median}, out of ${maxScore}.`,
      failed > 0 && `${count(failed, 'submission')} could not be graded.`,
      similarPairs > 0 && `${count(similarPairs, 'pair')} of similar answers to review.`,
    ],
    [
      concerned.length > 0 && `To look at (${concerned.length}):`,
      ...look,
      concerned.length > LISTED && `  and ${concerned.length - LISTED} more, in the dashboard`,
    ],
    notes,
    files.map((file) => join(out, file)),
  ];
  const texts = paragraphs.map((lines) => lines.flatMap((line) => (line ? plainLine(line) : [])).join('\n'));
  console.log(texts.filter(Boolean).join('\n\n'));
  process.exitCode = failed > 0 ? 1 : 0;
}
