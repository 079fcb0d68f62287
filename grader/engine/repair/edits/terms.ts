// Edits that put in a term, a call or an argument that has been left out of an expression.
import type { AnyNode } from 'acorn';
import { inner, isFunction, type NodeOf, nameOf, numberOf, operates } from '../../language/tree.ts';
import { type Code, type Edit, replace, surround } from '../edit.ts';
import { likeliest, localsAt, MOST_NAMES } from './locals.ts';
import { kindOf } from './names.ts';
import { MOST_COPIED } from './renaming.ts';

const VECTOR_HELPER = /norm|unit|neg|sub|minus|add|plus|scale|times/i;

export function missingTerms(code: Code): Edit[] {
  return [terms, vectorWork, missingArguments].flatMap((kind) => kind(code));
}

/** A formula that lacks a term or a factor, a value that should keep the greater or lesser, and one that is never set. */
function terms(code: Code): Edit[] {
  const { all, ancestors, ownerOf, parent, textOf, unitOf } = code;
  const items = all('MemberExpression').filter(
    (node) =>
      (({ ...parent(node) }) as { callee?: AnyNode }).callee !== node && parent(node)?.type !== 'MemberExpression',
  );
  const members = items.filter((node) => !node.computed && parent(node)?.type !== 'CallExpression');
  const constants = all('Literal').flatMap(({ value }) => (typeof value === 'number' && value > 2 ? [`${value}`] : []));
  const factors = [...new Set(['3', ...constants])].slice(0, MOST_NAMES / 2);
  const quotients = all('BinaryExpression').filter(
    ({ operator, right }) => operator === '/' && right.type !== 'Literal',
  );
  /** Whole formulas are likelier to lack something than their terms are. */
  const oddsOf = (node: AnyNode): number => {
    const around: Record<string, unknown> = { ...parent(node) };
    const isWhole =
      ['init', 'argument', 'value'].some((role) => around[role] === node) ||
      (around.type === 'AssignmentExpression' && around.right === node);
    const isArgument = around.type === 'CallExpression' && around.callee !== node;
    const isTerm = operates(parent(node), /^[-+*/]$/);
    if (node.type === 'BinaryExpression') return !operates(node, /^[-+*/]$/) ? 0 : isTerm ? 0.04 : 0.14;
    return around.type === 'UpdateExpression' || around.shorthand
      ? 0
      : isWhole || isArgument
        ? 0.08
        : isTerm
          ? 0.04
          : 0;
  };
  const operands = all('Identifier').filter((one) => operates(parent(one), /^[-+*/]$/));
  const dropped = all('BinaryExpression', 'Identifier', 'MemberExpression').flatMap((node) => {
    const odds = oddsOf(node);
    if (odds === 0) return [];
    const owner = ownerOf(node) as AnyNode;
    const numbers = localsAt(code, node, node.start).filter((one) => (kindOf(one, code) ?? 'number') === 'number');
    const axis = /(?:^|\.)([xyzw])\b/.exec(textOf(node))?.[1];
    const byDistance = (a: AnyNode, b: AnyNode): number =>
      Math.abs(a.start - node.start) - Math.abs(b.start - node.start);
    const nearest = members
      .filter(
        (one) => (axis ? nameOf(one) === axis : one.start < node.end + MOST_COPIED) && ancestors(one).includes(owner),
      )
      .sort(byDistance);
    const fields = [...new Set(nearest.map(textOf))].slice(0, axis ? MOST_NAMES : MOST_NAMES / 2);
    const most = operates(parent(node), /^[-+*/]$/) ? MOST_NAMES : 2 * MOST_NAMES;
    const divisors = new Set(
      quotients.filter((one) => ancestors(one).includes(owner)).map(({ right }) => textOf(right)),
    );
    // A formula often has a value twice, as a + (b - a) * t does, and the fields of one point together.
    const isKin = (one: NodeOf<'MemberExpression'>): boolean =>
      unitOf(one) === unitOf(node) || (node.type === 'MemberExpression' && textOf(one.object) === textOf(node.object));
    const names = operands.filter((one) => unitOf(one) === unitOf(node));
    const kindred = node.type === 'BinaryExpression' ? [] : [...names, ...items.filter(isKin)].sort(byDistance);
    const kin = new Set(kindred.map(textOf).filter((text) => text !== textOf(node)));
    const lacking =
      odds > 0.04
        ? neighboursOf(
            items.filter((one) => one.start >= node.start && one.end <= node.end),
            code,
          )
        : [];
    const put = (name: string, sign: string, chance: number): Edit =>
      surround(node, '((', `) ${sign} ${name})`, chance);
    return [
      ...numbers.slice(0, most).flatMap(({ name }) => [...'+-*/'].map((sign) => put(name, sign, odds))),
      // A place is often not measured from the point that it should be, or not moved back to it.
      ...fields.flatMap((field) => [
        put(field, '-', axis ? 0.25 : 0.1),
        put(field, '+', odds),
        put(field, '*', odds / 2),
      ]),
      ...[...kin].slice(0, MOST_NAMES).flatMap((item) => [put(item, '-', 0.15), put(item, '+', 0.1)]),
      ...lacking.flatMap((item) => [put(item, '+', 0.25), put(item, '-', 0.2), put(item, '*', 0.15)]),
      ...(odds > 0.04 ? factors.flatMap((factor) => [put(factor, '*', 0.12), put(factor, '/', 0.08)]) : []),
      ...[...divisors].slice(0, MOST_NAMES / 2).map((divisor) => put(divisor, '/', 2 * odds)),
    ];
  });
  const unset = all('VariableDeclarator').filter((node) => !node.init && !ancestors(node)[1]?.type.startsWith('For'));
  const kept = all('AssignmentExpression').flatMap(({ operator, left, right }) =>
    operator === '=' && inner(right).type !== 'ArrayExpression'
      ? ['max', 'min'].map((pick) => surround(right, `Math.${pick}(${textOf(left)}, `, ')', 0.3))
      : [],
  );
  const empty = all('ArrayExpression').filter(({ elements }) => elements.length === 0);
  return [
    ...dropped,
    ...kept,
    ...empty.flatMap((node) => ['[0]', '[1]'].map((list) => replace(node, list, 0.3))),
    ...unset.map((node) => surround(node, '', ' = 0', 0.6)),
  ];
}

/** Beside a formula's own items: the next of each list, and the fields of each object that the file never reads. */
function neighboursOf(items: NodeOf<'MemberExpression'>[], { textOf, unreadFields }: Code): string[] {
  const own = items.map(textOf);
  const others = items.flatMap(({ object, property, computed }) => {
    const index = numberOf(property);
    if (index !== undefined) return `${textOf(object)}[${index + 1}]`;
    return computed ? [] : unreadFields.map((field) => `${textOf(object)}.${field}`);
  });
  return [...new Set(others)].filter((item) => !own.includes(item)).slice(0, MOST_NAMES / 2);
}

/** A vector that does not go through one of the file's helpers: it is not normalised, or not measured from a point. */
function vectorWork(code: Code): Edit[] {
  const { all, ownerOf, parent, textOf, topLevel, variableOf } = code;
  const calls = all('CallExpression').filter(({ callee }) => !/^(Math|console)\./.test(textOf(callee)));
  const helping = calls.filter(({ callee }) => VECTOR_HELPER.test(nameOf(callee)));
  /** As opposed to a method of the vector itself. A file may gather its helpers in an object or a class. */
  const isFree = ({ callee }: NodeOf<'CallExpression'>): boolean =>
    callee.type !== 'MemberExpression' || topLevel.has(variableOf(callee.object)?.name ?? '');
  const helpersWith = (count: number, free: boolean): string[] => {
    const chosen = helping.filter((call) => call.arguments.length === count && isFree(call) === free);
    return [...new Set(chosen.map(({ callee }) => (free ? textOf(callee) : nameOf(callee))))];
  };
  const [unary, binary] = [helpersWith(1, true), helpersWith(2, true)];
  const [methods, binaryMethods] = [helpersWith(0, false), helpersWith(1, false)];
  const operands = helping.flatMap((call) => call.arguments).filter(({ type }) => type === 'MemberExpression');
  const values = [
    ...all('VariableDeclarator').flatMap(({ init }) => init ?? []),
    ...all('ReturnStatement').flatMap(({ argument }) => argument ?? []),
    ...all('AssignmentExpression').map(({ right }) => right),
    ...calls.flatMap((call) => call.arguments),
  ];
  return values
    .filter((node) => /^(Identifier|(Call|Member)Expression)$/.test(node.type))
    .flatMap((node) => {
      const share = parent(node)?.type === 'CallExpression' ? 0.5 : 1;
      const locals = localsAt(code, node, node.start).filter((one) => kindOf(one, code) !== 'number');
      const isAtHand = (one: AnyNode): boolean =>
        ownerOf(one) === ownerOf(node) || textOf(node).includes(textOf(one).split('.')[0]);
      const others = [
        ...locals.slice(0, MOST_NAMES).map(({ name }) => name),
        ...[...new Set(operands.filter(isAtHand).map(textOf))].slice(0, MOST_NAMES / 2),
      ];
      return [
        ...unary.map((name) => surround(node, `${name}(`, ')', 0.6 * share)),
        ...methods.map((name) => surround(node, '', `.${name}()`, 0.6 * share)),
        ...binaryMethods.flatMap((name) =>
          others.map((other) => surround(node, '', `.${name}(${other})`, 0.2 * share)),
        ),
        ...binary.flatMap((name) => others.map((other) => surround(node, `${name}(`, `, ${other})`, 0.2 * share))),
      ];
    });
}

/** A call with too few arguments gets the rest of another call's, or the variables that are named as the parameters are. */
function missingArguments(code: Code): Edit[] {
  const { all, valueBehind, textOf } = code;
  const calls = all('CallExpression');
  return calls.flatMap((call) => {
    const given = call.arguments;
    if (nameOf(call.callee) === 'splice' && given.length === 1) return [surround(given[0], '', ', 1', 1)];
    const callee = valueBehind(call.callee);
    const fuller = calls.filter(
      (other) => textOf(other.callee) === textOf(call.callee) && other.arguments.length > given.length,
    );
    const wanted = isFunction(callee) ? callee.params : (fuller[0]?.arguments ?? []);
    if (wanted.length <= given.length || given.some(({ type }) => type === 'SpreadElement')) return [];
    const texts = given.map(textOf);
    const names =
      wanted.length === given.length + 1 ? likeliest(localsAt(code, call, call.start)).map(({ name }) => name) : [];
    const lists = [
      ...[wanted, ...fuller.map((other) => other.arguments)].map((list) => [
        ...texts,
        ...list.slice(given.length).map(textOf),
      ]),
      ...names.flatMap((name) => wanted.map((_, i) => texts.toSpliced(i, 0, name))),
    ];
    return lists.map((list) => replace(call, `${textOf(call.callee)}(${list.join(', ')})`, 1));
  });
}
