// The code that can run when a function is called: no function that nothing names, and no branch that is switched off.
import type { AnyNode } from 'acorn';
import { childrenOf, isFunction, nameOf } from '../../language/tree.ts';
import { closure } from './graph.ts';
import type { Linked } from './linked.ts';

const LEAVES = /^(Return|Throw|Break|Continue)Statement$/;

export function runningFrom(linked: Linked, starts: AnyNode[]): Set<AnyNode> {
  const next = (node: AnyNode): AnyNode[] => {
    if (!linked.parent(node)) throw new RangeError('The code is nested too deeply.');
    const parts = partsThatRun(linked, node).filter((part) => !waitsForItsName(part, node));
    return [...parts, ...wokenBy(linked, node)];
  };
  return closure(starts, next, linked.spend);
}

function partsThatRun(linked: Linked, node: AnyNode): AnyNode[] {
  if (node.type === 'BlockStatement') {
    const last = node.body.findIndex(({ type }) => LEAVES.test(type));
    return last < 0 ? node.body : node.body.slice(0, last + 1);
  }
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') {
    const truth = truthOf(linked, node.test);
    return childrenOf(node).filter((one) => truth === undefined || one !== (truth ? node.alternate : node.consequent));
  }
  const isOff = node.type === 'LogicalExpression' && node.operator === '&&' && truthOf(linked, node.left) === false;
  return isOff ? [node.left] : childrenOf(node);
}

/** Known only for a literal, and for a variable that is set to one once and for all. */
function truthOf(linked: Linked, node: AnyNode): boolean | undefined {
  if (node.type === 'LogicalExpression')
    return node.operator === '&&' && truthOf(linked, node.left) === false ? false : undefined;
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const truth = truthOf(linked, node.argument);
    return truth === undefined ? undefined : !truth;
  }
  const variable = linked.variableOf(node);
  const value = variable?.writes.length === 0 && variable.values.length === 1 ? variable.values[0] : node;
  return value.type === 'Literal' ? Boolean(value.value) : undefined;
}

function waitsForItsName(node: AnyNode, parent: AnyNode): boolean {
  if (!isFunction(node)) return false;
  if (parent.type === 'MethodDefinition' && parent.kind === 'constructor') return false;
  if ('key' in parent && 'computed' in parent) return !parent.computed && parent.key.type === 'Identifier';
  return node.type === 'FunctionDeclaration' || parent.type === 'VariableDeclarator';
}

function wokenBy(linked: Linked, node: AnyNode): AnyNode[] {
  const { parent, definitionsOf } = linked;
  const around = parent(node);
  if (around?.type === 'VariableDeclarator' && around.id === node) return [];
  const definitions = definitionsOf(node);
  // What is set inside a function runs with that function. Only functions and top-level values wait to be named.
  const waiting = definitions.filter((one) => /Function|Class|Identifier/.test(one.type) || isTopLevel(linked, one));
  // A table that is used as a whole may have any of its functions called.
  const isWhole = !(around?.type === 'MemberExpression' && around.object === node && nameOf(around));
  const tabled = isWhole ? definitions.flatMap((one) => (one.type === 'ObjectExpression' ? one.properties : [])) : [];
  return [...waiting, ...tabled.flatMap(childrenOf).filter(isFunction)];
}

function isTopLevel({ parent }: Linked, node: AnyNode): boolean {
  for (let at = parent(node); at; at = parent(at)) if (isFunction(at)) return false;
  return true;
}
