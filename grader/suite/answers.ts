// An exercise's right and wrong answers, as the files of a submission.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../errors.ts';
import type { Mistake } from '../kit/mistakes.ts';
import { readSubmission } from '../submission/read.ts';
import type { Submission } from '../submission/types.ts';
import { builtInSource, type ExerciseSource, ownSource, readAnswer } from './sources.ts';

export type RightAnswers = Record<'reference' | 'alternative', string>;

/** The files that an answer may import: those beside its reference, and the references of the exercises it needs. */
export function filesBeside(source: ExerciseSource, needs: string[]): Submission['files'] {
  const folders = new Set([builtInSource(source.id).reference, source.reference].map((path) => dirname(path)));
  const files = new Map([...folders].flatMap((folder) => [...readSubmission(folder).files]));
  for (const id of needs) files.set(`${id}.ts`, { text: rightAnswersOf(neededSource(source, id)).reference });
  return files;
}

export function rightAnswersOf(source: ExerciseSource): RightAnswers {
  const reference = readSubmission(dirname(source.reference)).files.get(basename(source.reference));
  if (!reference || !('text' in reference))
    throw new UsageError(`The exercise ${source.id} has no readable reference.`);
  return { reference: reference.text, alternative: readAnswer(source, 'alternative') };
}

/** An instructor's exercise may need another in the folder beside it, or a built-in one. */
export function neededSource({ dir, builtIn }: ExerciseSource, id: string): ExerciseSource {
  const sibling = ownSource(join(dirname(dir), id));
  return !builtIn && existsSync(sibling.reference) ? sibling : builtInSource(id);
}

/** The wrong answer that a mistake's edits make. */
export function applyMistake(answers: RightAnswers, mistake: Pick<Mistake, 'from' | 'edits'>): string {
  const from = mistake.from ?? 'reference';
  return mistake.edits.reduce((text, [before, after]) => {
    const parts = text.split(before);
    if (parts.length === 2) return parts.join(after);
    throw new UsageError(
      `its edit expects ${JSON.stringify(before)} once in the ${from}, not ${parts.length - 1} times.`,
    );
  }, answers[from]);
}

/** The answer with both mistakes, if they have different causes and change different pieces of one right answer. */
export function applyBoth(answers: RightAnswers, first: Mistake, second: Mistake): string | undefined {
  const from = first.from ?? 'reference';
  if (from !== (second.from ?? 'reference') || first.in || second.in || first.diagnosis === second.diagnosis)
    return undefined;
  const inOrder = (one: Mistake, other: Mistake): string =>
    applyMistake(answers, { ...one, edits: [...one.edits, ...other.edits] });
  try {
    // Where the order matters, one edit rewrites the other.
    const text = inOrder(first, second);
    return text === inOrder(second, first) ? text : undefined;
  } catch {
    return undefined;
  }
}
