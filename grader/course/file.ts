// From a course file to a course.
import { basename, dirname, extname, resolve } from 'node:path';
import { messageOf } from '../errors.ts';
import { sumPoints } from '../score/points.ts';
import { suggest } from '../suggest.ts';
import { DEFAULT_LIMITS } from '../suite/types.ts';
import { checkZone, readDeadline } from './deadline.ts';
import { type Refuse, readCourseDocument, type SettingPath } from './document.ts';
import { resolveExercises } from './exercises.ts';
import { foldStudent } from './policy.ts';
import type { CourseFile } from './schema.ts';
import type { Course, CourseExercise, Override, Policy } from './types.ts';

export async function readCourseFile(file: string): Promise<Course> {
  const { data, refuse } = readCourseDocument(file);
  const { share = 0, perStudent = false, visibility = 'after_published' } = data.hidden ?? {};
  if (share > 0 && data.seed === undefined) {
    refuse(['hidden'], 'Hidden cases need a secret. Add "seed:" with a long random text, and keep it from students.');
  }
  const times = timesOf(data, refuse);
  const exercises = await resolveExercises(data.exercises ?? ['core'], dirname(resolve(file)), refuse);
  return {
    title: data.title ?? basename(file, extname(file)),
    file: resolve(file),
    exercises,
    credit: data.credit,
    limits: { ...DEFAULT_LIMITS, ...data.limits },
    seed: data.seed?.toString(),
    hidden: { share, perStudent, visibility },
    policy: { ...times, overrides: overridesOf(data, exercises, refuse) },
  };
}

function timesOf(data: CourseFile, refuse: Refuse): Omit<Policy, 'overrides'> {
  const at = <T>(path: SettingPath, read: () => T): T => {
    try {
      return read();
    } catch (error) {
      return refuse(path, messageOf(error));
    }
  };
  const { timeZone, deadline, late, extensions = [] } = data;
  const zone = timeZone && at(['timeZone'], () => checkZone(timeZone));
  if (deadline === undefined) {
    const orphan = late ? 'late' : extensions.length > 0 ? 'extensions' : undefined;
    if (orphan) refuse([orphan], `"${orphan}" needs a "deadline". Add one, such as 2027-03-05 23:59 Europe/Berlin.`);
    return { timeZone: zone, extensions: [] };
  }
  const due = at(['deadline'], () => readDeadline(deadline, zone));
  return {
    deadline: due.time,
    timeZone: zone ?? due.zone,
    late: late && { graceMinutes: 0, maxPercent: 100, ...late },
    extensions: extensions.map((extension, i) => {
      const path = ['extensions', i, 'deadline'];
      const { time } = at(path, () => readDeadline(extension.deadline, zone ?? due.zone));
      if (Date.parse(time) < Date.parse(due.time))
        refuse(path, `This extension ends before the deadline, ${deadline}. Move or remove it.`);
      return { student: String(extension.student), deadline: time };
    }),
  };
}

function overridesOf(data: CourseFile, exercises: CourseExercise[], refuseIn: Refuse): Override[] {
  const seen = new Set<string>();
  return (data.overrides ?? []).map((given, i) => {
    const refuse: Refuse = (path, message) => refuseIn(['overrides', i, ...path], message);
    const override = { ...given, student: String(given.student) };
    const { student, exercise, score, daysLate } = override;
    if ((score === undefined) === (daysLate === undefined))
      refuse([], 'An override needs either "score" or "daysLate".');
    if (daysLate !== undefined && exercise)
      refuse(['exercise'], '"daysLate" holds for the whole submission. Remove "exercise".');
    if (daysLate !== undefined && !data.late)
      refuse(['daysLate'], '"daysLate" needs a late policy. Add "late", with "percentPerDay".');
    const concerned = exercises.filter(({ source }) => exercise === undefined || source.id === exercise);
    if (exercise !== undefined && concerned.length === 0) {
      const ids = exercises.map(({ source }) => source.id);
      refuse(['exercise'], `The course has no exercise "${exercise}". ${suggest(exercise, ids)}`);
    }
    const most = sumPoints(concerned.map(({ points }) => points));
    if (score !== undefined && score > most)
      refuse(['score'], `${exercise ?? 'The course'} has ${most} points, so the score can be ${most} at most.`);
    const key = JSON.stringify([foldStudent(student), exercise, daysLate === undefined]);
    if (seen.has(key)) refuse([], `An earlier override already sets this for ${student}. Remove one.`);
    seen.add(key);
    return override;
  });
}
