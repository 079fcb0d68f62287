// What a note on method can ask about a student's code. No answer depends on what the student has called a thing.
import type { AnyNode } from 'acorn';

/** A place in the code, and what it does against the method, such as "divides". */
export type Finding = { node: AnyNode; does: string };

/**
 * One exported function with all that it uses, in any file. The answers follow variables, arguments and results. They
 * say what may happen: the order of statements is ignored, and a list or an object stands for all of its parts.
 */
export type StudentCode = {
  /** Every node that can run. */
  nodes: AnyNode[];
  /** The function's own, to be looked for among `valuesOf` and `inputsOf`. */
  parameters: AnyNode[];
  /** The loop statements, the calls such as `map` that repeat a callback, and the functions that call themselves. */
  loops: AnyNode[];
  /** The nodes that can run as part of this one, those of the functions that it calls included. */
  within: (node: AnyNode) => Set<AnyNode>;
  /** The expressions whose value this one may have, itself included. `Math.min` may have that of any argument. */
  valuesOf: (node: AnyNode) => Set<AnyNode>;
  /** The same, and all that those are computed from. An index is no input of the element that it picks. */
  inputsOf: (node: AnyNode) => Set<AnyNode>;
  /** The loops whose counter or current element this value is computed from. */
  variesWith: (node: AnyNode) => Set<AnyNode>;
  /** What says how long a loop goes on: its list, or its start and its condition. */
  boundsOf: (loop: AnyNode) => AnyNode[];
};

/** The operands of one of these operators, in either form: `a * b` or `a *= b`. For any other node, none. */
export function operandsOf(node: AnyNode, ...operators: string[]): AnyNode[] {
  if (node.type === 'BinaryExpression') return operators.includes(node.operator) ? [node.left, node.right] : [];
  const isCompound = node.type === 'AssignmentExpression' && operators.includes(node.operator.slice(0, -1));
  return isCompound ? [node.left, node.right] : [];
}

/** The arguments of a call of one of these functions of `Math`. For any other node, none. */
export function mathArguments(node: AnyNode, ...names: string[]): AnyNode[] {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
  const { object, property } = node.callee;
  const isMath = object.type === 'Identifier' && object.name === 'Math';
  return isMath && property.type === 'Identifier' && names.includes(property.name) ? node.arguments : [];
}

/** What a node puts in order, by `<`, `<=`, `>`, `>=`, `Math.min` or `Math.max`. */
export function orderedBy(node: AnyNode): AnyNode[] {
  return [...operandsOf(node, '<', '<=', '>', '>='), ...mathArguments(node, 'min', 'max')];
}

/** Whether the node may have the value of this number, written out somewhere. */
export function mayBeNumber(code: StudentCode, node: AnyNode, number: number): boolean {
  return [...code.valuesOf(node)].some((one) =>
    one.type === 'Identifier' ? one.name === 'Infinity' && number === Infinity : 'value' in one && one.value === number,
  );
}

/** Whether the node is worked out from nothing but values that are written out. */
export function isConstant(code: StudentCode, node: AnyNode): boolean {
  return [...code.inputsOf(node)].every((one) =>
    one.type === 'Identifier'
      ? code.inputsOf(one).size > 1 && !code.parameters.includes(one)
      : /^(Literal|BinaryExpression|UnaryExpression)$/.test(one.type),
  );
}

/** The divisions by something that is not a constant. */
export function quotientsIn(code: StudentCode): AnyNode[] {
  return code.nodes.filter((node) => {
    const [, divisor] = operandsOf(node, '/');
    return divisor && !isConstant(code, divisor);
  });
}
