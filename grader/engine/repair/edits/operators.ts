// Edits to operators and conditions.
import type { AnyNode } from 'acorn';
import { inner, operates } from '../../language/tree.ts';
import { type Code, type Edit, exchange, replace, surround } from '../edit.ts';
import { mutationsOf } from './mutations.ts';

/** Beyond those of ./mutations.ts: each may stand for the others of its group. */
const OPERATORS = '< <= > >=, + *, - /, / %, = += -= *=, = |=, |= &=, << >>, & &&, | ||, || ??, ^ **, * **'
  .split(', ')
  .map((group) => group.split(' '));

const MOST_OPERANDS = 10;

export const COMPARISON = /^([<>]=?|[=!]==?)$/;

export function mutationEdits({ all, parent, text }: Code): Edit[] {
  const operations = all('BinaryExpression', 'LogicalExpression', 'AssignmentExpression', 'UnaryExpression');
  const others = all('Literal', 'IfStatement', 'ExpressionStatement', 'BreakStatement', 'ContinueStatement');
  return [...operations, ...others].flatMap((node) =>
    mutationsOf(node, parent(node), text).map(({ start, end, to }) => ({
      node,
      splices: [{ start, end, to }],
      odds: to === ';' ? 0.35 : /^[*/]/.test(to) ? 0.6 : 0.9,
    })),
  );
}

export function operatorEdits(code: Code): Edit[] {
  const { all, text, textOf } = code;
  const operations = all('BinaryExpression', 'LogicalExpression', 'AssignmentExpression').flatMap((node) => {
    const { left, right, operator } = node;
    const start = text.indexOf(operator, left.end);
    const others = /^[=!]==?$/.test(operator)
      ? ['== != < <= > >= &'.split(' ')]
      : OPERATORS.filter((one) => one.includes(operator));
    const edits = others
      .flat()
      .map((to): Edit => ({ node, splices: [{ start, end: start + operator.length, to }], odds: 0.5 }));
    if (node.type === 'AssignmentExpression') return edits;
    edits.push(replace(node, textOf(left), 0.4), replace(node, textOf(right), 0.35));
    if (/^[-/%]$/.test(operator)) edits.push({ ...exchange(left, right, code, 0.95), node });
    // A call's closing parenthesis comes too soon, as in Math.tan(angle) / 2.
    if (left.type === 'CallExpression' && left.arguments.length === 1 && /^[-+*/]$/.test(operator))
      edits.push(
        replace(node, `${textOf(left.callee)}((${textOf(left.arguments[0])}) ${operator} ${textOf(right)})`, 0.5),
      );
    // A term is scaled that should not be, or the reverse.
    const scaled = inner(left);
    if (scaled.type === 'BinaryExpression' && operates(scaled, /^[-+*/]$/) && /^[-+*/]$/.test(operator))
      edits.push(
        replace(
          node,
          `(((${textOf(scaled.left)}) ${operator} ${textOf(right)}) ${scaled.operator} ${textOf(scaled.right)})`,
          0.3,
        ),
      );
    if (operator === '%') edits.push(surround(node, '((', ` + ${textOf(right)}) % (${textOf(right)}))`, 0.5));
    return edits;
  });
  const updates = all('UpdateExpression').flatMap((node) => {
    const [name, other] = [textOf(node.argument), node.operator === '++' ? '--' : '++'];
    return [
      replace(node, node.prefix ? other + name : name + other, 0.9),
      replace(node, node.prefix ? name + node.operator : node.operator + name, 0.5),
      ...[2, 3].map((stride) => replace(node, `(${name} ${node.operator[0]}= ${stride})`, 0.3)),
    ];
  });
  const brackets = all('ParenthesizedExpression').filter(({ expression }) => expression.type === 'BinaryExpression');
  const tests = all('IfStatement', 'ConditionalExpression', 'WhileStatement').filter(
    ({ test }) => !operates(test, COMPARISON),
  );
  const chains = all('LogicalExpression')
    .filter((node) => node.left.type === 'LogicalExpression' && code.parent(node)?.type !== 'LogicalExpression')
    .map((node) =>
      replace(
        node,
        textOf(node).replace(/&&|\|\|/g, (joint) => (joint === '&&' ? '||' : '&&')),
        0.6,
      ),
    );
  const lateClosings = all('CallExpression').flatMap((node) => {
    const [only, other] = node.arguments;
    if (other || only?.type !== 'BinaryExpression') return [];
    return [
      replace(node, `(${textOf(node.callee)}(${textOf(only.left)}) ${only.operator} ${textOf(only.right)})`, 0.4),
    ];
  });
  return [
    ...lateClosings,
    ...operations,
    ...groupings(code),
    ...movedBrackets(code),
    ...chains,
    ...updates,
    ...brackets.map((node) => replace(node, textOf(node.expression), 0.3)),
    ...tests.map(({ test }) => surround(test, '!(', ')', 0.6)),
  ];
}

/** Missing parentheses, as in a + b / 2: around every run of operands in a formula. */
function groupings({ all }: Code): Edit[] {
  const operations = all('BinaryExpression', 'LogicalExpression');
  const inner = new Set<AnyNode>(operations.flatMap(({ left, right }) => [left, right]));
  const spans = new Set(operations.map(({ start, end }) => `${start} ${end}`));
  return operations
    .filter((node) => !inner.has(node))
    .flatMap((node) => {
      const operands = operandsOf(node).slice(0, MOST_OPERANDS);
      return operands.flatMap(({ start }, i) =>
        operands.slice(i + 1).flatMap(({ end }, length) => {
          const edit = { ...surround({ ...node, start, end }, '(', ')', length === 0 ? 0.6 : 0.45), node };
          return spans.has(`${start} ${end}`) ? [] : [edit];
        }),
      );
    });
}

/** A parenthesis that opens or closes one operand too soon or too late. */
function movedBrackets({ all, parent }: Code): Edit[] {
  return all('ParenthesizedExpression').flatMap((node) => {
    const [around, inside] = [parent(node), node.expression];
    if (around?.type !== 'BinaryExpression' || inside.type !== 'BinaryExpression') return [];
    const moved = (from: number, to: number, bracket: string): Edit => ({
      node,
      splices: [
        { start: from, end: from + 1, to: '' },
        { start: to, end: to, to: bracket },
      ],
      odds: 0.45,
    });
    const formula = [around, parent(around)].findLast((one) => one?.type === 'BinaryExpression') ?? around;
    const operands = [...operandsOf(formula).filter((one) => one !== node), ...operandsOf(inside)];
    return operands
      .slice(0, MOST_OPERANDS)
      .flatMap(({ start, end }) => [
        ...(start < inside.right.start && start !== inside.start ? [moved(node.start, start, '(')] : []),
        ...(end > inside.left.end && end !== inside.end ? [moved(node.end - 1, end, ')')] : []),
      ]);
  });
}

function operandsOf(node: AnyNode): AnyNode[] {
  return node.type === 'BinaryExpression' || node.type === 'LogicalExpression'
    ? [node.left, node.right].flatMap(operandsOf)
    : [node];
}
