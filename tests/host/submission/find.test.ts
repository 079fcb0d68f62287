import { describe, expect, test } from 'vitest';
import { findEntry, findImport } from '../../../grader/engine/submission/find.ts';

/** Every file's text differs. */
const holding = (...paths: string[]) => ({ files: new Map(paths.map((path) => [path, { text: path }])), others: [] });

describe('findEntry', () => {
  test.each([
    'midpoint-line.ts',
    'hw/src/midpoint-line.ts',
    'Midpoint-Line.TS',
    'midpoint-line (1).ts',
    'midpoint-line(2).ts',
    'midpoint-line-1.ts',
    'midpoint-line-0b0e3c1a-1111-4222-8333-abcdefabcdef.ts',
    'midpoint-line copy.ts',
    'midpoint-line copy 2.ts',
    'midpoint-line - Copy (3).ts',
    'Copy of midpoint-line.ts',
    'midpoint_line.ts',
    'midpointLine.ts',
    'midpoint-line.ts.txt',
    'midpoint-line.ts.ts',
    'midpoint-line.js',
    'midpoint-line.mjs',
    'midpoint-line.mts',
    'midpoint-line.cjs',
  ])('accepts %s', (path) => {
    expect(findEntry(holding('vec.ts', path), 'midpoint-line')).toEqual({ path });
  });

  test.each(['outcodes.d.ts', 'outcodes.test.ts', 'outcodes.spec.js', 'outcodes.json', 'outcodes-helpers.ts'])(
    'does not take %s for an answer',
    (path) => expect(findEntry(holding(path), 'outcodes')).toMatchObject({ status: 'missing' }),
  );

  test.each([
    ['outcodes (1).js', 'old/outcodes.ts'],
    ['outcodes.ts', 'Outcodes.ts'],
    ['Outcodes.ts', 'outcodes (1).ts'],
    ['outcodes.js', 'outcodes (1).ts'],
    ['outcodes.ts', 'outcodes.js'],
    ['outcodes.ts', 'outcodes.ts.txt'],
    ['src/outcodes.ts', 'drafts/outcodes.ts'],
  ])('prefers %s to %s', (path, other) => {
    expect(findEntry(holding(path, other), 'outcodes')).toEqual({ path });
    expect(findEntry(holding(other, path), 'outcodes')).toEqual({ path });
  });

  test('two equally good files are both named, unless they are the same', () => {
    const submission = holding('a/outcodes.ts', 'b/outcodes.ts');
    expect(findEntry(submission, 'outcodes')).toEqual({
      status: 'error',
      problem: 'Both a/outcodes.ts and b/outcodes.ts could be outcodes.ts, and they differ. Remove one of them.',
    });
    submission.files.set('b/outcodes.ts', { text: 'a/outcodes.ts' });
    expect(findEntry(submission, 'outcodes')).toEqual({ path: 'a/outcodes.ts' });
  });

  test.each(['outcodes.ts', 'backup/outcodes.ts'])('a copy at %s does not part an answer from its helper', (copy) => {
    const text = "import type { Point } from './types.ts';\nimport { bit } from './bits.ts';\nexport const a = bit;";
    const submission = holding('work/bits.ts');
    for (const path of [copy, 'work/outcodes.ts']) submission.files.set(path, { text });
    expect(findEntry(submission, 'outcodes')).toEqual({ path: 'work/outcodes.ts' });
  });

  test("another exercise's file is no copy", () => {
    expect(findEntry(holding('bezier-2.ts'), 'bezier', ['bezier', 'bezier-2'])).toMatchObject({ status: 'missing' });
    expect(findEntry(holding('bezier-2 (1).ts'), 'bezier-2')).toEqual({ path: 'bezier-2 (1).ts' });
  });

  test('a missing file says what was expected, what was found, and what was nearly right', () => {
    expect(findEntry(holding('outcode.ts', 'z-buffer.ts'), 'outcodes').problem).toBe(
      'Expected a file named outcodes.ts, but found only outcode.ts, z-buffer.ts. If outcode.ts is your answer, save it as outcodes.ts.',
    );
    expect(findEntry(holding(), 'outcodes').problem).toMatch(/the submission is empty/);
    expect(findEntry(holding('z-buffer.ts'), 'outcodes').problem).not.toMatch(/If /);
    expect(findEntry({ ...holding(), others: ['outcodes.py'] }, 'outcodes').problem).toMatch(/If outcodes.py/);
    expect(findEntry({ ...holding('a.ts'), unopened: ['b.zip is damaged.'] }, 'outcodes').problem).toMatch(/b.zip/);
  });

  test('an unreadable submission is an error, not a missing file', () => {
    expect(findEntry({ ...holding(), problem: 'Damaged.' }, 'outcodes')).toEqual({
      status: 'error',
      problem: 'Damaged.',
    });
  });
});

describe('findImport', () => {
  test.each([
    ['./vec.ts', 'hw/vec.ts'],
    ['./vec', 'hw/vec.ts'],
    ['./vec.js', 'hw/vec.ts'],
    ['./vec.mjs', 'hw/vec.mts'],
    ['./vec.ts', 'hw/vec.js'],
    ['./Vec', 'hw/vec.ts'],
    ['./vec', 'hw/vec (1).ts'],
    ['./vec.utils', 'hw/vec.utils.ts'],
    ['./Lib/vec', 'hw/lib/vec.ts'],
    ['.\\lib\\vec', 'hw/lib/vec.ts'],
    ['./lib', 'hw/lib/index.ts'],
    ['./lib/', 'hw/lib/index.js'],
    ['.', 'hw/index.ts'],
    ['..', 'index.ts'],
    ['../shared/./vec', 'shared/vec.ts'],
    ['./table.json', 'hw/table.json'],
    ['./table', 'hw/table.json'],
    ['./types', 'hw/types.d.ts'],
  ])('%s finds %s', (specifier, path) => {
    expect(findImport(holding('hw/a.ts', 'other/vec.ts', path), 'hw/a.ts', specifier)).toEqual({ path });
  });

  test('the file as written wins, then TypeScript, then a folder', () => {
    const submission = holding('a.ts', 'vec.js', 'vec.ts', 'vec/index.ts', 'vec-2.ts');
    expect(findImport(submission, 'a.ts', './vec.js')).toEqual({ path: 'vec.js' });
    expect(findImport(submission, 'a.ts', './vec')).toEqual({ path: 'vec.ts' });
    expect(findImport(submission, 'a.ts', './vec-2')).toEqual({ path: 'vec-2.ts' });
  });

  test('a helper is found after an upload has lost its folder, but a file never finds itself', () => {
    expect(findImport(holding('a.ts', 'vec.ts'), 'a.ts', './lib/vec')).toEqual({ path: 'vec.ts' });
    expect(findImport(holding('a.ts'), 'a.ts', './reference/a.ts').problem).toMatch(/no such file/);
  });

  test.each([
    ['node:fs', /"node:fs", but packages and Node's modules are not available/],
    ['vec', /write "\.\/vec"/],
    ['../reference/a.ts', /leads out of the submission/],
    ['/home/someone/vec.ts', /^a.ts imports "vec.ts" by an absolute path/],
    ['C:\\Users\\someone\\vec.ts', /^a.ts imports "vec.ts" by an absolute path/],
    ['./vex', /no such file. Did you mean vec.ts\?/],
    ['./goal.png', /only TypeScript, JavaScript and JSON/],
  ])('%s is refused', (specifier, problem) => {
    const submission = { ...holding('a.ts', 'vec.ts'), others: ['goal.png'] };
    expect(findImport(submission, 'a.ts', specifier)).toEqual({
      status: 'error',
      problem: expect.stringMatching(problem),
    });
  });
});
