// Who has which note on method.
import { linkTo, studentPaths } from '../paths.ts';
import type { PlannedExercise, Row } from '../types.ts';
import { personOf } from './students.ts';

/** A note that nobody has is left out. One that could not be looked at is nobody's. */
export function methodViews(exercises: PlannedExercise[], rows: Row[]): object[] {
  return exercises.flatMap((exercise, at) =>
    exercise.checks
      .filter(({ id }) => exercise.methods.includes(id))
      .map(({ id, title }) => {
        const noted = rows.filter(({ result }) =>
          result?.exercises[at].checks.some((check) => check.id === id && check.status === 'failed'),
        );
        const hrefOf = (row: Row): string => `${linkTo(studentPaths(row.id).report)}#exercise-${exercise.id}`;
        return {
          exercise: exercise.title,
          title,
          named: noted.map((row) => ({ ...personOf(row), href: hrefOf(row) })),
        };
      })
      .filter(({ named }) => named.length > 0),
  );
}
