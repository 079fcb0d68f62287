// Where values come from: through variables, arguments, results, and the parts of lists and objects.
import type { AnyNode } from 'acorn';
import { mathArguments } from '../../../kit/student-code.ts';
import { namesIn } from '../../language/scopes.ts';
import { childrenOf, isFunction, type NodeOf, nameOf } from '../../language/tree.ts';
import { addTo, closure } from './graph.ts';
import type { Linked } from './linked.ts';

export type Flow = {
  /** One step back: the expressions whose value a node may take over, and those that it is computed from. */
  sourcesOf: (node: AnyNode) => AnyNode[];
  operandsOf: (node: AnyNode) => AnyNode[];
  /** The student's functions that a call may run: the one that it calls, or those that it hands to a built-in one. */
  calledBy: (node: AnyNode) => AnyNode[];
  callbacksOf: (node: AnyNode) => AnyNode[];
};

type Call = NodeOf<'CallExpression' | 'NewExpression'>;

const MAPS = /^(map|flatMap|from|reduce|reduceRight)$/;
const STORES = /^(push|unshift|add|set|fill)$/;

export function createFlow(linked: Linked, nodes: AnyNode[], parameters: AnyNode[]): Flow {
  const { variableOf, functionsOf, definitionsOf, resultsOf, globalOf, spend } = linked;
  const given = new Map<unknown, AnyNode[]>();
  const called = new Map<AnyNode, AnyNode[]>();
  const calledBy: Flow['calledBy'] = (node) => called.get(node) ?? [];
  const callbacksOf: Flow['callbacksOf'] = (node) =>
    'callee' in node && calledBy(node).length === 0 ? node.arguments.flatMap(functionsOf) : [];

  /** The variable that a target is part of. A field of `this` is a variable of the whole program. */
  const holderOf = (node: AnyNode): unknown => {
    if (node.type !== 'MemberExpression') return variableOf(node);
    return node.object.type === 'ThisExpression' ? nameOf(node) : holderOf(node.object);
  };
  const give = (target: AnyNode | undefined, value: AnyNode | null | undefined): void => {
    if (!target || !value) return;
    spend(1);
    if (target.type === 'ArrayPattern' && value.type === 'ArrayExpression') {
      for (const [i, one] of target.elements.entries()) give(one ?? undefined, value.elements[i] ?? value);
    } else
      for (const one of target.type === 'MemberExpression' ? [target] : namesIn(target))
        addTo(given, holderOf(one), value);
  };
  const connect = (call: Call, targets: AnyNode[]): void => {
    for (const target of targets.filter(isFunction)) {
      addTo(called, call, target);
      const spread = call.arguments.find(({ type }) => type === 'SpreadElement');
      for (const [i, parameter] of target.params.entries()) give(parameter, call.arguments[i] ?? spread);
    }
  };
  const connectBuiltIn = (call: Call): void => {
    if (call.callee.type !== 'MemberExpression') return;
    const [name, list] = [nameOf(call.callee), call.callee.object];
    if (STORES.test(name)) for (const one of call.arguments) give(list, one);
    for (const { params } of callbacksOf(call).filter(isFunction)) {
      give(params[0], name.startsWith('reduce') ? call : list);
      if (/^(reduce|sort|toSorted)/.test(name)) give(params[1], list);
    }
  };

  const ofCall = (call: Call): AnyNode[] => {
    if (call.type === 'NewExpression') return call.arguments;
    if (calledBy(call).length > 0) return calledBy(call).flatMap(resultsOf);
    const { callee } = call;
    if (MAPS.test(nameOf(callee))) return [...callbacksOf(call).flatMap(resultsOf), ...call.arguments.slice(1)];
    return callee.type === 'MemberExpression' && !globalOf(callee)
      ? [callee.object]
      : mathArguments(call, 'min', 'max');
  };
  const sourcesOf: Flow['sourcesOf'] = (node) => {
    switch (node.type) {
      case 'Identifier':
        return [...(given.get(holderOf(node) ?? node) ?? []), ...definitionsOf(node)];
      case 'MemberExpression':
        return node.object.type === 'ThisExpression' ? (given.get(holderOf(node)) ?? []) : [node.object];
      case 'CallExpression':
      case 'NewExpression':
        return ofCall(node);
      case 'ConditionalExpression':
        return [node.consequent, node.alternate];
      case 'AssignmentExpression':
        return node.operator === '=' ? [node.right] : [];
      case 'Property':
        return [node.value];
      default:
        return /^((Array|Object|Logical|Chain|Await)Expression|SpreadElement)$/.test(node.type) ? childrenOf(node) : [];
    }
  };

  for (const parameter of parameters) give(parameter, parameter);
  for (const node of nodes) {
    if (node.type === 'VariableDeclarator') give(node.id, node.init);
    if (node.type === 'AssignmentExpression') give(node.left, node.operator === '=' ? node.right : node);
    if (node.type === 'AssignmentPattern') give(node.left, node.right);
    if (node.type === 'UpdateExpression') give(node.argument, node);
    if (node.type === 'PropertyDefinition' && node.value) addTo(given, nameOf(node.key), node.value);
    if (node.type === 'ForOfStatement') give(declaredBy(node.left), node.right);
  }
  const calls = nodes.filter((node) => 'callee' in node);
  for (const call of calls) connect(call, functionsOf(call.callee));
  for (const call of calls) if (!called.has(call)) connectBuiltIn(call);
  // Only now can a function be followed that was handed over as an argument, or taken from a table.
  for (const call of calls) {
    const isMethod = call.callee.type === 'MemberExpression' && !call.callee.computed;
    if (!called.has(call) && !isMethod) connect(call, [...closure<AnyNode>([call.callee], sourcesOf, spend)]);
  }
  return {
    sourcesOf,
    calledBy,
    callbacksOf,
    operandsOf(node) {
      if ('callee' in node) return calledBy(node).length === 0 ? node.arguments : [];
      return 'operator' in node ? childrenOf(node) : [];
    },
  };
}

/** The pattern in `for (const pattern of …)`. */
export function declaredBy(left: AnyNode): AnyNode {
  return left.type === 'VariableDeclaration' ? left.declarations[0].id : left;
}
