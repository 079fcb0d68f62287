// What the machine refuses is said in a sentence.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeAtomic } from '../../grader/host/files.ts';
import { CLI, execute, referenceOf, scratch } from '../scratch.ts';

it.skipIf(process.platform === 'win32')('names a read-only folder', () => {
  const folder = scratch();
  chmodSync(folder, 0o555);
  // Nothing is read-only for root.
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid(65_534);
  try {
    expect(() => writeAtomic(join(folder, 'out/students/a.html'), '')).toThrow(`${folder} is read-only for you`);
  } finally {
    if (isRoot) process.seteuid(0);
  }
});

it('names a file that stands where a folder is needed', () => {
  const file = join(scratch({ out: '' }), 'out');
  expect(() => writeAtomic(join(file, 'students/a.html'), '')).toThrow(`${file} is a file, where a folder is needed`);
});

it.skipIf(process.platform !== 'linux').each([
  ['grade', 1_600_000],
  ['grade', 4_000_000],
  ['class', 16_000_000],
])('%s names a cap of %d kB on the address space', async (command, cap) => {
  const root = scratch({ 'ada/outcodes.ts': referenceOf('outcodes') });
  const args = [process.execPath, CLI, command, root, '--out', scratch()];
  const { code, stderr } = await execute('bash', ['-c', `ulimit -v ${cap} && exec "$@"`, 'bash', ...args]);
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(/^Error: .*"ulimit -v".*\n$/) });
});
