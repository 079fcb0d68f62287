import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PACKAGE_DIR } from '../../grader/host/paths.ts';
import { NOISY_LINE, WRONG_LINE } from '../grading.ts';
import { rastergrade, read, readJson, scratch } from '../scratch.ts';

const CORE = ['midpoint-line', 'outcodes', 'liang-barsky', 'scanline-fill', 'barycentrics', 'z-buffer', 'de-casteljau'];
const [REFERENCE, EXAMPLE] = ['reference', 'examples/submission'].map((path) => join(PACKAGE_DIR, path));

async function grade(dir, ...options) {
  const cwd = scratch();
  const ended = await rastergrade(['grade', dir, ...options], { cwd });
  const out = join(cwd, 'reports');
  return { ...ended, out, result: existsSync(join(out, 'results.json')) && readJson(out, 'results.json') };
}

describe.concurrent('grade', () => {
  it('gives the reference 70 of 70', async () => {
    const { code, result, out } = await grade(REFERENCE);
    expect([code, result.formatVersion, result.score, result.maxScore]).toEqual([0, 1, 70, 70]);
    expect(result.exercises.map(({ id, status }) => [id, status])).toEqual(CORE.map((id) => [id, 'passed']));
    expect(readdirSync(out).sort()).toEqual(['report.html', 'results.json']);
  });

  it('reads the stubs as not started', async () => {
    const stubs = Object.fromEntries(CORE.map((id) => [`${id}.ts`, read(PACKAGE_DIR, 'exercises', id, 'stub.ts')]));
    const { code, result, stdout } = await grade(scratch(stubs));
    expect([code, result.score, result.maxScore]).toEqual([1, 0, 70]);
    expect(stdout.match(/ not started$/gm)).toHaveLength(7);
  });

  it('names each mistake of the example, the same way on every run, in a report under 1 MB', async () => {
    const [first, second] = await Promise.all([grade(EXAMPLE, '--min-score', '0'), grade(EXAMPLE)]);
    expect([first.code, second.code]).toEqual([0, 1]);
    expect(read(first.out, 'results.json')).toBe(read(second.out, 'results.json'));
    expect(read(first.out, 'results.json')).not.toContain('examples');
    const causes = first.result.exercises.map(({ lead, checks }) => checks.find(({ id }) => id === lead)?.diagnosis);
    expect(causes).toEqual(
      [/steep/i, undefined, /other new end/, /sort/, /right or top edge/, undefined, /same number|fixed/].map(
        (cause) => cause && expect.stringMatching(cause),
      ),
    );
    expect(first.stdout).toContain(`Report: ${join('reports', 'report.html')}`);
    expect(Buffer.byteLength(read(first.out, 'report.html'))).toBeLessThan(1e6);
  });

  it('meets --min-score exactly at the score', async () => {
    const dir = scratch({ 'midpoint-line.ts': WRONG_LINE });
    const percent = (await grade(dir, '--only', 'midpoint-line')).result.score * 10;
    const codeAt = async (least) => (await grade(dir, '--only', 'midpoint-line', '--min-score', least.toFixed(1))).code;
    expect(await Promise.all([percent, percent + 0.1].map(codeAt))).toEqual([0, 1]);
  });

  it('takes an empty folder and a corrupt zip as results', async () => {
    const [empty, corrupt] = await Promise.all([grade(scratch()), grade(join(scratch({ 'a.zip': 'PK' }), 'a.zip'))]);
    expect([empty.code, empty.result.exercises[0].status, empty.result.maxScore]).toEqual([1, 'missing', 70]);
    expect([corrupt.code, corrupt.result.exercises[0].status, corrupt.result.maxScore]).toEqual([1, 'error', 70]);
  });

  it('lets no escape sequence reach the terminal', async () => {
    const { stdout } = await grade(scratch({ 'midpoint-line.ts': NOISY_LINE }), '--only', 'midpoint-line');
    expect(stdout).toContain('onerror');
    expect(stdout).not.toContain('\x1b');
  });

  it.each([
    [['no-such-folder'], /no-such-folder/],
    [['.', '--only', 'outcode'], /"outcodes"\?/],
    [['.', '--format', 'xml'], /no format "xml"/],
    [['.', '--min-score', '101'], /from 0 to 100/],
    [['.', '--course', 'cor'], /"core"/],
    [['.', '--colour'], /colour/],
  ])('ends with exit code 2 and the cause for %j', async (args, cause) => {
    expect(await grade(...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause), result: false });
  });
});

it('lists the exercises as JSON', async () => {
  const { stdout } = await rastergrade(['list', '--json', '--course', 'core']);
  expect(JSON.parse(stdout).map(({ id }) => id)).toEqual(CORE);
});
