// The edits that could change a failing case, the most promising first.
import type { AnyNode } from 'acorn';
import { isFunction } from '../language/tree.ts';
import type { PlacedSite } from '../trace/traced.ts';
import type { Test } from './bench.ts';
import type { Covered } from './coverage.ts';
import type { Code, FileEdit } from './edit.ts';
import { editsOf } from './edits/index.ts';
import type { Surveyed } from './survey.ts';

/** `promise` is the edit's odds, weighed by how its place goes with failure. */
export type Candidate = FileEdit & { promise: number };

/** Another file has mostly been tried already, by its own exercise. */
const IN_OTHER_FILE = 0.4;

export function createRanker(
  codes: Map<string, Code>,
  entry: string,
  coverage: Map<Surveyed, Covered>,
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

  return (target) =>
    files
      .flatMap(({ path, code, edits }) => {
        const sites = [...(coverage.get(target)?.ran ?? [])]
          .filter(({ location }) => location.file === path)
          .sort((a, b) => a.at - b.at);
        const weightOf = (node: AnyNode): number => {
          const around = [node, ...code.ancestors(node)];
          // What lies outside of all functions is run for every case.
          if (!around.some(isFunction)) return 0.6;
          const isOwn = (one: AnyNode): boolean =>
            one.type === 'VariableDeclaration' && !code.parent(one)?.type.startsWith('For');
          const unit = around.find((one) => isFunction(one) || one.type.endsWith('Statement') || isOwn(one)) ?? node;
          const site = sites.find(({ at }) => at >= unit.start && at < unit.end);
          return site ? 0.3 + 0.7 * suspicion(site) : 0;
        };
        return edits.map((edit) => {
          const weight = Math.max(...[edit.node, ...(edit.twins ?? [])].map(weightOf));
          return { ...edit, path, promise: edit.odds * weight * (path === entry ? 1 : IN_OTHER_FILE) };
        });
      })
      .filter(({ promise }) => promise > 0)
      .sort((a, b) => b.promise - a.promise);
}
