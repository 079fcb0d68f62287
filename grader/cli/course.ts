import { loadCourse } from '../course/load.ts';
import { applyPolicy } from '../course/policy.ts';
import { buildSuite } from '../suite/build.ts';
import type { Grading } from './grade.ts';

/** With a `student`, their own hidden cases and overrides. */
export async function gradingOf(args: { course?: string; only?: string[]; student?: string }): Promise<Grading> {
  const course = await loadCourse(args.course, args.only);
  const { student, only } = args;
  return {
    suite: await buildSuite(course, student),
    hidden: course.hidden.visibility,
    // An override is of the whole course, and means nothing for a part.
    adjust:
      student === undefined || only ? undefined : (result) => applyPolicy(result, course.policy, { ids: [student] }),
  };
}
