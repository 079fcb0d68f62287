// Which edits are close enough for one to make up for a slip at the other.
import type { AnyNode } from 'acorn';
import { remembered } from '../remembered.ts';
import type { Code } from './edit.ts';
import type { Candidate } from './rank.ts';

export type IsNear = (found: Candidate, other: Candidate) => boolean;

/** The other is the same change elsewhere, is in a neighbouring statement, or sets what the first reads, or the reverse. */
export function nearnessIn(codes: Map<string, Code>): IsNear {
  const changeOf = ({ splices }: Candidate): string => splices.map(({ to }) => to).join();
  const unitsNear = remembered(({ path, unit }: Candidate): Set<AnyNode> => {
    const { all, unitOf, variableOf, parent } = codes.get(path) as Code;
    const around: Record<string, unknown> = { ...parent(unit) };
    const siblings: AnyNode[] = Array.isArray(around.body) ? around.body : [unit];
    const index = siblings.indexOf(unit);
    const linked = all('Identifier')
      .filter((name) => unitOf(name) === unit)
      .flatMap((name) => {
        const { id, writes = [], uses = [] } = variableOf(name) ?? {};
        return name === id || writes.includes(name) ? uses : [id ?? [], writes].flat();
      });
    return new Set([unit, ...siblings.slice(Math.max(index - 1, 0), index + 2), ...linked.map(unitOf)]);
  });
  return (found, other) => unitsNear(found).has(other.unit) || changeOf(found) === changeOf(other);
}
