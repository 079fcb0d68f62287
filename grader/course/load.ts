import { UsageError } from '../errors.ts';
import { suggest } from '../suggest.ts';
import { builtInSource } from '../suite/sources.ts';
import { BUILT_IN_TITLES, builtInCourse, builtInIds, plainExercise } from './built-in.ts';
import type { Course } from './types.ts';

/**
 * A built-in course by its name, or a course file by its path, cut down to the exercises in `only`. With no course
 * named it is `core`, and `only` may then name any built-in exercise.
 */
export async function loadCourse(nameOrPath?: string, only?: string[]): Promise<Course> {
  const name = nameOrPath ?? 'core';
  const course = Object.hasOwn(BUILT_IN_TITLES, name)
    ? builtInCourse(name)
    : await (await import('./file.ts')).readCourseFile(name);
  if (!only) return course;
  const offered = nameOrPath ? course.exercises : builtInIds('all').map(builtInSource).map(plainExercise);
  return { ...course, exercises: selectOnly(offered, only, ({ source }) => source.id) };
}

export function selectOnly<T>(items: T[], only: string[], idOf: (item: T) => string): T[] {
  const ids = items.map(idOf);
  if (only.length === 0) throw new UsageError(`--only needs at least one exercise. Choose from: ${ids.join(', ')}.`);
  const unknown = only.find((id) => !ids.includes(id));
  if (unknown !== undefined) throw new UsageError(`The course has no exercise "${unknown}". ${suggest(unknown, ids)}`);
  return items.filter((item) => only.includes(idOf(item)));
}
