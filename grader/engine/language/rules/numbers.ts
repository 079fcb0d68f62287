// Operators that treat numbers otherwise than mathematics, C or Python do.
import type { AnyNode } from 'acorn';
import { between, insert, type Occurrence, place, type Rule, replace, wrap } from '../rule.ts';
import type { Variable } from '../scopes.ts';
import type { Source } from '../source.ts';
import { inner, isBoolean, isNothing, methodCalls, type NodeOf, nameOf, numberOf, operates } from '../tree.ts';

const BITWISE = /^([&|~]|<<|>>>?)=?$/;
const EXPONENT_NAME = /shin|exp|gamma|pow|bits|degree|depth|level|order/i;
/** In `length || 1`, replacing zero is the point. */
const DIVISOR_NAME = /len|norm|mag|dist|step|size|count|sum|total|det|area|^[dlnw]$|^d[xyz]$/i;

export const NUMBER_RULES: Rule[] = [
  {
    id: 'caret-for-power',
    text: 'The code uses ^, which is the exclusive or of two whole numbers, not a power. Write a power with **, as in 2 ** n.',
    find: powers,
  },
  {
    id: 'zero-is-falsy',
    text: 'A value is tested with ||, ! or a bare condition, which treat the number 0 as missing too. Use ??, or compare with null or undefined.',
    find: (source) => [...fallbacks(source), ...source.variables.flatMap((one) => truthTests(source, one))],
  },
  {
    id: 'negative-remainder',
    text: '% is taken of a difference, and it keeps the sign: -1 % n is -1, not n - 1. To wrap around, add n first, as in (i - 1 + n) % n.',
    find: remainders,
  },
  {
    id: 'number-as-text',
    text: 'toFixed gives text, not a number. Round with Math.round, or turn the text back with Number.',
    find: (source) =>
      methodCalls(source, 'toFixed')
        .filter((call) =>
          /^(Call|Array|Assignment)Expression$|^(Property|VariableDeclarator|ReturnStatement)$/.test(
            `${source.parent(call)?.type}`,
          ),
        )
        .filter(
          (call) => !/(Number|parseFloat|log)\($/.test(source.bare.slice(Math.max(call.start - 12, 0), call.start)),
        )
        .map((call) => place(call.callee.property, ...wrap(call, 'Number(', ')'))),
  },
  {
    id: 'fractional-index',
    text: 'An index is worked out with /, which keeps the fraction even of whole numbers, and an array has nothing at 1.5. Round it down with Math.floor.',
    find({ all, bare, valueBehind }) {
      const within = (node: AnyNode): AnyNode[] => {
        const value = valueBehind(node);
        const isSum = value === inner(node) && value.type === 'BinaryExpression' && value.operator !== '/';
        return isSum ? [value.left, value.right].flatMap(within) : [value];
      };
      const indices = [
        ...all('MemberExpression').flatMap((node) => (node.computed ? node.property : [])),
        ...all('NewExpression').flatMap((node) => (nameOf(node.callee) === 'Array' ? node.arguments : [])),
      ].flatMap(within);
      // A quotient beside the remainder of the same two numbers is meant to be whole too.
      const rows = all('BinaryExpression').filter(
        ({ start, end }) =>
          bare.slice(start, end).includes('/') && bare.includes(bare.slice(start, end).replace('/', '%')),
      );
      const quotients = [
        ...new Set([...indices, ...rows.filter((row) => !/(floor|trunc)\($/.test(bare.slice(0, row.start).slice(-6)))]),
      ].filter((index) => operates(index, /^\/$/));
      return quotients.map((index) => place(index, ...wrap(index, 'Math.floor(', ')')));
    },
  },
];

/**
 * `^` binds more loosely than arithmetic, so the writer's base and exponent are the operands that touch it, and `**` in
 * its place binds as was meant. Where some carets look like powers, the others are left alone as honest.
 */
function powers(source: Source): Occurrence[] {
  const carets = source.all('BinaryExpression').filter(({ operator }) => operator === '^');
  const possible = carets.filter((node) => !isExclusiveOr(source, node));
  const likely = possible.filter((node) => {
    const [base, exponent] = [touching(node.left, 'right'), touching(node.right, 'left')];
    const fixed = [base, exponent].some((one) => numberOf(one) !== undefined);
    return fixed || EXPONENT_NAME.test(nameOf(exponent)) || [base, exponent].some((one) => inner(one) !== one);
  });
  return (likely.length > 0 ? likely : possible).map(({ left, right }) => {
    const [caret, base] = [between(source, left, right, '^'), touching(left, 'right')];
    // `-x ** 2` is a syntax error.
    const sign = base.type === 'UnaryExpression' ? [insert(base.start + 1, '1 * ')] : [];
    return place(caret, replace(caret, '**'), ...sign);
  });
}

function touching(node: AnyNode, side: 'left' | 'right'): AnyNode {
  return node.type === 'BinaryExpression' ? touching(node[side], side) : node;
}

function isExclusiveOr({ parent, valueBehind }: Source, node: NodeOf<'BinaryExpression'>): boolean {
  const [base, exponent] = [touching(node.left, 'right'), touching(node.right, 'left')];
  const isBits = (one: AnyNode): boolean =>
    operates(one, BITWISE) || isBoolean(one) || (one.type === 'Literal' && /^(0[xb].*|[01])$/i.test(`${one.raw}`));
  if ([base, exponent].some((one) => isBits(inner(one)))) return true;
  if ([base, exponent].some((one) => numberOf(one) !== undefined)) return false;
  return operates(parent(node), BITWISE) || [node.left, node.right].some((one) => isBits(valueBehind(one)));
}

/** `stored || other`, where the result is a value and not a condition. */
function fallbacks(source: Source): Occurrence[] {
  return source.all('LogicalExpression').flatMap((node) => {
    const { left, right, operator } = node;
    const stored =
      /^(Identifier|MemberExpression)$/.test(left.type) || ('callee' in left && nameOf(left.callee) === 'get');
    const number = numberOf(right);
    const far = /Infinity|INFINITY|MAX_/.test(source.bare.slice(right.start, right.end).slice(0, 40));
    const divides = DIVISOR_NAME.test(nameOf(left)) || operates(source.parent(node), /^\/$/);
    if (operator !== '||' || !stored || !(isNothing(right) || far || (number && !divides))) return [];
    if (source.parent(node)?.type === 'LogicalExpression') return [];
    const sign = between(source, left, right, '||');
    return [place(sign, replace(sign, '??'))];
  });
}

/** The truth tests of a variable that may hold nothing, and is never used as an object. */
function truthTests(source: Source, { id, uses, values, declaration }: Variable): Occurrence[] {
  const { parent, bare } = source;
  const tests = uses.filter((use) => {
    const around = parent(use);
    if (around && 'test' in around) return around.test === use;
    return operates(around, /^!$/) || (around?.type === 'LogicalExpression' && around.operator === '&&');
  });
  if (!id || tests.length === 0) return [];
  const type = /^\??\s*:[^=;,)]*/.exec(bare.slice(id.end, id.end + 80))?.[0] ?? '';
  const isObject = (use: AnyNode): boolean => {
    const around = parent(use);
    if (around?.type === 'MemberExpression') return around.object === use;
    return (
      around?.type === 'SpreadElement' || (around?.type === 'VariableDeclarator' && around.id.type !== 'Identifier')
    );
  };
  const results = values.flatMap((one) =>
    'callee' in one ? source.resultsOf(source.valueBehind(one.callee)).slice(0, 20) : one,
  );
  const unset = declaration?.type === 'VariableDeclaration' && parent(id)?.end === id.end && values.length > 0;
  const lookedUp = values.some((one) => 'callee' in one && /^(get|find)$/.test(nameOf(one.callee)));
  const optional = type
    ? /\bnumber\b(?!\[)/.test(type) && /null|undefined|^\?/.test(type)
    : unset || lookedUp || results.some(isNothing);
  const other = results.some((one) => isBoolean(one) || /^(Array|Object|New)Expression$/.test(one.type));
  if (!optional || other || uses.some(isObject)) return [];
  return tests.map((use) => place(use, replace(use, `Boolean(${id.name} === 0 || ${id.name})`)));
}

function remainders({ all, bare, parent, valueBehind }: Source): Occurrence[] {
  const textOf = ({ start, end }: AnyNode): string => bare.slice(start, Math.min(end, start + 200));
  return all('BinaryExpression').flatMap((node) => {
    if (node.operator !== '%') return [];
    const [modulus, around] = [textOf(node.right), parent(node)];
    const terms = termsOf(valueBehind(node.left));
    const raised = terms.some(({ term, sign }) => sign > 0 && textOf(term).includes(modulus));
    if (raised || terms.every(({ sign }) => sign > 0) || /\n/.test(modulus)) return [];
    if (around?.type === 'BinaryExpression') {
      const other = inner(around.left) === node ? around.right : around.left;
      const signless = operates(around, /^[=!]==?$/) && numberOf(other) === 0;
      if (signless || (around.operator === '+' && textOf(other) === modulus)) return [];
    }
    return [place(node, ...wrap(node, '(', ` + ${modulus}) % ${modulus}`))];
  });
}

/** The terms of a sum, with their signs. A quotient has those of its dividend. */
function termsOf(node: AnyNode, sign = 1, depth = 0): { term: AnyNode; sign: number }[] {
  const term = inner(node);
  if (term.type === 'BinaryExpression' && depth < 10) {
    const left = (): ReturnType<typeof termsOf> => termsOf(term.left, sign, depth + 1);
    if (term.operator === '/') return left();
    if (operates(term, /^[+-]$/))
      return [...left(), ...termsOf(term.right, term.operator === '-' ? -sign : sign, depth + 1)];
  }
  return [{ term, sign: operates(term, /^--?$/) ? -sign : sign }];
}
