// Packs a student's source files, and grades the zip itself, so that what they see is what they hand in.
import { join } from 'node:path';
import { zipFiles } from '../deliver/archive.ts';
import { UsageError } from '../errors.ts';
import { writeAtomic } from '../files.ts';
import { count } from '../kit/text.ts';
import { plainLine } from '../output/plain.ts';
import { renderTerminal } from '../output/terminal.ts';
import { terminalOptions } from '../render.ts';
import { gradeSubmission } from '../run/grade.ts';
import { withPool } from '../run/pool.ts';
import { readSubmission } from '../submission/read.ts';
import type { Suite } from '../suite/types.ts';

export const ZIP_NAME = 'submission.zip';

/** The handout's tooling, and whatever is in other zips. */
const NOT_WORK = /^(reports\/|(package|package-lock|tsconfig)\.json$|vitest\.config\.)|\.test\.[jt]s$|\.zip\//i;

export async function submit(suite: Suite, dir: string): Promise<void> {
  const zip = join(dir, ZIP_NAME);
  const submission = readSubmission(dir, { ignore: [zip] });
  if (submission.problem) throw new UsageError(submission.problem);
  const files: Record<string, string> = {};
  for (const [path, file] of submission.files) {
    if (NOT_WORK.test(path)) continue;
    if ('text' in file) files[path] = file.text;
    else console.error(plainLine(`Left out: ${file.problem}`));
  }
  writeAtomic(zip, zipFiles(files));
  const result = await withPool({}, (pool) => gradeSubmission(pool, suite, readSubmission(zip)));
  process.stdout.write(renderTerminal(result, terminalOptions()));
  console.log(plainLine(`Hand in ${zip}. It holds ${count(Object.keys(files).length, 'file')}.`));
}
