// The edits that could change a failing case, the most promising first.
import type { AnyNode } from 'acorn';
import type { Graded } from '../../kit/exercise.ts';
import { isFunction } from '../language/tree.ts';
import { remembered } from '../remembered.ts';
import type { PlacedSite } from '../trace/traced.ts';
import type { Covered } from './coverage.ts';
import type { Code, FileEdit } from './edit.ts';
import { editsOf } from './edits/index.ts';
import type { Test } from './tester.ts';

/** `promise` is the edit's odds, weighed by how its statement, the `unit`, goes with failure. */
export type Candidate = FileEdit & { unit: AnyNode; promise: number };

/** A helper file is mostly handed out, or has been tried already by other exercises. */
const IN_OTHER_FILE = 0.4;
/** The weight of what lies outside of all functions, which every case runs, and the least of a place that the case runs. */
const [AT_TOP_LEVEL, LEAST_WEIGHT] = [0.6, 0.3];

/** The weight of a place that a function without failures runs too. Its checks would mostly have shown a slip there. */
const PROVEN = 0.15;

/** `isOpen` says whether a function still fails. */
export function createRanker(
  codes: Map<string, Code>,
  entry: string,
  coverage: Map<Test, Covered>,
  isOpen: (of: Graded) => boolean,
): (target: Test) => Candidate[] {
  const files = [...codes].map(([path, code]) => ({ path, code, edits: editsOf(code) }));
  const runs = new Map<PlacedSite, { failing: number; all: number }>();
  let failing = 0;
  for (const [test, { ran }] of coverage) {
    const fails = Number(!test.trial?.passed);
    failing += fails;
    for (const site of ran) {
      const before = runs.get(site) ?? { failing: 0, all: 0 };
      runs.set(site, { failing: before.failing + fails, all: before.all + 1 });
    }
  }
  /** Ochiai's measure: 1 for a place that the failing cases run, and only they. */
  const suspicion = (site: PlacedSite): number => {
    const counts = runs.get(site) ?? { failing: 0, all: 1 };
    return counts.failing / Math.sqrt(failing * counts.all);
  };

  return remembered((target: Test) => {
    // A case that was not traced may have run anything that a traced one did.
    const ran = coverage.get(target)?.ran ?? runs.keys();
    const sites = [...ran].sort((a, b) => a.at - b.at);
    const proven = new Set(
      [...coverage].flatMap(([{ run }, covered]) => (isOpen(run.check.of) ? [] : [...covered.ran])),
    );
    return files
      .flatMap(({ path, code, edits }) => {
        const own = sites.filter(({ location }) => location.file === path);
        const weightOf = remembered((node: AnyNode): number => {
          if (!isFunction(node) && !code.ownerOf(node)) return AT_TOP_LEVEL;
          const unit = code.unitOf(node);
          const site = own.find(({ at }) => at >= unit.start && at < unit.end);
          return !site ? 0 : proven.has(site) ? PROVEN : LEAST_WEIGHT + (1 - LEAST_WEIGHT) * suspicion(site);
        });
        return edits.map((edit) => {
          const weight = Math.max(...[edit.from ?? edit.node, ...(edit.twins ?? [])].map(weightOf));
          return {
            ...edit,
            path,
            unit: code.unitOf(edit.node),
            promise: edit.odds * weight * (path === entry ? 1 : IN_OTHER_FILE),
          };
        });
      })
      .filter(({ promise }) => promise > 0)
      .sort((a, b) => b.promise - a.promise);
  });
}
