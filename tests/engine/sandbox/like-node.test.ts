// Small programs that must give the same in the sandbox as in plain Node.
import { describe, expect, it } from 'vitest';
import { execute, scratch } from '../../scratch.ts';
import { inSandbox, outcomeOf, submissionOf } from './engines.ts';

const RANDOM = 'let seed = 1; const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;';
const NUMBERS = { kind: 'list', of: { kind: 'number' } };

/** What `probe()` of the first file gives in each engine, through JSON. */
async function inBoth(files) {
  const [entry] = Object.keys(files);
  const main = `import { probe } from './${entry}';
    const text = () => { try { return JSON.stringify(probe()); } catch (error) { return JSON.stringify(error.name); } };`;
  const coded = `${main} export const f = () => text().split('').map((one) => one.charCodeAt(0));`;
  const { fault, output } = await outcomeOf(submissionOf({ 'main.mjs': coded, ...files }), NUMBERS, 1e9);
  expect(fault).toBeUndefined();
  const folder = scratch({ 'main.mjs': `${main} console.log(text());`, ...files });
  const { stdout, stderr } = await execute(process.execPath, [`${folder}/main.mjs`]);
  expect(stderr).toBe('');
  return [output.value.map((code) => String.fromCharCode(code)).join(''), stdout].map((json) => JSON.parse(json));
}

const probing = (body) => ({ 'a.mjs': `${RANDOM} export function probe() { ${body} }` });

const COMPARATORS = [
  'a - b',
  'a > b',
  'a < b',
  'a > b ? 1 : -1',
  'a < b ? -1 : 0',
  '(a >> 3) - (b >> 3)',
  'Math.abs(a - b) < 9 ? 0 : a - b',
  'random() - 0.5',
  'random() < 0.03 ? b - a : a - b',
  'a % 7 ? a - b : NaN',
  'String(b - a)',
];

describe('sorting gives the order of Node', () => {
  it.each(['Array', 'Int32Array'])('for an %s, whatever the comparator', async (type) => {
    const [ours, nodes] = await inBoth(
      probing(`
        const digest = (list) => list.reduce((sum, item) => (sum * 31 + item) % 1000000007, 0);
        const shapes = [() => random() * 500, (i) => i % 150 + random() * 4, (i) => 2000 - i + random() * 90];
        return [${COMPARATORS.map((text) => `(a, b) => ${text}`)}].map((compare) =>
          [0, 1, 2, 3, 4, 7, 22, 63, 64, 65, 127, 129, 300, 1111].flatMap((length) => shapes.map((shape) => {
            const list = ${type}.from({ length }, (_, i) => Math.floor(shape(i)));
            return digest(length % 2 ? list.sort(compare) : list.toSorted(compare));
          })));`),
    );
    expect(ours).toHaveLength(COMPARATORS.length);
    expect(ours).toEqual(nodes);
  });

  it('and takes under three steps for each comparison', async () => {
    const text = `${RANDOM} const list = Array.from({ length: 20000 }, random);
      export function f() { let calls = 0; list.sort((a, b) => (calls++, a - b)); return calls; }`;
    const { steps, output } = await outcomeOf(submissionOf({ 'a.js': text }));
    expect(steps).toBeLessThan(3 * output.value);
  });
});

describe('the sandbox agrees with Node on', () => {
  it.each([
    [
      'holes and undefined in a sort',
      'const a = [3, , undefined, 1]; return [a.toSorted((p, q) => p - q), Object.keys(a.sort((p, q) => p - q)), a];',
    ],
    ['a sort without a comparator', 'return [[10, 9, 1].sort(), [...Int8Array.of(10, 9).toSorted()]];'],
    ['a comparator that is no function', 'return [2, 1].sort(true);'],
    [
      'a comparator that throws',
      'const a = [3, 2, 1]; try { a.sort((p) => p === 1 ? p.x.y : -1); } catch {} return a;',
    ],
    ['sorting what is frozen', 'return Object.freeze([2, 1]).sort((a, b) => a - b);'],
    ['sorting what is like an array', 'return [].sort.call({ 0: 2, 1: 1, length: 2 }, (a, b) => a - b);'],
    ['the keys of an array', 'const keys = []; for (const key in [1]) keys.push(key); return keys;'],
    ['the order of keys', "return Object.keys({ b: 1, 2: 1, 1: 1, '-1': 1, 1.5: 1, 2147483648: 1, '3,4': 1 });"],
    [
      'hypot',
      'return Array.from({ length: 2000 }, (_, i) => [Math.hypot(i % 50, -Math.floor(i / 50)), Math.hypot(random(), random(), random() - 1), Math.hypot(i, random(), 3, 4)]);',
    ],
    [
      'hypot of odd values',
      "return [[], [0, -0], [-3], [NaN, Infinity], [1, undefined], ['3', null, 4], [1e300, 1e300]].map((all) => String(Math.hypot(...all)));",
    ],
    [
      'rounding',
      'return [0.49999999999999994, -0.2, -0.5, 2.5, -2.5, 2 ** 52 + 1].map((x) => [Math.round(x), String(1 / Math.round(x)), Math.fround(x), Uint8ClampedArray.of(x)[0]]);',
    ],
    [
      'whole powers and roots',
      'return Array.from({ length: 40 }, (_, i) => [2 ** i, i ** 2, i ** 3, (i / 10) ** 2, Math.sqrt(i), Math.cbrt(i ** 3), Math.log2(2 ** i)]);',
    ],
    [
      'right angles',
      'return [0, 1, 2, 3, 4].map((i) => [Math.sin(i * Math.PI / 2), Math.cos(i * Math.PI / 2), Math.atan2(i - 2, 0)]);',
    ],
    [
      'numbers as text',
      'return Array.from({ length: 300 }, (_, i) => [(i / 8).toFixed(2), (-i / 2).toFixed(0), random().toPrecision(3), String(random() * 1e22), i.toString(2)]);',
    ],
    [
      'the order of text',
      "const all = Array.from({ length: 300 }, () => String.fromCharCode(...[0, 0].map(() => 32 + random() * 95))); return [all.sort((a, b) => a.localeCompare(b)), ['10,2', '9,10', '9,9'].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))];",
    ],
    [
      'encoding text',
      "const bytes = new TextEncoder().encode('aé😀\\ud800'); return [[...bytes], new TextDecoder().decode(bytes.subarray(1)), ['', 'a', 'ab', 'a\\nÿd'].map((text) => [btoa(text), atob(btoa(text))])];",
    ],
    [
      'cloning',
      'const c = structuredClone({ a: [NaN, undefined, -0, Infinity], m: new Map([[1, 2]]), t: Float32Array.of(0.1) }); return [c.a.map(String), String(1 / c.a[2]), c.m.get(1), c.t[0]];',
    ],
    ['a spread of 65,000', 'return Math.max(...Array(65000).keys());'],
    ['strictness in a module', 'undeclared = 1; return undeclared;'],
    ['small globals', "Error.captureStackTrace({}); performance.mark('a'); return global === globalThis;"],
  ])('%s', async (_, body) => {
    const [ours, nodes] = await inBoth(probing(body));
    expect(ours).toEqual(nodes);
  });

  it.each([
    [
      'sloppy CommonJS',
      {
        'a.cjs':
          'exports.probe = function () { for (i of [1]) Object.freeze([0])[0] = i; return [i, typeof (function () { return this; })()]; };',
      },
    ],
    ['strict CommonJS', { 'a.cjs': "// A comment.\n'use strict';\nexports.probe = () => (i = 1);" }],
    [
      'required files',
      {
        'a.cjs': "const b = require('./b.cjs'), c = require('./c.json'); exports.probe = () => [b(), c];",
        'b.cjs': 'module.exports = () => (n = 2);',
        'c.json': '[1]',
      },
    ],
  ])('%s', async (_, files) => {
    const [ours, nodes] = await inBoth(files);
    expect(ours).toEqual(nodes);
  });

  it('all but the last digit of the other functions of Math', async () => {
    const names = 'sin cos tan atan atan2 exp log log2 log10 pow cbrt sinh tanh'.split(' ');
    const calls = names.map((name) => `Math.${name}(random() * 9, random() * 9)`);
    const [ours, nodes] = await inBoth(probing(`return Array.from({ length: 300 }, () => [${calls}]).flat();`));
    expect(Math.max(...ours.map((value, i) => Math.abs(value / nodes[i] - 1)))).toBeLessThan(1e-15);
  });
});

describe('the sandbox', () => {
  it('leads an error in CommonJS, or in a comparator, to its line', async () => {
    const text = 'exports.f = () =>\n  [1, 2].sort((a) => {\n    return a.x.y;\n  });';
    expect((await outcomeOf(submissionOf({ 'a.js': text }))).location).toMatchObject({ file: 'a.js', line: 3 });
  });

  it('does what a file has queued before calling it, but does not wait for ever', async () => {
    const queued = 'let n = 0; queueMicrotask(() => n++); export const f = () => n;';
    const endless = 'const again = () => { Promise.resolve().then(again); }; again(); export const f = () => 1;';
    for (const text of [queued, endless]) expect(await inSandbox(submissionOf({ 'a.js': text }))).toBe(1);
  });

  it('says what to do about a spread that is too long', async () => {
    const text = 'export const f = () => Math.max(...Array(70000).keys());';
    expect(await inSandbox(submissionOf({ 'a.js': text }))).toMatch(/Use a loop/);
  });

  it.each([
    ['awaits after plotting', 'await plot(0, 0); plot(1, 1);', /returned a Promise/],
    ['throws after plotting', 'plot(0, 0); null.x;', /returned a Promise/],
    ['has plotted all when it returns', 'plot(0, 0);', /^$/],
  ])('judges an async function that %s', async (_, body, message) => {
    const submission = submissionOf({ 'a.js': `export async function f(plot) { ${body} }` });
    const { fault } = await outcomeOf(submission, { kind: 'nothing' }, 3e6, 'pixels');
    expect(fault?.message ?? '').toMatch(message);
  });
});
