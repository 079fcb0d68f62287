// Code that is written once for x is mostly written again for y. So one copy tells what the other may have been meant to be.
import type { AnyNode } from 'acorn';
import { nameOf } from '../../language/tree.ts';
import { remembered } from '../../remembered.ts';
import { type Code, type Edit, replace } from '../edit.ts';

/** Each part of a name takes the place of the one before it. */
const cyclesOf = (list: string): string[][] => list.split(', ').map((cycle) => cycle.split(' '));
const [AXES, SIDES] = [cyclesOf('x y, i j, row col'), cyclesOf('width height, w h')];
const CYCLES = [
  ...AXES,
  ...SIDES,
  ...cyclesOf('x y z, z y x, x z, y z, z w, u v, 0 1, 1 2, 0 1 2, 2 1 0, a b, a b c, c b a, min max, left right'),
];

/** Gives a text's twin. */
export type Renaming = (text: string) => string;

/** Longer code is no twin of anything. */
export const MOST_COPIED = 160;

/** A difference, such as q.x - p.x, may be the twin of one that is this many differences away. */
const MOST_APART = 2;

/** They make only names that the file has. An index that is written out counts as a name. */
export function renamingsIn({ all }: Code, cycles = CYCLES): Renaming[] {
  const known = new Set([...all('Identifier').map(({ name }) => name), '0', '1', '2']);
  return cycles.map((cycle) => {
    const parts = new RegExp(cycle.join('|'), 'gi');
    const next = (part: string): string => {
      const other = cycle[(cycle.indexOf(part.toLowerCase()) + 1) % cycle.length];
      return part[0] === part[0].toLowerCase() ? other : other[0].toUpperCase() + other.slice(1);
    };
    // In xMax, only the first x names an axis.
    const twinOf = remembered(
      (name: string): string =>
        [
          name.replace(parts, next),
          ...[...name.matchAll(parts)].map(
            ({ 0: part, index }) => name.slice(0, index) + next(part) + name.slice(index + part.length),
          ),
        ].find((twin) => known.has(twin)) ?? name,
    );
    return (text) => text.replace(/[A-Za-z_$][\w$]*|(?<=\w\[)\d(?=\])/g, (name) => twinOf(name));
  });
}

/** A value in the place of its twin's, and a sum or a condition with the twin of its last term added. */
export function borrowedEdits(code: Code): Edit[] {
  const { all, text, parent, textOf } = code;
  const named: { name: string; value: AnyNode }[] = [
    ...all('VariableDeclarator').flatMap(({ id, init }) => (init ? [{ name: textOf(id), value: init }] : [])),
    ...all('AssignmentExpression').map(({ left, right }) => ({ name: textOf(left), value: right })),
    ...all('Property').flatMap(({ key, value, shorthand }) => (shorthand ? [] : [{ name: textOf(key), value }])),
  ];
  const lists = [
    ...all('ArrayExpression').map(({ elements }) => elements),
    ...all('CallExpression').map((call) => call.arguments),
  ];
  const neighbours = lists.flatMap((items) =>
    items.flatMap((a, i) => [items[i - 1], items[i + 1]].flatMap((b) => (a && b ? [[a, b]] : []))),
  );
  const chains = all('BinaryExpression', 'LogicalExpression').filter(
    (node) => /^(\+|&&|\|\|)$/.test(node.operator) && ({ ...parent(node) } as { left?: AnyNode }).left !== node,
  );
  const differences = all('BinaryExpression').filter(
    ({ operator, left, right }) => operator === '-' && nameOf(left) && nameOf(right),
  );
  const isShort = ({ start, end }: AnyNode): boolean => end - start <= MOST_COPIED;
  const renamings = renamingsIn(code);
  // As in x * height + y, where the rows and the columns have changed places.
  const transposed = renamingsIn(code, AXES).flatMap((axes) =>
    renamingsIn(code, SIDES).flatMap((sides) =>
      chains.filter(isShort).flatMap((node) => {
        const [own, turned] = [textOf(node), axes(textOf(node))];
        return turned === own || sides(turned) === turned ? [] : [replace(node, sides(turned), 0.5)];
      }),
    ),
  );
  const calls = all('CallExpression').filter((node) => isShort(node) && node.arguments.length > 1);
  const assignments = all('AssignmentExpression').filter(isShort);
  const borrowed = renamings.flatMap((rename) => {
    const borrow = (to: AnyNode, from: AnyNode, odds: number): Edit[] => {
      const twin = isShort(from) ? rename(textOf(from)) : textOf(from);
      return twin === textOf(from) ? [] : [replace(to, twin, odds)];
    };
    const twins = named.flatMap(({ name, value }) => {
      const other = rename(name);
      return other === name ? [] : named.flatMap((one) => (one.name === other ? borrow(one.value, value, 0.4) : []));
    });
    const extended = chains.filter(isShort).flatMap((node) => {
      const term = rename(textOf(node.right));
      const odds = text.includes(term) ? 0.2 : 0.5;
      return textOf(node).includes(term) ? [] : [replace(node, `${textOf(node)} ${node.operator} ${term}`, odds)];
    });
    const nearby = differences.flatMap((node, i) =>
      differences
        .slice(Math.max(i - MOST_APART, 0), i + MOST_APART + 1)
        .flatMap((other) => (other === node ? [] : borrow(node, other, 0.2))),
    );
    const reassigned = assignments.flatMap((from) => {
      const place = rename(textOf(from.left));
      const unlike = assignments.filter(({ left, operator }) => operator !== from.operator && textOf(left) === place);
      return place === textOf(from.left) ? [] : unlike.flatMap((to) => borrow(to, from, 0.4));
    });
    return [
      ...reassigned,
      ...calls.flatMap((call) => borrow(call, call, 0.25)),
      ...nearby,
      ...twins,
      ...extended,
      ...neighbours.flatMap(([a, b]) => (a.type.endsWith('Expression') ? borrow(a, b, 0.25) : [])),
    ];
  });
  return [...transposed, ...borrowed];
}
