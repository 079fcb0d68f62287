// What each case runs of the student's code, and which statement gave each part of its output.

import { spread } from '../judge/nearness.ts';
import type { Program } from '../sandbox/program.ts';
import { type PlacedSite, tracedCall, tracedProgram } from '../trace/traced.ts';
import type { Test, Tester } from './tester.ts';

export type Covered = {
  ran: Set<PlacedSite>;
  /** Each statement plotted the pixels `from` this index on, up to the next one's. */
  plotters: { from: number; site?: PlacedSite }[];
  result?: PlacedSite;
};

/** The tracer's steps come on top of the student's. */
const SLOWNESS = 3;

/** Of the budget. Past it, only each check's first failure is covered. */
const SHARE = 0.2;

/** Of each check's cases. */
const SAMPLED = 6;

/** Covers some cases of the functions that fail, and the least case of each other check. Those after a limit is hit go without. */
export async function coverageOf(program: Program, tester: Tester, checks: Test[][]): Promise<Map<Test, Covered>> {
  const coverage = new Map<Test, Covered>();
  let current: Covered = { ran: new Set(), plotters: [] };
  const traced = tracedProgram(program, 'lines', ({ kind, site, pixels }) => {
    if (kind === 'ran' && site) current.ran.add(site);
    if (kind === 'plots') current.plotters.push({ from: pixels, site });
    if (kind === 'result') current.result = site;
  });
  const floor = (1 - SHARE) * tester.left();
  const cover = async (tests: Test[]): Promise<void> => {
    if (tests.length === 0) return;
    await tester.run({ program: traced, tests, leeway: SLOWNESS, through: tracedCall }, (_, test) => {
      coverage.set(test, current);
      current = { ran: new Set(), plotters: [] };
      return tester.left() > floor;
    });
  };
  const failuresOf = (tests: Test[]): Test[] => tests.filter(({ trial }) => trial && !trial.passed);
  const failing = new Set(checks.flatMap(failuresOf).map(({ run }) => run.check.of));
  for (const tests of checks) await cover(failuresOf(tests).slice(0, 1));
  for (const tests of checks.filter(([{ run }]) => failing.has(run.check.of)))
    if (tester.left() > floor) await cover(spread(tests, SAMPLED).filter((test) => test.trial && !coverage.has(test)));
  for (const tests of checks.filter(([{ run }]) => !failing.has(run.check.of)))
    if (tester.left() > floor) await cover(tests.toSorted((a, b) => a.steps - b.steps).slice(0, 1));
  return coverage;
}
