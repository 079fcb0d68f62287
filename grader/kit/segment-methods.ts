// What tells the two ways to clip a segment apart in the code. Each takes a function of (a, b, window).
import type { AnyNode } from 'acorn';
import { isConstant, mayBeNumber, operandsOf, orderedBy, type StudentCode } from './student-code.ts';

/** Liang-Barsky's mark: the places that weigh quotients against each other, and against the far end of an interval. */
export function intervalNarrowings(code: StudentCode): AnyNode[] {
  const quotients = quotientsIn(code);
  const mayBeQuotient = (node: AnyNode): boolean => quotients.some((one) => code.valuesOf(node).has(one));
  const mayBeEnd = (node: AnyNode): boolean => mayBeNumber(code, node, 1) || mayBeNumber(code, node, Infinity);
  return code.nodes.filter((node) => {
    // A spread list counts as several operands.
    const operands = orderedBy(node).flatMap((one): AnyNode[] => (one.type === 'SpreadElement' ? [one, one] : [one]));
    return operands.filter(mayBeQuotient).length >= 2 && operands.some(mayBeEnd);
  });
}

/** Cohen-Sutherland's mark: the quotients that give a point which the same loop compares with the window. */
export function retestedCrossings(code: StudentCode): AnyNode[] {
  const isBound = (node: AnyNode): boolean => code.valuesOf(node).has(code.parameters[2]);
  const tests = code.nodes.flatMap((node) => {
    const operands = operandsOf(node, '<', '<=', '>', '>=');
    return operands.filter((_, i) => isBound(operands[1 - i]));
  });
  return quotientsIn(code).filter((quotient) => {
    const around = code.loops.map(code.within).filter((inside) => inside.has(quotient));
    return tests.some((tested) => code.inputsOf(tested).has(quotient) && around.some((inside) => inside.has(tested)));
  });
}

function quotientsIn(code: StudentCode): AnyNode[] {
  return code.nodes.filter((node) => {
    const [, divisor] = operandsOf(node, '/');
    return divisor && !isConstant(code, divisor);
  });
}
