// Edits that exchange values, and that move or redirect statements.
import type { AnyNode } from 'acorn';
import { isFunction, nameOf } from '../../language/tree.ts';
import { type Code, type Edit, exchange, replace, surround } from '../edit.ts';
import { lookAlike } from './names.ts';

export function orderEdits(code: Code): Edit[] {
  const { all, parent, variableOf, textOf } = code;
  const lists: (AnyNode | null)[][] = [
    ...all('CallExpression', 'NewExpression').map((node) => node.arguments),
    ...all('ArrayExpression', 'ArrayPattern').map(({ elements }) => elements),
    ...all('ObjectExpression').map(({ properties }) =>
      properties.map((one) => (one.type === 'Property' && !one.shorthand && !one.method ? one.value : null)),
    ),
    ...all('ConditionalExpression').map(({ consequent, alternate }) => [consequent, alternate]),
    ...all('CallExpression').flatMap(({ callee, arguments: [only, other] }) =>
      callee.type === 'MemberExpression' && only && !other && /cross|sub|minus|mul|times/i.test(nameOf(callee))
        ? [[callee.object, only]]
        : [],
    ),
  ];
  const swaps = lists
    .filter(({ length }) => length <= 6)
    .flatMap((items) =>
      items.flatMap((a, i) => items.slice(i + 1, i + 3).flatMap((b) => (a && b ? [exchange(a, b, code, 0.7)] : []))),
    );
  // Two names that have changed places all through an expression, as in a.x * b.y - a.y * b.x.
  const identifiers = all('Identifier');
  const renames = all(
    'BinaryExpression',
    'CallExpression',
    'MemberExpression',
    'ObjectExpression',
    'ArrayExpression',
  ).flatMap((node) => {
    if (node.end - node.start > 200) return [];
    const within = identifiers.filter(({ start, end }) => start >= node.start && end <= node.end);
    const firsts = within.filter(({ name }, i) => within.findIndex((other) => other.name === name) === i);
    return firsts.flatMap((a, i) =>
      firsts.slice(i + 1).flatMap((b): Edit[] => {
        if (!lookAlike(a.name, b.name) || !variableOf(a) !== !variableOf(b)) return [];
        const named = within.filter(({ name }) => name === a.name || name === b.name);
        const splices = named.map(({ start, end, name }) => ({ start, end, to: textOf(name === a.name ? b : a) }));
        return [{ node: textOf(node).includes('\n') ? a : node, splices, odds: 0.45 }];
      }),
    );
  });
  // Three values, or the three calls in a formula, that are one place round.
  const rotationsOf = (node: AnyNode, items: AnyNode[]): Edit[] =>
    (items.length === 3 ? [1, 2] : []).map((by) => {
      const splices = items.flatMap((one, i) => replace(one, textOf(items[(i + by) % 3]), 0).splices);
      return { node, splices, odds: 0.45 };
    });
  const rotations = lists.flatMap((items) => (items.every((one) => one !== null) ? rotationsOf(items[0], items) : []));
  const formulas = all('BinaryExpression').filter((node) => parent(node)?.type !== 'BinaryExpression');
  const isWithin =
    (node: AnyNode) =>
    (part: AnyNode): boolean =>
      part.start >= node.start && part.end <= node.end;
  const calls = all('CallExpression').filter((call) => !textOf(call).startsWith('Math.'));
  const turns = formulas.flatMap((node) => rotationsOf(node, calls.filter(isWithin(node))));
  // A matrix that is read by columns.
  const entries = all('MemberExpression').flatMap((node) =>
    node.computed && node.object.type === 'MemberExpression' && node.object.computed
      ? [{ node, row: node.object.property }]
      : [],
  );
  const transposes = [...formulas, ...entries.map(({ node }) => node)].flatMap((node) => {
    const splices = entries
      .filter((one) => isWithin(node)(one.node))
      .flatMap((one) => exchange(one.row, one.node.property, code, 0).splices);
    return splices.length > 0 ? [{ node, splices, odds: 0.7 }] : [];
  });
  return [...swaps, ...renames, ...rotations, ...turns, ...transposes];
}

export function statementEdits(code: Code): Edit[] {
  const { all, textOf } = code;
  const blocksOf = (node: AnyNode): AnyNode[] => {
    const parts =
      node.type === 'IfStatement'
        ? [node.consequent, node.alternate]
        : 'body' in node && !isFunction(node)
          ? [node.body]
          : [];
    return (parts as (AnyNode | undefined)[]).filter((part): part is AnyNode => part?.type === 'BlockStatement');
  };
  const move = (node: AnyNode, to: number): Edit => ({
    node,
    splices: [...replace(node, '', 0).splices, { start: to, end: to, to: `\n${textOf(node)}\n` }],
    odds: 0.4,
  });
  const moves = all('BlockStatement').flatMap(({ body }) =>
    body.flatMap((node, i) => {
      const [before, after] = [body[i - 1], body[i + 1]];
      const areDeclarations = [node, after].every((one) => one?.type.endsWith('Declaration'));
      const inward = blocksOf(node).flatMap((block) => {
        const [first, last] = block.type === 'BlockStatement' ? [block.body[0], block.body.at(-1)] : [];
        return [
          before && move(before, block.start + 1),
          after && move(after, block.end - 1),
          first && move(first, node.start),
          last && move(last, node.end),
        ];
      });
      const ends =
        body.length > 2 && node.type === 'ExpressionStatement'
          ? [move(node, body[0].start), move(node, body[body.length - 1].end)]
          : [];
      return [
        after && !areDeclarations && { ...exchange(node, after, code, 0.45), twins: [after] },
        ...inward,
        ...ends,
      ].filter((edit): edit is Edit => Boolean(edit));
    }),
  );
  const jumps = all('BreakStatement', 'ContinueStatement', 'ReturnStatement').flatMap((node) =>
    ['break;', 'continue;', 'return;'].flatMap((to) =>
      'argument' in node && node.argument ? [] : [replace(node, to, 0.6)],
    ),
  );
  const ifs = all('IfStatement').flatMap((node): Edit[] => {
    const { consequent, alternate, start, test } = node;
    const always = replace(test, 'true', 0.3);
    if (!alternate) return [always, { node, splices: [{ start, end: start + 2, to: 'while' }], odds: 0.5 }];
    const withoutElse = {
      node: alternate,
      splices: [{ start: consequent.end, end: alternate.start, to: '\n' }],
      odds: 0.5,
      from: [node, ...code.ancestors(node)].findLast((one) => one.type === 'IfStatement' && one.end === node.end),
    };
    return [always, withoutElse];
  });
  const returns = all('ExpressionStatement').filter(({ expression }) => expression.type !== 'AssignmentExpression');
  return [...moves, ...jumps, ...countings(code), ...ifs, ...returns.map((node) => surround(node, 'return ', '', 0.2))];
}

/** A counting loop that runs the other way, or that counts from 0 in place of 1 or from 1 in place of 0. */
function countings({ all, textOf }: Code): Edit[] {
  return all('ForStatement').flatMap((node) => {
    const { init, test, update } = node;
    const first = init?.type === 'VariableDeclaration' ? init.declarations[0].init : undefined;
    if (!first || test?.type !== 'BinaryExpression' || update?.type !== 'UpdateExpression') return [];
    const [name, isRising] = [textOf(update.argument), update.operator === '++'];
    const last = test.operator.endsWith('=') ? textOf(test.right) : `${textOf(test.right)} ${isRising ? '-' : '+'} 1`;
    const parts = [
      replace(first, last, 0),
      replace(test, `${name} ${isRising ? '>=' : '<='} ${textOf(first)}`, 0),
      replace(update, name + (isRising ? '--' : '++'), 0),
    ];
    const shifted = ['+', '-'].map((sign) => [first, test.right].map((end) => surround(end, '((', `) ${sign} 1)`, 0)));
    return [parts, ...shifted].map((all) => ({
      node: test,
      splices: all.flatMap(({ splices }) => splices),
      odds: 0.5,
    }));
  });
}
