import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as build from '../../grader/class/build.ts';
import { mergeShards } from '../../grader/class/merge.ts';
import { sharedPool } from '../grading.ts';
import { folderWith } from '../host/submission/files.ts';
import { classOf, courseWith, FILE, NEVER_FALLS, RIGHT, run, STUB, snapshot } from './helpers.ts';

const spy = { judged: 0, build: 'one' };

// Counts what is judged.
const { judge } = sharedPool(1);
vi.spyOn(sharedPool(1), 'judge').mockImplementation((job) => {
  spy.judged++;
  return job.submission.others.includes('break-the-grader') ? Promise.reject(new Error('Out of order')) : judge(job);
});
vi.spyOn(build, 'buildFingerprint').mockImplementation(() => spy.build);

beforeEach(() => {
  spy.build = 'one';
});

const CLASS = classOf({ ada: RIGHT, bob: NEVER_FALLS, cy: STUB });

/** Runs again into `out`, checks that this gives what a clean run gives, and says how much work it took. */
async function again(out, files, options = {}) {
  spy.judged = 0;
  const { unchanged } = await run(files, { ...options, out });
  const { judged } = spy;
  expect(snapshot(out)).toEqual(snapshot((await run(files, options)).out));
  return { judged, unchanged };
}

describe('a second run gives the bytes of a clean one', () => {
  const weights = { exercises: [{ id: 'midpoint-line', weights: { falling: 0 } }] };
  const overrides = [{ student: 'bob', score: 9, reason: 'Agreed' }];
  test.each([
    ['no change', CLASS, {}, 0, 3],
    ['a changed file', { ...CLASS, [`cy/${FILE}`]: NEVER_FALLS }, {}, 1, 2],
    ['a changed weight', CLASS, weights, 0, 0],
    ['a new override', CLASS, { overrides }, 0, 2],
    ['a student who left', classOf({ bob: NEVER_FALLS, cy: STUB }), {}, 0, 2],
  ])('after %s', async (_, files, settings, judged, unchanged) => {
    const { out } = await run(CLASS);
    expect(await again(out, files, { course: courseWith(settings) })).toEqual({ judged, unchanged });
  });

  test('after a change of build', async () => {
    const { out } = await run(CLASS);
    spy.build = 'two';
    expect(await again(out, CLASS)).toEqual({ judged: 3, unchanged: 0 });
  });

  test('after damage to its files', async () => {
    const { out } = await run(CLASS);
    rmSync(join(out, 'students/ada/report.html'));
    writeFileSync(join(out, 'cache/bob/work.json'), '{');
    writeFileSync(join(out, 'cache/cy/record.json'), '');
    expect(await again(out, CLASS)).toEqual({ judged: 2, unchanged: 0 });
  });

  test('after a run that was cut off, even if a student has left since', async () => {
    const out = folderWith({});
    const onProgress = (done) => {
      if (done === 1) throw new Error('Cut off');
    };
    const more = { ...CLASS, ...classOf({ di: STUB, ed: STUB }) };
    await expect(run(more, { out, onProgress })).rejects.toThrow('Cut off');
    writeFileSync(join(out, 'students/ada/.report.html.partial'), '<!doct');
    expect(await again(out, classOf({ bob: NEVER_FALLS, ed: STUB }))).toEqual({ judged: 1, unchanged: 1 });
  });
});

test('a fault of the grader costs one student their run, gives no score, and is tried again', async () => {
  const { out } = await run(CLASS);
  const files = { ...classOf({ ada: RIGHT, bob: STUB }), 'bob/break-the-grader': '' };
  const graded = await run(files, { out });
  expect(graded.table().map(({ status, score }) => `${status} ${score}`)).toEqual(['graded 10', 'not graded ']);
  expect(graded.read('index.html')).toContain('Out of order');
  expect(await again(out, files)).toEqual({ judged: 1, unchanged: 1 });
});

describe('files that we did not write', () => {
  test('are never removed', async () => {
    const { out } = await run(CLASS);
    writeFileSync(join(out, 'students/cy/my-notes.txt'), 'mine');
    await run(classOf({ ada: RIGHT }), { out });
    const left = Object.keys(snapshot(out)).filter((path) => /\/(bob|cy)/.test(path));
    expect(left).toEqual(['students/cy', 'students/cy/my-notes.txt']);
  });

  test.each(['index.html', 'gradebook.csv', 'manifest.json', 'students/ada/report.html'])(
    'are never overwritten: %s',
    async (path) => {
      const out = folderWith({ [path]: 'mine' });
      const before = snapshot(out);
      await expect(run(CLASS, { out })).rejects.toThrow(join(out, path));
      expect(snapshot(out)).toEqual(before);
    },
  );

  test('include a gradebook that was edited by hand', async () => {
    const { out } = await run(classOf({ cy: STUB }));
    appendFileSync(join(out, 'gradebook.csv'), 'di,di,graded,10\r\n');
    await expect(run(CLASS, { out })).rejects.toThrow(/gradebook.csv was edited/);
  });

  test('are out of reach of a manifest that was tampered with', async () => {
    const manifest = { format: 'rastergrade-class', formatVersion: 1, files: ['../mine.txt'] };
    const root = folderWith({ 'mine.txt': '', 'out/manifest.json': JSON.stringify(manifest) });
    await expect(run(CLASS, { out: join(root, 'out') })).rejects.toThrow(/damaged/);
    expect(existsSync(join(root, 'mine.txt'))).toBe(true);
  });
});

describe('shards', () => {
  const shardOf = async (files, index, count, options = {}) =>
    (await run(files, { ...options, shard: { index, count } })).out;

  test('merge to the bytes of an unsharded run, with the pairs that span them', async () => {
    const shards = await Promise.all([4, 2, 1, 3].map((index) => shardOf(CLASS, index, 4)));
    const out = folderWith({});
    await mergeShards({ shards, out });
    expect(snapshot(out)).toEqual(snapshot((await run(CLASS)).out));
    expect(readFileSync(join(out, 'similarity.csv'), 'utf8')).toContain('ada,ada,bob,bob,');
    expect(existsSync(join(shards[0], 'gradebook.csv'))).toBe(false);
  });

  test('are refused if missing, repeated, mismatched or damaged', async () => {
    const files = classOf({ ada: STUB, bob: STUB });
    const [one, two] = [await shardOf(files, 1, 2), await shardOf(files, 2, 2)];
    const out = folderWith({});
    const refusal = (...shards) => expect(mergeShards({ shards, out })).rejects;
    await refusal(two).toThrow('Shard 1/2 is missing');
    await refusal(one, two, one).toThrow('are both shard 1/2');
    await refusal(one, await shardOf(files, 2, 3)).toThrow('different numbers of shards');
    await refusal(one, await shardOf(files, 2, 2, { course: courseWith({ title: 'Other' }) })).toThrow(
      'different courses',
    );
    await refusal(one, await shardOf({ ...files, [`ada/${FILE}`]: '' }, 2, 2)).toThrow('different submissions');
    await refusal(one, (await run(files)).out).toThrow('holds a whole class');
    await refusal(one, folderWith({})).toThrow('has no manifest.json');
    spy.build = 'two';
    await refusal(one, await shardOf(files, 2, 2)).toThrow('different builds');
    await refusal(one, two).toThrow('another build');
    spy.build = 'one';
    appendFileSync(join(two, 'students/bob/results.json'), ' ');
    await refusal(one, two).toThrow('results.json is missing or damaged');
    expect(snapshot(out)).toEqual({});
  });
});
