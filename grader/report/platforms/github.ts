// GitHub Actions' workflow commands: annotations on the student's own lines, and a log that can issue none.

import type { CheckResult, ExerciseResult, Location, Result } from '../../engine/score/result.ts';
import { shorten } from '../../kit/text.ts';
import { failureText } from '../failure.ts';
import { plainLine } from '../plain.ts';
import { isNote, leadCheck, pointersOf } from '../words.ts';

/** What a step may have of each level, and the length of one. */
const MOST = 10;
const LENGTH = 4096;

type Finding = { exercise: ExerciseResult; check: CheckResult; at?: Location; text?: string };

/** One error for each exercise's root cause. `folder` is the submission's, from the top of the repository. */
export function renderAnnotations({ exercises }: Result, folder = ''): string {
  const errors = exercises.flatMap((exercise) => {
    const check = exercise.message ? exercise.checks[0] : leadCheck(exercise);
    return check && exercise.file ? [{ exercise, check, at: exercise.suspects?.[0] }] : [];
  });
  // The error itself stands at the first suspect.
  const pointers = errors.flatMap(({ exercise, check, at }) =>
    pointersOf(exercise)
      .slice(at ? 1 : 0)
      .map((one) => ({ exercise, check, at: one, text: plainLine(one.message) })),
  );
  const absent = exercises.filter(({ file }) => !file).map((exercise) => ({ exercise, check: exercise.checks[0] }));
  const notes = exercises.flatMap((exercise) =>
    exercise.checks.filter((check) => isNote(exercise, check)).map((check) => ({ exercise, check })),
  );
  const commands = (level: string, findings: Finding[]): string[] =>
    findings.slice(0, MOST).map((finding) => annotation(level, finding, folder));
  return [
    ...commands('error', [...errors, ...absent]),
    ...commands('warning', pointers),
    ...commands('notice', notes),
  ].join('');
}

/** The runner obeys nothing between these two lines, and a student cannot know the token. */
export function withoutCommands(text: string): string {
  const token = crypto.randomUUID();
  return `::stop-commands::${token}\n${text}::${token}::\n`;
}

function annotation(
  level: string,
  { exercise, check, at, text = failureText(exercise, check) }: Finding,
  folder: string,
): string {
  const { file = exercise.file, line } = at ?? check.location ?? exercise.location ?? {};
  const title = exercise.message ? exercise.id : `${exercise.id}: ${check.title}`;
  const properties = Object.entries({ file: file && (folder ? `${folder}/${file}` : file), line, title })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escaped(plainLine(`${value}`), /[%:,]/g)}`);
  while (escaped(text).length > LENGTH) text = shorten(text, Math.floor(text.length * 0.9));
  return `::${level} ${properties.join(',')}::${escaped(text)}\n`;
}

function escaped(text: string, special = /[%\r\n]/g): string {
  return text.replace(special, encodeURIComponent);
}
