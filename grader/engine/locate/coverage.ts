// What each case runs of the student's code, and which statement gave each part of its output.
import type { Program } from '../sandbox/program.ts';
import type { Batch } from '../suite/unpack.ts';
import { type PlacedSite, tracedBatch, tracedProgram } from '../trace/traced.ts';
import type { Bench, Test } from './bench.ts';

export type Covered = {
  ran: Set<PlacedSite>;
  /** Each statement plotted the pixels `from` this index on, up to the next one's. */
  plotters: { from: number; site?: PlacedSite }[];
  result?: PlacedSite;
};

/** The tracer's steps come on top of the student's. */
const SLOWNESS = 5;

/** Gives the means to cover some tests of one function. Those after a limit is hit go without. */
export function createCoverer(
  program: Program,
  bench: Bench,
): (batch: Batch, tests: Test[]) => Promise<Map<Test, Covered>> {
  let current: Covered;
  const traced = tracedProgram(program, 'lines', ({ kind, site, pixels }) => {
    if (kind === 'ran' && site) current.ran.add(site);
    if (kind === 'plots') current.plotters.push({ from: pixels, site });
    if (kind === 'result') current.result = site;
  });
  return async (batch, tests) => {
    const covered = new Map<Test, Covered>();
    current = { ran: new Set(), plotters: [] };
    await bench.run(traced, tracedBatch({ ...batch, of: { ...batch.of, budget: 1 } }, SLOWNESS), tests, (_, test) => {
      covered.set(test, current);
      current = { ran: new Set(), plotters: [] };
      return bench.left() > 0;
    });
    return covered;
  };
}
