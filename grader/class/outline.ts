// What the class's pages need of a student's result: its scores and causes, and what a person should look at.
import { shorten } from '../kit/text.ts';
import type { Memory } from '../run/grade.ts';
import type { ExerciseResult, Result } from '../score/result.ts';
import { isSource } from '../submission/names.ts';
import type { Submission } from '../submission/types.ts';
import type { StudentRecord } from './types.ts';

/** The result with only the checks that did not pass, and without messages, places and pictures. */
export function outlineOf(result: Result): Result {
  const exercises = result.exercises.map(({ id, title, status, score, maxScore, notStarted, checks }) => ({
    ...{ id, title, status, score, maxScore, notStarted },
    checks: checks
      .filter((check) => check.status !== 'passed')
      .map(({ id, title, status, score, maxScore, diagnosis, diagnosisId }) => {
        return { id, title, status, score, maxScore, message: '', diagnosis, diagnosisId };
      }),
  }));
  return { ...result, exercises };
}

export function assess(
  submission: Submission,
  result: Result,
  memory: Memory,
): Pick<StudentRecord, 'state' | 'concerns'> {
  if (submission.problem) return { state: 'unreadable', concerns: [submission.problem] };
  if (submission.files.size + submission.others.length === 0) {
    return { state: 'empty', concerns: ['The submission is empty.'] };
  }
  const concerns = [
    ...(submission.unopened?.slice(0, 3) ?? []),
    ...onMissing(submission, result, memory),
    ...result.exercises.flatMap((exercise) => onExercise(exercise, memory)),
  ];
  return { state: 'graded', concerns: concerns.map((text) => shorten(text, 300)) };
}

/** An exercise that was left out needs no look, unless some other file may be its answer. */
function onMissing({ files, others }: Submission, { exercises }: Result, memory: Memory): string[] {
  const missing = exercises.filter(({ status }) => status === 'missing');
  if (missing.length === 0) return [];
  const used = new Set([...memory.values()].flatMap(({ judgement }) => judgement.sources));
  const spare = [...files.keys(), ...others].filter(
    (path) => !used.has(path) && (used.size === 0 || (isSource(path) && !/\.json$/i.test(path))),
  );
  if (spare.length === 0) return [];
  const which = missing.length === exercises.length ? 'any exercise' : missing.map(({ id }) => id).join(', ');
  return [`No file was found for ${which}, while these were not used: ${spare.slice(0, 8).join(', ')}.`];
}

function onExercise({ id, status, message, checks }: ExerciseResult, memory: Memory): string[] {
  const { clocked, defects = [] } = memory.get(id)?.judgement ?? {};
  const hidden = checks.filter((check) => check.hidden);
  const onlyVisible =
    checks.every((check) => check.hidden || check.status === 'passed' || check.maxScore === 0) &&
    hidden.filter((check) => check.status !== 'passed').length > hidden.length / 2;
  return [
    status === 'error' && message,
    clocked && `${id} was stopped by the clock, not by a count of steps.`,
    onlyVisible && `${id} passes every visible case but fails most hidden checks, as a table of answers would.`,
    defects.length > 0 && `The exercise ${id} has a fault of its own: ${defects[0]}`,
  ].filter((text) => typeof text === 'string');
}
