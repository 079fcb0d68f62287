// A syntax tree as lists of nodes by type, and small questions about a node.
import type { AnyNode, Function as FunctionNode } from 'acorn';

export type NodeOf<T extends AnyNode['type']> = Extract<AnyNode, { type: T }>;

export type Tree = {
  all: <T extends AnyNode['type']>(...types: T[]) => NodeOf<T>[];
  /** The node around this one, parentheses aside. */
  parent: (node: AnyNode) => AnyNode | undefined;
  /** Innermost first. */
  ancestors: (node: AnyNode) => AnyNode[];
  /** The innermost function around a node. */
  ownerOf: (node: AnyNode) => (AnyNode & FunctionNode) | undefined;
};

export const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'] as const;

/** Deeper nodes are left out, which bounds the work for each node. */
const MOST_DEPTH = 100;

export function createTree(root: AnyNode | undefined): Tree {
  const byType = new Map<string, AnyNode[]>();
  const parents = new Map<AnyNode, AnyNode | undefined>();
  const visit = (node: AnyNode, parent: AnyNode | undefined, depth: number): void => {
    if (depth > MOST_DEPTH || parents.has(node)) return;
    parents.set(node, parent);
    if (!byType.has(node.type)) byType.set(node.type, []);
    byType.get(node.type)?.push(node);
    for (const child of childrenOf(node))
      visit(child, node.type === 'ParenthesizedExpression' ? parent : node, depth + 1);
  };
  if (root) visit(root, undefined, 0);
  const ancestors = (node: AnyNode): AnyNode[] => {
    const found: AnyNode[] = [];
    for (let at = parents.get(node); at; at = parents.get(at)) found.push(at);
    return found;
  };
  return {
    all: (...types) => types.flatMap((type) => byType.get(type) ?? []) as never[],
    parent: (node) => parents.get(node),
    ancestors,
    ownerOf: (node) => ancestors(node).find(isFunction),
  };
}

export function childrenOf(node: AnyNode): AnyNode[] {
  // `flat()` would take several times as long.
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) for (const item of value) item?.type && children.push(item);
    else if (value?.type) children.push(value);
  }
  return children;
}

/** The node without its parentheses. */
export function inner(node: AnyNode): AnyNode {
  return node.type === 'ParenthesizedExpression' ? inner(node.expression) : node;
}

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return (FUNCTIONS as readonly string[]).includes(node.type);
}

/** The name of a variable, or the last name of `a.b.c`; otherwise empty. */
export function nameOf(node: AnyNode): string {
  if (node.type === 'MemberExpression') return node.computed ? '' : nameOf(node.property);
  return node.type === 'Identifier' ? node.name : '';
}

/** The value of a number that is written out, with its sign. */
export function numberOf(node: AnyNode): number | undefined {
  const [sign, rest] = node.type === 'UnaryExpression' && node.operator === '-' ? [-1, node.argument] : [1, node];
  return rest.type === 'Literal' && typeof rest.value === 'number' ? sign * rest.value : undefined;
}

export function isNothing(node: AnyNode): boolean {
  return (node.type === 'Literal' && node.raw === 'null') || nameOf(node) === 'undefined';
}

/** Whether the node is an operation whose operator matches. */
export function operates(node: AnyNode | undefined, operator: RegExp): boolean {
  return node !== undefined && 'operator' in node && operator.test(node.operator);
}

export function isBoolean(node: AnyNode): boolean {
  const value = inner(node);
  if (value.type === 'LogicalExpression') return isBoolean(value.left) && isBoolean(value.right);
  if (value.type === 'Literal') return typeof value.value === 'boolean';
  return operates(value, /^([<>]=?|[=!]==?|!)$/);
}

/** The calls of methods with these names. */
export function methodCalls(
  { all }: Tree,
  ...names: string[]
): (NodeOf<'CallExpression'> & { callee: NodeOf<'MemberExpression'> })[] {
  return all('CallExpression').filter(
    ({ callee }) => callee.type === 'MemberExpression' && names.includes(nameOf(callee)),
  ) as never[];
}
