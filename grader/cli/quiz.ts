import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { loadCourse } from '../course/load.ts';
import { isGuessable } from '../course/seed.ts';
import { deliveryLines, GRADER, HANDOUT_RECORD, writeOwned } from '../deliver/owned.ts';
import { SITE_RECORD } from '../deliver/site.ts';
import { UsageError } from '../engine/errors.ts';
import { count, firstOf } from '../kit/text.ts';
import { makeQuiz, type Takers } from '../quiz/files.ts';
import { readClasswork } from '../quiz/own-code/classwork.ts';
import type { Sheet } from '../quiz/sheets.ts';
import { MOST_SHEETS, readStudents } from '../quiz/students.ts';
import { print, who } from './print.ts';

type Arguments = { course?: string; out: string; versions?: string; students?: string; from?: string };

/** Two pages hold this many of the longest questions. */
const ROOMY = 8;
const LISTED = 10;

export async function quiz(args: Arguments): Promise<void> {
  refusePublished(args.out);
  const course = await loadCourse(args.course);
  const { files, sheets, unfit, codeless } = await makeQuiz(course, takersOf(args));
  const delivery = writeOwned(args.out, files, `${GRADER}/quiz.json`);
  const { length } = sheets[0].questions;
  const column = course.quiz?.id;
  print([
    [
      `Wrote ${count(sheets.length, 'sheet')} of ${count(length, 'question')} to ${args.out}.`,
      unfit.length > 0 && `Left out, because they have no question that can be answered by hand: ${unfit.join(', ')}.`,
      length > ROOMY && 'So many questions may take more than two pages. "quiz" in the course file chooses fewer.',
      codeless.length > 0 &&
        (args.from === undefined
          ? 'Questions on a student’s own code need --from. Every sheet has another kind in their place.'
          : `With no working code that fits on a sheet, these get another kind in its place: ${listed(codeless)}.`),
      ...deliveryLines(delivery),
      delivery.kept.includes('marks.csv') && 'Add a row to marks.csv for any student who is new.',
      isGuessable(course.seed) &&
        'Warning: the seed is short or made of a few words, so a student could guess it and make the key.',
    ],
    [
      `Print ${join(args.out, 'sheets.html')}. Keep the other files from students: they hold the answers.`,
      `Mark with key.html, enter each total under "${column ?? 'adjust'}" in marks.csv, and give that to "class --marks".`,
      !column && 'The course file has no "quiz", so these are extra points. With one, they are part of the maximum.',
    ],
  ]);
}

/** Students get all of a site's or a handout's folder. */
function refusePublished(out: string, folder = resolve(out)): void {
  if ([SITE_RECORD, HANDOUT_RECORD].some((record) => existsSync(join(folder, record))))
    throw new UsageError(`Students get all of ${folder}, so the key must not go to ${out}. Give --out another folder.`);
  if (folder !== dirname(folder)) refusePublished(out, dirname(folder));
}

function listed(sheets: Sheet[]): string {
  return firstOf(
    sheets.map(({ id, name = id }) => who({ id, name })),
    LISTED,
  );
}

function takersOf({ versions, students, from }: Arguments): Takers {
  if (from !== undefined) return readClasswork(from);
  if (students !== undefined) return { students: readStudents(students) };
  if (versions === undefined)
    throw new UsageError(
      'Say who takes the quiz: --versions <n>, --students <a gradebook or a list> or --from <class output>.',
    );
  if (!/^[1-9]\d*$/.test(versions) || Number(versions) > MOST_SHEETS)
    throw new UsageError(`--versions must be a whole number from 1 to ${MOST_SHEETS}, not "${versions}".`);
  return { versions: Number(versions) };
}
