import { nameIn, pathOf } from '../suite/sources.ts';
import type { Subject } from './subject.ts';

/** What cannot be proved without the optional parts, each as a clause and the part that would prove it. */
export function unprovenOf({ source, answers, mistakes, suite, authored }: Subject): string[] {
  const [second, wrong] = [pathOf(source, 'alternative'), pathOf(source, 'mistakes')].map((path) =>
    nameIn(source, path),
  );
  const diagnoses = [...new Set(authored.exercise.diagnoses?.map(({ id }) => `"${id}"`))].join(', ');
  return [
    answers.alternative === undefined && `that a right answer by another method earns full marks. Add ${second}.`,
    mistakes.length === 0 && `that a nearly right answer loses points, and is told why. Add ${wrong}.`,
    mistakes.length === 0 && diagnoses !== '' && `that the diagnoses ${diagnoses} fit any answer. Add ${wrong}.`,
    !suite.showcase && 'that the reference looks right, since there is no goal picture. Add a showcase.',
  ].filter((claim) => claim !== false);
}
