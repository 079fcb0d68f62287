// Builds each LMS's bulk download and exported gradebook for a made-up class. Pass the files to `zipOf` or `folderWith`.
import { DateTime } from 'luxon';
import Papa from 'papaparse';
import { type Download, type GradebookFormat, type Layout, readDownload } from '../../../grader/class/lms/index.ts';
import { type Files, fileWith, inFolder, textsOf, zipOf } from '../../host/submission/files.ts';

export { type Files, fileWith, folderWith, inFolder, zipOf } from '../../host/submission/files.ts';

/** `at` is a time on the wall clock in `ZONE`. */
type Attempt = { at: string; late?: boolean; files: Files };
/** Attempts run from first to last. Someone with none is only in the gradebook. */
export type Student = { number: number; first: string; last: string; username: string; attempts: Attempt[] };

export const ZONE = 'America/Toronto';
export const DEADLINE = '2026-10-02T23:59:00';
const [EARLY, ON_TIME, LATE] = ['2026-09-30T11:05:00', '2026-10-02T21:14:00', '2026-10-03T00:30:00'];

/** Everyone who hands in readable work hands in `work(username)` last. */
export function madeUpClass(work = (username: string): Files => ({ 'outcodes.ts': `// ${username}` })): Student[] {
  const student = (number: number, first: string, last: string, username: string, attempts?: Attempt[]): Student => ({
    ...{ number, first, last, username },
    attempts: attempts ?? [{ at: ON_TIME, files: work(username) }],
  });
  return [
    student(101, 'Zoë', 'Exämple', 'zexample'),
    student(102, 'Pat', "O'Mock", 'p_omock', [{ at: ON_TIME, files: { 'hw.zip': zipOf(work('p_omock')) } }]),
    student(103, 'Sam', 'Sample', 'ssample1'),
    student(104, 'Sam', 'Sample', 'ssample2'),
    student(105, 'Lee', 'Latecomer', 'llate', [{ at: LATE, late: true, files: work('llate') }]),
    student(106, 'Rae', 'Redo', 'rredo', [
      { at: EARLY, files: Object.fromEntries(Object.keys(work('rredo')).map((path) => [path, '// first try'])) },
      { at: ON_TIME, files: work('rredo') },
    ]),
    student(107, 'Em', 'Empty', 'eempty', [{ at: ON_TIME, files: { 'hw.zip': zipOf({}) } }]),
    student(108, 'Cory', 'Corrupt', 'ccorrupt', [
      { at: ON_TIME, files: { 'hw.zip': zipOf(work('x')).subarray(0, 40) } },
    ]),
    student(109, 'Abby', 'Absent', 'aabsent', []),
  ];
}

const fullName = ({ first, last }: Student): string => `${first} ${last}`;
const email = ({ username }: Student): string => `${username}@example.edu`;
const studentId = ({ number }: Student): string => `00${number}0`;
const time = ({ at }: Attempt, format: string): string =>
  DateTime.fromISO(at, { zone: ZONE, locale: 'en-US' }).toFormat(format);

type Builder = (student: Student, attempt: Attempt, index: number) => Files;

const rename = (files: Files, name: (path: string, index: number) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content], index) => [name(path, index), content]));
const latestOnly =
  (build: Builder): Builder =>
  (student, attempt, index) =>
    index === student.attempts.length - 1 ? build(student, attempt, index) : {};

const BUILDERS: Record<Layout, Builder> = {
  folders: latestOnly(({ username }, { files }) =>
    'hw.zip' in files ? { [`${username}.zip`]: files['hw.zip'] } : inFolder(username, files),
  ),
  canvas: latestOnly(({ first, last, number }, { files, late }, index) => {
    const name = `${last}${first}`.toLowerCase().replace(/[^\p{L}\d_]/gu, '');
    const again = (path: string): string => (index > 0 ? path.replace(/(?=\.\w+$)/, `-${index}`) : path);
    return rename(files, (path, i) => `${name}_${late ? 'LATE_' : ''}${number}_${number * 100 + i}_${again(path)}`);
  }),
  moodle: latestOnly((student, { files }) =>
    inFolder(`${fullName(student)}_${student.number}_assignsubmission_file`, files),
  ),
  blackboard: (student, attempt) => {
    const prefix = `Raster_Lab 1_${student.username}_attempt_${time(attempt, 'yyyy-MM-dd-HH-mm-ss')}`;
    const receipt = [
      `Name: ${fullName(student)} (${student.username})`,
      'Assignment: Raster_Lab 1',
      '\nComments:\nThere are no student comments for this assignment.\n\nFiles:',
      ...Object.keys(attempt.files).map((path) => `\tOriginal filename: ${path}\n\tFilename: ${prefix}_${path}\n`),
    ];
    return { [`${prefix}.txt`]: receipt.join('\n'), ...rename(attempt.files, (path) => `${prefix}_${path}`) };
  },
  brightspace: (student, attempt) => ({
    'index.html': '<html></html>',
    ...inFolder(`${student.number}-77 - ${fullName(student)} - ${time(attempt, 'MMM d, yyyy hmm a')}`, attempt.files),
  }),
  gradescope: latestOnly(({ number }, { files }, index) => inFolder(`submission_${number}${index}`, files)),
};

function gradescopeRecord(student: Student): string {
  const latest = student.attempts.at(-1);
  if (!latest) return '';
  return `submission_${student.number}${student.attempts.length - 1}:
  :submitters:
  - :name: ${fullName(student)}
    :sid: '${studentId(student)}'
    :email: ${email(student)}
  :created_at: ${time(latest, "yyyy-MM-dd HH:mm:ss'.123456000' ZZ")}
  :score: 0.0
  :history:
  - :created_at: 2026-09-01 00:00:00.000000000 Z
    :submitters: []
`;
}

export function downloadOf(layout: Layout, students: Student[]): Files {
  const files: Files = {};
  for (const student of students) {
    for (const [index, attempt] of student.attempts.entries())
      Object.assign(files, BUILDERS[layout](student, attempt, index));
  }
  if (layout !== 'gradescope') return files;
  const metadata = `---\n${students.map(gradescopeRecord).join('')}`;
  return inFolder('assignment_55_export', { ...files, 'submission_metadata.yml': metadata });
}

export function readZipped(files: Files, options = {}): Download {
  return readDownload(fileWith('download.zip', zipOf(files)), { timeZone: ZONE, ...options });
}

/** Each student's files as text, by id. */
export function workOf({ students }: Download) {
  return Object.fromEntries(students.map((handin) => [handin.id, textsOf(handin.read())]));
}

export type SheetOptions = { title?: string; max?: string; grades?: Record<string, string> };

/** The cells of an exported gradebook with one column to fill. `grades` holds what is in it already, by username. */
export function sheetOf(format: GradebookFormat, students: Student[], options: SheetOptions = {}): string[][] {
  const { title = 'Raster Lab', max = '70.00', grades = {} } = options;
  const grade = ({ username }: Student): string => grades[username] ?? '';
  const handedIn = ({ attempts }: Student): string =>
    attempts.length > 0 ? time(attempts[attempts.length - 1], 'cccc, d MMMM yyyy, h:mm a') : '-';
  const sheets: Record<GradebookFormat, () => string[][]> = {
    canvas: () => [
      ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', `${title} (501)`, 'Current Score (2026)'],
      ['', '', '', '', '', 'Manual Posting', ''],
      ['    Points Possible', '', '', '', '', max, '(read only)'],
      ...students.map((s) => [`${s.last}, ${s.first}`, `${s.number}`, studentId(s), s.username, 'A', grade(s), '']),
    ],
    moodle: () => [
      ['Identifier', 'Full name', 'Email address', 'Status', 'Grade', 'Maximum Grade', 'Grade can be changed'].concat([
        'Last modified (submission)',
        'Last modified (grade)',
        'Feedback comments',
      ]),
      ...students.map((s) => [
        `Participant ${s.number}`,
        fullName(s),
        email(s),
        'Submitted',
        grade(s),
        max,
        'Yes',
        handedIn(s),
        '-',
        '',
      ]),
    ],
    blackboard: () => [
      [
        'Last Name',
        'First Name',
        'Username',
        'Student ID',
        'Total [Total Pts: up to 70 Score] |500',
        `${title} [Total Pts: ${max} Score] |501`,
      ],
      ...students.map((s) => [s.last, s.first, s.username, studentId(s), '', grade(s)]),
    ],
    brightspace: () => [
      [
        'OrgDefinedId',
        'Username',
        'Last Name',
        'First Name',
        `${title} Points Grade <Numeric MaxPoints:${max} Weight:10>`,
        'End-of-Line Indicator',
      ],
      ...students.map((s) => [`#${studentId(s)}`, `#${s.username}`, s.last, s.first, grade(s), '#']),
    ],
  };
  return sheets[format]();
}

/** As `sheetOf`, without the total that Canvas's filled copy leaves out. */
export function filledSheetOf(format: GradebookFormat, students: Student[], options?: SheetOptions): string[][] {
  return sheetOf(format, students, options).map((cells) => (format === 'canvas' ? cells.slice(0, -1) : cells));
}

export function filledOf(format: GradebookFormat, students: Student[], options?: SheetOptions): Buffer {
  return Buffer.from(`${Papa.unparse(filledSheetOf(format, students, options))}\r\n`);
}

export function gradebookOf(format: GradebookFormat, students: Student[], options?: SheetOptions): Buffer {
  return Buffer.from(`${Papa.unparse(sheetOf(format, students, options))}\r\n`);
}
