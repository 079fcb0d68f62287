#!/usr/bin/env node
// The `rastergrade` command. A command's code is loaded only when it runs.
import { commandLine, list, run } from './parse.ts';

const course = {
  type: 'string',
  requiresArg: true,
  describe: 'A course file, or core, pipeline, raster or all',
} as const;
const only = { ...list, describe: 'Only these exercises, separated by commas' } as const;

await run(
  commandLine('rastergrade')
    .command(
      'grade [dir]',
      'Grade one submission',
      (command) =>
        command
          .positional('dir', { type: 'string', default: '.', describe: 'A folder or a zip' })
          .options({ course, only, out: { type: 'string', default: 'reports' }, 'min-score': { type: 'number' } }),
      async (args) => (await import('./grade.ts')).grade(args),
    )
    .command(
      'verify',
      'Prove that the exercises themselves are sound',
      { course, only, mutate: { type: 'boolean' }, seeds: { type: 'number' } },
      async (args) => (await import('./verify.ts')).verify(args),
    ),
);
