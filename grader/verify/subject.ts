// An exercise under test, and the means to grade any text as an answer to it.
import { dirname } from 'node:path';
import { UsageError } from '../errors.ts';
import type { Judgement } from '../judge/types.ts';
import type { Mistake, Mistakes } from '../kit/mistakes.ts';
import type { Pool } from '../run/pool.ts';
import type { ExerciseResult } from '../score/result.ts';
import { scoreExercise } from '../score/score.ts';
import { readSubmission } from '../submission/read.ts';
import { type Authored, loadMistakes } from '../suite/bundle.ts';
import { prepareExercise } from '../suite/prepare.ts';
import { builtInSource, type ExerciseSource, readAnswer } from '../suite/sources.ts';
import type { CaseSet, ExerciseSuite, Limits } from '../suite/types.ts';

export type Graded = { judgement: Judgement; result: ExerciseResult };

export type Subject = Mistakes & {
  source: ExerciseSource;
  suite: ExerciseSuite;
  authored: Authored;
  answers: Record<'reference' | 'alternative' | 'stub', string>;
  grade: (answer: string, options?: { hidden?: CaseSet; failFast?: boolean }) => Promise<Graded>;
};

/** Always from the exercise's source, so that an author needs no build. */
export async function loadSubject(pool: Pool, source: ExerciseSource, limits: Limits): Promise<Subject> {
  const [{ suite, authored }, mistakes] = await Promise.all([prepareExercise(source), loadMistakes(source)]);
  const folders = new Set([builtInSource(source.id).reference, source.reference].map((path) => dirname(path)));
  const beside = new Map([...folders].flatMap((folder) => [...readSubmission(folder).files]));
  const reference = beside.get(source.builtIn ? `${source.id}.ts` : 'reference.ts');
  if (!reference || !('text' in reference))
    throw new UsageError(`The exercise ${source.id} has no readable reference.`);
  return {
    ...mistakes,
    source,
    suite,
    authored,
    answers: {
      reference: reference.text,
      alternative: readAnswer(source, 'alternative'),
      stub: readAnswer(source, 'stub'),
    },
    async grade(text, { hidden, failFast } = {}) {
      const submission = { files: new Map(beside).set(`${source.id}.ts`, { text }), others: [] };
      const { showcase: _, ...exercise } = { ...suite, hidden };
      const judgement = await pool.judge({ exercise, submission, limits, failFast });
      return { judgement, result: scoreExercise({ ...suite, hidden }, hidden ? 0.5 : 0, judgement) };
    },
  };
}

/** The wrong answer that a mistake's edits make. */
export function applyMistake(answers: Pick<Subject['answers'], 'reference' | 'alternative'>, mistake: Mistake): string {
  const from = mistake.from ?? 'reference';
  return mistake.edits.reduce((text, [before, after]) => {
    const parts = text.split(before);
    if (parts.length === 2) return parts.join(after);
    throw new UsageError(
      `its edit expects ${JSON.stringify(before)} once in the ${from}, not ${parts.length - 1} times.`,
    );
  }, answers[from]);
}
