// Everything that can be settled, or refused, before any code runs.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Course } from '../course/types.ts';
import { hashOf } from '../hash.ts';
import { unjudged } from '../judge/types.ts';
import type { Download } from '../lms/types.ts';
import { scoreSubmission } from '../score/score.ts';
import { builtInSource, readAnswer } from '../suite/sources.ts';
import type { Suite } from '../suite/types.ts';
import { buildFingerprint } from './build.ts';
import { outlineOf } from './outline.ts';
import { peopleOf } from './people.ts';
import type { Plan, PlannedExercise } from './types.ts';

export function planClass(course: Course, suite: Suite, download: Download, gradebook: Plan['gradebook']): Plan {
  const nothing = suite.exercises.map(() => unjudged({ status: 'missing', message: '' }));
  const blank = outlineOf(scoreSubmission(suite, nothing));
  const exercises = course.exercises.map(({ source }, i): PlannedExercise => {
    const { id, title, checks } = blank.exercises[i];
    const reference = readFileSync(source.reference, 'utf8').replaceAll('\r\n', '\n');
    const stub = readAnswer(source, 'stub');
    return { id, title, checks: checks.map(({ id, title }) => ({ id, title })), stub, reference };
  });
  // Hidden cases for one student come from the same seed as the shared ones, so those stand for them all.
  const rules = suite.exercises.map((one) => ({ ...one, visible: one.visible.key, hidden: one.hidden?.key }));
  return {
    build: buildFingerprint(),
    suite: hashOf([{ ...suite, exercises: rules }, course.hidden.perStudent]),
    exercises,
    given: readdirSync(dirname(builtInSource('').reference)).sort(),
    policy: course.policy,
    blank,
    layout: download.layout,
    gradebook,
    ...peopleOf(download, course.policy, gradebook),
  };
}
