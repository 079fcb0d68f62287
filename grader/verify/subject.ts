// An exercise under test, and the means to grade any text as an answer to it.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../errors.ts';
import type { Judgement } from '../judge/types.ts';
import type { Mistake, Mistakes } from '../kit/mistakes.ts';
import type { Pool } from '../run/pool.ts';
import type { ExerciseResult } from '../score/result.ts';
import { scoreExercise } from '../score/score.ts';
import { readSubmission } from '../submission/read.ts';
import { type Authored, loadMistakes } from '../suite/bundle.ts';
import { prepareExercise } from '../suite/prepare.ts';
import { builtInSource, type ExerciseSource, ownSource, readAnswer } from '../suite/sources.ts';
import type { CaseSet, ExerciseSuite, Limits } from '../suite/types.ts';

export type Graded = { judgement: Judgement; result: ExerciseResult };

type RightAnswers = Record<'reference' | 'alternative', string>;

export type Subject = Mistakes & {
  source: ExerciseSource;
  suite: ExerciseSuite;
  authored: Authored;
  answers: RightAnswers & { stub: string };
  /** The right answers to the exercises that this one needs, by id. */
  needed: Record<string, RightAnswers>;
  /** `needed` holds answers to put in place of those exercises' references. */
  grade: (
    answer: string,
    options?: { hidden?: CaseSet; failFast?: boolean; needed?: Record<string, string> },
  ) => Promise<Graded>;
};

/** Always from the exercise's source, so that an author needs no build. */
export async function loadSubject(pool: Pool, source: ExerciseSource, limits: Limits): Promise<Subject> {
  const [{ suite, authored }, mistakes] = await Promise.all([prepareExercise(source), loadMistakes(source)]);
  const folders = new Set([builtInSource(source.id).reference, source.reference].map((path) => dirname(path)));
  const beside = new Map([...folders].flatMap((folder) => [...readSubmission(folder).files]));
  const needed = Object.fromEntries(suite.needs.map((id) => [id, rightAnswersOf(neededSource(source, id))]));
  for (const [id, { reference }] of Object.entries(needed)) beside.set(`${id}.ts`, { text: reference });
  return {
    ...mistakes,
    source,
    suite,
    authored,
    answers: { ...rightAnswersOf(source), stub: readAnswer(source, 'stub') },
    needed,
    async grade(text, { hidden, failFast, needed: others } = {}) {
      const submission = { files: new Map(beside), others: [] };
      for (const [id, answer] of Object.entries({ ...others, [source.id]: text })) {
        submission.files.set(`${id}.ts`, { text: answer });
      }
      const { showcase: _, ...exercise } = { ...suite, hidden };
      const judgement = await pool.judge({ exercise, submission, limits, failFast });
      return { judgement, result: scoreExercise({ ...suite, hidden }, hidden ? 0.5 : 0, judgement) };
    },
  };
}

export function rightAnswersOf(source: ExerciseSource): RightAnswers {
  const reference = readSubmission(dirname(source.reference)).files.get(basename(source.reference));
  if (!reference || !('text' in reference))
    throw new UsageError(`The exercise ${source.id} has no readable reference.`);
  return { reference: reference.text, alternative: readAnswer(source, 'alternative') };
}

/** An instructor's exercise may need another in the folder beside it, or a built-in one. */
function neededSource({ dir, builtIn }: ExerciseSource, id: string): ExerciseSource {
  const sibling = ownSource(join(dirname(dir), id));
  return !builtIn && existsSync(sibling.reference) ? sibling : builtInSource(id);
}

/** The wrong answer that a mistake's edits make. */
export function applyMistake(answers: RightAnswers, mistake: Mistake): string {
  const from = mistake.from ?? 'reference';
  return mistake.edits.reduce((text, [before, after]) => {
    const parts = text.split(before);
    if (parts.length === 2) return parts.join(after);
    throw new UsageError(
      `its edit expects ${JSON.stringify(before)} once in the ${from}, not ${parts.length - 1} times.`,
    );
  }, answers[from]);
}
