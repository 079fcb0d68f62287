// Who is in the class, by the download and the instructor's gradebook, and whom the course file's names mean.
import { ambiguousStudents, foldStudent, unknownStudents } from '../course/policy.ts';
import type { Policy } from '../course/types.ts';
import { UsageError } from '../errors.ts';
import { count, shorten } from '../kit/text.ts';
import {
  type Download,
  type Gradebook,
  type Layout,
  type Matching,
  matchRoster,
  type Person,
  readGradebook,
} from '../lms/index.ts';
import type { Plan, Student } from './types.ts';

type People = Pick<Plan, 'students' | 'absent' | 'notes'>;

export function openGradebook({ base64, fileName, options }: NonNullable<Plan['gradebook']>): Gradebook {
  return readGradebook(Buffer.from(base64, 'base64'), fileName, options);
}

export function peopleOf(download: Download, policy: Policy, gradebook: Plan['gradebook']): People {
  const matching = gradebook && matchRoster(openGradebook(gradebook), download);
  const notSubmitted = matching?.notSubmitted ?? [];
  const taken = new Set([...download.students, ...notSubmitted].map(({ id }) => foldStudent(id)));
  // A student's id means that student alone, so that there is always a way to name someone.
  const idsOf = (id: string, people: Person[]): string[] => {
    const others = people.flatMap((one) => [one.name, one.lmsId, one.username, one.studentId, one.email]);
    return [id, ...new Set(others.flatMap((text) => (text && !taken.has(foldStudent(text)) ? [text] : [])))];
  };
  const doubts = doubtsOf(matching);

  const students = download.students.map(({ read: _, ...handin }): Student => {
    const rows = matching?.rows.get(handin.id) ?? [];
    const submittedAt = handin.submittedAt ?? rows[0]?.submittedAt;
    const ids = idsOf(handin.id, [{ name: handin.name }, ...handin.members, ...rows]);
    // Canvas's file names, and often a folder's, hold less of a name than the gradebook does.
    const name = rows.length === 1 && handin.members.length <= 1 ? rows[0].name : handin.name;
    const notes = [...handin.notes, ...(doubts.get(handin.id) ?? [])];
    return { ...handin, name, notes, circumstances: { ids, submittedAt, late: handin.late } };
  });
  const absent = notSubmitted.map((row) => {
    return { id: row.id, name: row.name, circumstances: { ids: idsOf(row.id, [row]) } };
  });

  const everyone = [...students, ...absent];
  refuseAmbiguous(policy, everyone);
  const allIds = everyone.flatMap(({ circumstances }) => circumstances.ids);
  const notes = [
    ...unknownStudents(policy, allIds).map(
      (name) => `The course file has an extension or override for "${name}", but nobody in this class goes by that.`,
    ),
    ...notesOnTimes(policy, students, download.layout),
    ...listed('Not graded, because they belong to no student', download.strays),
    ...listed('Matched to the gradebook by name alone', matching?.byName ?? []),
  ];
  return { students, absent, notes };
}

export function listed(heading: string, names: string[]): string[] {
  const more = names.length > 20 ? ` and ${names.length - 20} more` : '';
  const shown = names.slice(0, 20).map((name) => shorten(name, 120));
  return names.length > 0 ? [`${heading}: ${shown.join('; ')}${more}.`] : [];
}

function doubtsOf(matching: Matching | undefined): Map<string, string[]> {
  const doubts = new Map<string, string[]>();
  const add = (id: string, text: string): unknown => doubts.set(id, [...(doubts.get(id) ?? []), text]);
  for (const { id, name } of matching?.unmatched ?? []) add(id, `Your gradebook has no row for ${name}.`);
  for (const { id, reason } of matching?.ambiguous ?? []) add(id, `Not entered in your gradebook. ${reason}`);
  return doubts;
}

function refuseAmbiguous(policy: Policy, everyone: Plan['absent']): void {
  const people = everyone.map(({ circumstances }) => circumstances.ids);
  const [name] = ambiguousStudents(policy, people);
  if (name === undefined) return;
  const fitting = everyone.filter((_, i) => people[i].some((id) => foldStudent(id) === foldStudent(name)));
  throw new UsageError(
    `The course file has an extension or override for "${name}", which fits ${fitting.length} students. ` +
      `Write one of their ids instead: ${fitting.map(({ id }) => id).join(', ')}.`,
  );
}

function notesOnTimes({ late, deadline, overrides }: Policy, students: Student[], layout: Layout): string[] {
  if (!late || !deadline) return [];
  const stated = new Set(overrides.flatMap((one) => (one.daysLate === undefined ? [] : foldStudent(one.student))));
  // Canvas says at least who was late, and each of those is pointed out.
  const unknown = students.filter(
    ({ circumstances: { ids, submittedAt, late } }) =>
      !submittedAt && late === undefined && !ids.some((id) => stated.has(foldStudent(id))),
  );
  if (unknown.length === 0) return [];
  const advice =
    layout === 'moodle'
      ? "Moodle's times are in the assignment's grading worksheet: give it with --gradebook."
      : 'For a late one, set daysLate under overrides in the course file.';
  return [
    `The download gives no time for ${count(unknown.length, 'submission')}, so no late penalty applies there. ${advice}`,
  ];
}
