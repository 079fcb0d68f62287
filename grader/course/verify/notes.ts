// The proof that each note on method can be given. That the reference gets none is part of `rightAnswersPass`.
import { messageOf } from '../../engine/errors.ts';
import type { ExerciseResult } from '../../engine/score/result.ts';
import type { OtherMethod } from '../../kit/mistakes.ts';
import { applyMistake } from '../suite/answers.ts';
import type { Subject } from './subject.ts';

/** The alternative is by another method, so it may get any note. */
export async function notesAreGiven(subject: Subject): Promise<string[]> {
  const { authored, answers, otherMethods = [] } = subject;
  const problems = (await Promise.all(otherMethods.map((one) => tryOtherMethod(subject, one)))).flat();
  const untried = Object.keys(authored.exercise.methods ?? {}).filter(
    (id) => !otherMethods.some(({ note }) => note === id),
  );
  if (untried.length === 0) return problems;
  const graded = answers.alternative === undefined ? undefined : await subject.grade(answers.alternative);
  const silent = untried.filter((id) => !graded || !hasNote(graded.result, id));
  return [
    ...problems,
    ...silent.map((id) => `No answer gets the note "${id}". List one under otherMethods in mistakes.ts.`),
  ];
}

async function tryOtherMethod(subject: Subject, other: OtherMethod): Promise<string[]> {
  const about = (problem: string): string[] => [`The answer that ${other.does}: ${problem}`];
  let answer: string;
  try {
    answer = applyMistake(subject.answers, other);
  } catch (error) {
    return about(messageOf(error));
  }
  const { result } = await subject.grade(answer);
  const notes = subject.authored.exercise.methods ?? {};
  const fault = result.checks.find(({ id, status }) => status !== 'passed' && !(id in notes));
  if (fault) return about(`it must be right, but fails "${fault.id}". ${fault.message}`);
  return other.note in notes && hasNote(result, other.note) ? [] : about(`it does not get the note "${other.note}".`);
}

function hasNote({ checks }: ExerciseResult, note: string): boolean {
  return checks.some(({ id, status }) => id === note && status === 'failed');
}
