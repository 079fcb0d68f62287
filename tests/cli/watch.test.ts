import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { watchSubmission } from '../../grader/cli/watch/watch.ts';
import { lineThat, sharedPool, suiteOf } from '../grading.ts';
import { put, referenceOf, scratch } from '../scratch.ts';

const suite = await suiteOf(['outcodes', 'midpoint-line']);
const LINE = referenceOf('midpoint-line');

describe.each([false, true])('watching, with poll %s', (poll) => {
  it('grades again only what a change reaches, and survives whatever is saved', async () => {
    const dir = scratch({
      'midpoint-line.ts': `export * from './helper.ts';`,
      'helper.ts': LINE,
      'outcodes.ts': referenceOf('outcodes'),
    });
    const [seen, errors] = [[], []];
    onTestFinished(
      watchSubmission(sharedPool(), suite, dir, {
        poll,
        onResult: ({ exercises }, regraded) => void seen.push({ line: exercises[0], regraded }),
        onError: (error) => errors.push(error),
      }),
    );
    const shows = (line) => expect.poll(() => seen.at(-1)?.line, { timeout: 200_000 }).toMatchObject(line);
    await shows({ status: 'passed' });

    put(dir, { 'helper.ts': LINE.slice(0, -20) });
    await shows({ status: 'error', location: { file: 'helper.ts' } });
    put(dir, { 'helper.ts': lineThat('for (;;);') });
    await shows({ checks: expect.arrayContaining([expect.objectContaining({ status: 'timeout' })]) });
    renameSync(join(scratch({ saved: LINE }), 'saved'), join(dir, 'helper.ts'));
    await shows({ status: 'passed' });
    expect(new Set(seen.slice(1).flatMap(({ regraded }) => regraded))).toEqual(new Set(['midpoint-line']));

    rmSync(join(dir, 'midpoint-line.ts'));
    await shows({ status: 'missing' });
    rmSync(dir, { recursive: true });
    await shows({ status: 'error' });
    put(dir, { 'midpoint-line.ts': LINE });
    await shows({ status: 'passed' });
    expect(errors).toEqual([]);
  });
});
