// Packs a student's source files, and grades the zip itself, so that what they see is what they hand in.
import { join } from 'node:path';
import { UsageError } from '../../engine/errors.ts';
import { isWork } from '../../engine/submission/names.ts';
import type { Suite } from '../../engine/suite/types.ts';
import { writeAtomic } from '../../host/files.ts';
import { gradeSubmission } from '../../host/grade.ts';
import { withPool } from '../../host/pool.ts';
import { terminalOptions } from '../../host/render.ts';
import { readSubmission } from '../../host/submission/read.ts';
import { count } from '../../kit/text.ts';
import { ZIP_NAME, zipFiles } from '../../report/archive.ts';
import { plainLine } from '../../report/plain.ts';
import { renderTerminal } from '../../report/terminal.ts';

export async function submit(suite: Suite, dir: string): Promise<void> {
  const zip = join(dir, ZIP_NAME);
  const submission = readSubmission(dir, { ignore: [zip] });
  if (submission.problem) throw new UsageError(submission.problem);
  const files: Record<string, string> = {};
  for (const [path, file] of submission.files) {
    if (!isWork(path)) continue;
    if ('text' in file) files[path] = file.text;
    else console.error(plainLine(`Left out: ${file.problem}`));
  }
  writeAtomic(zip, zipFiles(files));
  const result = await withPool({}, (pool) => gradeSubmission(pool, suite, readSubmission(zip)));
  process.stdout.write(renderTerminal(result, terminalOptions()));
  console.log(plainLine(`Hand in ${zip}. It holds ${count(Object.keys(files).length, 'file')}.`));
}
