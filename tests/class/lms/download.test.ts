import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { foldCase, uniqueIds } from '../../../grader/class/lms/ids.ts';
import { readDownload } from '../../../grader/class/lms/index.ts';
import { UsageError } from '../../../grader/engine/errors.ts';
import { textsOf } from '../../host/submission/files.ts';
import {
  downloadOf,
  fileWith,
  folderWith,
  inFolder,
  madeUpClass,
  readZipped,
  workOf,
  ZONE,
  zipOf,
} from './downloads.ts';

const idsIn = (files) => readDownload(folderWith(files)).students.map(({ id }) => id);

const CLASS = madeUpClass();
const SUBMITTERS = CLASS.slice(0, 8);

describe.each([
  { layout: 'folders', idOf: (s) => s.username, names: ['zexample', 'p_omock'] },
  { layout: 'canvas', idOf: (s) => `${s.number}`, names: ['exämplezoë', 'omockpat'] },
  { layout: 'moodle', idOf: (s) => `${s.number}` },
  { layout: 'blackboard', idOf: (s) => s.username, timed: true, attempts: 2 },
  { layout: 'brightspace', idOf: (s) => `${s.number}`, timed: true, attempts: 2 },
  { layout: 'gradescope', idOf: (s) => `00${s.number}0`, timed: true },
])('$layout', ({ layout, idOf, names = ['Zoë Exämple', "Pat O'Mock"], timed = false, attempts = 1 }) => {
  const files = downloadOf(layout, CLASS);
  const wrapped = { ...inFolder('Lab 1', files), '__MACOSX/Lab 1/._x': '' };

  test.each([
    ['a zip', () => fileWith('download.zip', zipOf(files))],
    ['a folder', () => folderWith(files)],
    ['a zip with a parent folder', () => fileWith('download.zip', zipOf(wrapped))],
    ['a folder with a parent folder', () => folderWith(wrapped)],
    ['a folder that holds the zip', () => folderWith({ 'download.zip': zipOf(files) })],
  ])('as %s', (_, make) => {
    const download = readDownload(make(), { timeZone: ZONE });
    expect(download).toMatchObject({ layout, strays: [] });
    expect(download.students.map(({ id }) => id)).toEqual(SUBMITTERS.map(idOf).sort());
    const handins = SUBMITTERS.map((student) => download.students.find(({ id }) => id === idOf(student)));
    const [accented, apostrophe, , , late, again, empty, corrupt] = handins;

    for (const [index, { username }] of SUBMITTERS.slice(0, 6).entries()) {
      expect(textsOf(handins[index].read())).toEqual({ 'outcodes.ts': `// ${username}` });
    }
    expect([accented.name, apostrophe.name]).toEqual(names);
    expect(again.attempts).toBe(attempts);
    expect(again.submittedAt).toBe(timed ? '2026-10-03T01:14:00Z' : undefined);
    expect(late.submittedAt).toBe(timed ? '2026-10-03T04:30:00Z' : undefined);
    expect(handins.filter((handin) => handin.late)).toEqual(layout === 'canvas' ? [late] : []);
    expect(empty.read()).toEqual({ files: new Map(), others: [] });
    expect(corrupt.read().problem).toMatch(/zip is damaged/);
    expect(handins.flatMap(({ notes }) => notes)).toEqual([]);
  });

  test('with one student', () => {
    const download = readDownload(folderWith(downloadOf(layout, [CLASS[1]])));
    expect(workOf(download)).toEqual({ [idOf(CLASS[1])]: { 'outcodes.ts': '// p_omock' } });
  });
});

describe('plain folders', () => {
  test.each([
    [['ada/outcodes.ts'], ['ada']],
    [['ada/src/outcodes.ts', 'ada/tests/outcodes.ts'], ['ada']],
    [['ada/lab1/outcodes.ts'], ['ada']],
    [['ada/part1/outcodes.ts', 'ada/part2/z-buffer.ts'], ['ada']],
    [['ada/outcodes/outcodes.ts', 'ada/outcodes/vec.ts', 'ada/z-buffer/z-buffer.ts', 'ada/z-buffer/vec.ts'], ['ada']],
    [['ada/outcodes.ts', 'ada/v1/outcodes.ts', 'ada/v2/outcodes.ts'], ['ada']],
    [['outcodes/outcodes.ts'], ['outcodes']],
    [
      ['outcodes/outcodes.ts', 'bob/outcodes.ts'],
      ['bob', 'outcodes'],
    ],
    [
      ['class/outcodes/outcodes.ts', 'class/bob/outcodes.ts'],
      ['bob', 'outcodes'],
    ],
    [['class/class/ada/outcodes.ts'], ['ada']],
    [
      ['class/ada/a.ts', 'class/bob/a.ts', 'class/test/a.ts'],
      ['ada', 'bob', 'test'],
    ],
    [
      ['class/ada/a.ts', 'class/bob/a.ts', 'class/cy/a.ts', 'class/stray.ts'],
      ['ada', 'bob', 'cy'],
    ],
    [
      ['ada/', 'bob/outcodes.ts'],
      ['ada', 'bob'],
    ],
    [
      ['ada_2026_1_hw/outcodes.ts', 'bob_2026_1_hw/outcodes.ts'],
      ['ada_2026_1_hw', 'bob_2026_1_hw'],
    ],
    [
      ['ada.tar.gz', 'bob/outcodes.ts'],
      ['ada', 'bob'],
    ],
  ])('%j holds %j', (paths, ids) => {
    expect(idsIn(Object.fromEntries(paths.map((path) => [path, 'x'])))).toEqual(ids);
  });

  test('a zipped class of one, and an empty folder in a zip', () => {
    expect(workOf(readZipped({ 'class/ada/outcodes.ts': 'a' }))).toEqual({ ada: { 'outcodes.ts': 'a' } });
    expect(workOf(readZipped({ 'ada/outcodes.ts': 'a', 'bob/': '' }))).toEqual({
      ada: { 'outcodes.ts': 'a' },
      bob: {},
    });
  });

  test('loose files are strays, and the output folder is no student', () => {
    const root = folderWith({ 'ada/a.ts': 'a', 'out/index.html': '', 'course.yaml': '', '.git/x': '' });
    const download = readDownload(root, { ignore: [join(root, 'out')] });
    expect(download).toMatchObject({ students: [{ id: 'ada' }], strays: ['course.yaml'] });
  });

  test('names that a file system would confuse stay apart, with a note', () => {
    const { students } = readZipped({
      'Ada/a.ts': '1',
      'ada/a.ts': '2',
      'ada.zip': zipOf({ 'a.ts': '3' }),
      'con/a.ts': '4',
    });
    expect(students.map(({ id, notes }) => [id, notes.length])).toEqual([
      ['Ada', 1],
      ['_con', 0],
      ['ada~2', 1],
      ['ada~3', 1],
    ]);
  });

  test('ids are always safe and unique', () => {
    const name = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('a', 'A', 'a~2', '..', '', 'ß', 'ss', 'nul.txt'),
    );
    const property = fc.property(fc.array(name), (names) => {
      const ids = uniqueIds(names);
      expect(new Set(ids.map(foldCase)).size).toBe(names.length);
      for (const id of ids) expect(id).not.toMatch(/^$|^\.|[. ]$|[<>:"/\\|?*\p{Cc}]|^nul\b/u);
    });
    fc.assert(property, { seed: 1 });
  });

  test.skipIf(process.platform === 'win32')("a link to a classmate's folder is not followed", () => {
    const root = folderWith({ 'ada/outcodes.ts': 'a' });
    symlinkSync('ada', join(root, 'bob'));
    expect(readDownload(root).students[1].read().problem).toMatch(/^bob is a link/);
  });
});

test('what is not a class is a usage error', () => {
  expect(() => readDownload(join(folderWith({}), 'nothing'))).toThrow(UsageError);
  expect(() => readDownload(folderWith({}))).toThrow(/Found no submissions/);
  expect(() => readDownload(folderWith({ 'outcodes.ts': '' }))).toThrow(/rastergrade grade/);
  expect(() => readDownload(fileWith('download.zip', 'junk'))).toThrow(/download.zip is damaged/);
  expect(() => readZipped({ 'ada/': '' }, { timeZone: 'Toronto' })).toThrow(/not a time zone/);
});
