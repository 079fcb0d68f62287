// Variables that are not declared as they are used, and names from other languages.
import type { AnyNode } from 'acorn';
import { closest, distance } from 'fastest-levenshtein';
import { append, insert, type Occurrence, place, type Rule, replace, respell } from '../rule.ts';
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

/** Listed, since what the host's own arrays have differs from one version to the next. */
const BUILT_IN_PROPERTIES = [
  ...MATH,
  ...'length push shift unshift slice splice fill filter find sort some every reduce reverse forEach indexOf includes concat flat size'.split(
    ' ',
  ),
];
const BUILT_IN_NAMES = /^(console|undefined|arguments|globalThis|structuredClone|parse(Int|Float)|is(NaN|Finite))$/;
/** From these lengths on, a name that is one letter from another is taken for it. */
const [LONG_VARIABLE, LONG_PROPERTY] = [3, 6];

export const NAME_RULES: Rule[] = [
  {
    id: 'missing-this',
    text: '{subject} is a member of the class, and a method does not see it by its name alone. Write this.{subject}.',
    find: missingThis,
  },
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
  {
    id: 'missing-new',
    text: '{subject} is a class, and calling it like a function throws an error. Write new before it.',
    find: ({ all }) => {
      const classes = new Set(['Map', 'Set', ...all('ClassDeclaration').flatMap(({ id }) => id?.name ?? [])]);
      return all('CallExpression').flatMap(({ callee }) =>
        callee.type === 'Identifier' && classes.has(callee.name)
          ? [{ ...place(callee, insert(callee.start, 'new ')), subject: callee.name }]
          : [],
      );
    },
  },
  {
    id: 'method-not-called',
    text: '{subject} is a method, and without brackets it stands for the function itself, not its result. Write {subject}().',
    find: ({ all, parent }) => {
      const methods = all('MethodDefinition').filter(
        ({ kind, value }) => kind === 'method' && value.params.length === 0,
      );
      const names = methods.map(({ key }) => nameOf(key)).filter((name) => name !== 'length');
      return all('MemberExpression')
        .filter((node) => names.includes(nameOf(node)) && ({ ...parent(node) } as { callee?: AnyNode }).callee !== node)
        .map((node) => ({ ...place(node.property, insert(node.end, '()')), subject: nameOf(node) }));
    },
  },
  {
    id: 'missing-import',
    text: '{subject} is used but not imported. Add it to the import from {cure}.',
    find: ({ all, undeclared }) =>
      undeclared.flatMap(({ name, uses, sets }) => {
        const from =
          sets.length === 0 &&
          /^[a-z]/.test(name) &&
          !BUILT_IN_NAMES.test(name) &&
          all('ImportDeclaration').find((one) => `${one.source.value}`.startsWith('.'));
        return from
          ? [
              {
                ...place(uses[0], insert(from.start, `import { ${name} } from ${from.source.raw};`)),
                subject: name,
                cure: `${from.source.value}`,
              },
            ]
          : [];
      }),
  },
  {
    id: 'misspelt-name',
    text: 'The code uses {subject}, which nothing defines. Is {cure} meant?',
    find: misspeltNames,
  },
];

/** Declares it in each outermost function that sets it, or for the whole file if it is shared among them. */
function declaring(source: Source, { name, uses, sets }: Variable): Occurrence {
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

function missingThis({ all, ancestors, undeclared }: Source): Occurrence[] {
  const members = [
    ...all('MethodDefinition', 'PropertyDefinition').map(({ key }) => key),
    ...all('MemberExpression').filter(({ object }) => object.type === 'ThisExpression'),
  ].map(nameOf);
  return undeclared
    .filter(({ name }) => members.includes(name))
    .flatMap(({ uses }) => uses.filter((id) => ancestors(id).some(({ type }) => type === 'ClassBody')))
    .map((id) => ({ ...place(id, insert(id.start, 'this.')), subject: id.name }));
}

/** The member of `Math` that a name such as `fabs`, `sqrtf`, `M_PI` or `Floor` stands for. */
function inMath(name: string): string | undefined {
  const spellings = [name, name.replace(/^(M_|f)/, ''), name.replace(/f$/, '')].map((one) => one.toLowerCase());
  return MATH.find((member) => spellings.includes(member.toLowerCase()));
}

function unknownVariables(source: Source): Occurrence[] {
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

function unknownMembers(source: Source): Occurrence[] {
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
  const hasSizes =
    defined.has('size') || source.fields.includes('size') || /\bnew (Set|Map)\b|\.size *=[^=]/.test(source.bare);
  const sizes = all('MemberExpression').filter(
    (node) => !hasSizes && nameOf(node) === 'size' && source.parent(node)?.type === 'BinaryExpression',
  );
  return [...ofMath, ...ofArrays, ...sizes.map(({ property }) => respell(source, property, 'length'))];
}

/** A variable or a property that occurs nowhere else, and is a letter or two from one that does. */
function misspeltNames(source: Source): Occurrence[] {
  const { all, variables, undeclared, inScope } = source;
  const respelt = (id: AnyNode, known: string[], least = LONG_PROPERTY): Occurrence[] => {
    const name = nameOf(id);
    const cure = known.includes(name) || known.length === 0 ? name : closest(name, known);
    const lettersOf = (word: string): string => [...word.toLowerCase()].sort().join('');
    // Many properties are a letter from another, so only a long one may be, and not by being its plural.
    const isOneOff = distance(name, cure) === 1 && name.length >= least && name !== `${cure}s` && cure !== `${name}s`;
    const isClose = lettersOf(name) === lettersOf(cure) || isOneOff;
    return isClose && cure !== name ? [respell(source, id, cure)] : [];
  };
  const properties = all('MemberExpression').flatMap(({ computed, property }) => (computed ? [] : [property]));
  const patterns = all('ObjectPattern').flatMap((pattern) =>
    pattern.properties.flatMap((one) => (one.type === 'Property' ? [one] : [])),
  );
  const defined = all('Property', 'MethodDefinition', 'PropertyDefinition').filter(
    (one) => !patterns.includes(one as never),
  );
  const keys = [...source.fields, ...BUILT_IN_PROPERTIES, ...defined.map(({ key }) => nameOf(key))];
  const taken = patterns.flatMap(({ key, shorthand }) =>
    respelt(key, keys).map((one) => {
      // The variable gets both spellings, since the rest of the code may use either.
      const both = `${one.cure}: ${nameOf(key)}, ${one.cure}`;
      return shorthand ? { ...one, changes: [replace(key, both)] } : one;
    }),
  );
  const sets = variables.filter(({ values }) =>
    values.some((value) => value.type === 'NewExpression' && /^(Set|Map)$/.test(nameOf(value.callee))),
  );
  const lengths = all('MemberExpression').filter(
    (node) => nameOf(node) === 'length' && sets.some(({ uses }) => uses.includes(node.object as never)),
  );
  const unknown = undeclared.filter(
    ({ name, sets }) => sets.length === 0 && !/^[A-Z]/.test(name) && !taken.some(({ cure }) => cure === name),
  );
  return [
    ...taken,
    ...lengths.map(({ property }) => respell(source, property, 'size')),
    ...unknown.flatMap(({ uses }) =>
      uses.flatMap((id) =>
        respelt(
          id,
          inScope(id).map(({ name }) => name),
          LONG_VARIABLE,
        ),
      ),
    ),
    ...properties.filter((id) => nameOf(id).length > 3).flatMap((id) => respelt(id, keys)),
  ];
}
