// The same edit to places that differ only in their names, as a slip in x is often made in y too.
import type { AnyNode } from 'acorn';
import { type Code, type Edit, overlap } from '../edit.ts';

/** Up to this many change all at once. Neighbours also change in pairs. */
const MOST_TWINS = 8;

export function twinEdits(edits: Edit[], { textOf, ownerOf, parent }: Code): Edit[] {
  const nameless = (text: string): string => text.replace(/[A-Za-z_$][\w$]*/g, '_');
  const shapeOf = (node: AnyNode): string =>
    node.end - node.start > 200 ? `${node.start}` : nameless(textOf(node)).replace(/[-+]/g, '±');
  const places = new Map<AnyNode, string>();
  const turns = new Map<string, number>();
  const groups = new Map<string, Edit[]>();
  for (const edit of edits) {
    const { node, splices } = edit;
    if (edit.gap || /Statement|Declaration/.test(node.type)) continue;
    const around = parent(node) ?? node;
    const isLeaf = node.type === 'Identifier' || node.type === 'Literal';
    if (!places.has(node))
      places.set(node, `${ownerOf(node)?.start} ${around.type} ${isLeaf} ${shapeOf(isLeaf ? around : node)}`);
    const change = splices
      .map(({ start, end, to }) => (start === end ? to : isLeaf ? `${textOf(node)} ${to}` : nameless(to)))
      .join(' ');
    // Two edits to one place may look the same without their names, such as to keep either side of a sum.
    const own = `${node.start} ${node.end} ${change}`;
    turns.set(own, (turns.get(own) ?? 0) + 1);
    const key = `${places.get(node)} ${change} ${turns.get(own)}`;
    if (!groups.get(key)?.push(edit)) groups.set(key, [edit]);
  }
  return [...groups.values()].flatMap((group) => {
    group.sort((a, b) => a.node.start - b.node.start);
    const pairs = group.slice(1).map((one, i) => [group[i], one]);
    return [...(group.length > 2 && group.length <= MOST_TWINS ? [group] : []), ...pairs]
      .filter((some) => some.every((a, i) => some.slice(i + 1).every((b) => !overlap(a.splices, b.splices))))
      .map((some) => ({
        node: some[0].node,
        splices: some.flatMap(({ splices }) => splices),
        odds: some[0].odds * 0.7,
        twins: some.slice(1).map(({ node }) => node),
      }));
  });
}
