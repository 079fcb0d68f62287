// Which values can change what a function does. One that is only logged, thrown or dropped cannot; in doubt, it can.
import type { AnyNode } from 'acorn';
import type { Variable } from '../../language/scopes.ts';
import { isFunction, type NodeOf, nameOf } from '../../language/tree.ts';
import { addTo, closure } from './graph.ts';
import { childrenOf, type Linked } from './linked.ts';

const RESULT = 'result';
/** Where a value goes: into another, into a variable, or out to where it may count. */
type Place = AnyNode | Variable | typeof RESULT;

const PASSES_ON =
  /^((Binary|Unary|Member|Array|Object|Chain|Sequence)Expression|Template(Literal|Element)|Property|SpreadElement)$/;
const ACTS = /^((Assignment|Update|Yield)Expression|(Break|Continue)Statement)$/;
const PURE_GLOBAL = /^(Math|JSON|String|Number|parseInt|parseFloat|Error|RangeError|TypeError|Date|performance)$/;
const PURE_METHOD = /^(toFixed|toPrecision|toString|padStart|padEnd|repeat|join)$/;

export function mattering(linked: Linked, running: Set<AnyNode>, entries: AnyNode[]): Set<unknown> {
  const placesOf = createPlaces(linked, running, entries);
  const feeders = new Map<Place, Place[]>();
  for (const node of running) {
    for (const place of placesOf(node)) addTo(feeders, place, node);
    const variable = linked.variableOf(node);
    if (variable && variable.id !== node) addTo(feeders, node, variable);
  }
  return closure<Place>([RESULT], (place) => feeders.get(place) ?? [], linked.spend);
}

function createPlaces(linked: Linked, running: Set<AnyNode>, entries: AnyNode[]): (node: AnyNode) => Place[] {
  const { parent, variableOf, functionsOf, globalOf } = linked;
  const isQuiet = createIsQuiet(linked);
  const into = (target: AnyNode | undefined): Place => (target && variableOf(target)) ?? RESULT;

  /** A function's node stands for its results, which go wherever the function is named. */
  const ofResults = (node: AnyNode): Place[] => {
    let at = parent(node);
    while (at && !isFunction(at)) at = parent(at);
    return [at ?? RESULT];
  };
  const namers = new Map<AnyNode, AnyNode[]>();
  for (const node of running) for (const one of functionsOf(node)) if (one !== node) addTo(namers, one, node);
  const ofFunction = (node: AnyNode, around: AnyNode): Place[] => {
    if (entries.includes(node)) return [RESULT];
    const named = (namers.get(node) ?? []).filter((one) => variableOf(one)?.id !== one);
    if (named.length > 0) return named;
    return around.type === 'CallExpression' && isMapping(around) ? [around] : [RESULT];
  };
  const ofArgument = (node: AnyNode, call: NodeOf<'CallExpression' | 'NewExpression'>): Place[] => {
    const { callee } = call;
    if (globalOf(callee) === 'console') return [];
    if (callee === node || isPure(linked, callee)) return [call];
    const list = callee.type === 'MemberExpression' && nameOf(callee) === 'push' ? variableOf(callee.object) : undefined;
    if (list?.values.length === 1 && list.values[0].type === 'ArrayExpression') return [list];
    const targets = functionsOf(callee);
    if (targets.length > 0 && targets.every(isQuiet)) return [call];
    if (targets.length === 0 || call.arguments.some(({ type }) => type === 'SpreadElement')) return [RESULT];
    const index = (call.arguments as AnyNode[]).indexOf(node);
    return targets.map((one) => into(isFunction(one) ? one.params[index] : undefined));
  };
  const ofValue = (node: AnyNode, around: AnyNode): Place[] => {
    switch (around.type) {
      case 'ExpressionStatement':
      case 'ThrowStatement':
        return [];
      case 'VariableDeclarator':
        return [into(around.id)];
      case 'AssignmentExpression':
      case 'UpdateExpression':
        return [around];
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return ofResults(node);
      case 'CallExpression':
      case 'NewExpression': {
        // What is called, or has a method called, counts by what the call does as well as by its result.
        const acts = around.callee === node && functionsOf(node).length === 0 && !isPure(linked, node);
        const isKept = acts && !isMapping(around) && nameOf(node) !== 'push' && globalOf(node) !== 'console';
        return isKept ? [RESULT] : ofArgument(node, around);
      }
      case 'IfStatement':
        return isQuiet(around) ? [] : [RESULT];
      case 'LogicalExpression':
      case 'ConditionalExpression':
        return isQuiet(around) ? [around] : [RESULT];
      default:
        return PASSES_ON.test(around.type) ? [around] : [RESULT];
    }
  };
  return (node) => {
    const around = parent(node);
    if (!around) return [RESULT];
    if (isFunction(node)) return ofFunction(node, around);
    const target = node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' && node.argument;
    return [...ofValue(node, around), ...(target ? [into(target)] : [])];
  };
}

function isPure({ globalOf, functionsOf }: Linked, callee: AnyNode): boolean {
  const isMethod = callee.type === 'MemberExpression' && functionsOf(callee).length === 0;
  return PURE_GLOBAL.test(globalOf(callee)) || (isMethod && PURE_METHOD.test(nameOf(callee)));
}

function isMapping({ callee }: NodeOf<'CallExpression' | 'NewExpression'>): boolean {
  return callee.type === 'MemberExpression' && nameOf(callee) === 'map';
}

/** Whether running a node changes nothing but the log. A function may return; a statement by itself may not. */
function createIsQuiet(linked: Linked): (node: AnyNode) => boolean {
  const next = (node: AnyNode): AnyNode[] => [...childrenOf(node), ...('callee' in node ? linked.functionsOf(node.callee) : [])];
  const acts = (node: AnyNode): boolean => {
    if (!('callee' in node)) return ACTS.test(node.type);
    const { callee } = node;
    return linked.functionsOf(callee).length === 0 && linked.globalOf(callee) !== 'console' && !isPure(linked, callee);
  };
  const known = new Map<AnyNode, boolean>();
  return (node) => {
    if (!known.has(node)) {
      const own = closure([node], (one) => (isFunction(one) ? [] : childrenOf(one)), linked.spend);
      const returns = [...own].some(({ type }) => type === 'ReturnStatement');
      known.set(node, !returns && ![...closure([node], (one) => (acts(one) ? [] : next(one)), linked.spend)].some(acts));
    }
    return known.get(node) === true;
  };
}
