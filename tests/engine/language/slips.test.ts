import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtInSources } from '../../../grader/course/suite/sources.ts';
import { findSlips, mend } from '../../../grader/engine/language/index.ts';
import { PACKAGE_DIR } from '../../../grader/host/paths.ts';
import { read, referenceOf } from '../../scratch.ts';
import { inSandbox, submissionOf } from '../sandbox/engines.ts';

const slipsOf = (files) => findSlips(submissionOf(files), Object.keys(files), ['f']);
const body = (code) => `export function f(): any {\n${code}\n}`;

/** The slip, a file that has it, and what `f()` gives once it is mended. */
const SLIPS = [
  ['undeclared-variable', body('s = 0; for (i of [1, 2]) s += i; [a, b] = [s, 1]; return a + b;'), 4],
  ['undeclared-variable', `function g(n) { t = n; if (n) g(n - 1); return t; }\n${body('return g(3);')}`, 3],
  ['undeclared-variable', `function g() { t = 5; }\n${body('{ let t; } g(); return t;')}`, 5],
  ['assigned-constant', body('const a = 1, b = 2; a++; b += a; for (const i = 0; i < 2; i++) b++; return b;'), 6],
  ['unknown-name', body('return abs(-2) + fmax(1, 2) + math.floor(M_PI) + Math.Sqrt(4) + len([1]);'), 10],
  ['unknown-name', body('const a = []; a.append(True); return a.size() + a.length();'), 2],
  ['unknown-name', body('return [1, 2].size - 1;'), 1],
  ['method-not-called', `class P { twice() { return 2; } }\n${body('return new P().twice + 1;')}`, 3],
  ['pushed-after-holes', body('const a = new Array(2); a.push(5); return a[0];'), 5],
  ['missing-new', `class P { x = 2; }\n${body('return P().x + Set([1]).size;')}`, 3],
  [
    'result-not-returned',
    `function g(n) { if (n === 0) return n >= 0; if (n < 0) { return false; } else if (n > 9) return false; }\n${body('return g(1) ? 1 : 0;')}`,
    1,
  ],
  ['caret-for-power', body('const bits = 3; return 2 ^ bits - 1;'), 7],
  ['caret-for-power', body('const x = 3, y = 4; return -x^2 + (y as number)^2 + (x ^ y) + ((x >> 1) ^ 2);'), 17],
  ['caret-for-power', body('const c = 0.5, n = 2; return c ^ n;'), 0.25],
  [
    'caret-for-power',
    `enum E { A = 2 }\nclass P { constructor(private x: number) {} }\n${body('const é: "é😀" = <any>3; return é ^ 2;')}`,
    9,
  ],
  ['sort-without-comparator', body('return [10, 9].sort()[0];'), 9],
  ['boolean-comparator', body('return [3, 1, 2].sort((a, b) => (a > b) as any)[0];'), 1],
  ['boolean-comparator', `function by(a, b) { return a > b ? 1 : 0; }\n${body('return [3, 1].toSorted(by)[0];')}`, 1],
  ['less-than-comparator', body('return [3, 1, 2].sort((a, b) => a < b)[0];'), 1],
  [
    'shared-fill',
    body('const m = Array(2).fill(Array(2).fill({ x: 0 })); m[0][0].x = 1; return m[1][0].x + m[0][1].x;'),
    0,
  ],
  ['shared-fill', body('const row = [0], m = Array(2); m.fill(row); m[0][0] = 1; return m[1][0];'), 0],
  ['shared-fill', body('const row = () => [0], m = Array(2).fill(row()); m[0][0] = 1; return m[1][0];'), 0],
  ['map-over-holes', body('return new Array(3).map((_, i) => i)[2];'), 2],
  ['for-in', body('let s = 0; for (const v in [5, 6]) s += v; return s;'), 11],
  ['for-in', body('let s = 0; const a = [5, 6]; for (const i in a) s += a[i] * (a[i + 1] ?? 0); return s;'), 30],
  ['negative-index', body('return [1, 2][-1];'), 2],
  ['extreme-of-array', body('return Math.max([1, 2]);'), 2],
  ['fractional-index', body('const half = 3 / 2; return [4, 5, 6][half];'), 5],
  ['fractional-index', body('const row = 3 / 2; return [4, 5, 6, 7][row * 2 + 1];'), 7],
  ['foreign-number', body('return (int) (2.5f * (float)3);'), 7],
  ['missing-this', `class P { x = 2; twice() { x *= 2; return x; } }\n${body('return new P().twice();')}`, 4],
  ['added-arrays', body('let a = [1]; a += [2]; return (a + a.slice(1) + [40]).length;'), 4],
  ['repeated-array', body('const m = [[0] * 2] * 2; m[0][0] = 1; return m[1][0] + m.length;'), 2],
  ['vector-arithmetic', body('const a = { x: 1 }, b = [2, 3]; return (a + 2 * a).x + (b * b)[1];'), 12],
  ['comma-for-tuple', body('let a = 1, b = 2; if (a) a, b = b, a; return a;'), 2],
  ['comma-for-tuple', `const g = () => (1, 2);\n${body('let a, b; a, b = g(); return [[a, b]][0, 1];')}`, 2],
  ['empty-is-true', body('const a = [1, 2]; let n = 0; while (a) if (a.pop()) n++; else return 0; return n;'), 2],
  ['in-for-includes', body('return Number(5 in [5]) + Number(5 in new Set([5]));'), 2],
  ['unfilled-array', body('const a = new Array(2); a[1] += 3; return a[1];'), 3],
  ['undefined-for-null', body('const a = new Array(2); return a[0] === null ? 1 : 0;'), 1],
  ['vector-arithmetic', body('let v = { x: 2 }; v = -v; return v.x;'), -2],
  ['number-as-text', body('const x = (1.2).toFixed(0); return x + 1;'), 2],
  ['keyed-by-identity', body('const s = new Set(); s.add([1, 2]); s.add([1, 2]); return s.size;'), 1],
  ['falls-through', body('let a; switch (1) { case 1: a = 1; case 2: a = 2; } return a;'), 1],
  ['unset-number', body('let sum: number; for (const n of [1, 2]) sum += n; return sum;'), 3],
  ['shared-object', body('const p = { x: 0 }, all = []; while (p.x++ < 2) all.push(p); return all[0].x;'), 1],
  ['shared-object', body('const a = [1], b = a; b.push(2); return a.length;'), 1],
  ['indexed-point', 'export function f(p = { x: 1, y: 2 }) { return p[0] + p[1]; }', 3],
  ['async', 'const g = async () => 2;\nexport async function f(): Promise<number> { return await g() + 1; }', 3],
  ['async', body('return await 1;'), 1],
  ['forgotten-export', 'function f() { return 1; } // no line end', 1],
  ['forgotten-export', 'const f = () => 1;\nmodule.exports = { g: 2 };', 1],
  ['forgotten-export', 'export type A = 1;\nconst f = () => 1;\nexports.g = 2;', 1],
  ['default-export', 'export default function f() { return 1; }', 1],
  ['default-export', 'export default (): number => 1', 1],
  ['default-export', 'export default { f() { return 1; } };', 1],
  ['default-export', 'module.exports = function () { return 1; };', 1],
  ['export-spelling', 'export function F() { return 1; }', 1],
  ['export-spelling', 'exports.F = () => 1;', 1],
  ['global-object', 'this.f = () => 1;', 1],
  ['global-object', 'function f() { return 1; }\n(window as any).f = f;', 1],
  ['global-object', 'globalThis.f = () => 1;', 1],
  ['global-object', 'export const f = () => 1;\n(function (scope) { scope.f = f; })(this);', 1],
  ['octal-for-binary', body('return 1000 | 0100 | 0001; // 0777'), 13],
  ['leading-zero', body('return 010 + 09 + 00 + 1.05;'), 20.05],
  ['pasted-character', body("// it’s\nreturn\u00a0“ab”.length – ‘c’.length\u200b + '–'.charCodeAt(0)；"), 8212],
  ['typed-declaration', body('int s = 0; for (int i = 0; i < 3; i++) s += i; return s;'), 3],
  ['foreign-keyword', body('if (false and true) return 0; elif (not false or false) return 1;'), 1],
  [
    'semicolon-before-bracket',
    body('let a = 1, b = a + Math.abs(1)\n  [a, b] = [b, a]\nif (a < 0)\n[a] = [9]\nreturn a'),
    2,
  ],
  ['zero-is-falsy', body('const o = { i: 0 }, len = 0; return (o.i || -1) + (len || 1);'), 1],
  [
    'zero-is-falsy',
    body('let best: number | null = null; for (const v of [0, 4]) if (!best) best = v; return best;'),
    0,
  ],
  ['negative-remainder', body('const i = 0, a = [4, 5]; return a[(i - 1) % a.length];'), 5],
  ['chained-comparison', body('const x = 5; return 0 <= x < 3 ? 1 : 0;'), 0],
  ['assignment-in-condition', body('let x = 1; if (x = 2) return 0; return x;'), 1],
  ['compared-by-identity', body('const p = { x: 1 }, q = { x: 1 }; return +(p === q) + 2 * +([1] !== [1]);'), 1],
  ['searched-by-identity', body('return [[1], [2]].indexOf([2]);'), 1],
  ['compared-with-nan', body('return 0 / 0 === NaN ? 1 : 0;'), 1],
  ['return-on-its-own-line', body('return\n  1 + 2;'), 3],
  ['missing-return', body('return [1].map((x) => { x * 2; })[0];'), 2],
  ['empty-statement', body('if (false); { return 1; } return 2;'), 2],
];

describe('a slip of the language', () => {
  it.each(SLIPS)('%s is mended in: %s', async (id, text, value) => {
    const submission = submissionOf({ 'a.ts': text });
    const slips = findSlips(submission, ['a.ts'], ['f'], ['x']).filter((slip) => slip.id === `language/${id}`);
    expect(slips).toHaveLength(1);
    expect(slips[0].text).not.toMatch(/\{(subject|cure)\}/);
    expect(await inSandbox(submission)).not.toBe(value);
    expect(await inSandbox(mend(submission, slips))).toBe(value);
    // Only what is added below the last line may hold a line end.
    expect(slips[0].mend.filter((edit) => edit.start < text.length && edit.text.includes('\n'))).toEqual([]);
  });

  it('is located at its first place in the file as it was written', () => {
    const [slip] = slipsOf({ 'a.ts': `type A = {\n  a: 1;\n};\n${body('let a: A; y = 1;\nx = 2;')}` });
    expect(slip.location).toEqual({ file: 'a.ts', line: 5, column: 11, text: 'let a: A; y = 1;' });
    expect(slip.text).toMatch(/^y is assigned/);
  });

  it('is mended together with others, across files, and after one that hid it', async () => {
    const files = {
      'a.ts': "import { g, h } from './b';\nexport async function f() { return (await g()) + h() + 01; }",
      'b.ts': 'export async function g() { n = 3; return [2 ^ n, 9].sort((a, b) => a < b)[0]; }\nconst h = () => 1;',
    };
    let submission = submissionOf(files);
    for (let round = 0; round < 2; round++)
      submission = mend(submission, findSlips(submission, ['a.ts', 'b.ts'], ['f']));
    expect(await inSandbox(submission)).toBe(10);
    expect(slipsOf(files).filter(({ id }) => id === 'language/async')).toHaveLength(1);
  });

  it('is seldom suspected of right answers', () => {
    const answers = builtInSources().flatMap(({ id }) => [
      referenceOf(id),
      read(PACKAGE_DIR, 'exercises', id, 'private', 'alternative.ts'),
    ]);
    const suspected = answers.flatMap((text) => findSlips(submissionOf({ 'a.ts': text }), ['a.ts'], []));
    expect(suspected.length).toBeLessThanOrEqual(answers.length / 10);
  });

  it('is looked for without an error in any text', () => {
    const pieces = fc.constantFrom(
      ...SLIPS.flatMap(([, text]) => text.split(/(?<=[;\n])/)),
      '`',
      '/*',
      '"',
      '\\',
      '\0',
    );
    const texts = fc.sample(fc.array(pieces, { maxLength: 6 }), { numRuns: 300, seed: 1 }).map((all) => all.join(''));
    const long = ['/* ', '\\"', '`\\', ' ', '\n[', 'x=1;', '2^', '0', 'enum a {'].map((piece) => piece.repeat(20_000));
    for (const text of [...texts, ...long, '('.repeat(50_000)]) {
      const mended = mend(submissionOf({ 'a.ts': text }), slipsOf({ 'a.ts': text })).files.get('a.ts');
      expect(mended.text.split('\n').length).toBeGreaterThanOrEqual(text.split('\n').length);
    }
    expect(
      findSlips({ files: new Map([['a.ts', { problem: 'Binary.' }]]), others: [] }, ['a.ts', 'b.ts'], ['f']),
    ).toEqual([]);
  });
});
