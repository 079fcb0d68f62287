// What a failing check shows without a proof: where its wrong output came from, and what only failing cases run.
import { showPoint } from '../../kit/text.ts';
import type { Point } from '../../kit/types.ts';
import { near } from '../../kit/values.ts';
import type { JudgedCase } from '../judge/trial.ts';
import type { Call } from '../sandbox/inside/recorder.ts';
import type { Pointer } from '../score/result.ts';
import type { PlacedSite } from '../trace/traced.ts';
import type { Test } from './bench.ts';
import type { Covered } from './coverage.ts';
import type { Surveyed, SurveyedCheck } from './survey.ts';
import { distinctLines } from './suspects.ts';

const MOST_LINES = 2;
/** With fewer, a line may be left out by chance. */
const LEAST_PASSES = 5;

/** The line that gave the first wrong part of a failing case's output. */
export function originOf(test: Surveyed, call: Call, coverage: Map<Test, Covered>): Pointer | undefined {
  const { trial } = test;
  const covered = coverage.get(test);
  if (!covered || !trial?.actual) return undefined;
  const index = firstWrongPixel(trial);
  if (index >= 0) {
    const site = covered.plotters.findLast(({ from }) => from <= index)?.site;
    return (
      site && {
        ...site.location,
        message: `This line plotted the first wrong pixel, ${showPoint(trial.actual.pixels[index])}.`,
      }
    );
  }
  // Where the exercise makes several calls, any of them may have given the wrong value.
  if (call.via || !covered.result || near(trial.expected.value, trial.actual.value)) return undefined;
  return { ...covered.result.location, message: 'This line returned the wrong value.' };
}

function firstWrongPixel({ actual, marks }: JudgedCase): number {
  const keyOf = ({ x, y }: Point): string => `${x},${y}`;
  const [wrong, repeated] = [new Set([...marks.extra, ...marks.wrong].map(keyOf)), new Set(marks.repeated.map(keyOf))];
  return (actual?.pixels ?? []).map(keyOf).findIndex((key) => {
    if (wrong.has(key)) return true;
    if (repeated.has(key)) wrong.add(key);
    return false;
  });
}

/**
 * Those that the check's first failure runs, and no passing case of its function. `failing` leaves out the checks that
 * pass, since a rule may hold however wrong a line is.
 */
export function failingLines(check: SurveyedCheck, failing: SurveyedCheck[], coverage: Map<Test, Covered>): Pointer[] {
  const tests = failing.filter(({ batch }) => batch.of === check.batch.of).flatMap((one) => one.tests);
  const passing = tests.filter(({ trial }) => trial?.passed);
  if (passing.length < LEAST_PASSES || passing.some((test) => !coverage.has(test))) return [];
  const runs = (site: PlacedSite, among: Test[]): number =>
    among.filter((test) => coverage.get(test)?.ran.has(site)).length;
  const sites = [...(coverage.get(check.failures[0])?.ran ?? [])].filter((site) => runs(site, passing) === 0);
  return distinctLines(sites.sort((a, b) => runs(b, tests) - runs(a, tests)).map(({ location }) => location))
    .slice(0, MOST_LINES)
    .map((place) => ({ ...place, message: 'In the checks that fail, only failing cases run this statement.' }));
}
