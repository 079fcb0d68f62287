// The suite that a handout or a package carries.
import { dirname, join } from 'node:path';
import { UsageError } from '../../engine/errors.ts';
import { SUITE_FORMAT_VERSION, type Suite } from '../../engine/suite/types.ts';
import { readIfThere } from '../../host/files.ts';
import { RUNTIME_DIR } from '../../host/paths.ts';

/** The folder that holds runtime/. */
export const CARRIED_DIR = dirname(RUNTIME_DIR);

export function readSuite(path = join(CARRIED_DIR, 'suite.json')): Suite {
  let suite: Suite;
  try {
    suite = JSON.parse(`${readIfThere(path)}`);
  } catch {
    throw new UsageError(`${path} is missing or damaged. Copy it again from the handout or the package.`);
  }
  if (suite.formatVersion === SUITE_FORMAT_VERSION) return suite;
  throw new UsageError(
    `${path} is from another version of the grader. Copy both again from the handout or the package.`,
  );
}
