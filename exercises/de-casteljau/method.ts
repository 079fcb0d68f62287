// The note on a curve that is worked out by the Bernstein formula.
import {
  isConstant,
  type MethodCheck,
  mathArguments,
  mayBeNumber,
  operandsOf,
  type StudentCode,
} from 'rastergrade/kit';

type Node = StudentCode['nodes'][number];

export const method: MethodCheck = {
  title: "The Bernstein formula does not stand in for de Casteljau's rows",
  weight: 0,
  hint: "De Casteljau's algorithm needs no powers and no binomial coefficients: each row comes from the one before it.",
  functions: ['evaluate', 'subdivide'],
  finds: (code) =>
    code.nodes
      .filter((node) => isPower(code, node) || isRunningPower(code, node))
      .map((node) => ({ node, does: 'works out the powers of t or of 1 − t, as the Bernstein formula does' })),
};

/** A fixed exponent is no evidence: it may be a distance, or a shortcut for a cubic. */
function isPower(code: StudentCode, node: Node): boolean {
  const [base, exponent] = [...operandsOf(node, '**'), ...mathArguments(node, 'pow')];
  return exponent !== undefined && isShare(code, base) && !isConstant(code, exponent);
}

/** A product that starts at 1 and is multiplied again and again, with no control point in it. */
function isRunningPower(code: StudentCode, node: Node): boolean {
  const factors = operandsOf(node, '*');
  if (factors.length === 0 || code.inputsOf(node).has(code.parameters[0])) return false;
  return factors.some(
    (one, i) => code.valuesOf(one).has(node) && mayBeNumber(code, one, 1) && isShare(code, factors[1 - i]),
  );
}

/** Whether the node may be t or 1 − t. */
function isShare(code: StudentCode, node: Node): boolean {
  const isT = (one: Node): boolean => code.valuesOf(one).has(code.parameters[1]);
  const isRest = (one: Node): boolean => {
    const [whole, part] = operandsOf(one, '-');
    return part !== undefined && mayBeNumber(code, whole, 1) && isT(part);
  };
  return isT(node) || [...code.valuesOf(node)].some(isRest);
}
