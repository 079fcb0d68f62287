import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createProgram } from '../../../grader/engine/sandbox/program.ts';
import { toJson } from '../../../grader/engine/suite/json.ts';
import { sandbox, submissionOf } from './engines.ts';

const programOf = (text) => createProgram(submissionOf({ 'a.ts': text }), 'a.ts');
const call = { name: 'f', uses: ['f'], returns: { kind: 'list', of: { kind: 'number' } } };

async function outputsOf(program, cases, steps = 1e6) {
  const session = await sandbox({ program, call, argsJson: toJson(cases), steps: 1e7, memoryMb: 128 });
  return cases.map(() => session.next(steps, 1e5).output.value);
}

it.each([
  ['a small table', 100],
  ['a table that grows the heap', 100_000],
  ['a table too large to save', 1_000_000],
])('begins every check just after loading, with %s', async (_, size) => {
  const program = programOf(`
    let junk = new Float64Array(${size});
    const table = new Float64Array(${size}).fill(1);
    junk = undefined;
    export function f(n) {
      globalThis.calls = (globalThis.calls ?? 0) + 1;
      new Float64Array(${size}).fill(7);
      return [globalThis.calls, (table[0] += n), (table[${size} - 1] += n), Date.now()];
    }`);
  const other = programOf('globalThis.calls = 50; export const f = () => [new Float64Array(3e6).fill(9).length];');
  for (const between of [program, program, other]) {
    expect(await outputsOf(program, [[1], [2]])).toEqual([
      [1, 2, 2, 1],
      [2, 4, 4, 2],
    ]);
    await outputsOf(between, [[100]]);
  }
});

it('counts the same steps whether or not the program was loaded before', async () => {
  const text = 'let n = 0; while (n < 12_345) n++; export function f(ask) { while (!ask) n++; return [n]; }';
  const program = programOf(text);
  const [, reached] = await outputsOf(program, [[false], [true]], 20_000);
  expect(reached[0]).toBeGreaterThan(20_000);
  for (const one of [program, programOf(text)]) {
    expect((await outputsOf(one, [[false], [true]], 20_000))[1]).toEqual(reached);
  }
});

it('passes any data in as it is', async () => {
  const program = programOf(`export const f = (value) =>
    [...JSON.stringify(value, (_, item) => (typeof item === 'number' ? item + '' : item))].map((one) => one.codePointAt(0));`);
  const numbers = [0, -1, 63, 64, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), -(2 ** 31) - 1, 0.1, Infinity, -Infinity];
  const others = [
    { 2: 'é', 1: '€😀', length: null, '': [true, false] },
    JSON.parse('{"__proto__":1}'),
    'x'.repeat(200),
  ];
  const values = [
    numbers,
    ...others,
    ...fc.sample(fc.jsonValue({ stringUnit: 'grapheme' }), { seed: 1, numRuns: 200 }),
  ];
  const outputs = await outputsOf(
    program,
    values.map((value) => [value]),
  );
  const read = (points) => JSON.parse(String.fromCodePoint(...points));
  const asText = (_, item) => (typeof item === 'number' ? `${item}` : item);
  expect(outputs.map(read)).toEqual(values.map((value) => JSON.parse(JSON.stringify(value, asText))));
});
