// The note on a renderer that searches the triangles for each pixel.
import { type MethodCheck, orderedBy, quotientsIn, type StudentCode } from 'rastergrade/kit';

type Node = StudentCode['nodes'][number];

export const method: MethodCheck = {
  title: 'A search of the triangles for each pixel does not stand in for the depth buffer',
  weight: 0,
  hint: 'Take each triangle once. For each of its own pixels, compare its depth with what the buffer holds there.',
  functions: ['renderScene'],
  finds(code) {
    if (code.nodes.flatMap(orderedBy).some((operand) => isStored(code, operand))) return [];
    const [triangles, width, height] = code.parameters;
    const [searches, across, up] = [triangles, width, height].map((parameter) =>
      code.loops.filter((loop) => code.boundsOf(loop).some((bound) => code.inputsOf(bound).has(parameter))),
    );
    const isInOneOf = (loops: Node[], inner: Node): boolean => loops.some((loop) => code.within(loop).has(inner));
    const [columns, rows] = [across, up].map((loops) => loops.filter((loop) => !searches.includes(loop)));
    // A search works out depths, and is not part of the work on one triangle.
    const quotients = quotientsIn(code);
    return searches
      .filter((search) => !isInOneOf(searches, search) && quotients.some((one) => code.within(search).has(one)))
      .filter((search) => isInOneOf(columns, search) && isInOneOf(rows, search))
      .map((node) => ({ node, does: 'searches the triangles for each pixel of the canvas' }));
  },
};

/** Whether the value may be read from a buffer, which any list or map may be. */
function isStored(code: StudentCode, operand: Node): boolean {
  return [...code.valuesOf(operand)].some((node) => {
    if (node.type === 'MemberExpression' && node.computed) return true;
    const method = node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && node.callee.property;
    return method && method.type === 'Identifier' && /^(get|at)$/.test(method.name);
  });
}
