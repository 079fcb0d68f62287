// Each platform's rules for its file. A function checks them, and gives the total that the file states.
import { marked } from 'marked';
import { expect } from 'vitest';
import { create } from 'xmlbuilder2';

const sum = (numbers) => Math.round(numbers.reduce((total, number) => total + number, 0) * 100) / 100;
const PNG = /^data:image\/png;base64,iVBOR[\w+/=]+$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROL = /[\0-\x08\x0b-\x1f\ufffe\uffff]|\p{Cs}/u;

export function gradescopeTotal(text: string): number {
  const { score, output_format, tests } = JSON.parse(text);
  expect(output_format).toBe('text');
  expect(new Set(tests.map(({ number }) => number)).size).toBe(tests.length);
  for (const { status, visibility, output = '' } of tests) {
    expect(['passed', 'failed']).toContain(status);
    expect(['visible', 'hidden', 'after_due_date', 'after_published']).toContain(visibility);
    expect(output).toMatch(
      /^(<pre>[^<>]*<\/pre>)?(<p>(<img src="data:image\/png;base64,[\w+/=]+" alt="\w+"> ?)+<\/p><p>[^<>]*<\/p>)?$/,
    );
    expect(output).not.toMatch(CONTROL);
  }
  expect(sum(tests.map((test) => test.score))).toBe(score);
  return score;
}

export function prairieLearnTotal(text: string): number {
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(2 ** 20);
  const { score, tests, gradable, format_errors } = JSON.parse(text);
  expect(format_errors?.length > 0).toBe(!gradable);
  for (const { output, message, images } of tests) {
    // Its page turns escape sequences into markup.
    expect(output + message).not.toMatch(CONTROL);
    for (const image of images) expect(image).toEqual({ label: expect.any(String), url: expect.stringMatching(PNG) });
  }
  const points = sum(tests.map((test) => test.points));
  expect(score).toBeCloseTo(points / sum(tests.map((test) => test.max_points)), 9);
  return points;
}

export function classroom50Total(text: string): number {
  const { score, 'max-score': most, tests, ...identity } = JSON.parse(text);
  const named = expect.stringMatching(/./);
  expect(identity).toEqual({
    ...Object.fromEntries(
      ['classroom', 'assignment', 'owner', 'commit', 'release', 'review'].map((key) => [key, named]),
    ),
    schema: 'classroom50/result/v1',
    assignment_type: expect.stringMatching(/^(individual|group|team)$/),
    submission: expect.stringMatching(/^submit\//),
    datetime: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/),
  });
  for (const test of tests) {
    expect(test).toMatchObject({ 'test-name': named, passed: expect.any(Boolean) });
    expect([test.score, test['max-score']].every(Number.isInteger)).toBe(true);
    expect(test.score).toBeLessThanOrEqual(test['max-score']);
  }
  expect([score, most]).toEqual(['score', 'max-score'].map((key) => sum(tests.map((test) => test[key]))));
  return score;
}

export function junitTotal(text: string): number {
  expect(text).not.toMatch(CONTROL);
  expect(text).not.toMatch(/&(?!amp;|lt;|gt;|quot;|#x(27|60|3D);)|]]>/);
  const names = new Set([...text.matchAll(/<\/?(\w+)/g)].map(([, name]) => name));
  expect(['testsuites', 'testsuite', 'testcase', 'properties', 'property', 'failure', 'error', 'skipped']).toEqual(
    expect.arrayContaining([...names]),
  );
  const root = create(text).root().node;
  const cases = [...root.getElementsByTagName('testcase')];
  expect(new Set(cases.map((one) => one.getAttribute('classname') + one.getAttribute('name'))).size).toBe(cases.length);
  expect(['tests', 'failures', 'errors'].map((name) => Number(root.getAttribute(name)))).toEqual(
    ['testcase', 'failure', 'error'].map((name) => root.getElementsByTagName(name).length),
  );
  return sum(cases.map((one) => Number(one.getElementsByTagName('property').item(0).getAttribute('value'))));
}

export function markdownTotal(text: string): number {
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(2 ** 20);
  expect(text).not.toMatch(CONTROL);
  const html = marked(text);
  expect(html).not.toMatch(/<(img|h1|a|script)\b/);
  expect(html.split('</details>')).toHaveLength(html.split('<details').length);
  return Number(/\*\*Score: ([\d.]+)/.exec(text)[1]);
}

/** The commands that GitHub's runner would obey in a log. */
export function workflowCommands(log: string): string[] {
  const obeyed = [];
  let token: string | undefined;
  for (const line of log.split(/[\r\n]/)) {
    if (token) token = line === `::${token}::` ? undefined : token;
    else if (line.startsWith('::stop-commands::')) token = line.slice('::stop-commands::'.length);
    else if (/^\s*::|##\[/.test(line)) obeyed.push(line);
  }
  expect(token).toBeUndefined();
  for (const line of obeyed)
    expect(line).toMatch(/^::(error|notice) (file=[^,:]+,)?(line=\d+,)?title=[^,:]+::(?!.*##\[).{1,4096}$/);
  return obeyed;
}
