// A function that is there, but is not handed over under the name that is asked for.
import type { AnyNode } from 'acorn';
import { append, between, type Change, type Occurrence, place, type Rule, replace } from '../rule.ts';
import { namesIn } from '../scopes.ts';
import type { Source } from '../source.ts';
import { isFunction, nameOf } from '../tree.ts';

type Kind = 'forgotten' | 'default' | 'spelling' | 'global';

const GLOBAL_OBJECTS = ['window', 'self', 'global'];

export const EXPORT_RULES: Rule[] = [
  {
    id: 'forgotten-export',
    text: '{cure} is defined but not exported, so no other file can see it. Write "export" before its definition.',
    find: (source) => missing(source, 'forgotten'),
  },
  {
    id: 'default-export',
    text: 'The file has a default export, which has no name, but {cure} is looked up by its name. Write "export function {cure}(…)", without "default".',
    find: (source) => missing(source, 'default'),
  },
  {
    id: 'export-spelling',
    text: 'The file defines {subject}, but {cure} is asked for, and names must match letter for letter. Export it as {cure}.',
    find: (source) => missing(source, 'spelling'),
  },
  {
    id: 'global-object',
    text: 'The file uses "{subject}" as a script on a web page would, but it is a module, which hands functions over only by exporting them. Remove that, and write "export" before each function that is asked for.',
    find: globalObjects,
  },
];

/** The wanted names that are not exported for this reason. */
function missing(source: Source, kind: Kind): Occurrence[] {
  const exported = exportedNames(source);
  // A file that passes on all of another's exports may have any name.
  if (source.all('ExportAllDeclaration').length > 0) return [];
  const absent = [...source.wanted].filter((name) => !exported.has(name)).slice(0, 50);
  return absent.flatMap((name) => {
    const found = explain(source, name, absent.length === 1);
    return found?.kind === kind ? [{ ...found, cure: name }] : [];
  });
}

function explain(source: Source, name: string, alone: boolean): (Occurrence & { kind: Kind }) | undefined {
  const { all, topLevel, commonJs } = source;
  const fallback = defaultExport(source);
  const assigned = all('AssignmentExpression').find(
    ({ left }) => left.type === 'MemberExpression' && plain(nameOf(left)) === plain(name),
  )?.left;
  if (assigned?.type === 'MemberExpression') {
    const subject = nameOf(assigned);
    if (nameOf(assigned.object) === 'exports' && commonJs) {
      return { kind: 'spelling', subject, ...place(assigned, exporting(source, name, `module.exports.${subject}`)) };
    }
    if (nameOf(assigned.object) === 'globalThis' || globalUses(source).length > 0) {
      const object = source.text.slice(assigned.object.start, assigned.object.end);
      return { kind: 'global', subject: object, ...place(assigned, exporting(source, name, `globalThis.${subject}`)) };
    }
  }
  const local = topLevel.get(name) ?? [...topLevel.values()].find((one) => plain(one.name) === plain(name));
  if (local?.id && local.declaration?.type !== 'ImportDeclaration') {
    const isDefault = fallback && [local.id, ...local.uses].some((id) => within(id, fallback.value));
    const kind = local.name !== name ? 'spelling' : isDefault ? 'default' : 'forgotten';
    const at = kind === 'default' && fallback ? fallback.statement : local.id;
    return { kind, subject: local.name, ...place(at, exporting(source, name, local.name)) };
  }
  if (!fallback) return undefined;
  const { statement, value } = fallback;
  const member = value.type === 'ObjectExpression' || value.type === 'ClassDeclaration' ? `.${name}` : '';
  if (!member && !alone) return undefined;
  const own = commonJs ? 'module.exports' : nameOf(('id' in value && value.id) || value);
  if (own) return { kind: 'default', ...place(statement, exporting(source, name, own + member)) };
  const keyword = between(source, { start: 0, end: statement.start }, value, 'default');
  const naming = replace(keyword, 'const __default =');
  return { kind: 'default', ...place(statement, naming, exporting(source, name, `__default${member}`)) };
}

/** Whether the name is the exported value, its name, or one of its properties: not just something that it calls. */
function within(id: AnyNode, value: AnyNode): boolean {
  if (value.type === 'ObjectExpression') return value.start <= id.start && id.end <= value.end;
  return id === value || ('id' in value && value.id === id);
}

function plain(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

function exporting(source: Source, name: string, value: string): Change {
  return append(
    source,
    source.commonJs
      ? `module.exports.${name} = ${value};`
      : `const __${name} = ${value}; export { __${name} as ${name} };`,
  );
}

function defaultExport({ all, commonJs }: Source): { statement: AnyNode; value: AnyNode } | undefined {
  const [statement] = all('ExportDefaultDeclaration');
  if (statement) return { statement, value: statement.declaration };
  const whole = all('AssignmentExpression').find(({ left }) => commonJs && nameOf(left) === 'exports');
  return whole && whole.right.type !== 'ObjectExpression' ? { statement: whole, value: whole.right } : undefined;
}

function exportedNames({ all, commonJs, valueBehind }: Source): Set<string> {
  const declared = all('ExportNamedDeclaration').flatMap(({ declaration, specifiers }): AnyNode[] => {
    if (!declaration) return specifiers.map((one) => one.exported);
    return 'id' in declaration ? [declaration.id] : declaration.declarations.flatMap(({ id }) => namesIn(id));
  });
  const assigned = (commonJs ? all('AssignmentExpression') : []).flatMap(({ left, right }): AnyNode[] => {
    if (left.type !== 'MemberExpression') return [];
    if (nameOf(left.object) === 'exports' || left.object.type === 'ThisExpression') return [left];
    const value = valueBehind(right);
    if (nameOf(left) !== 'exports' || value.type !== 'ObjectExpression') return [];
    return value.properties.map((one) => (one.type === 'Property' ? one.key : one));
  });
  return new Set([...declared, ...assigned].map(nameOf));
}

function globalObjects(source: Source): Occurrence[] {
  const uses = globalUses(source).map((node) => ({
    ...place(node, replace(node, 'globalThis')),
    subject: nameOf(node) || 'this',
  }));
  return [...uses, ...missing(source, 'global')];
}

/** The names for the global object that a module lacks. In CommonJS, the top level's `this` is the exports. */
function globalUses({ all, ancestors, ownerOf, undeclared, commonJs, parent }: Source): AnyNode[] {
  const bindsThis = (node: AnyNode): boolean =>
    node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression');
  const named = undeclared
    .filter(({ name, uses }) => GLOBAL_OBJECTS.includes(name) && !uses.some((id) => isTypeTest(parent(id))))
    .flatMap(({ uses }) => uses.filter((id) => !ownerOf(id)));
  return [...named, ...all('ThisExpression').filter((node) => !commonJs && !ancestors(node).some(bindsThis))];
}

function isTypeTest(node: AnyNode | undefined): boolean {
  return node?.type === 'UnaryExpression' && node.operator === 'typeof';
}
