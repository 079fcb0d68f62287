#!/usr/bin/env node
// The `rastergrade` command. A command's code is loaded only when it runs.
import { commandLine, list, run } from './parse.ts';

const course = {
  type: 'string',
  requiresArg: true,
  describe: 'A course file, or core, pipeline, raster or all',
} as const;
const only = { ...list, describe: 'Only these exercises, separated by commas' } as const;
const classOut = { type: 'string', requiresArg: true, default: 'reports', describe: 'The folder to write' } as const;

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
      'class <submissions>',
      'Grade a class',
      (command) =>
        command
          .positional('submissions', {
            type: 'string',
            demandOption: true,
            describe: "A folder or a zip: one folder or zip for each student, or an LMS's bulk download",
          })
          .options({
            course,
            out: classOut,
            gradebook: {
              type: 'string',
              requiresArg: true,
              describe: "Fill in a copy of the LMS's exported gradebook",
            },
            column: { type: 'string', requiresArg: true, describe: 'The column of that gradebook to fill' },
            shard: { type: 'string', requiresArg: true, describe: 'Grade only part i of n, such as 2/4, for merge' },
            workers: { type: 'number', requiresArg: true, describe: 'Grading threads; by default one for each core' },
          }),
      async (args) => (await import('./class.ts')).classCommand(args),
    )
    .command(
      'merge <dirs..>',
      "Join a class's shards",
      (command) =>
        command
          .positional('dirs', { type: 'string', array: true, demandOption: true, describe: "Each shard's --out" })
          .options({ out: classOut }),
      async (args) => (await import('./class.ts')).mergeCommand(args),
    )
    .command(
      'verify',
      'Prove that the exercises themselves are sound',
      { course, only, mutate: { type: 'boolean' }, seeds: { type: 'number' } },
      async (args) => (await import('./verify.ts')).verify(args),
    ),
);
