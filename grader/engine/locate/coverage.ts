// What each case runs of the student's code, and which statement gave each part of its output.
import type { Program } from '../sandbox/program.ts';
import { type PlacedSite, tracedCall, tracedProgram } from '../trace/traced.ts';
import type { Bench } from './bench.ts';
import type { Surveyed, SurveyedCheck } from './survey.ts';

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

/** Covers the cases of the functions that fail. Those after a limit is hit go without. */
export async function coverageOf(
  program: Program,
  bench: Bench,
  checks: SurveyedCheck[],
): Promise<Map<Surveyed, Covered>> {
  const coverage = new Map<Surveyed, Covered>();
  let current: Covered = { ran: new Set(), plotters: [] };
  const traced = tracedProgram(program, 'lines', ({ kind, site, pixels }) => {
    if (kind === 'ran' && site) current.ran.add(site);
    if (kind === 'plots') current.plotters.push({ from: pixels, site });
    if (kind === 'result') current.result = site;
  });
  const floor = (1 - SHARE) * bench.left();
  const cover = async (tests: Surveyed[]): Promise<void> => {
    if (tests.length === 0) return;
    await bench.run({ program: traced, tests, leeway: SLOWNESS, through: tracedCall }, (_, test) => {
      coverage.set(test, current);
      current = { ran: new Set(), plotters: [] };
      return bench.left() > floor;
    });
  };
  const failing = checks.filter(({ failures }) => failures.length > 0);
  for (const { failures } of failing) await cover(failures.slice(0, 1));
  for (const { batch, tests } of checks) {
    if (bench.left() > floor && failing.some((one) => one.batch.of === batch.of))
      await cover(tests.filter((test) => test.trial && !coverage.has(test)));
  }
  return coverage;
}
