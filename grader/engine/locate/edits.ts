// The small edits that may undo a slip. None knows an exercise.
import type { AnyNode } from 'acorn';
import { createScopes } from '../language/scopes.ts';
import { parsed } from '../language/source.ts';
import { createTree, inner, isBoolean, isFunction, nameOf, operates } from '../language/tree.ts';
import type { Program } from '../sandbox/program.ts';
import { quietly } from './bench.ts';
import { type Code, type Edit, exchange, overlap, replace, spliced, surround } from './edit.ts';
import { kindOf, lookAlike, nameEdits } from './names.ts';
import { slightChanges } from './slight.ts';

/** Beyond those of ./slight.ts: each may stand for the others of its group. */
const OPERATORS = [
  '< <= > >=',
  '== !=',
  '+ *',
  '- /',
  '/ %',
  '= += -=',
  '= |=',
  '|= &=',
  '<< >>',
  '& &&',
  '| ||',
  '|| ??',
  '^ **',
  '* **',
].map((group) => group.split(' '));

/** What a number may lack: [before, after, odds]. */
const WRAPS: [string, string, number][] = [
  ['Math.abs(', ')', 0.4],
  ['Math.floor(', ')', 0.3],
  ['Math.round(', ')', 0.3],
  ['Math.ceil(', ')', 0.2],
  ['Math.sqrt(', ')', 0.1],
  ['Math.max(0, ', ')', 0.2],
  ['Math.min(1, ', ')', 0.1],
  ['(-(', '))', 0.2],
  ['((', ') + 0.5)', 0.3],
  ['((', ') - 0.5)', 0.3],
  ['((', ') + 1)', 0.2],
  ['((', ') - 1)', 0.2],
  ['((', ') * 2)', 0.15],
  ['((', ') / 2)', 0.15],
];

/** Characters of compiled code. */
const MOST_TEXT = 30_000;

const COMPARISON = /^([<>]=?|[=!]==?)$/;
const ARITHMETIC = /^[-+*/%]$/;

/** The files to edit: the exercise's own first, and then as many of those that it has loaded as there is room for. */
export function readCodes(program: Program): Map<string, Code> {
  const codes = new Map<string, Code>();
  let room = MOST_TEXT;
  for (const path of new Set([program.entry, ...program.sources()])) {
    const text = quietly(path, () => program.code(path), '');
    if (/\.json$/i.test(path) || !text || text.length > room) continue;
    room -= text.length;
    const tree = createTree(parsed(text));
    codes.set(path, { ...tree, ...createScopes(tree), text, textOf: ({ start, end }) => text.slice(start, end) });
  }
  return codes;
}

/** No two give the same code. */
export function editsOf(code: Code): Edit[] {
  const isAside = (node: AnyNode): boolean =>
    /^(Throw|Import)/.test(node.type) || (node.type === 'CallExpression' && code.textOf(node).startsWith('console.'));
  const single = [slightEdits, operatorEdits, constantEdits, nameEdits, numberEdits, orderEdits, statementEdits]
    .flatMap((kind) => kind(code))
    .filter(({ node }) => !code.ancestors(node).some(isAside));
  const seen = new Set<string>();
  return [...single, ...twinEdits(single, code)]
    .sort((a, b) => b.odds - a.odds)
    .filter(({ splices }) => {
      const start = Math.min(...splices.map((one) => one.start));
      const end = Math.max(...splices.map((one) => one.end));
      const [before, after] = [code.text.slice(start, end), spliced(code.text, splices, { start, end })];
      const key = `${start} ${end} ${after}`;
      return before !== after && !seen.has(key) && seen.add(key);
    });
}

function slightEdits({ all, parent, text }: Code): Edit[] {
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

function operatorEdits(code: Code): Edit[] {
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
    if (/^[-/%]$/.test(operator)) edits.push({ ...exchange(left, right, code, 0.8), node });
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

function constantEdits({ all, parent }: Code): Edit[] {
  const literals = all('Literal');
  const strings = [...new Set(literals.flatMap(({ value }) => (typeof value === 'string' ? [value] : [])))].slice(0, 8);
  return literals.flatMap((node) => {
    const { value } = node;
    if (typeof value === 'string') return strings.map((other) => replace(node, JSON.stringify(other), 0.5));
    if (typeof value !== 'number') return [];
    const isIndex = parent(node)?.type === 'MemberExpression';
    const near = Number.isInteger(value) ? [value - 1, value + 1] : [0, 1];
    const far = isIndex
      ? [0, 1, 2, 3]
      : [
          0,
          1,
          0.5,
          -value,
          value * 2,
          value / 2,
          value + 2,
          value - 2,
          value === 0 ? Infinity : 0,
          value === 0 ? -Infinity : 0,
        ];
    const to =
      (odds: number) =>
      (other: number): Edit =>
        replace(node, other < 0 ? `(${other})` : `${other}`, odds);
    return [...near.filter((other) => !isIndex || other >= 0).map(to(0.8)), ...far.map(to(0.5))];
  });
}

/** A number gets what it may lack, and a call is left out. */
function numberEdits(code: Code): Edit[] {
  const { all, parent, variableOf, textOf } = code;
  const isObject = (node: AnyNode): boolean => {
    const variable = variableOf(node);
    return variable !== undefined && (kindOf(variable, code) ?? 'number') !== 'number';
  };
  const isWhole = (node: AnyNode): boolean => {
    const around: Record<string, unknown> = { ...parent(node) };
    if (around.shorthand || around.type === 'ExpressionStatement' || around.object === node || around.callee === node)
      return false;
    if (around.type === 'VariableDeclarator') return around.id !== node && !isObject(around.id as AnyNode);
    if (around.type === 'AssignmentExpression') return around.left !== node && !isObject(around.left as AnyNode);
    if (around.type === 'Property')
      return around.value === node && parent(parent(node) ?? node)?.type === 'ObjectExpression';
    if (around.type === 'MemberExpression') return Boolean(around.computed);
    if (around.type === 'ConditionalExpression') return around.test !== node;
    if (around.type === 'ArrowFunctionExpression') return around.body === node;
    return /^(Call|New|Array|Binary)Expression$|^ReturnStatement$/.test(`${around.type}`);
  };
  const numbers = all('Identifier', 'MemberExpression', 'CallExpression', 'BinaryExpression', 'UnaryExpression').filter(
    (node) => isWhole(node) && !isObject(node) && !isBoolean(node),
  );
  const calls = all('CallExpression').filter(
    (node) => node.arguments.length > 0 && parent(node)?.type !== 'ExpressionStatement',
  );
  return [
    ...numbers.flatMap((node) => {
      const share = operates(parent(node), ARITHMETIC) ? 0.4 : 1;
      return WRAPS.map(([before, after, odds]) => surround(node, before, after, odds * share));
    }),
    ...calls.flatMap((node) => node.arguments.slice(0, 2).map((one) => replace(node, `(${textOf(one)})`, 0.35))),
  ];
}

function orderEdits(code: Code): Edit[] {
  const { all, variableOf, textOf } = code;
  const lists: (AnyNode | null)[][] = [
    ...all('CallExpression', 'NewExpression').map((node) => node.arguments),
    ...all('ArrayExpression', 'ArrayPattern').map(({ elements }) => elements),
    ...all('ObjectExpression').map(({ properties }) =>
      properties.map((one) => (one.type === 'Property' && !one.shorthand && !one.method ? one.value : null)),
    ),
    ...all('ConditionalExpression').map(({ consequent, alternate }) => [consequent, alternate]),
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
        return [{ node, splices, odds: 0.45 }];
      }),
    );
  });
  return [...swaps, ...renames];
}

function statementEdits(code: Code): Edit[] {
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
      return [after && !areDeclarations && exchange(node, after, code, 0.45), ...inward, ...ends].filter(
        (edit): edit is Edit => Boolean(edit),
      );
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
    };
    return [always, withoutElse];
  });
  return [...moves, ...jumps, ...ifs];
}

/** The same edit to places that differ only in their names, as a slip in x is often made in y too. */
function twinEdits(edits: Edit[], { textOf, ancestors, parent }: Code): Edit[] {
  const shapeOf = (node: AnyNode): string =>
    textOf(inner(node))
      .replace(/[A-Za-z_$][\w$]*/g, '_')
      .replace(/[-+]/g, '±');
  const groups = new Map<string, Edit[]>();
  for (const edit of edits) {
    const { node, splices } = edit;
    if (/Statement|Declaration/.test(node.type)) continue;
    const around = parent(node);
    const isLeaf = node.type === 'Identifier' || node.type === 'Literal';
    const place = [
      ancestors(node).find(isFunction)?.start,
      around?.type,
      around && isLeaf ? shapeOf(around) : '',
      shapeOf(node),
    ];
    const isOwnText = splices.some(({ start, end, to }) => to.length < end - start && textOf(node).includes(to));
    const change = splices.map(({ start, end, to }) =>
      start === end || (isLeaf && splices.length === 1)
        ? [start < end && (nameOf(node) || textOf(node)), to]
        : to.replace(/[A-Za-z_$][\w$]*/g, '_'),
    );
    const key = JSON.stringify([place, change, isOwnText]);
    groups.set(key, [...(groups.get(key) ?? []), edit]);
  }
  return [...groups.values()].flatMap((group) => {
    group.sort((a, b) => a.node.start - b.node.start);
    const pairs = group.slice(1).map((one, i) => [group[i], one]);
    return [...(group.length > 2 && group.length <= 8 ? [group] : []), ...pairs]
      .filter((some) =>
        some.every((a, i) => some.slice(i + 1).every((b) => a.node !== b.node && !overlap(a.splices, b.splices))),
      )
      .map(([first, ...others]) => ({
        node: first.node,
        splices: [first, ...others].flatMap(({ splices }) => splices),
        odds: first.odds * 0.7,
        twins: others.map(({ node }) => node),
      }));
  });
}
