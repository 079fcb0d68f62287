// Arrays and objects that are made, read or shared as Python, C++ or Java would have it.
import type { AnyNode } from 'acorn';
import { between, insert, type Occurrence, place, type Rule, replace, wrap } from '../rule.ts';
import type { Variable } from '../scopes.ts';
import type { Source } from '../source.ts';
import { methodCalls, type NodeOf, nameOf, numberOf } from '../tree.ts';
import { isList } from './kinds.ts';

const AXES = ['x', 'y', 'z'];

export const VALUE_RULES: Rule[] = [
  {
    id: 'comma-for-tuple',
    text: 'Values are listed with commas as a tuple, but outside brackets a comma only keeps the last of them. Use square brackets, as in [a, b] = [b, a], return [a, b] or grid[i][j].',
    find: (source) => source.all('SequenceExpression').flatMap((node) => tupleAt(source, node)),
  },
  {
    id: 'empty-is-true',
    text: 'The array {subject} is used as a condition, and even an empty array counts as true. Test {subject}.length.',
    find: (source) =>
      [
        ...source.all('IfStatement', 'WhileStatement').map(({ test }) => test),
        ...source.all('UnaryExpression').flatMap((node) => (node.operator === '!' ? node.argument : [])),
      ]
        .filter((node) => node.type === 'Identifier' && isList(source, node))
        .map((node) => ({ ...place(node, insert(node.end, '?.length')), subject: nameOf(node) })),
  },
  {
    id: 'pushed-after-holes',
    text: 'Array(n) already has n empty places, and push adds after them. Start with [] if you push.',
    find: (source) =>
      methodCalls(source, 'push').flatMap(({ callee }) => {
        const made = source.valueBehind(callee.object);
        const isSized = made.type === 'NewExpression' && nameOf(made.callee) === 'Array' && made.arguments.length === 1;
        return isSized ? [place(made, replace(made, '[]'))] : [];
      }),
  },
  {
    id: 'unfilled-array',
    text: 'Array(n) has empty places, which read as undefined and not as 0. Write Array(n).fill(0).',
    find: (source) => unfilledArrays(source, '0'),
  },
  {
    id: 'undefined-for-null',
    text: 'Array(n) has empty places, which read as undefined and not as null. Write Array(n).fill(null).',
    find: (source) => (/[=!]== ?null\b/.test(source.bare) ? unfilledArrays(source, 'null') : []),
  },
  {
    id: 'unset-number',
    text: '{subject} is declared without a value, so it starts as undefined and not as 0, and adding to that gives NaN. Give it a first value.',
    find: ({ variables }) =>
      variables.flatMap(({ id, name, declaration, writes, sets }) =>
        id &&
        declaration?.type === 'VariableDeclaration' &&
        declaration.declarations.some((one) => one.id === id && !one.init) &&
        sets.length === 0 &&
        writes.length > 0
          ? [{ ...place(id, insert(declaration.end, `;${name} = 0;`)), subject: name }]
          : [],
      ),
  },
  {
    id: 'shared-object',
    text: '{subject} is stored without being copied, so both names stand for one and the same array or object, and a change to it shows in both. Copy it, as in { ...p } or [...list].',
    find: sharedObjects,
  },
  {
    id: 'indexed-point',
    text: '{subject} is read by index, but it is an object, so that gives undefined. Read its fields by name, as in {subject}.x.',
    find: (source) =>
      source.variables.flatMap((variable) => {
        const reads = readsOf(source, variable).filter(({ property }) => AXES[numberOf(property) ?? -1]);
        if (!source.fields.includes('x') || reads.length === 0 || !isGiven(source, variable)) return [];
        return reads.map((node) => {
          const field = `.${AXES[numberOf(node.property) as number]}`;
          return { ...place(node, ...wrap(node, '(', ` ?? ${variable.name}${field})`)), subject: variable.name };
        });
      }),
  },
];

function unfilledArrays({ all, parent }: Source, filling: string): Occurrence[] {
  return all('NewExpression', 'CallExpression')
    .filter((node) => nameOf(node.callee) === 'Array' && node.arguments.length === 1)
    .filter((node) => parent(node)?.type !== 'MemberExpression')
    .map((node) => place(node, replace({ start: node.end - 1, end: node.end }, `).fill(${filling})`)));
}

function tupleAt(source: Source, node: NodeOf<'SequenceExpression'>): Occurrence[] {
  const [around, parts] = [source.parent(node), node.expressions];
  const actions = parts.filter(({ type }) => /^(Assignment|Update)/.test(type));
  const [assignment] = actions;
  if (around?.type === 'MemberExpression' && around.property === node)
    return [place(node, ...parts.slice(1).map((part, i) => replace(between(source, parts[i], part, ','), '][')))];
  if (!assignment) return around?.type === 'ForStatement' ? [] : [place(node, ...wrap(node, '[', ']'))];
  // Such as a, b = b, a, which is read as three expressions.
  if (actions.length > 1 || assignment === parts[0] || assignment.type !== 'AssignmentExpression') return [];
  const sign = between(source, assignment.left, assignment.right, '=');
  const values = assignment === parts.at(-1) ? ['', ''] : ['[', ']'];
  return [
    place(
      node,
      ...wrap(node, around?.type === 'ExpressionStatement' ? 'void 0, [' : '[', values[1]),
      replace(sign, `] = ${values[0]}`),
    ),
  ];
}

/** A variable that is pushed, or given to another, while the parts of either are changed afterwards. */
function sharedObjects(source: Source): Occurrence[] {
  const { all, ancestors, parent, variableOf } = source;
  const changesOf = (node: AnyNode): AnyNode[] => {
    const variable = variableOf(node);
    return (variable ? readsOf(source, variable) : []).filter((member) => {
      const around = parent(member);
      const isCalled =
        around?.type === 'CallExpression' && /^(push|pop|shift|splice|sort|reverse)$/.test(nameOf(member));
      return (
        isCalled ||
        around?.type === 'UpdateExpression' ||
        (around?.type === 'AssignmentExpression' && around.left === member)
      );
    });
  };
  /** A change that comes earlier in a loop comes later too, unless the variable is made afresh in it. */
  const isChangedAfter = (node: AnyNode, at: AnyNode): boolean => {
    const loops = ancestors(at).filter(
      ({ type, start }) => /^(For|While|DoWhile)/.test(type) && start > (variableOf(node)?.id?.start ?? 0),
    );
    return changesOf(node).some(({ start }) => start > (loops.at(-1) ?? at).start);
  };
  const handovers = [
    ...methodCalls(source, 'push').flatMap((call) => call.arguments.map((value) => [value])),
    ...all('VariableDeclarator').flatMap(({ id, init }) => (init ? [[init, id]] : [])),
    ...all('AssignmentExpression').flatMap(({ left, right, operator }) => (operator === '=' ? [[right, left]] : [])),
  ];
  const copy =
    '[(one) => (Array.isArray(one) ? [...one] : typeof one === "object" && one ? Object.assign(Object.create(Object.getPrototypeOf(one)), one) : one)][0](';
  return handovers
    .filter(
      ([value, ...names]) => value.type === 'Identifier' && [value, ...names].some((one) => isChangedAfter(one, value)),
    )
    .map(([value]) => ({ ...place(value, ...wrap(value, copy, ')')), subject: nameOf(value) }));
}

function readsOf({ parent }: Source, { uses }: Variable): NodeOf<'MemberExpression'>[] {
  return uses.flatMap((use) => {
    const around = parent(use);
    return around?.type === 'MemberExpression' && around.object === use ? [around] : [];
  });
}

/** Whether it is a parameter of a function that the exercise calls. */
function isGiven({ wanted }: Source, { declaration }: Variable): boolean {
  return declaration?.type === 'FunctionDeclaration' && wanted.has(declaration.id?.name ?? '');
}
