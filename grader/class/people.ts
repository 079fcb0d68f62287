// Who is in the class, by the download and the instructor's gradebook, and whom the course file's names mean.
import { daysLate } from '../course/late.ts';
import { foldStudent, goesBy } from '../course/names.ts';
import { overridesFor, warningsOf } from '../course/policy.ts';
import type { Policy } from '../course/types.ts';
import { UsageError } from '../engine/errors.ts';
import { count, firstOf, shorten } from '../kit/text.ts';
import {
  type Download,
  type Gradebook,
  type Matching,
  matchRoster,
  type Person,
  type RosterRow,
  readGradebook,
} from './lms/index.ts';
import { lookupIn } from './lookup.ts';
import { assignMarks } from './marks/assign.ts';
import type { MarksSheet } from './marks/read.ts';
import { moodleFolder, peopleIn, withRows } from './roster.ts';
import type { Plan, Student } from './types.ts';

type People = Pick<Plan, 'students' | 'absent' | 'blind' | 'sheet' | 'notes'>;

export function openGradebook({ base64, fileName, options }: NonNullable<Plan['gradebook']>): Gradebook {
  return readGradebook(Buffer.from(base64, 'base64'), fileName, options);
}

export function peopleOf(download: Download, policy: Policy, gradebook?: Gradebook, sheet?: MarksSheet): People {
  const matching = gradebook && matchRoster(gradebook, download);
  const enrolled = download.absent ?? [];
  const notSubmitted = matching?.notSubmitted.filter((row) => !enrolled.some(({ id }) => id === row.id)) ?? [];
  const taken = new Set([...download.students, ...enrolled, ...notSubmitted].map(({ id }) => foldStudent(id)));
  // A student's id means that student alone, so that there is always a way to name someone.
  const idsOf = (id: string, people: Person[]): string[] => {
    const others = people.flatMap((one) => [one.name, one.lmsId, one.username, one.studentId, one.email]);
    return [id, ...new Set(others.flatMap((text) => (text && !taken.has(foldStudent(text)) ? [text] : [])))];
  };
  const doubts = doubtsOf(matching, download);
  const rowsOf = (id: string): RosterRow[] => matching?.rows.get(id) ?? [];

  const students = download.students.map((handin): Student => {
    const rows = rowsOf(handin.id);
    const ids = idsOf(handin.id, [{ name: handin.name }, ...handin.members, ...rows]);
    const { student, who } = withRows(handin, rows, download.layout);
    return { ...student, notes: [...student.notes, ...(doubts.get(handin.id) ?? [])], circumstances: { ids, ...who } };
  });
  const absent = notSubmitted.map((row): Plan['absent'][number] => {
    const feedbackAs = download.layout === 'moodle' && row.alias ? moodleFolder(row) : undefined;
    const people = peopleIn([], [row], download.layout);
    return { id: row.id, name: row.name, feedbackAs, people, circumstances: { ids: idsOf(row.id, [row]) } };
  });
  for (const { id, name, members, seats } of enrolled) {
    const rows = matching?.notSubmitted.filter((row) => row.id === id) ?? [];
    absent.push({
      id,
      name,
      seats,
      people: peopleIn(members, rows, download.layout),
      circumstances: { ids: idsOf(id, [...members, ...rows]) },
    });
  }

  const everyone = [...students, ...absent];
  const unknown = adoptNames(policy, everyone);
  const assigned = sheet && assignMarks(sheet, everyone);
  for (const { id, circumstances } of everyone) circumstances.marks = assigned?.marks.get(id) ?? { points: {} };
  for (const student of students.filter(({ id, members }) => Math.max(members.length, rowsOf(id).length) > 1)) {
    const overridden = overridesFor(policy, student.circumstances).filter(({ daysLate }) => daysLate === undefined);
    student.notes.push(
      ...onOneMember(student, [...overridden.map((one) => one.student), ...(assigned?.named.get(student.id) ?? [])]),
    );
  }

  const extended = students.filter(
    ({ circumstances: who }) => daysLate(policy, who) < daysLate(policy, { ...who, deadline: undefined }),
  );
  const notes = [
    ...warningsOf(policy.overrides),
    ...unknown.map(
      (name) =>
        `The course file has an extension or override for "${name}", but nobody in this class has that id or name.`,
    ),
    ...(sheet?.notes ?? []),
    ...listed(
      `Warning: ${sheet?.fileName} has marks that were not counted, since nobody in this class has the id or name`,
      assigned?.strangers ?? [],
    ),
    ...notesOnBlindness(matching, download),
    ...notesOnTimes(policy, students, download.layout === 'moodle' && gradebook?.format !== 'moodle'),
    ...listed(
      `${download.pulled ? 'Canvas' : 'Moodle'}'s extension or later due date was honoured for`,
      extended.map(({ name }) => name),
    ),
    ...listed(
      'Not submitted',
      enrolled.flatMap(({ name, seats }) => (gradebook || seats?.[0].excused ? [] : name)),
    ),
    ...listed('Not graded, because they belong to no student', download.strays),
    ...listed('Matched to the gradebook by name alone', matching?.byName ?? []),
  ];
  const complete = sheet?.lacking.length === 0 && students.every(({ id }) => assigned?.marks.has(id));
  return {
    students,
    absent,
    blind: matching?.blind !== undefined,
    sheet: sheet && { complete, checksum: sheet.checksum },
    notes,
  };
}

function onOneMember({ id, name }: Student, named: string[]): string[] {
  const members = named.filter((one) => ![id, name].map(foldStudent).includes(foldStudent(one)));
  if (members.length === 0) return [];
  return [
    `A group has one score, so the points given to ${members[0]} count for all its members. If that is meant, name the group as ${id}.`,
  ];
}

function notesOnBlindness(matching: Matching | undefined, { layout, students }: Download): string[] {
  if (layout === 'canvas' && students.some(({ id }) => id.startsWith('anon_'))) {
    return [
      'This download is anonymous, so it cannot tell whose work is whose, and no row of a gradebook can be filled. ' +
        'Enter the scores in SpeedGrader, whose address shows each anonymous id, or turn anonymous grading off and ' +
        'download and export again.',
    ];
  }
  if (matching?.blind !== 'groups') return [];
  return [
    "This looks like a group assignment. Canvas files a group's work under one member, and the download cannot tell " +
      "who the others are, so only that member's row is filled. After the import, see in Canvas that every member has " +
      'the score, or give the others theirs with "score" under overrides.',
  ];
}

export function listed(heading: string, names: string[]): string[] {
  const shown = firstOf(names, 20, (some) => some.map((name) => shorten(name, 120)).join('; '));
  return names.length > 0 ? [`${heading}: ${shown}.`] : [];
}

function doubtsOf(matching: Matching | undefined, { students }: Download): Map<string, string[]> {
  const doubts = new Map<string, string[]>();
  const add = (id: string, text: string): unknown => doubts.set(id, [...(doubts.get(id) ?? []), text]);
  for (const { id, name } of matching?.unmatched ?? [])
    add(
      id,
      matching?.blind === 'anonymous'
        ? 'Anonymous, so not entered in your gradebook.'
        : `Your gradebook has no row for ${name}.`,
    );
  const named = new Set(matching?.byGroup);
  for (const { id, name } of students.filter((one) => named.has(one.id)))
    add(id, `Handed in as "${name}", which may be a group. Only this member's row is filled.`);
  for (const { id, reason } of matching?.ambiguous ?? []) add(id, `Not entered in your gradebook. ${reason}`);
  return doubts;
}

/** Adds the course file's way of naming a student to that student's ids. Gives the names that fit nobody. */
function adoptNames({ extensions, overrides }: Policy, everyone: Plan['absent']): string[] {
  const find = lookupIn(everyone, ({ circumstances }) => circumstances.ids);
  return [...new Set([...extensions, ...overrides].map(({ student }) => student))].filter((name) => {
    const fitting = find(name);
    if (fitting.length > 1) {
      throw new UsageError(
        `The course file has an extension or override for "${name}", which fits ${fitting.length} students. ` +
          `Write one of their ids instead: ${fitting.map(({ id }) => id).join(', ')}.`,
      );
    }
    for (const { circumstances } of fitting) if (!goesBy(circumstances.ids, name)) circumstances.ids.push(name);
    return fitting.length === 0;
  });
}

function notesOnTimes({ late, deadline, overrides }: Policy, students: Student[], lacksWorksheet: boolean): string[] {
  if (!late || !deadline) return [];
  const stated = new Set(overrides.flatMap((one) => (one.daysLate === undefined ? [] : foldStudent(one.student))));
  // Canvas says at least who was late, and each of those is pointed out.
  const unknown = students.filter(
    ({ circumstances: { ids, submittedAt, late } }) =>
      !submittedAt && late === undefined && !ids.some((id) => stated.has(foldStudent(id))),
  );
  if (unknown.length === 0) return [];
  const advice = lacksWorksheet
    ? "Moodle's times are in the assignment's grading worksheet: give it with --gradebook."
    : 'For a late one, set daysLate under overrides in the course file.';
  return [
    `The download gives no time for ${count(unknown.length, 'submission')}, so no late penalty applies there. ${advice}`,
  ];
}
