// Edits that put in a small statement or a condition that has been left out.
import type { AnyNode } from 'acorn';
import type { Variable } from '../../language/scopes.ts';
import { FUNCTIONS, isFunction, type NodeOf, nameOf, operates } from '../../language/tree.ts';
import { type Code, type Edit, replace, spliced, surround } from '../edit.ts';
import { after, before, bodiesIn, closing } from './gaps.ts';
import { likeliest, localsAt, MOST_NAMES } from './locals.ts';
import { isUnread, kindOf, lookAlike } from './names.ts';
import { COMPARISON } from './operators.ts';
import { MOST_COPIED } from './renaming.ts';

/** In characters. A longer value is worked out, and not a start. */
const MOST_RESET = 30;

type Block = NodeOf<'BlockStatement'>;

export function missingStatements(code: Code): Edit[] {
  return [updates, resets, stores, guards, conditions, orderings, swaps, listWork].flatMap((kind) => kind(code));
}

/** A variable that is not stepped, stored or worked out again, or one that keeps its sign. */
function updates(code: Code): Edit[] {
  const { parent, textOf } = code;
  const canChange = ({ declaration }: Variable): boolean =>
    declaration?.type === 'VariableDeclaration'
      ? declaration.kind !== 'const'
      : !!declaration && isFunction(declaration);
  return bodiesIn(code).flatMap((body) => {
    const locals = localsAt(code, body, body.end);
    const around = parent(body) ?? body;
    const isWithin = ({ start }: AnyNode): boolean => start >= around.start && start < around.end;
    const outer = locals.filter((one) => canChange(one) && one.id && one.id.start < body.start);
    return outer.flatMap((variable) => {
      const { name, writes, uses, values, declaration } = variable;
      // One that is declared to change, and never does, has likely lost the statement that changed it.
      const isStuck = writes.length === 0 && declaration?.type === 'VariableDeclaration';
      if (!isStuck && (writes.length === 0 || !uses.some(isWithin))) return [];
      const odds = (isStuck ? 0.5 : 0.2) * (uses.some(isWithin) ? 1 : 0.5);
      const kind = kindOf(variable, code);
      const others = likeliest(
        locals.filter((other) => other !== variable && (kindOf(other, code) ?? kind) === (kind ?? kindOf(other, code))),
      );
      const put = (statement: string, share = 1): Edit => closing(body, statement, odds * share);
      return [
        ...values
          .slice(0, 1)
          .flatMap((value) => (textOf(value).length < MOST_COPIED ? [put(`${name} = ${textOf(value)}`)] : [])),
        ...(kind === 'object'
          ? []
          : [
              put(`${name}++`),
              put(`${name}--`),
              put(`${name} += 2`, 0.7),
              put(`${name} = -${name}`, 0.6),
              put(`${name} = !${name}`, 0.3),
            ]),
        ...others.flatMap((other) => {
          const share = isUnread(other) ? 2 : lookAlike(name, other.name) ? 1 : 0.6;
          const signs = kind === 'object' ? ['='] : ['=', '+=', '-='];
          const opening = body.type === 'BlockStatement' && share >= 1 && body.body[0];
          const steps = signs.map((sign) => put(`${name} ${sign} ${other.name}`, sign === '=' ? share : 0.7 * share));
          return opening ? [...steps, before(opening, `${name} = ${other.name}`, odds * 0.7)] : steps;
        }),
      ];
    });
  });
}

/** A variable that is not set back to its first value for each round of a loop, or for each call. */
function resets(code: Code): Edit[] {
  const { all, inScope, parent, textOf } = code;
  const bodies = all('BlockStatement').filter((block) =>
    /^(For|While|DoWhile)|Function/.test(`${parent(block)?.type}`),
  );
  return bodies.flatMap((block) =>
    inScope(block).flatMap(({ id, name, uses, writes, values: [first] }) => {
      if (!id || id.start > block.start || writes.length === 0) return [];
      const user = block.body.find(({ start, end }) => uses.some((use) => use.start >= start && use.start < end));
      // One that is declared without a value may have lost the only statement that gave it one.
      const isDeclaredWith = first && parent(first) === parent(id);
      const starts = isDeclaredWith ? [textOf(first)].filter(({ length }) => length <= MOST_RESET) : ['0', '1'];
      const odds = isDeclaredWith ? 0.45 : 0.3;
      return user ? starts.map((start) => before(user, `${name} = ${start}`, odds)) : [];
    }),
  );
}

/** What a condition compares is often stored once it holds, as a depth is. A branch may also have to leave. */
function stores(code: Code): Edit[] {
  const { all, parent, textOf } = code;
  const isPlace = (node: AnyNode): boolean => ['Identifier', 'MemberExpression'].includes(node.type);
  const comparisons = all('BinaryExpression').filter((node) => operates(node, COMPARISON));
  const branches = all('IfStatement').flatMap((node) => {
    const { test, consequent } = node;
    const isGuard = /^\{?\s*(return|continue)\b/.test(textOf(consequent)) && parent(node)?.type === 'BlockStatement';
    const sides = comparisons
      .filter(({ start, end }) => start >= test.start && end <= test.end)
      .flatMap(({ left, right }) => [
        [left, right],
        [right, left],
      ]);
    return [
      ...sides
        .filter(([to]) => isPlace(to))
        .map(([to, from]) => `${textOf(to)} = ${textOf(from)}`)
        .map((store) => (isGuard ? after(node, store, 0.5) : closing(consequent, store, 0.5))),
      ...['break', 'continue', 'return'].map((jump) => closing(consequent, jump, 0.2)),
    ];
  });
  const bare = all('ReturnStatement').filter(({ argument }) => !argument);
  const results = [
    ...new Set(
      all('ReturnStatement').flatMap(({ argument }) => (argument?.type === 'Identifier' ? [argument.name] : [])),
    ),
  ];
  return [...branches, ...bare.flatMap((node) => results.map((name) => replace(node, `return ${name};`, 0.7)))];
}

/** A test that leaves early, made of what the function's other tests compare and of how they leave. */
function guards({ all, ownerOf, parent, textOf }: Code): Edit[] {
  const jumps = all('ReturnStatement', 'ContinueStatement', 'BreakStatement').filter(
    (node) => node.end - node.start < 30,
  );
  const comparisons = all('BinaryExpression').filter((node) => operates(node, /^[<>]=?$/));
  return all('IfStatement').flatMap((node) => {
    const { test } = node;
    if (test.type !== 'BinaryExpression' || parent(node)?.type !== 'BlockStatement') return [];
    const isNear = (other: AnyNode): boolean => ownerOf(other) === ownerOf(node);
    const subject = textOf(test.left);
    const bounds = comparisons
      .filter((one) => isNear(one) && textOf(one.left) === subject)
      .map(({ right }) => textOf(right));
    const tests = [...new Set(bounds)].flatMap((bound) =>
      ['<', '>', '==='].map((sign) => `${subject} ${sign} ${bound}`),
    );
    return [...new Set(jumps.filter(isNear).map(textOf))].flatMap((jump) =>
      tests.map((one) => before(node, `if (${one}) ${jump}`, 0.35)),
    );
  });
}

/** A test that asks of one variable what it should ask of two. */
function conditions(code: Code): Edit[] {
  const { all, variableOf } = code;
  return all('IfStatement', 'WhileStatement').flatMap(({ test }) => {
    const last = test.type === 'LogicalExpression' ? test.right : test;
    if (last.type !== 'BinaryExpression') return [];
    const joints = test.type === 'LogicalExpression' ? [test.operator] : ['||', '&&'];
    return [last.left, last.right].flatMap((side) => {
      const subject = side.type === 'MemberExpression' ? side.object : side;
      const variable = variableOf(subject);
      const others = localsAt(code, test, test.start).filter(
        (one) => variable && one !== variable && kindOf(one, code) === kindOf(variable, code),
      );
      return others.slice(0, MOST_NAMES).flatMap(({ name }, i) => {
        const twin = spliced(code.text, replace(subject, name, 0).splices, last);
        return joints.map((joint) => surround(test, '', ` ${joint} ${twin}`, i < MOST_NAMES / 2 ? 0.25 : 0.2));
      });
    });
  });
}

/** Two ends that are not put in order. */
function orderings({ all, text }: Code): Edit[] {
  return all(...FUNCTIONS).flatMap(({ params, body }) => {
    const [first] = body.type === 'BlockStatement' ? body.body : [];
    const names = first ? params.map(nameOf) : [];
    return names.slice(1).flatMap((b, i) => {
      const a = names[i];
      if (!a || !b || !lookAlike(a, b)) return [];
      const fields = ['.x', '.y'].filter((field) => text.includes(a + field) && text.includes(b + field));
      return (fields.length > 0 ? fields : ['']).map((field) =>
        before(first, `if (${a}${field} > ${b}${field}) [${a}, ${b}] = [${b}, ${a}]`, 0.25),
      );
    });
  });
}

/** Two values that are worked out alike and not put in order, and a swap that loses one of its values. */
function swaps({ all, textOf }: Code): Edit[] {
  const swapOf = (a: string, b: string): string => `[${a}, ${b}] = [${b}, ${a}]`;
  return all('BlockStatement').flatMap(({ body }) =>
    body.slice(1).flatMap((second, i) => {
      const [a, b] = [body[i], second].map((node) => /^(let |var )?([\w$.[\]]+) = (.*);$/.exec(textOf(node)));
      if (!a || !b) return [];
      if (a[1] && b[1] && lookAlike(a[2], b[2]))
        return [after(second, `if (${a[2]} > ${b[2]}) ${swapOf(a[2], b[2])}`, 0.3)];
      const splices = [{ start: body[i].start, end: second.end, to: `;${swapOf(a[2], b[2])};` }];
      return a[2] === b[3] && b[2] === a[3] ? [{ node: body[i], splices, odds: 1 }] : [];
    }),
  );
}

/** A list that is not sorted, emptied or added to, and items that are not stepped by a field that nothing reads. */
function listWork(code: Code): Edit[] {
  const { all, parent, variables, textOf } = code;
  const keys = [...new Set(all('Property').map(({ key }) => nameOf(key)))].filter(Boolean).slice(0, 2 * MOST_NAMES);
  const members = all('MemberExpression');
  const unread = keys.filter((key) => !members.some((one) => nameOf(one) === key));
  const lists = variables.filter(({ id, values }) => id && values.some(({ type }) => type === 'ArrayExpression'));
  const blocks: Block[] = all('BlockStatement');
  return lists.flatMap((list) => {
    const { name, uses } = list;
    const isUsed = (node: AnyNode): boolean => uses.some(({ start }) => start >= node.start && start < node.end);
    const fills = uses.filter((use) => nameOf(parent(use) ?? use) === 'push');
    const users = blocks
      .filter((block) => code.inScope(block).includes(list))
      .flatMap(({ body }) => body.filter(isUsed));
    const readers = users.filter((node) => fills.some(({ start }) => start < node.start));
    const orders = ['a - b', ...keys.map((key) => `a.${key} - b.${key}`)];
    const steps = unread.flatMap((by) => keys.map((key) => `for (const item of ${name}) item.${key} += item.${by}`));
    const pushed = (node: AnyNode): string[] =>
      likeliest(localsAt(code, node, node.end)).map((one) => `${name}.push(${one.name})`);
    return [
      ...readers.flatMap((node) => orders.map((order) => before(node, `${name}.sort((a, b) => ${order})`, 0.35))),
      ...readers.flatMap((node) => steps.map((step) => after(node, step, 0.4))),
      ...users.filter((node) => /^(For|While)/.test(node.type)).map((node) => before(node, `${name}.length = 0`, 0.2)),
      ...(fills.length > 0 ? bodiesIn(code) : [])
        .filter((body) => code.inScope(body).includes(list) && textOf(body).length < 4 * MOST_COPIED)
        .flatMap((body) => pushed(body).map((statement) => closing(body, statement, 0.12))),
    ];
  });
}
