// What each LMS's exported gradebook looks like.
import type { GradebookFormat, Person } from '../types.ts';

export type Column = {
  index: number;
  title: string;
  /** The LMS's id for it. */
  id?: string;
  /** As written. */
  max?: string;
  /** Why points cannot go into it. */
  unfit?: string;
};

export type Listed = Person & { time?: string; group?: string };

export type Sheet = {
  columns: Column[];
  /** Undefined for a row that is no student's. */
  student: (cells: string[]) => Listed | undefined;
};

/** `body` holds the rows below the header that are not empty. Undefined if the file is not of this kind. */
type SheetReader = (header: string[], body: string[][]) => Sheet | undefined;

/** Reads the cell under the first of these headings that the file has. An empty cell gives undefined. */
function under(header: string[], ...headings: string[]): (cells: string[]) => string | undefined {
  const index = indexOf(header, ...headings);
  return (cells) => cells[index] || undefined;
}

function indexOf(header: string[], ...headings: string[]): number {
  const plain = (heading: string): string =>
    heading
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_-]/g, '');
  const found = header.map(plain);
  return headings.map((heading) => found.indexOf(plain(heading))).find((i) => i >= 0) ?? -1;
}

function joined(...names: (string | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

const canvas: SheetReader = (header, body) => {
  if (indexOf(header, 'ID') < 0 || indexOf(header, 'SIS Login ID', 'SIS User ID', 'Section') < 0) return undefined;
  const [id, name, first, last] = ['ID', 'Student', 'FirstName', 'LastName'].map((heading) => under(header, heading));
  const [studentId, username] = [under(header, 'SIS User ID'), under(header, 'SIS Login ID')];
  // The posting policy's row has no id either, but nor has it a label.
  const unnumbered = body.filter((cells) => !id(cells) && (name(cells) ?? last(cells)));
  const points = unnumbered.find((cells) => cells.some((cell) => /^points possible$/i.test(cell))) ?? unnumbered[0];
  const columns = header.flatMap((heading, index): Column[] => {
    const [, title, id] = /^(.*?) ?[(（](\d+)[)）]$/s.exec(heading) ?? [];
    return id && !/^[(（]/.test(points?.[index] ?? '') ? [{ index, title, id, max: points?.[index] }] : [];
  });
  const student = (cells: string[]): Listed | undefined => {
    if (!id(cells)) return undefined;
    const fullName = name(cells) ?? joined(first(cells), last(cells));
    return { name: fullName, lmsId: id(cells), studentId: studentId(cells), username: username(cells) };
  };
  return { columns, student };
};

const blackboard: SheetReader = (header) => {
  const columns = header.flatMap((heading, index): Column[] => {
    const [, title, details = '', id] = /^(.*?)\s*(?:\[([^[\]]*)\])?\s*\|(\d+)$/s.exec(heading) ?? [];
    // "up to" marks a total, which Blackboard works out itself.
    if (!id || /up to/i.test(details)) return [];
    const kind = /Percentage|Letter|Text|Complete/i.exec(details)?.[0];
    const unfit = kind && `is shown as ${kind}. Set its primary display to Score, and download it again`;
    return [{ index, title, id, max: /\d[\d.,]*/.exec(details)?.[0], unfit }];
  });
  if (columns.length === 0 && indexOf(header, 'Last Access', 'Availability') < 0) return undefined;
  // Translated headings keep their places.
  const at = (heading: string, place: number): ((cells: string[]) => string | undefined) =>
    indexOf(header, 'Username') >= 0 ? under(header, heading) : (cells) => cells[place] || undefined;
  const [last, first, username, studentId] = ['Last Name', 'First Name', 'Username', 'Student ID'].map(at);
  const student = (cells: string[]): Listed | undefined =>
    username(cells)
      ? { name: joined(first(cells), last(cells)), username: username(cells), studentId: studentId(cells) }
      : undefined;
  return { columns, student };
};

const brightspace: SheetReader = (header) => {
  const columns = header.flatMap((heading, index): Column[] => {
    const [, title, details = ''] = /^(.*) Points Grade(?: ?<(.*)>)?$/is.exec(heading) ?? [];
    return title ? [{ index, title, max: /Max ?Points: ?([\d.,]+)/i.exec(details)?.[1] }] : [];
  });
  if (indexOf(header, 'OrgDefinedId', 'Username') < 0) return undefined;
  if (columns.length === 0 && indexOf(header, 'End-of-Line Indicator') < 0) return undefined;
  const readers = ['OrgDefinedId', 'Username', 'First Name', 'Last Name', 'Email'].map((name) => under(header, name));
  const student = (cells: string[]): Listed | undefined => {
    const [studentId, username, first, last, email] = readers.map(
      (read) => read(cells)?.replace(/^#/, '') || undefined,
    );
    return studentId || username ? { name: joined(first, last), studentId, username, email } : undefined;
  };
  return { columns, student };
};

const PARTICIPANT = /^\D+(\d+)$/;
const NUMBER = /^\d[\d.,]*$/;

/** The grading worksheet. Its headings are translated, so in other languages the columns are known by their order. */
const moodle: SheetReader = (header, body) => {
  const english = indexOf(header, 'Identifier') >= 0 && indexOf(header, 'Grade') >= 0;
  const idAt = english ? indexOf(header, 'Identifier') : 0;
  const rows = body.filter((cells) => PARTICIPANT.test(cells[idAt]));
  // The two "Last modified (…)" columns: that of the submission, then that of the grade.
  const times = header.flatMap((heading, index) => (/\D[)）]$/.test(heading) ? [index] : []));
  const isMaximum = (index: number): boolean =>
    rows.every((cells) => NUMBER.test(cells[index] ?? '') && cells[index] === rows[0][index]) &&
    rows.every((cells) => cells[index - 1] === '' || NUMBER.test(cells[index - 1]));
  const maxAt = english ? indexOf(header, 'Maximum Grade') : header.findLastIndex((_, i) => i > 2 && isMaximum(i));
  const labels = new Set(rows.map((cells) => cells[idAt].replace(/\d+$/, '')));
  if (!english && (labels.size !== 1 || rows.length < body.length || maxAt < 0 || header.length < maxAt + 3)) {
    return undefined;
  }

  const index = english ? indexOf(header, 'Grade') : maxAt - 1;
  const unfit =
    indexOf(header, 'Scale') < 0 ? undefined : 'takes a scale. Set the grade type to Point, and download it again';
  const timeAt = english ? indexOf(header, 'Last modified (submission)') : times.length === 2 ? times[0] : -1;
  const nameAt = english ? indexOf(header, 'Full name') : 1;
  const emailAt = header.findIndex((_, i) => i < index && rows.some((cells) => /^\S+@\S+$/.test(cells[i] ?? '')));
  const group = under(header, 'Group', 'Gruppe', 'Groupe', 'Grupo', 'Gruppo', 'Groep');
  const [username, studentId] = [under(header, 'Username'), under(header, 'ID number')];
  const student = (cells: string[]): Listed | undefined => {
    const lmsId = PARTICIPANT.exec(cells[idAt] ?? '')?.[1];
    if (!lmsId) return undefined;
    const [name, email, time] = [cells[nameAt] || cells[idAt], cells[emailAt] || undefined, cells[timeAt]];
    return { name, lmsId, email, time, username: username(cells), studentId: studentId(cells), group: group(cells) };
  };
  return {
    columns: [{ index, title: header[index], max: rows.map((cells) => cells[maxAt]).find(Boolean), unfit }],
    student,
  };
};

export const SHEET_READERS: [GradebookFormat, SheetReader][] = [
  ['canvas', canvas],
  ['brightspace', brightspace],
  ['blackboard', blackboard],
  ['moodle', moodle],
];
