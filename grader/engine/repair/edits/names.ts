// Edits that put a neighbouring name in place of a variable, a function or a property.
import type { AnyNode } from 'acorn';
import { distance } from 'fastest-levenshtein';
import type { Variable } from '../../language/scopes.ts';
import { isFunction, nameOf } from '../../language/tree.ts';
import { type Code, type Edit, replace } from '../edit.ts';

const FAMILIES = [
  'floor ceil round trunc',
  'min max',
  'sin cos tan',
  'asin acos atan',
  'abs sign',
  'log log2 log10',
  'push unshift',
  'pop shift',
  'some every',
  'indexOf lastIndexOf',
  'slice splice',
  'map flatMap',
  'MIN_VALUE MAX_VALUE',
].map((family) => family.split(' '));

const OPPOSITES =
  /min|max|left|right|top|bottom|width|height|rows?|col(umn)?s?|start|end|first|last|lo(w(er)?)?|hi(gh)?|upper|near|far|sin|cos|prev(ious)?|next|cur(rent|r)?|enter|exit|leave|inside|outside|from|to|old|new/gi;

/** The variables that are declared nearest are tried: this many, and fewer of those that look nothing like it. */
const MOST_NEIGHBOURS = 24;
const MOST_STRANGERS = 8;
const MOST_ITEMS = 5;
/** In characters: a few lines. */
const NEARBY = 200;

const MOVES = ['+ 1', '- 1', '+ 0.5', '* 2', '* 3'];

type Kind = 'function' | 'object' | 'number' | undefined;

const kinds = new WeakMap<Variable, Kind>();

/** Such as x0 and y0, or minX and maxX. */
export function lookAlike(a: string, b: string): boolean {
  const stem = (name: string): string => name.replace(OPPOSITES, '#');
  // w is three before z.
  if (a.length + b.length === 2) return Math.abs(a.charCodeAt(0) - b.charCodeAt(0)) <= 3;
  return distance(a, b) === 1 || stem(a) === stem(b);
}

export function nameEdits(code: Code): Edit[] {
  const makers = [variableEdits, propertyEdits, itemEdits, storedEdits, fieldEdits, throughoutEdits, recurringEdits];
  return makers.flatMap((make) => make(code));
}

/** A variable in place of a longer expression: one that was given just that, one that nothing reads, or one that changes. */
function storedEdits({ all, inScope, parent, textOf }: Code): Edit[] {
  return all('MemberExpression', 'CallExpression', 'BinaryExpression').flatMap((node) => {
    const isItem = node.type === 'MemberExpression' && node.computed;
    if ((parent(node)?.type === 'MemberExpression' && !isItem) || parent(node)?.type === 'ExpressionStatement')
      return [];
    const earlier = inScope(node).filter(
      (one) => one.id && one.id.end < node.start && one.declaration?.type !== 'ImportDeclaration',
    );
    const oddsOf = (one: Variable): number => {
      if (one.values.some((value) => value !== node && textOf(value) === textOf(node))) return 1;
      if (isItem && one.declaration && parent(one.declaration)?.type === 'ForOfStatement') return 0.3;
      return node.type === 'BinaryExpression' ? 0 : isUnread(one) ? 0.3 : one.writes.length > 0 ? 0.1 : 0;
    };
    return earlier
      .filter(oddsOf)
      .slice(-MOST_ITEMS)
      .map((one) => replace(node, one.name, oddsOf(one)));
  });
}

/** A field in place of a variable whose name starts alike, such as image.width for w, or that was worked out from it. */
function fieldEdits({ all, variables, textOf }: Code): Edit[] {
  const fields = all('MemberExpression').filter(({ computed, object }) => !computed && object.type === 'Identifier');
  return variables.flatMap(({ name, uses, writes, values }) => {
    const isSource = ({ start }: AnyNode): boolean => values.some((value) => start >= value.start && start < value.end);
    const alike = fields.filter((one) => nameOf(one)[0] === name[0] || lookAlike(name, nameOf(one)) || isSource(one));
    return uses
      .filter((use) => !writes.includes(use))
      .flatMap((use) => {
        const near = alike.filter(({ start }) => Math.abs(start - use.start) < NEARBY).map(textOf);
        return [...new Set(near)].slice(0, MOST_ITEMS).map((text) => replace(use, text, 0.2));
      });
  });
}

/** One parameter in place of another all through a statement, or two neighbours in place of two others. */
function throughoutEdits({ all, ownerOf }: Code): Edit[] {
  const identifiers = all('Identifier');
  return all('ReturnStatement', 'VariableDeclarator', 'ExpressionStatement').flatMap((node) => {
    const owner = ownerOf(node);
    const names = node.end - node.start > NEARBY ? [] : (owner?.params.map(nameOf).filter(Boolean) ?? []);
    const within = identifiers.filter(
      ({ start, name }) => start >= node.start && start < node.end && names.includes(name),
    );
    const groups = [1, 2].map((size) => names.slice(size - 1).map((_, i) => names.slice(i, i + size)));
    return groups.flatMap((same) =>
      same.flatMap((from) => {
        const uses = within.filter(({ name }) => from.includes(name));
        if (uses.length < 2 || !from.every((name) => uses.some((use) => use.name === name))) return [];
        const others = same.filter((to) => !to.some((name) => from.includes(name)));
        return others.map((to) => ({
          node: uses[0],
          splices: uses.flatMap((use) => replace(use, to[from.indexOf(use.name)], 0).splices),
          odds: 0.35,
        }));
      }),
    );
  });
}

/** A variable that a statement has several times, and each time in place of a neighbour, or without a shift or a stride. */
function recurringEdits(code: Code): Edit[] {
  const { all, inScope, variables } = code;
  const statements = all('IfStatement', 'ReturnStatement', 'VariableDeclarator', 'ExpressionStatement');
  return statements
    .filter(({ start, end }) => end - start <= NEARBY)
    .flatMap((node) =>
      variables.flatMap((variable) => {
        const uses = variable.uses.filter(({ start }) => start >= node.start && start < node.end);
        if (uses.length < 2 || !variable.id || kindOf(variable, code) === 'function') return [];
        const gap = ({ id }: Variable): number => Math.abs((id?.start ?? 0) - (variable.id?.start ?? 0));
        const neighbours = inScope(node)
          .filter((other) => other !== variable && kindOf(other, code) === kindOf(variable, code))
          .sort((a, b) => gap(a) - gap(b))
          .slice(0, MOST_STRANGERS / 2);
        const moved = kindOf(variable, code) === 'object' ? [] : MOVES.map((move) => `(${variable.name} ${move})`);
        return [...neighbours.map(({ name }) => name), ...moved].map((text, i) => ({
          node: uses[0],
          splices: uses.flatMap((use) => replace(use, text, 0).splices),
          odds: i < neighbours.length ? 0.3 : 0.2,
        }));
      }),
    );
}

/** An item or a field that is used nearby, in place of a name or of another item. */
function itemEdits({ all, parent, textOf }: Code): Edit[] {
  const isRead = (node: AnyNode): boolean =>
    !['callee', 'left', 'id', 'key', 'property'].some(
      (role) => (({ ...parent(node) }) as Record<string, unknown>)[role] === node,
    ) || parent(node)?.type === 'BinaryExpression';
  const items = all('MemberExpression').filter((node) => node.computed && node.end - node.start < 40);
  return all('Identifier', 'MemberExpression')
    .filter((node) => isRead(node) && (items.includes(node as never) || parent(node)?.type === 'MemberExpression'))
    .flatMap((node) => {
      const nearest = items.toSorted((a, b) => Math.abs(a.start - node.start) - Math.abs(b.start - node.start));
      return [...new Set(nearest.map(textOf))].slice(0, MOST_ITEMS).map((text) => replace(node, text, 0.15));
    });
}

export function isUnread({ uses, sets, name, declaration }: Variable): boolean {
  return uses.length === sets.length && !name.startsWith('_') && declaration?.type !== 'FunctionDeclaration';
}

/** As far as its uses tell. */
export function kindOf(variable: Variable, code: Code): Kind {
  if (!kinds.has(variable)) kinds.set(variable, findKind(variable, code));
  return kinds.get(variable);
}

function findKind({ uses, values }: Variable, { parent }: Code): Kind {
  const plays = (role: string): boolean => uses.some((use) => ({ ...parent(use) })[role as never] === use);
  if (values.some(isFunction) || plays('callee')) return 'function';
  if (plays('object') || values.some(({ type }) => /^(Object|Array|New)Expression$/.test(type))) return 'object';
  return uses.some((use) => /^(Binary|Update)Expression$/.test(`${parent(use)?.type}`)) ? 'number' : undefined;
}

function variableEdits(code: Code): Edit[] {
  const { variables, inScope, parent, ownerOf } = code;
  return variables.flatMap((variable) =>
    variable.uses.flatMap((use) => {
      const around = parent(use);
      if (!variable.id || around?.type === 'ExportSpecifier') return [];
      const kind = kindOf(variable, code);
      const owner = ownerOf(use);
      const fits = (other: Variable): boolean => {
        const [its, at] = [kindOf(other, code), other.id?.start ?? 0];
        const isLater = its !== 'function' && at > use.start && at < (owner?.end ?? Infinity);
        const agrees = its === kind || (!(its && kind) && its !== 'function' && kind !== 'function');
        return other !== variable && !isLater && agrees;
      };
      const gap = ({ id }: Variable): number => Math.abs((id?.start ?? 0) - (variable.id?.start ?? 0));
      const key = around?.type === 'Property' && around.shorthand ? `${use.name}: ` : '';
      return inScope(use)
        .filter(fits)
        .sort((a, b) => gap(a) - gap(b))
        .slice(0, MOST_NEIGHBOURS)
        .flatMap((other, i) => {
          const isAlike = lookAlike(use.name, other.name);
          // A variable that nothing reads is likely the one that was meant.
          const odds = isUnread(other) ? 1 : isAlike ? 0.7 : 0.25;
          return odds > 0.25 || i < MOST_STRANGERS ? [replace(use, key + other.name, odds)] : [];
        });
    }),
  );
}

function propertyEdits({ all, textOf, unreadFields }: Code): Edit[] {
  const members = all('MemberExpression').filter(({ computed }) => !computed);
  const keys = all('Property').map(({ key }): AnyNode => key);
  const known = [...new Set([...[...members, ...keys].map(nameOf), 'x', 'y'])].filter(Boolean);
  const byObject = new Map<string, Set<string>>();
  for (const one of members)
    byObject.set(textOf(one.object), (byObject.get(textOf(one.object)) ?? new Set<string>()).add(nameOf(one)));
  return members.flatMap((member) => {
    const [name, object] = [nameOf(member), textOf(member.object)];
    const family = FAMILIES.find((one) => one.includes(name));
    if (object === 'Math' && !family) return [];
    const siblings = [...(byObject.get(object) ?? [])];
    const alike = family ?? known.filter((other) => lookAlike(name, other)).slice(0, MOST_STRANGERS);
    const others = family || name === 'length' ? [] : [...siblings.slice(0, MOST_STRANGERS), ...unreadFields];
    return [...new Set([...alike, ...others])]
      .filter((other) => other !== name)
      .map((other) => replace(member.property, other, alike.includes(other) ? 0.8 : 0.3));
  });
}
