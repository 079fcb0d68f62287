// Grades an exercise's known mistakes two at a time.

import type { ExerciseResult } from '../../engine/score/result.ts';
import { hashOf } from '../../host/hash.ts';
import type { Mistake } from '../../kit/mistakes.ts';
import { createRandom } from '../../kit/random.ts';
import { applyBoth, applyMistake } from '../suite/answers.ts';
import { isTrueOf, searchFor } from './proofs.ts';
import type { Subject } from './subject.ts';

export type PairReport = {
  tried: number;
  /** Pairs that fail just as one of the two does alone. */
  hidden: number;
  /** Of the others, those in which both mistakes are named. */
  bothNamed: number;
  /** A sentence for each pair that gets a diagnosis that is listed as true of neither. */
  untrue: string[];
  /** The share of the points of each pair of slips, in rising order. */
  scores: number[];
};

/** With more pairs than `most`, a seeded sample is tried. */
export async function tryPairs(subject: Subject, most: number): Promise<PairReport> {
  const { mistakes, answers, grade, source } = subject;
  const all = mistakes.flatMap((first, i) =>
    mistakes.slice(i + 1).flatMap((second) => {
      const text = applyBoth(answers, first, second);
      return text ? [{ pair: [first, second], text }] : [];
    }),
  );
  const sample = createRandom(`pairs/${source.id}`).shuffle(all).slice(0, most);
  const singles = new Map<Mistake, Promise<ExerciseResult>>();
  const alone = (mistake: Mistake): Promise<ExerciseResult> => {
    if (!singles.has(mistake))
      singles.set(
        mistake,
        grade(applyMistake(answers, mistake), searchFor(mistake)).then(({ result }) => result),
      );
    return singles.get(mistake) as Promise<ExerciseResult>;
  };

  const report: PairReport = { tried: 0, hidden: 0, bothNamed: 0, untrue: [], scores: [] };
  const graded = await Promise.all(
    sample.map(async ({ pair, text }) => ({
      pair,
      ...(await grade(text, searchFor(...pair))),
      singles: await Promise.all(pair.map(alone)),
    })),
  );
  for (const { pair, result, judgement, singles } of graded) {
    // Two edits may not compile together, or may undo each other.
    if (judgement.problem || result.status === 'passed') continue;
    const { causes = [], score, maxScore } = result;
    const isNamed = ({ diagnosis }: Mistake, i: number): boolean =>
      [diagnosis, singles[i].causes?.[0]].some((id) => id && causes.includes(id));
    const untrue = causes.filter((cause) => !pair.some((mistake) => isTrueOf(mistake, cause)));
    report.tried++;
    if (!pair.some(({ withoutMethod }) => withoutMethod)) report.scores.push(score / maxScore);
    if (singles.some((one) => failuresOf(one) === failuresOf(result))) report.hidden++;
    else if (pair.every(isNamed)) report.bothNamed++;
    if (untrue.length > 0)
      report.untrue.push(`The answer that ${pair[0].does} and ${pair[1].does} gets "${untrue.join('" and "')}".`);
  }
  report.scores.sort((a, b) => a - b);
  return report;
}

export function sumOfReports(reports: PairReport[]): PairReport {
  const sum = (key: 'tried' | 'hidden' | 'bothNamed'): number => reports.reduce((all, one) => all + one[key], 0);
  return {
    tried: sum('tried'),
    hidden: sum('hidden'),
    bothNamed: sum('bothNamed'),
    untrue: reports.flatMap(({ untrue }) => untrue),
    scores: reports.flatMap(({ scores }) => scores).sort((a, b) => a - b),
  };
}

/** What the pairs fall short of. A few hundred are needed before one untrue statement in a hundred can be told from chance. */
export function shortfallOf({ tried, hidden, bothNamed, untrue, scores }: PairReport): string | undefined {
  if (tried < 300) return undefined;
  if (bothNamed < 0.7 * (tried - hidden)) return 'Both mistakes are named in under 70% of the pairs.';
  if (untrue.length >= 0.01 * tried) return '1% or more of the pairs get a diagnosis that is true of neither.';
  return scores[Math.floor(0.1 * scores.length)] < 0.3
    ? 'Over a tenth of the pairs keep under 30% of the points.'
    : undefined;
}

/** A fingerprint of how an answer fails. */
export function failuresOf({ checks }: ExerciseResult): string {
  return hashOf(
    checks.map(({ cases, evidence }) => [cases, evidence?.call, evidence?.actual, evidence?.drawings?.marks]),
  );
}
