// An exercise's right and wrong answers, as the files of a submission.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../../engine/errors.ts';
import type { Submission } from '../../engine/submission/types.ts';
import { readSubmission } from '../../host/submission/read.ts';
import type { Mistake } from '../../kit/mistakes.ts';
import { flatten } from './flatten.ts';
import { builtInSource, type ExerciseSource, neededSource, pathOf } from './sources.ts';

export type RightAnswers = { reference: string; alternative?: string };

/** The files that an answer may import: helpers, those beside its reference, and the references of the exercises it needs. */
export function filesBeside(source: ExerciseSource, needs: string[]): Submission['files'] {
  const folders = new Set([builtInSource(source.id).reference, source.reference].map((path) => dirname(path)));
  const files = new Map([...folders].flatMap((folder) => [...readSubmission(folder).files]));
  const needed = needs.map((id) => neededSource(source, id));
  for (const one of [...needed, source]) {
    for (const part of ['stub', 'reference', 'alternative'] as const) {
      if (!existsSync(pathOf(one, part))) continue;
      for (const [name, text] of Object.entries(flatten(one, part).helpers)) files.set(name, { text });
    }
  }
  for (const one of needed) files.set(`${one.id}.ts`, { text: rightAnswersOf(one).reference });
  return files;
}

export function rightAnswersOf(source: ExerciseSource): RightAnswers {
  const reference = flatten(source, 'reference').text;
  if (!existsSync(pathOf(source, 'alternative'))) return { reference };
  return { reference, alternative: flatten(source, 'alternative').text };
}

/** The wrong answer that a mistake's edits make. */
export function applyMistake(answers: RightAnswers, mistake: Pick<Mistake, 'from' | 'edits'>): string {
  const from = mistake.from ?? 'reference';
  const right = answers[from];
  if (right === undefined) throw new UsageError(`it starts from the ${from}, and there is none.`);
  return mistake.edits.reduce((text, [before, after]) => {
    const parts = text.split(before);
    if (parts.length === 2) return parts.join(after);
    throw new UsageError(
      `its edit expects ${JSON.stringify(before)} once in the ${from}, not ${parts.length - 1} times.`,
    );
  }, right);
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
