import type { Conventions } from '../kit/conventions.ts';
import { BUILT_IN_TITLES, builtInCourse, builtInIds, plainExercise } from './built-in.ts';
import { selectOnly } from './select.ts';
import { builtInSource } from './suite/sources.ts';
import type { Course } from './types.ts';

/**
 * A built-in course by its name, or a course file by its path, cut down to the exercises in `only`. With no course
 * named it is `core`, and `only` may then name any built-in exercise. `conventions` replace the course's own.
 */
export async function loadCourse(nameOrPath?: string, only?: string[], conventions?: Conventions): Promise<Course> {
  const name = nameOrPath ?? 'core';
  const stated = Object.hasOwn(BUILT_IN_TITLES, name)
    ? builtInCourse(name)
    : await (await import('./file.ts')).readCourseFile(name);
  const course = conventions ? { ...stated, conventions } : stated;
  if (!only) return course;
  const offered = nameOrPath ? course.exercises : builtInIds('all').map(builtInSource).map(plainExercise);
  return { ...course, exercises: selectOnly(offered, only, ({ source }) => source.id) };
}
