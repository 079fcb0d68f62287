// Edits to constants, and those that give a value what it lacks.
import type { AnyNode } from 'acorn';
import type { Variable } from '../../language/scopes.ts';
import { isBoolean, isFunction, methodCalls, nameOf, operates } from '../../language/tree.ts';
import { type Code, type Edit, replace, surround } from '../edit.ts';
import { isUnread, kindOf } from './names.ts';

/** The text before and after a value, and the odds. */
type Wrap = [string, string, number];

/** What a number may lack. */
const WRAPS: Wrap[] = [
  ['Math.abs(', ')', 0.4],
  ['Math.floor(', ')', 0.3],
  ['Math.round(', ')', 0.3],
  ['Math.ceil(', ')', 0.2],
  ['Math.sqrt(', ')', 0.1],
  ['Math.max(0, ', ')', 0.2],
  ['Math.min(1, ', ')', 0.1],
  ['(-(', '))', 0.35],
  ['((', ') + 0.5)', 0.3],
  ['((', ') - 0.5)', 0.3],
  ['((', ') + 1)', 0.3],
  ['((', ') - 1)', 0.3],
  ['((', ') * 2)', 0.15],
  ['((', ') / 2)', 0.15],
  ['((', ') ** 2)', 0.15],
  ['((', ') * Math.PI / 180)', 0.1],
];

/** The ways to choose a whole number that differ only on a tie, or by half a pixel. */
const ROUNDINGS = [
  ['Math.ceil(', ') - 1'],
  ['Math.floor(', ') + 1'],
  ['Math.ceil(', ' - 0.5)'],
  ['Math.floor(', ' - 0.5)'],
  ['Math.ceil(', ' + 0.5)'],
  ['Math.ceil(', ' - 0.5) - 1'],
];

/** Of the variables that may stand for an index, or of the file's own functions that a value may have to go through. */
const MOST_NAMES = 5;

export function constantEdits(code: Code): Edit[] {
  const { all, ownerOf, parent, inScope, textOf } = code;
  const literals = all('Literal');
  const strings = [...new Set(literals.flatMap(({ value }) => (typeof value === 'string' ? [value] : [])))].slice(0, 8);
  return literals.flatMap((node) => {
    const { value } = node;
    if (typeof value === 'string') return strings.map((other) => replace(node, JSON.stringify(other), 0.5));
    if (typeof value !== 'number') return [];
    const to = (odds: number, others: number[]): Edit[] =>
      others.map((other) => replace(node, other < 0 ? `(${other})` : `${other}`, odds));
    const names = inScope(node)
      .filter((one) => (one.id?.start ?? 0) < node.start && (kindOf(one, code) ?? 'number') === 'number')
      .slice(-MOST_NAMES)
      .map((one) => replace(node, one.name, isUnread(one) ? 0.6 : 0.15));
    const around = parent(node);
    if (around?.type === 'MemberExpression')
      return [
        ...to(0.7, [0, 1, 2, 3]),
        ...names,
        replace(node, `${textOf(around.object)}.length - 1`, value === 0 ? 0.4 : 0.1),
      ];
    // A table of numbers is copied, so its slips are lost signs and misread digits.
    if (parent(node)?.type === 'ArrayExpression' && !ownerOf(node))
      return [...to(1, [-value]), ...to(0.6, [value - 1, value + 1]), ...to(0.3, [0, 1, value * 2, value / 2])];
    return [
      ...to(0.8, Number.isInteger(value) ? [value - 1, value + 1] : [0, 1]),
      ...to(0.5, [0, 1, 0.5, -value, value * 2, value / 2, value + 2, value - 2]),
      ...to(0.3, value === 0 ? [Infinity, -Infinity, 1e-9, -1e-9] : []),
      ...to(0.5, Math.abs(value) >= 100 || value === 1 ? [Infinity] : []),
      ...names,
    ];
  });
}

export function valueEdits(code: Code): Edit[] {
  const { all, parent, variableOf, inScope, textOf } = code;
  const isNumber = (node: AnyNode): boolean => {
    const variable = variableOf(node);
    return !variable || (kindOf(variable, code) ?? 'number') === 'number';
  };
  const takesOne = ({ values, declaration }: Variable): boolean =>
    declaration?.type === 'ImportDeclaration' || values.some((value) => isFunction(value) && value.params.length === 1);
  const wrapsFor = (node: AnyNode): Wrap[] => {
    const around: Record<string, unknown> = { ...parent(node) };
    const variables = inScope(node);
    const functions = variables.filter(takesOne).sort((a, b) => Number(isUnread(b)) - Number(isUnread(a)));
    const calls = functions.slice(0, MOST_NAMES).map((one): Wrap => [`${one.name}(`, ')', isUnread(one) ? 0.5 : 0.15]);
    if (
      !isNumber(node) ||
      !isNumber((around.id ?? (around.type === 'AssignmentExpression' ? around.left : node)) as AnyNode)
    )
      return [...calls, ['structuredClone(', ')', 0.2]];
    // A number that nothing reads was likely meant for some formula.
    const unread = variables.filter((one) => isUnread(one) && !kindOf(one, code)).slice(0, MOST_NAMES);
    return [
      ...WRAPS,
      ...calls,
      ...unread.flatMap(({ name }) => [...'+-*/'].map((sign): Wrap => ['((', `) ${sign} ${name})`, 0.5])),
    ];
  };
  const values = all('Identifier', 'MemberExpression', 'CallExpression', 'BinaryExpression', 'UnaryExpression');
  const calls = all('CallExpression');
  return [
    ...values
      .filter((node) => isValue(node, code) && !isBoolean(node))
      .flatMap((node) => {
        const share = operates(parent(node), /^[-+*/%]$/) ? 0.4 : 1;
        return wrapsFor(node).map(([before, after, odds]) => surround(node, before, after, odds * share));
      }),
    ...calls
      .filter((node) => parent(node)?.type !== 'ExpressionStatement')
      .flatMap((node) => node.arguments.slice(0, 2).map((one) => replace(node, `(${textOf(one)})`, 0.35))),
    ...calls
      .filter((node) => /^Math\.(floor|ceil|round|trunc)$/.test(textOf(node.callee)) && node.arguments.length === 1)
      .flatMap((node) =>
        ROUNDINGS.map(([before, after]) => replace(node, `(${before}(${textOf(node.arguments[0])})${after})`, 0.45)),
      ),
    ...methodCalls(code, 'slice').flatMap((node) =>
      ['', '1', '0, -1'].map((range) => replace(node, `${textOf(node.callee)}(${range})`, 0.5)),
    ),
    // A list is replaced that should grow.
    ...all('AssignmentExpression')
      .filter(
        ({ operator, left, right }) =>
          operator === '=' && [left, right].some((side) => code.valueBehind(side).type === 'ArrayExpression'),
      )
      .map(({ left, right }) => surround(right, `(${textOf(left)} ?? []).concat(`, ')', 0.4)),
    ...all('NewExpression')
      .filter((node) => nameOf(node.callee).endsWith('Array') && parent(node)?.type !== 'MemberExpression')
      .flatMap((node) => ['Infinity', '1'].map((start) => surround(node, '', `.fill(${start})`, 0.5))),
    ...calls
      .filter((node) => nameOf(node.callee) === 'sort' && node.arguments.length === 0)
      .map((node) => replace(node, `${textOf(node.callee)}((a, b) => a - b)`, 0.9)),
  ];
}

/** As opposed to a name that is declared, assigned to or called. */
function isValue(node: AnyNode, { parent }: Code): boolean {
  const around: Record<string, unknown> = { ...parent(node) };
  if (around.shorthand || ['object', 'callee', 'id', 'key', 'test'].some((role) => around[role] === node)) return false;
  if (around.type === 'AssignmentExpression') return around.left !== node;
  if (around.type === 'Property') return parent(parent(node) ?? node)?.type === 'ObjectExpression';
  if (around.type === 'MemberExpression') return Boolean(around.computed);
  if (around.type === 'ArrowFunctionExpression') return around.body === node;
  return /^(Call|New|Array|Binary|Conditional)Expression$|^(ReturnStatement|VariableDeclarator)$/.test(
    `${around.type}`,
  );
}
