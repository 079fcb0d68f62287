import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { UsageError } from '../../grader/errors.ts';
import { foldCase, uniqueIds } from '../../grader/lms/ids.ts';
import { feedbackZip, readDownload } from '../../grader/lms/index.ts';
import { inZone, parseWallTime } from '../../grader/lms/times.ts';
import { textsOf } from '../submission/files.ts';
import { downloadOf, fileWith, folderWith, inFolder, madeUpClass, ZONE, zipOf } from './downloads.ts';

const read = (files, options = {}) =>
  readDownload(fileWith('download.zip', zipOf(files)), { timeZone: ZONE, ...options });
const work = ({ students }) => Object.fromEntries(students.map((handin) => [handin.id, textsOf(handin.read())]));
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
    expect(work(download)).toEqual({ [idOf(CLASS[1])]: { 'outcodes.ts': '// p_omock' } });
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
    expect(work(read({ 'class/ada/outcodes.ts': 'a' }))).toEqual({ ada: { 'outcodes.ts': 'a' } });
    expect(work(read({ 'ada/outcodes.ts': 'a', 'bob/': '' }))).toEqual({ ada: { 'outcodes.ts': 'a' }, bob: {} });
  });

  test('loose files are strays, and the output folder is no student', () => {
    const root = folderWith({ 'ada/a.ts': 'a', 'out/index.html': '', 'course.yaml': '', '.git/x': '' });
    const download = readDownload(root, { ignore: [join(root, 'out')] });
    expect(download).toMatchObject({ students: [{ id: 'ada' }], strays: ['course.yaml'] });
  });

  test('names that a file system would confuse stay apart, with a note', () => {
    const { students } = read({ 'Ada/a.ts': '1', 'ada/a.ts': '2', 'ada.zip': zipOf({ 'a.ts': '3' }), 'con/a.ts': '4' });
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
  expect(() => read({ 'ada/': '' }, { timeZone: 'Toronto' })).toThrow(/not a time zone/);
});

describe('Canvas', () => {
  test('anonymous, typed and oddly named submissions', () => {
    const download = read({
      'LATE_anon_Ab3xZ_7_outcodes.ts': 'a',
      'van_mockkim_12_8_01_2_notes.ts': 'b',
      'van_mockkim_12_9_outcodes-0b0e3c1a-1111-4222-8333-abcdefabcdef.ts': 'c',
      'typistty_13_text.html': '',
      'readme.txt': '',
    });
    expect(work(download)).toEqual({
      anon_Ab3xZ: { 'outcodes.ts': 'a' },
      12: { '01_2_notes.ts': 'b', 'outcodes.ts': 'c' },
      13: {},
    });
    expect(download.students.map(({ late, notes }) => [late, notes.length])).toEqual([
      [false, 0],
      [false, 1],
      [true, 0],
    ]);
    expect(download.strays).toEqual(['readme.txt']);
  });

  test("the later upload wins, but a number of the student's own stays", () => {
    const main = "import './vec-2'; import './vec-3.ts';";
    const files = {
      'a_1_9_outcodes.ts': 'old',
      'a_1_10_outcodes-1.ts': main,
      'a_1_11_vec-2.ts': '2',
      'a_1_12_vec-3.ts': '3',
    };
    expect(work(read({ ...files, 'a_1_13_bezier-2.ts': 'b' }, { exerciseIds: ['bezier-2'] }))).toEqual({
      1: { 'outcodes.ts': main, 'vec-2.ts': '2', 'vec-3.ts': '3', 'bezier-2.ts': 'b' },
    });
  });
});

test("Moodle's older and flat forms", () => {
  const download = read({
    'Old Style_1_assignsubmission_file_/lib/vec.ts': 'a',
    'Flat Style_2_assignsubmission_file_z_buffer.ts': 'b',
    'Ty Pist_3_assignsubmission_onlinetext/onlinetext.html': '',
  });
  expect(work(download)).toEqual({ 1: { 'lib/vec.ts': 'a' }, 2: { 'z_buffer.ts': 'b' }, 3: {} });
  expect(download.students[2].notes).toEqual(['Handed in typed text instead of files.']);
});

describe('Blackboard', () => {
  const [first, second] = ['attempt_2026-10-01-09-00-00', 'attempt_2026-10-02-09-00-00'];

  test('usernames are found without receipts, and times are left out without a zone', () => {
    const files = { [`Lab_1_a_one_${first}_x.ts`]: '', [`Lab_1_btwo_${first}_x.ts`]: '' };
    expect(read(files, { timeZone: undefined }).students).toMatchObject([
      { id: 'a_one', submittedAt: undefined },
      { id: 'btwo' },
    ]);
  });

  test('a receipt restores a mangled name, and what needs a look is noted', () => {
    const stored = `Lab_ada_${second}_my 20vec.ts`;
    const download = read({
      [`Lab_ada_${first}_outcodes.ts`]: 'old',
      [stored]: 'new',
      [`Lab_ada_${second}.txt`]: `Name: Ada Mock (ada)\r\nComments:\r\nSorry!\r\n\tOriginal filename: my vec.ts\r\n\tFilename: ${stored}`,
    });
    expect(work(download)).toEqual({ ada: { 'my vec.ts': 'new' } });
    expect(download.students[0].notes).toEqual([
      expect.stringMatching(/lacks .* outcodes.ts/),
      'Left a comment in Blackboard.',
    ]);
  });
});

test("Brightspace's flat form, and a time that cannot be read", () => {
  const download = read({
    '1-9 - Ann Mock-Up - Oct 2, 2026 1105 AM - a - Copy.ts': 'old',
    '1-9 - Ann Mock-Up - Oct 2, 2026 105 PM - a - Copy.ts': 'new',
    '2-9 - Bo Mock - 02-10-2026 1300/a.ts': 'b',
  });
  expect(work(download)).toEqual({ 1: { 'a - Copy.ts': 'new' }, 2: { 'a.ts': 'b' } });
  expect(download.students).toMatchObject([
    { name: 'Ann Mock-Up' },
    { notes: [expect.stringMatching(/could not be read/)] },
  ]);
});

test('Gradescope groups, several documents, and a broken record', () => {
  const metadata = `---
submission_1:
  :submitters:
  - :name: Bo Mock
    :sid:
    :email: bo@example.edu
  - :name: Ann Mock
    :sid: 007
  :created_at: 2026-10-02 21:14:05.000000000 Z
---
submission_2:
  :submitters: [{
`;
  const { students } = read({ 'submission_metadata.yml': metadata, 'submission_1/a.ts': '', 'submission_2/a.ts': '' });
  expect(students).toMatchObject([
    {
      id: '007+bo@example.edu',
      submittedAt: '2026-10-02T21:14:05Z',
      members: [{ name: 'Bo Mock' }, { studentId: '007' }],
    },
    { id: 'submission_2', members: [], notes: [expect.stringMatching(/does not say whose/)] },
  ]);
});

describe('times', () => {
  test.each([
    ['Oct 2, 2026 1205 AM', '2026-10-02T00:05:00'],
    ['Oct 2, 2026 1205 PM', '2026-10-02T12:05:00'],
    ['Friday, October 2, 2026, 9:14\u202fpm', '2026-10-02T21:14:00'],
    ['Freitag, 2. Oktober 2026, 21:14', '2026-10-02T21:14:00'],
    ['martes, 3 de marzo de 2026, 21:14', '2026-03-03T21:14:00'],
    ['mar. 6 oct. 2026 21h14', '2026-10-06T21:14:00'],
    ['piątek, 2 października 2026, 21:14', '2026-10-02T21:14:00'],
    ['2026年 10月 2日(金曜日) 21:14', '2026-10-02T21:14:00'],
    ['2026-10-02 21:14:05', '2026-10-02T21:14:05'],
    ['10/2/2026 21:14', undefined],
    ['2 October 2026', undefined],
    ['31 February 2026, 9:14', undefined],
    ['-', undefined],
  ])('%s', (text, expected) => expect(parseWallTime(text)).toBe(expected));

  test('a repeated hour is read as the earlier one', () => {
    expect(inZone('2026-11-01T01:30:00', ZONE)).toBe('2026-11-01T05:30:00Z');
  });
});

describe('feedbackZip', () => {
  const zipFor = (layout, feedback) => Buffer.concat([...feedbackZip(layout, feedback)]);
  const feedbackFor = (layout) =>
    read(downloadOf(layout, CLASS.slice(0, 2))).students.map((handin) => ({
      handin,
      gzipped: { 'report.html': gzipSync(handin.name) },
    }));

  test("uses Moodle's folder names for Moodle, and ids elsewhere", () => {
    const files = unzipSync(zipFor('moodle', feedbackFor('moodle')));
    expect(Object.entries(files).map(([path, data]) => [path, Buffer.from(data).toString()])).toEqual([
      ['Zoë Exämple_101_assignsubmission_file/report.html', 'Zoë Exämple'],
      ["Pat O'Mock_102_assignsubmission_file/report.html", "Pat O'Mock"],
    ]);
    expect(Object.keys(unzipSync(zipFor('canvas', feedbackFor('canvas'))))).toEqual([
      '101/report.html',
      '102/report.html',
    ]);
  });

  test('gives the same bytes on any day, in any zone', () => {
    const feedback = feedbackFor('moodle');
    const first = zipFor('moodle', feedback);
    vi.useFakeTimers({ now: new Date(2031, 5, 5) });
    vi.stubEnv('TZ', 'Asia/Tokyo');
    const second = zipFor('moodle', feedback);
    vi.unstubAllEnvs();
    vi.useRealTimers();
    expect(second).toEqual(first);
  });
});
