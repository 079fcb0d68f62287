import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readMarks } from '../../grader/class/marks/read.ts';
import { scratch } from '../scratch.ts';
import { classOf, courseWith, FILE, RIGHT, run, STUB } from './helpers.ts';
import { downloadOf, fileWith, gradebookOf, madeUpClass } from './lms/downloads.ts';

const manual = [{ id: 'style', title: 'Code style', points: 5 }];
const course = join(
  scratch({ 'course.json': JSON.stringify({ exercises: ['midpoint-line'], manual }) }),
  'course.json',
);
const read = (content) => readMarks(Buffer.from(content), 'marks.csv', manual, 15);
const marksOf = (text) => fileWith('marks.csv', text);

describe('a sheet', () => {
  test.each([
    'student,style,adjust,comment\nada,4.5,-1,Schön',
    '\ufeffSTUDENT , Style,Adjust,COMMENTS\r\n\r\n ada ,"4,5",−1, Schön \r\n,,,\r\n',
    iconv.encode('sep=;\r\nLab 1\r\nComment;Student;Code style;adjust\r\nSchön;ada;4,50;-1,0', 'windows-1252'),
    iconv.encode("student\tname\tStyle (5)\tadjust\tcomment\nada\tAda\t4.5E+00\t'-1\tSchön", 'utf16le', {
      addBOM: true,
    }),
  ])('is read however it was saved: %#', (content) => {
    expect(read(content).rows).toMatchObject([
      { student: 'ada', points: { style: 4.5 }, adjust: -1, comment: 'Schön' },
    ]);
  });

  test.each([
    ['', /is empty/],
    ['who,style\nada,1', /starts with "who,style"/],
    ['student,style\nada,6', /Row 2 .* "6" under style. Expected a number from 0 to 5/],
    ['student,style\nada,4/5', /"4\/5"/],
    ['student,style\nada,80%', /"80%"/],
    ['student,style,adjust\nada,1,-20', /from -15 to 15/],
    ['student,style,adjust,comment\nada,4,5,,', /has 5 cells/],
    ['student,style,comment\nada,4,"Good\nbo,3,', /quote/],
    ['student,style,Style\nada,4,5', /2 columns named "style"/],
    ['student,style,ajust\nada,4,1', /"ajust", and none named "adjust"/],
    ['student,style\n,4', /no student/],
    ['student,style,format_version\nada,4,2', /format_version/],
  ])('%j is refused', (content, message) => expect(() => read(content)).toThrow(message));

  test('tells a zero from no mark, and names what it does not read', () => {
    const { rows, notes } = read('student,style,grader\nada,0,me\nbo,,me');
    expect(rows.map(({ points }) => points)).toEqual([{ style: 0 }, {}]);
    expect(notes).toEqual([expect.stringMatching(/not read: grader/)]);
  });

  test.each([
    ['student,style\nada,1\nADA,2', /Rows 2 and 3 .* differ in style/],
    ['student,style\nMock Sam,1', /fits 2 students/],
  ])('%j is not guessed at', async (text, message) => {
    const files = classOf({ ada: STUB, 'Sam Mock': STUB, sam_mock: STUB });
    await expect(run(files, { course, marks: marksOf(text) })).rejects.toThrow(message);
  });
});

test('marks and comments reach the report, the gradebook and Moodle, and a missing mark holds a score back', async () => {
  const [zoe, pat, sam, , , , , , absent] = madeUpClass(() => ({ [FILE]: RIGHT }));
  const people = [zoe, pat, sam, absent];
  const marks = marksOf(
    'student,style,adjust,comment\nzexample@example.edu,4,-1,"=<b>Good</b>, ""tidy"""\n102,,,\n0103,5,+2,\n109,3,,\nnobody,1,,',
  );
  const gradebook = fileWith('export.csv', gradebookOf('moodle', people, { max: '15' }));
  const graded = await run(downloadOf('moodle', people), { course, marks, gradebook });

  expect(graded.table().map(({ score, max_score, style }) => [score, max_score, style].join())).toEqual([
    ...['13,15,4', '10,15,', '17,15,5', '3,15,3'],
  ]);
  expect(graded.table()[0].comment).toBe(`'=<b>Good</b>, "tidy"`);
  expect(graded.students.map(({ concerns }) => concerns.join())).toEqual([
    '',
    expect.stringMatching(/^No mark yet for style/),
    '',
    '',
  ]);
  expect(graded.notes).toContainEqual(expect.stringMatching(/not counted.*"nobody" in row 6/));
  expect(graded.read('students/101/report.html')).toMatch(/Code style: 4 of 5.*&lt;b&gt;Good/s);
  expect(JSON.parse(graded.read('students/101/results.json'))).toMatchObject({ score: 13, maxScore: 15, rawScore: 10 });
  const filled = graded.table('gradebook-filled.csv');
  expect(filled.map((row) => row.Grade)).toEqual(['13', '', '15', '3']);
  expect(filled[0]['Feedback comments']).toBe(
    'Code style: 4 of 5<br>Adjusted in marking (-1)<br>=&#60;b&#62;Good&#60;/b&#62;, "tidy"',
  );
});

test('the sheet that a run writes can be filled in, and is then never replaced', async () => {
  const files = classOf({ '=ada': RIGHT });
  const { out, read } = await run(files, { course });
  const marks = join(out, 'marks.csv');
  const edited = read('marks.csv').replace(',,,,1', ',4,,Fine,1');
  writeFileSync(marks, edited);

  expect((await run(files, { course, out })).notes).toContainEqual(expect.stringMatching(/did not read it/));
  const other = marksOf('student,style\n=ada,0');
  expect((await run(files, { course, out, marks: other })).notes).toContainEqual(
    expect.stringMatching(/did not read it/),
  );
  const marked = await run(files, { course, out, marks });
  expect(marked.changed).toEqual([{ id: '=ada', name: '=ada', before: 10, after: 14 }]);
  expect(existsSync(join(out, 'marks-2.csv'))).toBe(false);

  const more = { ...files, ...classOf({ bo: STUB }) };
  const { table } = await run(more, { course, out, marks });
  expect(table('marks-2.csv').map(({ style, comment }) => style + comment)).toEqual(['4Fine', '']);
  await run(more, { course, out });
  expect([readFileSync(marks, 'utf8'), table('marks-2.csv')[0].style]).toEqual([edited, '4']);
});

test('a new comment alone reaches the report', async () => {
  const { out } = await run(classOf({ ada: STUB }));
  const { read } = await run(classOf({ ada: STUB }), { out, marks: marksOf('student,comment\nada,Come and see me') });
  expect(read('students/ada/report.html')).toContain('Come and see me');
});

test("an override's note is in no file, and points for one member of a group are pointed out", async () => {
  const overrides = [{ student: 'Bo Mock', adjust: -2, reason: 'Agreed', note: 'In hospital' }];
  const gradebook = fileWith(
    'export.csv',
    'Identifier,Full name,Group,Grade\nParticipant 1,Al Mock,Red,\nParticipant 2,Bo Mock,Red,',
  );
  const options = { course: courseWith({ overrides }), gradebook, shard: { index: 1, count: 1 } };
  const graded = await run({ [`Red_7_assignsubmission_file/${FILE}`]: RIGHT }, options);
  expect(graded.students).toMatchObject([{ score: 8, concerns: [expect.stringMatching(/count for all its members/)] }]);
  for (const path of JSON.parse(graded.read('manifest.json')).files)
    expect(graded.read(path)).not.toContain('hospital');
});
