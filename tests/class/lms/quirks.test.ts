// What only one LMS's download does.
import { describe, expect, test } from 'vitest';
import { readZipped, workOf } from './downloads.ts';

describe('Canvas', () => {
  test('anonymous, typed and oddly named submissions', () => {
    const download = readZipped({
      'LATE_anon_Ab3xZ_7_outcodes.ts': 'a',
      'van_mockkim_12_8_01_2_notes.ts': 'b',
      'van_mockkim_12_9_outcodes-0b0e3c1a-1111-4222-8333-abcdefabcdef.ts': 'c',
      'typistty_13_text.html': '',
      'readme.txt': '',
    });
    expect(workOf(download)).toEqual({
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
    expect(workOf(readZipped({ ...files, 'a_1_13_bezier-2.ts': 'b' }, { exerciseIds: ['bezier-2'] }))).toEqual({
      1: { 'outcodes.ts': main, 'vec-2.ts': '2', 'vec-3.ts': '3', 'bezier-2.ts': 'b' },
    });
  });
});

test("Moodle's older and flat forms", () => {
  const download = readZipped({
    'Old Style_1_assignsubmission_file_/lib/vec.ts': 'a',
    'Flat Style_2_assignsubmission_file_z_buffer.ts': 'b',
    'Ty Pist_3_assignsubmission_onlinetext/onlinetext.html': '',
  });
  expect(workOf(download)).toEqual({ 1: { 'lib/vec.ts': 'a' }, 2: { 'z_buffer.ts': 'b' }, 3: {} });
  expect(download.students[2].notes).toEqual(['Handed in typed text instead of files.']);
});

describe('Blackboard', () => {
  const [first, second] = ['attempt_2026-10-01-09-00-00', 'attempt_2026-10-02-09-00-00'];

  test('usernames are found without receipts, and times are left out without a zone', () => {
    const files = { [`Lab_1_a_one_${first}_x.ts`]: '', [`Lab_1_btwo_${first}_x.ts`]: '' };
    expect(readZipped(files, { timeZone: undefined }).students).toMatchObject([
      { id: 'a_one', submittedAt: undefined },
      { id: 'btwo' },
    ]);
  });

  test('a receipt restores a mangled name, and what needs a look is noted', () => {
    const stored = `Lab_ada_${second}_my 20vec.ts`;
    const download = readZipped({
      [`Lab_ada_${first}_outcodes.ts`]: 'old',
      [stored]: 'new',
      [`Lab_ada_${second}.txt`]: `Name: Ada Mock (ada)\r\nComments:\r\nSorry!\r\n\tOriginal filename: my vec.ts\r\n\tFilename: ${stored}`,
    });
    expect(workOf(download)).toEqual({ ada: { 'my vec.ts': 'new' } });
    expect(download.students[0].notes).toEqual([
      expect.stringMatching(/lacks .* outcodes.ts/),
      'Left a comment in Blackboard.',
    ]);
  });
});

test("Brightspace's flat form, and a time that cannot be read", () => {
  const download = readZipped({
    '1-9 - Ann Mock-Up - Oct 2, 2026 1105 AM - a - Copy.ts': 'old',
    '1-9 - Ann Mock-Up - Oct 2, 2026 105 PM - a - Copy.ts': 'new',
    '2-9 - Bo Mock - 02-10-2026 1300/a.ts': 'b',
  });
  expect(workOf(download)).toEqual({ 1: { 'a - Copy.ts': 'new' }, 2: { 'a.ts': 'b' } });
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
  const { students } = readZipped({
    'submission_metadata.yml': metadata,
    'submission_1/a.ts': '',
    'submission_2/a.ts': '',
  });
  expect(students).toMatchObject([
    {
      id: '007+bo@example.edu',
      submittedAt: '2026-10-02T21:14:05Z',
      members: [{ name: 'Bo Mock' }, { studentId: '007' }],
    },
    { id: 'submission_2', members: [], notes: [expect.stringMatching(/does not say whose/)] },
  ]);
});
