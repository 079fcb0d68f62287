// The proofs that an exercise follows a course's conventions.
import { join } from 'node:path';
import { offsetOf } from '../../engine/conventions/settings.ts';
import { OTHER_CONVENTION, patternOf } from '../../engine/conventions/wording.ts';
import { readIfThere } from '../../host/files.ts';
import { applyMistake } from '../suite/answers.ts';
import { failuresOf } from './pairs.ts';
import { isTrueOf, searchFor } from './proofs.ts';
import type { Subject } from './subject.ts';

export async function conventionsHold(subject: Subject): Promise<string[]> {
  return [...stalePhrases(subject), ...(await otherCentresAreTold(subject))];
}

/** A phrase that no text holds any more has been reworded, and its replacement with it forgotten. */
function stalePhrases({ authored: { exercise }, source, stub, says = {}, suite }: Subject): string[] {
  if (typeof exercise.conventions !== 'object') return [];
  const texts = [
    readIfThere(join(source.dir, 'README.md'))?.toString().replaceAll('\r\n', '\n') ?? '',
    stub,
    suite.showcase?.caption ?? '',
    ...[...Object.values(exercise.checks), ...Object.values(exercise.methods ?? {})].flatMap(({ title, hint }) => [
      title,
      hint ?? '',
    ]),
    ...(exercise.diagnoses ?? []).map(({ text }) => text),
    ...Object.values(says),
  ];
  const { wholeCentres = [], yDown = [], wholeVertices = [] } = exercise.conventions;
  // One setting's phrase may stand in another's replacement, and a judge's words are not known before it objects.
  const all = [...wholeCentres, ...yDown, ...wholeVertices];
  const occurs = (phrase: string): boolean =>
    [...texts, ...all.map(([, instead]) => instead)].some((text) => new RegExp(patternOf(phrase), 'i').test(text)) ||
    suite.judge.split(phrase).length > 2;
  return all
    .filter(([phrase]) => !occurs(phrase))
    .map(([phrase]) => `Its conventions reword "${phrase}", which none of its texts holds.`);
}

async function otherCentresAreTold({ authored, answers, grade }: Subject): Promise<string[]> {
  const { exercise, conventions } = authored;
  if (!conventions || !offsetOf(conventions) || !Object.values(exercise.checks).some(({ of }) => of.points)) return [];
  const { result } = await grade(answers.reference, { moved: true });
  const lead = result.checks.find(({ id }) => id === result.lead);
  if (result.score === result.maxScore)
    return ['An answer with pixel centres at halves earns full marks. Do its functions move all their `points`?'];
  return lead?.diagnosis?.includes('another convention')
    ? []
    : [`An answer with pixel centres at halves is not told so, but: ${lead?.diagnosis ?? lead?.message}`];
}

/**
 * Whole vertices leave some mistakes without effect, and make others alike. One that still loses points must get its own
 * diagnosis, or that of an answer which fails in the same way.
 */
export async function mistakesOnWholeVertices({ mistakes, answers, grade }: Subject): Promise<string[]> {
  const graded = await Promise.all(
    mistakes
      .filter((one) => !one.in)
      .map(async (mistake) => ({ mistake, ...(await grade(applyMistake(answers, mistake), searchFor(mistake))) })),
  );
  return graded.flatMap(({ mistake, result, judgement }) => {
    const [lead] = result.causes ?? [];
    const alike = graded.filter((other) => failuresOf(other.result) === failuresOf(result));
    const isTold =
      result.score === result.maxScore ||
      lead === OTHER_CONVENTION ||
      alike.some((other) => isTrueOf(other.mistake, lead));
    return [
      ...judgement.defects,
      ...(isTold ? [] : [`On whole vertices, the answer that ${mistake.does} gets "${lead ?? 'no diagnosis'}".`]),
    ];
  });
}
