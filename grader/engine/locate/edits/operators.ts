// Edits to operators and conditions.
import type { AnyNode } from 'acorn';
import { operates } from '../../language/tree.ts';
import { type Code, type Edit, exchange, replace, surround } from '../edit.ts';
import { slightChanges } from '../slight.ts';

/** Beyond those of ../slight.ts: each may stand for the others of its group. */
const OPERATORS = '< <= > >=, + *, - /, / %, = += -=, = |=, |= &=, << >>, & &&, | ||, || ??, ^ **, * **'
  .split(', ')
  .map((group) => group.split(' '));

export const COMPARISON = /^([<>]=?|[=!]==?)$/;

export function slightEdits({ all, parent, text }: Code): Edit[] {
  const operations = all('BinaryExpression', 'LogicalExpression', 'AssignmentExpression', 'UnaryExpression');
  const others = all('Literal', 'IfStatement', 'ExpressionStatement', 'BreakStatement', 'ContinueStatement');
  return [...operations, ...others].flatMap((node) =>
    slightChanges(node, parent(node), text).map(({ start, end, to }) => ({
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
      ? ['== != < <= > >='.split(' ')]
      : OPERATORS.filter((one) => one.includes(operator));
    const edits = others
      .flat()
      .map((to): Edit => ({ node, splices: [{ start, end: start + operator.length, to }], odds: 0.5 }));
    if (node.type === 'AssignmentExpression') return edits;
    edits.push(replace(node, textOf(left), 0.4), replace(node, textOf(right), 0.35));
    if (/^[-/%]$/.test(operator)) edits.push({ ...exchange(left, right, code, 0.95), node });
    if (operator === '%') edits.push(surround(node, '((', ` + ${textOf(right)}) % (${textOf(right)}))`, 0.5));
    // Missing parentheses, as in a + b / 2.
    const group = (from: AnyNode, to: AnyNode): number =>
      edits.push({ ...surround({ ...node, start: from.start, end: to.end }, '(', ')', 0.6), node });
    if (right.type === 'BinaryExpression' || right.type === 'LogicalExpression') group(left, right.left);
    if (left.type === 'BinaryExpression' || left.type === 'LogicalExpression') group(left.right, right);
    return edits;
  });
  const updates = all('UpdateExpression').flatMap((node) => {
    const [name, other] = [textOf(node.argument), node.operator === '++' ? '--' : '++'];
    return [
      replace(node, node.prefix ? other + name : name + other, 0.9),
      replace(node, node.prefix ? name + node.operator : node.operator + name, 0.5),
      replace(node, `(${name} ${node.operator[0]}= 2)`, 0.3),
    ];
  });
  const brackets = all('ParenthesizedExpression').filter(({ expression }) => expression.type === 'BinaryExpression');
  const tests = all('IfStatement', 'ConditionalExpression', 'WhileStatement').filter(
    ({ test }) => !operates(test, COMPARISON),
  );
  return [
    ...operations,
    ...updates,
    ...brackets.map((node) => replace(node, textOf(node.expression), 0.3)),
    ...tests.map(({ test }) => surround(test, '!(', ')', 0.6)),
  ];
}
