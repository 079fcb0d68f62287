// JUnit XML, as GitLab and most CI servers read it. Scores are in `properties`.
import { create } from 'xmlbuilder2';
import { shorten } from '../../kit/text.ts';
import type { CheckResult, ExerciseResult, Result } from '../../score/result.ts';
import { plainLine } from '../plain.ts';
import { isNote } from '../words.ts';
import { fitWithin, type Telling } from './fit.ts';

const LIMIT = 30_000_000;

type Outcome = 'failure' | 'error' | 'skipped' | undefined;
type Scored = { score: number; maxScore: number };

export function renderJunit(result: Result, limit = LIMIT): string {
  return fitWithin(limit, (tell) => {
    const testsuites = {
      '@name': xmlText(plainLine(result.title)),
      ...tally(result.exercises),
      testsuite: result.exercises.map((exercise) => ({
        '@name': exercise.id,
        ...tally([exercise]),
        properties: scores(exercise),
        testcase: exercise.checks.map((check) => testCase(exercise, check, tell)),
      })),
    };
    return `${create({ version: '1.0', encoding: 'UTF-8' }, { testsuites }).end({ prettyPrint: true })}\n`;
  });
}

function testCase(exercise: ExerciseResult, check: CheckResult, tell: Telling): object {
  const outcome = outcomeOf(exercise, check);
  const text = xmlText(tell.text(exercise, check));
  const message = text && xmlText(plainLine(shorten(check.diagnosis ?? check.message, 300)));
  return {
    '@classname': exercise.id,
    // GitLab drops a case whose name repeats, and only the id is sure not to.
    '@name': xmlText(`${check.title} [${check.id}]`),
    properties: scores(check),
    ...(outcome && { [outcome]: { '@message': message, '#': text } }),
  };
}

/** A check that could not run lost its points, so it is a failure. Only a note is skipped. */
function outcomeOf(exercise: ExerciseResult, check: CheckResult): Outcome {
  if (check.status === 'passed') return undefined;
  if (isNote(exercise, check)) return 'skipped';
  return check.status === 'error' || check.status === 'timeout' ? 'error' : 'failure';
}

function tally(exercises: ExerciseResult[]): object {
  const outcomes = exercises.flatMap((exercise) => exercise.checks.map((check) => outcomeOf(exercise, check)));
  const total = (wanted: Outcome): number => outcomes.filter((outcome) => outcome === wanted).length;
  return {
    '@tests': outcomes.length,
    '@failures': total('failure'),
    '@errors': total('error'),
    '@skipped': total('skipped'),
  };
}

function scores({ score, maxScore }: Scored): object {
  return { property: Object.entries({ score, maxScore }).map(([name, value]) => ({ '@name': name, '@value': value })) };
}

/** xmlbuilder2 leaves alone whatever looks like an entity, so a printed `&lt;` or `&#0;` would not stay text. */
function xmlText(text: string): string {
  return text.replaceAll('&', '&amp;');
}
