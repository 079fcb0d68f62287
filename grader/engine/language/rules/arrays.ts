// Sorting, filling, walking and indexing arrays.
import type { AnyNode } from 'acorn';
import { between, insert, type Occurrence, place, type Rule, replace, wrap } from '../rule.ts';
import type { Source } from '../source.ts';
import { inner, isBoolean, methodCalls, nameOf, numberOf, operates } from '../tree.ts';
import { resultsOfCall } from './kinds.ts';

const COMPARATOR_CURE = 'Return a difference, as in (a, b) => a - b.';

export const ARRAY_RULES: Rule[] = [
  {
    id: 'sort-without-comparator',
    text: 'sort is called without a comparator, so it orders numbers as text: 10 comes before 9. Pass one, as in sort((a, b) => a - b).',
    find: (source) =>
      methodCalls(source, 'sort', 'toSorted')
        .filter((call) => call.arguments.length === 0)
        .map(({ callee, end }) => place(callee.property, insert(end - 1, '(a, b) => (a[0] ?? a) - (b[0] ?? b)'))),
  },
  {
    id: 'less-than-comparator',
    text: `The comparator answers "is it less?", as in C++, but sort moves an item forward only for a negative number. ${COMPARATOR_CURE}`,
    find: (source) => comparators(source, /</, 'test(b, a) - test(a, b)'),
  },
  {
    id: 'boolean-comparator',
    text: `The comparator only answers yes or no, but sort moves an item forward only for a negative number. ${COMPARATOR_CURE}`,
    find: (source) => comparators(source, /./, 'test(a, b) - test(b, a)'),
  },
  {
    id: 'subtracts-objects',
    text: 'The comparator subtracts two objects, which gives NaN, so nothing is sorted. Subtract the fields that they are ordered by.',
    find: (source) => {
      return methodCalls(source, 'sort', 'toSorted').flatMap(({ callee, arguments: [comparator] }) => {
        const fills = methodCalls(source, 'push').filter(
          (call) => nameOf(call.callee.object) === nameOf(callee.object),
        );
        const [item] = fills.flatMap((call) => call.arguments.filter((one) => one.type === 'ObjectExpression'));
        const key = item?.properties[0]?.type === 'Property' && nameOf(item.properties[0].key);
        const [result] = comparator && key ? source.resultsOf(comparator) : [];
        if (result?.type !== 'BinaryExpression' || result.operator !== '-') return [];
        const sides = [result.left, result.right];
        return sides.every(({ type }) => type === 'Identifier')
          ? [place(result, ...sides.map(({ end }) => insert(end, `.${key}`)))]
          : [];
      });
    },
  },
  {
    id: 'shared-fill',
    text: 'fill is given an array or an object, and puts that same one in every place, so a change to one shows in all. Make each afresh, as in Array.from({ length: n }, () => […]).',
    find: (source) =>
      methodCalls(source, 'fill').flatMap(({ callee, arguments: [item, ...range] }) => {
        if (!item || range.length > 0) return [];
        const made = source.valueBehind(item);
        if (![made, ...resultsOfCall(source, made)].some(makesObject)) return [];
        const copy = item.type === 'Identifier' ? 'structuredClone' : '';
        const each = wrap(item, `0).reduce((_, __, __i, __all) => (__all[__i] = ${copy}(`, '), __all), []');
        return [place(callee.property, ...each)];
      }),
  },
  {
    id: 'map-over-holes',
    text: '{subject} is called on Array(n), whose places are empty, and it skips empty places. Use Array.from({ length: n }, …).',
    find: (source) =>
      methodCalls(source, 'map', 'forEach').flatMap(({ callee: { object, property } }) => {
        const made = inner(object);
        if (!('callee' in made) || nameOf(made.callee) !== 'Array' || made.arguments.length !== 1) return [];
        return [{ ...place(property, insert(property.start, 'fill().')), subject: nameOf(property) }];
      }),
  },
  {
    id: 'for-in',
    text: 'A for…in loop gives the keys of an array as text ("0", "1", …), not its items or numbers. Use for…of for the items, or count with a number.',
    find: forInLoops,
  },
  {
    id: 'negative-index',
    text: 'An array is indexed with {subject}, which gives undefined: indices do not count from the end. Use .at({subject}).',
    find: ({ all, parent }) =>
      all('MemberExpression').flatMap((node) => {
        const [index = 0, around] = [numberOf(node.property), parent(node)];
        if (index >= 0 || node.optional || (around?.type === 'AssignmentExpression' && around.left === node)) return [];
        const brackets = { start: node.object.end, end: node.end };
        return [{ ...place(node, replace(brackets, `.at(${index})`)), subject: `${index}` }];
      }),
  },
  {
    id: 'extreme-of-array',
    text: 'Math.{subject} is given one argument, but it takes separate numbers, and gives NaN for an array of several. Spread the array: Math.{subject}(...values).',
    find: (source) =>
      methodCalls(source, 'min', 'max').flatMap(({ callee, arguments: [list, ...more] }) => {
        if (nameOf(callee.object) !== 'Math' || !list || more.length > 0 || list.type === 'SpreadElement') return [];
        return [{ ...place(callee, insert(list.start, '...')), subject: nameOf(callee) }];
      }),
  },
];

/** The comparators that are never negative and whose text matches, each mended to give this difference. */
function comparators(source: Source, pattern: RegExp, difference: string): Occurrence[] {
  const judged = new Map<AnyNode, boolean>();
  const isTest = (definition: AnyNode): boolean => {
    const results = source.resultsOf(definition);
    const body = 'body' in definition ? (definition.body as AnyNode) : definition;
    return results.length > 0 && results.every(neverNegative) && pattern.test(source.bare.slice(body.start, body.end));
  };
  return methodCalls(source, 'sort', 'toSorted').flatMap(({ arguments: [comparator] }) => {
    if (!comparator) return [];
    const definition = source.valueBehind(comparator);
    if (!judged.has(definition)) judged.set(definition, isTest(definition));
    if (!judged.get(definition)) return [];
    // The first character is rewritten so that two readings of one comparator overlap, and only one is mended.
    const { start, end } = comparator;
    const opening = replace({ start, end: start + 1 }, `((test) => (a, b) => ${difference})(${source.text[start]}`);
    return [place(comparator, opening, insert(end, ')'))];
  });
}

function neverNegative(node: AnyNode): boolean {
  const value = inner(node);
  if (value.type === 'ConditionalExpression') return neverNegative(value.consequent) && neverNegative(value.alternate);
  if (value.type === 'CallExpression' && nameOf(value.callee) === 'Number') return value.arguments.some(isBoolean);
  if (value.type === 'UnaryExpression' && value.operator === '+') return isBoolean(value.argument);
  return isBoolean(value) || (numberOf(value) ?? -1) >= 0;
}

function makesObject(node: AnyNode): boolean {
  if (node.type === 'CallExpression') return /^(Array|fill|from|map|slice)$/.test(nameOf(node.callee));
  return /^(Array|Object|New)Expression$/.test(node.type);
}

/** A key that serves as an index is meant as a number; any other is meant as the item. */
function forInLoops(source: Source): Occurrence[] {
  return source.all('ForInStatement').flatMap((loop) => {
    const { left, right } = loop;
    const key = left.type === 'VariableDeclaration' ? left.declarations[0].id : left;
    const uses = (source.variableOf(key)?.uses ?? []).slice(0, 100).filter((id) => id !== key);
    const indices = uses.filter((id) => {
      const around = source.parent(id);
      return around?.type === 'MemberExpression' && around.property === id;
    });
    if (source.valueBehind(right).type === 'ObjectExpression') return [];
    if (key.type === 'Identifier' && indices.length === uses.length) return [];
    const list = source.bare.slice(right.start, right.end);
    const counts = indices.some((id) => source.bare.startsWith(list, source.parent(id)?.start));
    const numbers = counts || (indices.length > 0 && uses.some((id) => operates(source.parent(id), /^\+$/)));
    const keyword = replace(between(source, left, right, 'in'), 'of');
    return [place(loop, keyword, ...(numbers ? wrap(right, 'Object.keys(', ').map(Number)') : []))];
  });
}
