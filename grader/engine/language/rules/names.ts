// Variables that are not declared as they are used, and names from other languages.
import type { AnyNode } from 'acorn';
import { append, insert, type Place, place, type Rule, replace, respell } from '../rule.ts';
import type { Variable } from '../scopes.ts';
import type { Source } from '../source.ts';
import { isFunction, methodCalls, nameOf } from '../tree.ts';

const MATH = Object.getOwnPropertyNames(Math);

const FOREIGN_NAMES = new Map(
  Object.entries({
    True: 'true',
    False: 'false',
    None: 'null',
    NULL: 'null',
    math: 'Math',
    INFINITY: 'Infinity',
  }).concat(Object.entries({ int: 'Math.trunc', float: 'Number', print: 'console.log', printf: 'console.log' })),
);
const FOREIGN_METHODS = new Map(Object.entries({ append: 'push', push_back: 'push', contains: 'includes' }));

export const NAME_RULES: Rule[] = [
  {
    id: 'undeclared-variable',
    text: '{subject} is assigned but not declared there, which is an error in a module and makes one shared global in a script. Declare it with let or const.',
    find: (source) =>
      source.undeclared
        .filter(({ name, sets }) => sets.length > 0 && name !== 'exports')
        .map((variable) => declaring(source, variable)),
  },
  {
    id: 'assigned-constant',
    text: '{subject} is declared with const and later assigned, which throws an error. Declare it with let.',
    find: ({ variables }) =>
      variables.flatMap(({ name, declaration, writes }) => {
        if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const' || !writes[0]) return [];
        const keyword = { start: declaration.start, end: declaration.start + 'const'.length };
        return [{ ...place(writes[0], replace(keyword, 'let')), subject: name }];
      }),
  },
  {
    id: 'unknown-name',
    text: 'The code uses {subject}, which JavaScript does not have under that name. Write {cure}.',
    find: (source) => [...unknownVariables(source), ...unknownMembers(source)],
  },
];

/** Declares it in each outermost function that sets it, or for the whole file if it is shared among them. */
function declaring(source: Source, { name, uses, sets }: Variable): Place {
  const bodyAround = (id: AnyNode): AnyNode | undefined =>
    source
      .ancestors(id)
      .filter(isFunction)
      .findLast(({ expression }) => !expression)?.body;
  const bodies = new Set(sets.map(bodyAround));
  const shared = bodies.has(undefined) || uses.some((id) => !bodies.has(bodyAround(id)));
  const changes = shared
    ? [append(source, `var ${name};`)]
    : [...bodies].flatMap((body) => (body ? insert(body.start + 1, `var ${name};`) : []));
  return { at: sets.reduce((first, { start }) => Math.min(first, start), Infinity), changes, subject: name };
}

/** The member of `Math` that a name such as `fabs`, `sqrtf`, `M_PI` or `Floor` stands for. */
function inMath(name: string): string | undefined {
  const spellings = [name, name.replace(/^(M_|f)/, ''), name.replace(/f$/, '')].map((one) => one.toLowerCase());
  return MATH.find((member) => spellings.includes(member.toLowerCase()));
}

function unknownVariables(source: Source): Place[] {
  return source.undeclared.flatMap(({ name, uses, sets }) => {
    const member = name.length > 1 && inMath(name);
    const cure = FOREIGN_NAMES.get(name) ?? (member && `Math.${member}`);
    if (sets.length > 0) return [];
    if (name !== 'len') return cure ? uses.map((id) => respell(source, id, cure)) : [];
    return uses.map((id) => ({
      ...respell(source, id, '[(list) => list.length][0]'),
      cure: '.length after the array',
    }));
  });
}

function unknownMembers(source: Source): Place[] {
  const { all } = source;
  const defined = new Set(all('Property', 'MethodDefinition', 'PropertyDefinition').map(({ key }) => nameOf(key)));
  const ofMath = all('MemberExpression').flatMap((node) => {
    const member = nameOf(node.object) === 'Math' && !MATH.includes(nameOf(node)) && inMath(nameOf(node));
    return member ? [respell(source, node, `Math.${member}`)] : [];
  });
  const ofArrays = methodCalls(source, ...FOREIGN_METHODS.keys(), 'length', 'size').flatMap((call) => {
    const { property } = call.callee;
    const cure = FOREIGN_METHODS.get(nameOf(property));
    if (defined.has(nameOf(property))) return [];
    return [cure ? respell(source, property, cure) : respell(source, { ...property, end: call.end }, 'length')];
  });
  return [...ofMath, ...ofArrays];
}
