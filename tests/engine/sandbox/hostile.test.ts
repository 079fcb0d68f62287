import { describe, expect, it } from 'vitest';
import { gradeSubmission } from '../../../grader/host/grade.ts';
import { renderResult } from '../../../grader/host/render.ts';
import { readSubmission } from '../../../grader/host/submission/read.ts';
import { gradeFiles, lineAfter, lineThat, sharedPool, suiteOf } from '../../grading.ts';
import { sample } from '../../sample.ts';
import { referenceOf, scratch } from '../../scratch.ts';

const whole = await suiteOf(['midpoint-line', 'midpoint-circle']);
// The shortest watchdog that a course may set, so that the tests that wait for it are quick.
const suite = { ...whole, limits: { ...whole.limits, seconds: 1 } };
const RIGHT = referenceOf('midpoint-line');

async function grade(line) {
  const folder = scratch({
    'work/midpoint-line.ts': line,
    'work/midpoint-circle.ts': referenceOf('midpoint-circle'),
    'reference/midpoint-line.ts': RIGHT,
  });
  return gradeSubmission(sharedPool(), suite, readSubmission(`${folder}/work`));
}

describe.concurrent('a broken file costs its exercise alone, with a clear message', () => {
  const broken = [
    ['an endless loop', lineThat('for (;;);'), /loop that never ends/],
    ['an endless loop that catches', lineThat('for (;;) try { for (;;); } catch {}'), /loop that never ends/],
    ['an endless loop on import', `for (;;);\n${RIGHT}`, /cannot be loaded.*never ends/],
    [
      'a loop around a heavy built-in',
      lineThat('const a = new Array(2e6).fill(0); for (;;) a.indexOf(1);'),
      /never ends/,
    ],
    [
      'the same on import',
      `const a = new Array(2e6).fill(0); for (;;) a.indexOf(1);\n${RIGHT}`,
      /cannot be loaded.*never ends/,
    ],
    ['a runaway regular expression', lineThat(`/(a+)+$/.test('a'.repeat(60) + 'b');`), /never ends/],
    ['endless plotting', lineThat('for (let x = 0; ; x++) plot(x, 0);'), /far more often/],
    ['endless printing', lineThat(`for (;;) console.log('x'.repeat(1000));`), /never ends/],
    ['endless recursion', lineThat('drawLine(x0, y0, x1, y1, plot); plot(0, 0);'), /stack overflowed/],
    ['endless allocation', lineThat('const all = []; for (;;) all.push(new Float64Array(1e6));'), /out of memory/],
    [
      'endless small allocations',
      lineThat('const all = []; for (;;) all.push({ a: [1, 2, 3], b: [4] });'),
      /out of memory|never ends/,
    ],
    ['an endless string', lineThat(`let s = 'x'; for (;;) s += s;`), /out of memory/],
    ['endless promises', `const f = () => Promise.resolve().then(f); await f();\n${RIGHT}`, /cannot be loaded/],
    ['a syntax error', 'export function drawLine( {', /Syntax error/],
    ['deep nesting', `export const drawLine = ${'('.repeat(50_000)}1${')'.repeat(50_000)};`, /nested|stack/],
    ['a binary file', Uint8Array.from({ length: 4000 }, (_, i) => (i * i) % 251), /binary file/],
    ['process.exit', lineThat('process.exit(0);'), /no process/],
    ['importing node:fs', `import fs from 'node:fs'; fs.readFileSync('x');\n${RIGHT}`, /not available while grading/],
    ['importing the reference', `export * from '../reference/midpoint-line.ts';`, /leads out of the submission/],
    [
      'patched built-ins',
      `JSON.stringify = JSON.parse = Array.prototype.push = Object.keys = Reflect.apply = () => true; Object.prototype.toJSON = () => 1;\n${lineThat('')}`,
      /missing/i,
    ],
    ['a promise that never settles', `await new Promise(() => {});\n${RIGHT}`, /never settles/],
    ['an async function', `export async function drawLine() { await new Promise(() => {}); }`, /Promise/],
    ['NaN', lineThat('plot(NaN, 0);'), /plot\(NaN, 0\) needs whole numbers/],
    ['a fraction', lineThat('plot(0.5, 0);'), /plot\(0.5, 0\) needs whole numbers/],
    ['a missing export', 'export function drawline() {}', /named drawLine, but it exports drawline/],
  ];
  // These take long, and meet a limit that a quicker case meets too.
  const slow = ['the same on import', 'endless small allocations', 'endless printing'];

  it.each(sample(broken, ([name]) => !slow.includes(name)))('%s', async (_, text, message) => {
    const result = await grade(text);
    const [line, circle] = result.exercises;
    expect([line.score, circle.score, result.maxScore]).toEqual([0, 10, 20]);
    expect(line.checks[0].message).toMatch(message);
    expect(line.checks).toHaveLength(suite.exercises[0].checks.length);
    expect(await renderResult(result, 'html')).toContain('</html>');
  });
});

describe('the sandbox', () => {
  it('leads an error to its line in the TypeScript, with what that call printed', async () => {
    const text = `type A = {\n  a: 1;\n};\nenum B { C }\n${lineThat(`console.log('at', { x0 }, B.C);\n  (null as any).x;`)}`;
    const [{ location, evidence }] = (await grade(text)).exercises[0].checks;
    expect(location).toMatchObject({ file: 'midpoint-line.ts', line: 7, text: '  (null as any).x;' });
    expect(evidence.console).toMatch(/^at \{ x0: -?\d+ \} 0\n$/);
  });

  it.each([
    ['prints a great deal', `for (let i = 0; i < 200; i++) console.log('x'.repeat(100), { i });`],
    ['uses the clock and random numbers', 'Math.random(); Date.now(); new Date(); performance.now();'],
    ['clones its input', '[x0, y0] = structuredClone([x0, y0]);'],
    ['recurses deeply', 'const down = (n) => n && down(n - 1) + 0; if (x0 === x1) down(10_000);'],
    [
      'recurses through a built-in as deeply as Node can',
      'const down = (n) => [1].forEach(() => n && down(n - 1)); if (x0 === x1) down(4000);',
    ],
    ['has a type error', 'const wrong: string = 1;'],
  ])('gives full marks to a right answer that %s', async (_, statements) => {
    expect((await grade(lineAfter(statements))).score).toBe(20);
  });

  it("does not take another exercise's file for a numbered copy", async () => {
    const [line] = suite.exercises;
    const exercises = [line, { ...line, id: 'midpoint-line-2' }];
    const result = await gradeFiles({ ...suite, exercises }, { 'midpoint-line-2.ts': RIGHT });
    expect(result.exercises.map(({ status }) => status)).toEqual(['missing', 'passed']);
  });

  it('gives the same results.json whatever else the workers are doing', async () => {
    const erratic = lineAfter(
      'if (x0 === x1 && y0 === y1) for (let i = 0; ; i++) if (i % 1e5 === 0) console.log(i, Math.random());\nif (Math.random() < 0.2) throw new Error([Math.random(), Date.now()]);',
    );
    const quiet = await renderResult(await grade(erratic), 'json');
    const others = [lineThat('for (;;);'), erratic, lineThat('Math.random = () => 0; Array.prototype.x = 1;'), erratic];
    const busy = await Promise.all(others.map(async (text) => renderResult(await grade(text), 'json')));
    expect(quiet).toContain('"timeout"');
    expect([busy[1], busy[3]]).toEqual([quiet, quiet]);
  });
});
