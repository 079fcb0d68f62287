// Operators that other languages define for lists and vectors.
import type { AnyNode } from 'acorn';
import { between, insert, type Occurrence, place, type Rule, replace, wrap } from '../rule.ts';
import type { Source } from '../source.ts';
import { inner, type NodeOf, operates } from '../tree.ts';
import { isList, isStructured } from './kinds.ts';

/** Works an operation out for each part of a vector, or of two. */
const BY_PARTS =
  '((f, a, b) => { const v = typeof a === "object" ? a : b, at = (u, k) => (typeof u === "object" ? u[k] : u);' +
  ' if (typeof v !== "object") return f(a, b); const w = Object.assign(Array.isArray(v) ? [] : Object.create(Object.getPrototypeOf(v)), v);' +
  ' for (const k in v) w[k] = f(at(a, k), at(b, k)); return w; })';

export const OPERAND_RULES: Rule[] = [
  {
    id: 'added-arrays',
    text: 'Arrays are joined with +, which turns them into text. Write a.concat(b), or [...a, ...b].',
    find: (source) =>
      operationsOn(source, /^\+=?$/, isList).map((node) => calling(source, node, '((a, b) => a.concat(b))(')),
  },
  {
    id: 'repeated-array',
    text: 'An array is multiplied to repeat it, which gives one number or NaN. Write Array(n).fill(value).',
    find: (source) =>
      operationsOn(source, /^\*$/, (_, side) => side.type === 'ArrayExpression' && side.elements.length === 1).map(
        (node) => calling(source, node, '((a, n) => Array.from({ length: n }, () => structuredClone(a[0])))('),
      ),
  },
  {
    id: 'vector-arithmetic',
    text: 'An operator is used on a whole vector or colour, which gives NaN or text: operators work on numbers only. Work out each part by itself.',
    find: (source) => [
      ...operationsOn(source, /^[-+*/]=?$/, isVector).map((node) =>
        calling(source, node, `[${BY_PARTS}][0]((a, b) => a ${node.operator[0]} b, `),
      ),
      ...source
        .all('UnaryExpression')
        .filter(({ operator, argument }) => operator === '-' && isVector(source, argument))
        .map((node) =>
          place(
            node,
            replace({ start: node.start, end: node.start + 1 }, `[${BY_PARTS}][0]((a, b) => a * b, -1, `),
            insert(node.end, ')'),
          ),
        ),
    ],
  },
  {
    id: 'in-for-includes',
    text: '"in" asks whether an array or a set has such an index or property, not whether it holds the value. Use includes for an array, and has for a set.',
    find: (source) =>
      source
        .all('BinaryExpression')
        .filter(
          ({ operator, left }) => operator === 'in' && !(left.type === 'Literal' && typeof left.value === 'string'),
        )
        .map((node) => calling(source, node, '((a, b) => b.has?.(a) ?? b.includes?.(a) ?? a in b)(')),
  },
];

function isVector(source: Source, node: AnyNode): boolean {
  return isStructured(source, node) || isList(source, node);
}

type Operation = NodeOf<'BinaryExpression' | 'AssignmentExpression'>;

/** Those with an operand of some kind, or with one that is itself such an operation. */
function operationsOn(
  source: Source,
  operator: RegExp,
  isOfKind: (source: Source, node: AnyNode) => boolean,
): Operation[] {
  const isSuch = (node: AnyNode): boolean =>
    operates(node, operator) &&
    'left' in node &&
    [node.left, node.right].map(inner).some((side) => isOfKind(source, side) || isSuch(side));
  return source.all('BinaryExpression', 'AssignmentExpression').filter(isSuch);
}

/** Hands both operands to a function, whose call `opening` begins. */
function calling(source: Source, node: Operation, opening: string): Occurrence {
  const sign = between(source, node.left, node.right, node.operator);
  const left = source.text.slice(node.left.start, node.left.end);
  return node.type === 'AssignmentExpression'
    ? place(sign, replace(sign, `= ${opening}${left},`), insert(node.end, ')'))
    : place(sign, ...wrap(node, opening, ')'), replace(sign, ','));
}
