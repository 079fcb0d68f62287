// Where a score may come from the packaging and not from the algorithm, or may not be the student's own.

import type { ExerciseResult, Result } from '../engine/score/result.ts';
import { possibleEntries } from '../engine/submission/find.ts';
import { isIdle } from '../engine/submission/idle.ts';
import { baseName, folderOf, isSource } from '../engine/submission/names.ts';
import type { Submission } from '../engine/submission/types.ts';
import type { Memory } from '../host/grade.ts';
import { shorten } from '../kit/text.ts';
import { PROJECT_PART } from './lms/wrapper.ts';
import { diagnosesOf } from './outline.ts';
import type { StudentRecord } from './types.ts';

/** What a handout or an editor brings along. */
const TOOLING = /\.json$|\.(d|test|spec|config)\.[cm]?[jt]s$|(^|\/)types\.ts$/i;

/** `given` are the names of the built-in exercises' files, which an earlier assignment may have left. */
export function assess(
  submission: Submission,
  result: Result,
  memory: Memory,
  given: string[],
): Pick<StudentRecord, 'state' | 'concerns'> {
  if (submission.problem) return { state: 'unreadable', concerns: [submission.problem] };
  if (submission.files.size + submission.others.length === 0) {
    return { state: 'empty', concerns: ['The submission is empty.'] };
  }
  const concerns = [
    ...(submission.unopened?.slice(0, 3) ?? []),
    ...onRivals(submission, result),
    ...onMissing(submission, result, memory, given),
    ...result.exercises.flatMap((exercise) => onExercise(exercise, memory)),
  ];
  return { state: 'graded', concerns: concerns.map((text) => shorten(text, 400)) };
}

/** Whether two of these files lie in folders side by side, as two students' would. `src` and `dist` are one's own. */
export function lieApart(paths: string[]): boolean {
  const homes = paths.map((path) => {
    const folders = folderOf(path).split('/');
    return folders.filter((name) => !PROJECT_PART.test(name)).join('/');
  });
  const top = homes.toSorted((a, b) => a.length - b.length)[0];
  return homes.some((home) => !home.startsWith(top));
}

function onRivals(submission: Submission, { exercises }: Result): string[] {
  const ids = exercises.map(({ id }) => id);
  const answers = exercises.map((exercise) => ({ ...exercise, paths: possibleEntries(submission, exercise.id, ids) }));
  const shared = answers.find(({ paths }) => lieApart(paths));
  if (shared) {
    return [
      `This may be several students' work: it holds ${shared.paths.slice(0, 3).join(', ')}. ` +
        'If the folder is a section, give each section as a download of its own.',
    ];
  }
  const textOf = (path: string): string => JSON.stringify(submission.files.get(path));
  return answers.flatMap(({ id, status, file, paths }) => {
    const others = file && status !== 'passed' ? paths.filter((path) => textOf(path) !== textOf(file)) : [];
    return others.length > 0 ? `${file} was graded for ${id}, but there is also ${others.slice(0, 3).join(', ')}.` : [];
  });
}

/** An exercise that was left out needs no look, unless some other file may be its answer. */
function onMissing({ files, others }: Submission, { exercises }: Result, memory: Memory, given: string[]): string[] {
  const missing = exercises.filter(({ status, notStarted }) => status === 'missing' || notStarted);
  if (missing.length === 0) return [];
  const used = new Set([...memory.values()].flatMap(({ judgement }) => judgement.sources));
  const mayBeAnswer = (path: string): boolean =>
    isSource(path) && !TOOLING.test(path) && !isIdle(files.get(path)) && !given.includes(baseName(path));
  const spare = [...files.keys(), ...others].filter(
    (path) => !used.has(path) && (used.size === 0 || mayBeAnswer(path)),
  );
  if (spare.length === 0) return [];
  const which = missing.length === exercises.length ? 'any exercise' : missing.map(({ id }) => id).join(', ');
  const what = missing.some(({ notStarted }) => notStarted) ? 'begun file' : 'file';
  return [`No ${what} was found for ${which}, while these were not used: ${spare.slice(0, 8).join(', ')}.`];
}

function onExercise(exercise: ExerciseResult, memory: Memory): string[] {
  const { id, checks } = exercise;
  const { clocked, defects = [] } = memory.get(id)?.judgement ?? {};
  const hidden = checks.filter((check) => check.hidden);
  const onlyVisible =
    checks.every((check) => check.hidden || check.status === 'passed' || check.maxScore === 0) &&
    hidden.filter((check) => check.status !== 'passed').length > hidden.length / 2;
  return [
    onLanguage(exercise),
    clocked && `${id} was stopped by the clock, not by a count of steps.`,
    onlyVisible && `${id} passes every visible case but fails most hidden checks, as a table of answers would.`,
    defects.length > 0 && `The exercise ${id} has a fault of its own: ${defects[0]}`,
  ].filter((text) => typeof text === 'string');
}

/** Code that does not get to run says nothing of its algorithm, whatever credit it earns. */
function onLanguage({ id, status, message, checks }: ExerciseResult): string | undefined {
  if (status === 'passed' || status === 'missing') return undefined;
  if (message) return message;
  const slip = [...diagnosesOf(checks)].find(([cause]) => cause.startsWith('language/'));
  if (slip) return `${id} has a slip of the language, not of the algorithm. ${slip[1]}`;
  const errors = checks.filter((check) => check.status === 'error' || check.status === 'timeout');
  const ran = checks.filter((check) => check.status !== 'skipped' && check.maxScore > 0);
  if (errors.length > 0 && (status === 'error' || ran.every((check) => errors.includes(check))))
    return `Every check of ${id} ends in an error. ${errors[0].message}`;
  const refused = errors.find((check) => check.status === 'error' && !check.hidden && !check.cases?.run);
  const undeclared = errors.find((check) => /\bReferenceError\b/.test(check.message));
  const stopped = refused ?? undeclared;
  return stopped && `Part of ${id} could not run. ${stopped.message}`;
}
