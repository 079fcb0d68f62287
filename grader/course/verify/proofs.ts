// The proofs that an exercise is sound. Each gives a sentence for everything that does not hold.
import { existsSync } from 'node:fs';
import { messageOf } from '../../engine/errors.ts';
import { IDLE } from '../../engine/judge/causes.ts';
import type { ExerciseResult } from '../../engine/score/result.ts';
import type { CaseSet } from '../../engine/suite/types.ts';
import type { Mistake } from '../../kit/mistakes.ts';
import { shorten } from '../../kit/text.ts';
import { applyMistake, type RightAnswers } from '../suite/answers.ts';
import { pathOf } from '../suite/sources.ts';
import type { Subject } from './subject.ts';

/** A naive method must pass, so a budget is at least this many times what the reference needs. */
const HEADROOM = 50;
const FINE_RULE_KEEPS = 0.7;

export async function rightAnswersPass(subject: Subject, hidden: CaseSet[]): Promise<string[]> {
  const tries = Object.entries(subject.answers).flatMap(([name, answer]) =>
    hidden.map(async (cases, seed) => {
      // Each seed has another mix of right answers to the needed exercises: all references, all alternatives, then some.
      const pick = (i: number): keyof RightAnswers =>
        seed === 1 || (seed > 1 && (i + 1) & (seed - 1)) ? 'alternative' : 'reference';
      const needed = Object.fromEntries(
        Object.entries(subject.needed).map(([id, both], i) => [id, both[pick(i)] ?? both.reference]),
      );
      const { judgement, result } = await subject.grade(answer, { hidden: cases, needed });
      const problems = [...judgement.defects];
      const flawless = name === 'alternative' || result.checks.every(({ status }) => status === 'passed');
      if (result.status !== 'passed' || !flawless)
        problems.push(`The ${name} does not pass every check: ${firstFailure(result)}`);
      if (subject.suite.showcase && !judgement.showcase) problems.push(`The ${name} draws no showcase.`);
      const allReferences = name === 'reference' && (seed === 0 || subject.suite.needs.length === 0);
      for (const [id, effort] of allReferences ? Object.entries(judgement.effort) : []) {
        if (effort * HEADROOM <= 1) continue;
        problems.push(
          `The budget of "${id}" is less than ${HEADROOM} times the reference's need: use smaller cases, or raise its function's budget.`,
        );
      }
      return problems;
    }),
  );
  return (await Promise.all(tries)).flat();
}

export async function stubEarnsNothing(subject: Subject): Promise<string[]> {
  const { result } = await subject.grade(subject.stub);
  return result.notStarted && result.score === 0
    ? []
    : [`The stub does not read as "not started": ${firstFailure(result)}`];
}

export async function mistakesAreCaught(subject: Subject): Promise<string[]> {
  const { mistakes, authored, source } = subject;
  // Such a file may be there for its other methods or equivalents alone.
  const isUnused = mistakes.length === 0 && (subject.otherMethods ?? subject.equivalents) !== undefined;
  if (isUnused || !existsSync(pathOf(source, 'mistakes'))) return [];
  // A known mistake is found by its results alone, so that is no test of a diagnosis that reads symptoms.
  const tested = new Set<string>();
  const problems = (await Promise.all(mistakes.map((mistake) => tryMistake(subject, mistake, tested)))).flat();
  if (mistakes.length === 0) problems.push('mistakes.ts lists no mistake.');
  for (const { id } of authored.exercise.diagnoses ?? []) {
    if (!tested.has(id)) problems.push(`No mistake tests the diagnosis "${id}".`);
  }
  return problems;
}

async function tryMistake(subject: Subject, mistake: Mistake, tested: Set<string>): Promise<string[]> {
  const about = (problem: string): string => `The answer that ${mistake.does}: ${problem}`;
  const answers = mistake.in ? subject.needed[mistake.in] : subject.answers;
  if (!answers) return [about(`${mistake.in} is not among the exercise's needs.`)];
  let answer: string;
  try {
    answer = applyMistake(answers, mistake);
  } catch (error) {
    return [about(messageOf(error))];
  }
  const { judgement, result } = await (mistake.in
    ? subject.grade(subject.answers.reference, { needed: { [mistake.in]: answer } })
    : subject.grade(answer, searchFor(mistake)));
  if (judgement.problem) return [about(judgement.problem.message)];
  if (result.score === result.maxScore) return [about('it earns full marks.')];

  const problems = [...judgement.defects];
  const failed = result.checks.filter(({ status, maxScore }) => status !== 'passed' && maxScore > 0);
  const outline = failed
    .map(({ id, cases, diagnosisId }) => `${id} ${cases?.failed}/${cases?.run} ${diagnosisId ?? '-'}`)
    .join('; ');
  if (mistake.fine && result.score < FINE_RULE_KEEPS * result.maxScore) {
    problems.push(`it breaks one fine rule, but keeps only ${result.score} of ${result.maxScore} (${outline}).`);
  }
  const { causes = [] } = result;
  for (const cause of judgement.recognised ?? []) tested.add(cause);
  // A slip of the language and an idle function are told as such, before any diagnosis of the exercise's.
  const [lead] = causes;
  if (lead !== mistake.diagnosis && !isGeneral(lead)) {
    problems.push(
      `it gets ${lead ? `"${lead}"` : 'no diagnosis'} instead of "${mistake.diagnosis}" (${outline}). ${firstFailure(result)}`,
    );
  }
  // Its own signatures would bear out any label, so the recognisers have to agree with it where they know that label.
  const { recognised = [] } = judgement;
  const hasRecogniser = subject.authored.exercise.diagnoses?.some(({ id }) => id === mistake.diagnosis);
  if (hasRecogniser && !mistake.in && recognised.length > 0 && !recognised.some((cause) => isTrueOf(mistake, cause)))
    problems.push(`by the diagnoses in checks.ts, it gets "${recognised[0]}" instead of "${mistake.diagnosis}".`);
  for (const cause of causes.slice(1)) {
    if (!isTrueOf(mistake, cause)) problems.push(`it also gets "${cause}", which is not listed as true of it.`);
  }
  return problems.map(about);
}

/** A slip with the results of a shortcut is told as a slip only once its repair is found. A shortcut has none to find. */
export function searchFor(...mistakes: Mistake[]): { search?: 'for-credit' } {
  return mistakes.some(({ withoutMethod }) => withoutMethod) ? {} : { search: 'for-credit' };
}

export function isTrueOf({ diagnosis, alsoTrue = [] }: Mistake, cause: string): boolean {
  return cause === diagnosis || alsoTrue.includes(cause) || isGeneral(cause);
}

/** These are proved on the answer itself, and so are true wherever they are given. */
function isGeneral(cause = ''): boolean {
  return cause === IDLE || cause.startsWith('language/');
}

function firstFailure({ message, checks }: ExerciseResult): string {
  const short = checks.filter(({ status }) => status !== 'passed' && status !== 'skipped');
  const check = short.find(({ maxScore }) => maxScore > 0) ?? short[0];
  return (
    message ??
    (check ? `"${check.id}": ${check.message} ${shorten(check.evidence?.call ?? '', 600)}` : 'no check fails.')
  );
}
