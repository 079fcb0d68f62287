// Conditions and statements that compile, but do not say what they seem to.
import type { AnyNode } from 'acorn';
import { between, insert, type Occurrence, place, type Rule, replace, wrap } from '../rule.ts';
import type { Source } from '../source.ts';
import { FUNCTIONS, inner, methodCalls, nameOf, operates } from '../tree.ts';
import { isLiteralObject, isStructured } from './kinds.ts';

const EQUALITY = /^[=!]==?$/;

export const STATEMENT_RULES: Rule[] = [
  {
    id: 'assignment-in-condition',
    text: 'A condition holds a single =, which assigns and then tests the assigned value. Compare with ===.',
    find: (source) =>
      source.all('IfStatement', 'WhileStatement', 'DoWhileStatement', 'ConditionalExpression').flatMap((node) => {
        const test = node.type === 'ConditionalExpression' ? inner(node.test) : node.test;
        if (test.type !== 'AssignmentExpression' || test.operator !== '=') return [];
        if (node.type === 'WhileStatement' && test.right.type === 'CallExpression') return [];
        const sign = between(source, test.left, test.right, '=');
        return [place(sign, replace(sign, '==='))];
      }),
  },
  {
    id: 'chained-comparison',
    text: 'Comparisons are chained, as in a < b < c, which compares the true or false of the first with c. Write a < b && b < c.',
    find: ({ all, bare }) =>
      all('BinaryExpression').flatMap((node) => {
        const { left } = node;
        const chained = [/^[<>]=?$/, /^===?$/].some((kind) => operates(node, kind) && operates(left, kind));
        if (!chained || left.type !== 'BinaryExpression') return [];
        const middle = bare.slice(left.right.start, left.right.end).replaceAll('\n', ' ');
        return [place(node, insert(left.end, ` && ${middle}`))];
      }),
  },
  {
    id: 'bits-after-comparison',
    text: 'A comparison binds more tightly than & and |, so a & b != 0 means a & (b != 0). Put parentheses around a & b.',
    find: ({ all }) =>
      all('BinaryExpression').flatMap((node) => {
        const { left, right } = node;
        if (!operates(node, /^[&|]$/) || right.type !== 'BinaryExpression' || !operates(right, /^([=!]==?|>)$/))
          return [];
        return [place(node, ...wrap({ start: left.start, end: right.left.end }, '(', ')'))];
      }),
  },
  {
    id: 'compared-by-identity',
    text: 'Arrays or objects are compared with {subject}, which asks whether they are the very same one, not whether they hold the same numbers. Compare them part by part.',
    find: (source) =>
      source.all('BinaryExpression').flatMap((node) => {
        const sides = [node.left, node.right];
        if (!operates(node, EQUALITY)) return [];
        if (!sides.some(isLiteralObject) && !sides.every((side) => isStructured(source, side))) return [];
        const changes = sides.flatMap((side) => wrap(side, 'JSON.stringify(', ')'));
        return [{ ...place(node, ...changes), subject: node.operator }];
      }),
  },
  {
    id: 'searched-by-identity',
    text: '{subject} is given a new array or object, and looks for that very one, so it never finds another with the same numbers. Search with some or findIndex, and compare part by part.',
    find: (source) =>
      methodCalls(source, 'includes', 'indexOf').flatMap(({ callee: { property }, arguments: [sought] }) => {
        if (!sought || !isLiteralObject(sought)) return [];
        const asText = insert(property.start, 'map((item) => JSON.stringify(item)).');
        return [{ ...place(property, asText, ...wrap(sought, 'JSON.stringify(', ')')), subject: nameOf(property) }];
      }),
  },
  {
    id: 'keyed-by-identity',
    text: 'A Set or a Map is given a new array or object as a key, and tells it from every other, even one with the same numbers. Make the key a string, as in x + "," + y.',
    find: (source) =>
      methodCalls(source, 'add', 'has', 'get', 'set', 'delete').flatMap(({ arguments: [key] }) =>
        key && isLiteralObject(source.valueBehind(key)) && /\bnew (Set|Map)\b/.test(source.bare)
          ? [place(key, ...wrap(key, 'JSON.stringify(', ')'))]
          : [],
      ),
  },
  {
    id: 'falls-through',
    text: 'A case of a switch does not end with "break", so the next case runs too. Add a "break".',
    find: ({ all }) =>
      all('SwitchStatement')
        .flatMap(({ cases }) => cases.slice(0, -1).flatMap(({ consequent }) => consequent.slice(-1)))
        .filter(({ type }) => /^(Expression|If|For|ForOf|While)Statement$/.test(type))
        .map((last) => place(last, insert(last.end, ';break;'))),
  },
  {
    id: 'compared-with-nan',
    text: 'A value is compared with NaN, which equals nothing, not even itself. Use Number.isNaN.',
    find: ({ all }) =>
      all('BinaryExpression')
        .filter((node) => operates(node, EQUALITY) && nameOf(node.right) === 'NaN')
        .map(({ left, right }) => place(left, ...wrap(left, 'Number.isNaN(', ')'), replace(right, 'true'))),
  },
  {
    id: 'return-on-its-own-line',
    text: '"return" ends its line, so it returns nothing, and the value below it is never reached. Start the value on the same line.',
    find: ({ all }) =>
      all('BlockStatement').flatMap(({ body }) =>
        body.flatMap((node, i) => {
          const next = body[i + 1];
          if (node.end - node.start !== 'return'.length || node.type !== 'ReturnStatement') return [];
          if (next?.type !== 'ExpressionStatement') return [];
          return [place(node, replace(node, ''), insert(next.start, 'return '))];
        }),
      ),
  },
  {
    id: 'missing-return',
    text: 'A function in braces ends by working out a value, but has no "return", so it gives undefined. Write "return" before the value.',
    find: missingReturns,
  },
  {
    id: 'result-not-returned',
    text: 'A function ends without returning {subject}, so it gives undefined. Add a "return" for it.',
    find: unreturnedResults,
  },
  {
    id: 'result-not-kept',
    text: '{subject} returns a new value and changes nothing, but its result is not kept. Assign it to a variable.',
    find: ({ all, text, variableOf, resultsOf, valueBehind }) =>
      all('ExpressionStatement').flatMap(({ expression: call }) => {
        if (call.type !== 'CallExpression') return [];
        const { callee } = call;
        const isMethod =
          callee.type === 'MemberExpression' && /^(concat|slice|filter|map|toSorted|toReversed)$/.test(nameOf(callee));
        const gives =
          variableOf(callee)?.declaration?.type === 'ImportDeclaration' || resultsOf(valueBehind(callee)).length > 0;
        const target = isMethod ? callee.object : gives ? call.arguments[0] : undefined;
        const declaration = target && variableOf(target)?.declaration;
        if (!target || declaration?.type !== 'VariableDeclaration' || declaration.kind === 'const') return [];
        return [
          { ...place(call, insert(call.start, `${text.slice(target.start, target.end)} = `)), subject: nameOf(callee) },
        ];
      }),
  },
  {
    id: 'empty-statement',
    text: 'A semicolon directly follows the head of an if or a loop and becomes its whole body, so the block after it always runs, once. Remove the semicolon.',
    find: ({ all, bare }) =>
      all('IfStatement', 'ForStatement', 'ForOfStatement', 'WhileStatement').flatMap((node) => {
        const body = node.type === 'IfStatement' ? node.consequent : node.body;
        const slipped = body.type === 'EmptyStatement' && /^\s*\{/.test(bare.slice(body.end, body.end + 100));
        return slipped ? [place(body, replace(body, ''))] : [];
      }),
  },
];

function missingReturns({ all, parent, resultsOf }: Source): Occurrence[] {
  return all(...FUNCTIONS).flatMap((node) => {
    const last = node.body.type === 'BlockStatement' ? node.body.body.at(-1) : undefined;
    if (last?.type !== 'ExpressionStatement' || resultsOf(node).length > 0) return [];
    const call = parent(node);
    const needed = call?.type === 'CallExpression' && /^(map|filter|reduce|sort|some|every)$/.test(nameOf(call.callee));
    const isUnused = /^(Binary|Array|Member)Expression$/.test(inner(last.expression).type);
    return isUnused || needed ? [place(last, insert(last.start, 'return '))] : [];
  });
}

/** An exported function that returns nothing at its end, and a call of a function that gives a value as its last act. */
function unreturnedResults({ all, parent, wanted, inScope, resultsOf, valueBehind }: Source): Occurrence[] {
  const lastsOf = (node: AnyNode | null | undefined): AnyNode[] => {
    if (node?.type === 'BlockStatement') return lastsOf(node.body.at(-1));
    return node?.type === 'IfStatement' ? [node.consequent, node.alternate].flatMap(lastsOf) : node ? [node] : [];
  };
  return all(...FUNCTIONS).flatMap((node) => {
    const calls = lastsOf(node.body).flatMap((last) =>
      last.type === 'ExpressionStatement' && last.expression.type === 'CallExpression' ? [last.expression] : [],
    );
    const giving = calls.filter(({ callee }) =>
      valueBehind(callee) === node ? resultsOf(node).length > 0 : resultsOf(valueBehind(callee)).length > 0,
    );
    if (giving.length > 0)
      return giving.map((call) => ({
        ...place(call, insert(call.start, 'return ')),
        subject: `the result of ${nameOf(call.callee)}`,
      }));
    const isOpen =
      node.body.type === 'BlockStatement' && !lastsOf(node.body).some(({ type }) => /^(Return|Throw)/.test(type));
    const mayEnd = node.body.type === 'BlockStatement' && node.body.body.at(-1)?.type !== 'ReturnStatement';
    const constants = resultsOf(node).flatMap((result) => (result.type === 'Literal' ? [result.value] : []));
    const end = { start: node.body.end - 1, end: node.body.end - 1 };
    if (mayEnd && constants.length > 0 && constants.every((value) => value === false))
      return [{ ...place(end, insert(end.start, ';return true;')), subject: 'true' }];
    const name = nameOf((node.id ?? ({ ...parent(node) } as { id?: AnyNode }).id ?? node) as AnyNode);
    if (!wanted.has(name) || !isOpen) return [];
    // What it has built, or else what it was given to change.
    const [built] = inScope(node.body).filter(
      ({ id, values }) =>
        id && id.start > node.body.start && values.some(({ type }) => /^(Array|Object|New|Call)Expression$/.test(type)),
    );
    const result = built?.name ?? (node.params[0] && nameOf(node.params[0]));
    return result ? [{ ...place(end, insert(end.start, `;return ${result};`)), subject: result }] : [];
  });
}
