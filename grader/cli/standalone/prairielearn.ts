// What a PrairieLearn question's entry script does.
import { join } from 'node:path';
import { PRAIRIELEARN_SECONDS } from '../../deliver/settings.ts';
import { writeAtomic } from '../../host/files.ts';
import { renderResult } from '../../host/render.ts';
import { readSuite } from './suite.ts';
import { gradeInTime } from './timed.ts';

/** For starting Node, and for painting the pictures. */
const MARGIN_SECONDS = 15;

export async function runPrairieLearn(root: string): Promise<void> {
  const suite = readSuite(join(root, 'tests', 'suite.json'));
  const result = await gradeInTime(suite, join(root, 'student'), PRAIRIELEARN_SECONDS - MARGIN_SECONDS);
  writeAtomic(join(root, 'results', 'results.json'), await renderResult(result, 'prairielearn'));
}
