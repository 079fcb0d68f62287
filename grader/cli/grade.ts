import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadCourse } from '../course/load.ts';
import { renderJson } from '../output/json.ts';
import { renderTerminal, terminalOptions } from '../output/terminal.ts';
import { gradeSubmission } from '../run/grade.ts';
import { withPool } from '../run/pool.ts';
import { readSubmission } from '../submission/read.ts';
import { buildSuite } from '../suite/build.ts';

export async function grade(args: {
  dir: string;
  course?: string;
  only?: string[];
  out: string;
  minScore?: number;
}): Promise<void> {
  const result = await withPool({}, async (pool) => {
    const suite = await buildSuite(await loadCourse(args.course, args.only));
    return gradeSubmission(pool, suite, readSubmission(args.dir, { ignore: [resolve(args.out)] }));
  });
  mkdirSync(args.out, { recursive: true });
  writeFileSync(join(args.out, 'results.json'), renderJson(result));
  //HTML
  process.stdout.write(renderTerminal(result, terminalOptions()));
  process.exitCode = result.score * 100 >= (args.minScore ?? 100) * result.maxScore ? 0 : 1;
}
