// Which variable each name stands for, what is put in it, and where it is used.
import type { AnyNode, Identifier } from 'acorn';
import { FUNCTIONS, inner, isFunction, type NodeOf, type Tree } from './tree.ts';

export type Variable = {
  name: string;
  /** Both are absent if nothing declares it. */
  id?: Identifier;
  declaration?: AnyNode;
  uses: Identifier[];
  /** The uses that change it, and of those the ones that do not read it first. */
  writes: Identifier[];
  sets: Identifier[];
  /** The expressions that it is given whole, or the function that it names. */
  values: AnyNode[];
};

export type Scopes = {
  variables: Variable[];
  topLevel: Map<string, Variable>;
  undeclared: Variable[];
  variableOf: (node: AnyNode) => Variable | undefined;
  /** What the node and those around it declare, outermost first, without what is shadowed. */
  inScope: (node: AnyNode) => Variable[];
  /** What a variable is first given; any other expression stands for itself. */
  valueBehind: (node: AnyNode) => AnyNode;
  /** The expressions that a function returns; none for any other node. */
  resultsOf: (node: AnyNode) => AnyNode[];
};

const BLOCK = /^(Program|BlockStatement|StaticBlock|SwitchStatement|For(In|Of)?Statement)$/;

export function createScopes(tree: Tree): Scopes {
  const { all, ancestors, ownerOf } = tree;
  const [root] = all('Program');
  const scopes = new Map<AnyNode | undefined, Map<string, Variable>>();
  const variables = new Map<AnyNode, Variable>();
  const variableIn = (scope: AnyNode | undefined, name: string): Variable => {
    const names = scopes.get(scope) ?? new Map<string, Variable>();
    const variable = names.get(name) ?? { name, uses: [], writes: [], sets: [], values: [] };
    scopes.set(scope, names.set(name, variable));
    return variable;
  };
  const declare = (pattern: AnyNode | null | undefined, declaration: AnyNode, scope: AnyNode = root): void => {
    for (const id of namesIn(pattern))
      variables.set(id, Object.assign(variableIn(scope, id.name), { id, declaration }));
  };
  const blockAround = (node: AnyNode): AnyNode | undefined => ancestors(node).find(({ type }) => BLOCK.test(type));

  for (const node of all('VariableDeclaration')) {
    const scope = node.kind === 'var' ? ownerOf(node) : blockAround(node);
    for (const { id, init } of node.declarations) {
      declare(id, node, scope);
      if (init) variables.get(id)?.values.push(inner(init));
    }
  }
  for (const node of all(...FUNCTIONS, 'ClassDeclaration', 'ClassExpression')) {
    declare(node.id, node, node.type.endsWith('Declaration') ? blockAround(node) : node);
    if (node.id) variables.get(node.id)?.values.push(node);
    if (isFunction(node)) for (const param of node.params) declare(param, node, node);
  }
  for (const node of all('CatchClause')) declare(node.param, node, node);
  for (const node of all('ImportDeclaration')) for (const { local } of node.specifiers) declare(local, node);

  for (const id of all('Identifier')) {
    if (variables.has(id) || !isVariable(id, tree.parent(id))) continue;
    const scope = ancestors(id).find((node) => scopes.get(node)?.has(id.name));
    const variable = variableIn(scope, id.name);
    variables.set(id, variable);
    variable.uses.push(id);
  }
  for (const node of all('AssignmentExpression', 'UpdateExpression', 'ForInStatement', 'ForOfStatement')) {
    const plain = !('operator' in node) || node.operator === '=';
    for (const id of namesIn(node.type === 'UpdateExpression' ? node.argument : node.left)) {
      variables.get(id)?.writes.push(id);
      if (plain) variables.get(id)?.sets.push(id);
    }
    if (node.type === 'AssignmentExpression' && plain) variables.get(node.left)?.values.push(inner(node.right));
  }

  const results = new Map<AnyNode | undefined, AnyNode[]>();
  for (const node of all(...FUNCTIONS)) results.set(node, node.expression ? [inner(node.body)] : []);
  for (const node of all('ReturnStatement')) {
    if (node.argument) results.get(ownerOf(node))?.push(inner(node.argument));
  }
  return {
    variables: [...new Set(variables.values())],
    topLevel: (root && scopes.get(root)) ?? new Map(),
    undeclared: [...(scopes.get(undefined)?.values() ?? [])],
    variableOf: (node) => variables.get(inner(node)),
    inScope(node) {
      const declared = [node, ...ancestors(node)]
        .reverse()
        .flatMap((scope) => [...(scopes.get(scope)?.values() ?? [])]);
      return [...new Map(declared.map((one) => [one.name, one])).values()];
    },
    valueBehind: (node) => variables.get(inner(node))?.values[0] ?? inner(node),
    resultsOf: (node) => results.get(node) ?? [],
  };
}

/** The variables that a pattern such as `[a, { b = 1 }]` fills. */
export function namesIn(pattern: AnyNode | null | undefined): NodeOf<'Identifier'>[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((one) => namesIn(one.type === 'Property' ? one.value : one));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** As opposed to the name of a property, a label or an export. */
function isVariable(id: AnyNode, parent: AnyNode | undefined): boolean {
  const around: Record<string, unknown> = { ...parent };
  if (around.value === id || around.local === id || around.computed) return true;
  return !['property', 'key', 'label', 'imported', 'exported', 'meta'].some((role) => around[role] === id);
}
