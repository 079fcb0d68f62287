// The note on a renderer that keeps a depth for each pixel.
import { type MethodCheck, operandsOf, orderedBy, type StudentCode } from 'rastergrade/kit';

type Node = StudentCode['nodes'][number];

export const method: MethodCheck = {
  title: 'A depth buffer does not stand in for the flags',
  weight: 0,
  hint: 'A span knows all the polygons that cover its pixels. Compare those with each other, and store no depth.',
  functions: ['renderScene'],
  // The depth test: a value is compared with an entry of a list that has one for each pixel, and is stored in that list.
  finds: (code) =>
    code.nodes
      .filter((node) => node.type === 'AssignmentExpression' && isDepthTested(code, node.left, node.right))
      .map((node) => ({ node, does: 'stores the nearest depth so far for each pixel, as a z-buffer does' })),
};

function isDepthTested(code: StudentCode, entry: Node, stored: Node): boolean {
  const buffers = buffersOf(code, entry);
  const isEntry = (operand: Node): boolean =>
    [...code.valuesOf(operand)].some((one) => buffersOf(code, one).some((buffer) => buffers.includes(buffer)));
  const sums = [...code.valuesOf(stored)].filter((one) => operandsOf(one, '+').length > 0);
  const isDepth = (operand: Node): boolean => !isEntry(operand) && sums.some((sum) => code.valuesOf(operand).has(sum));
  return buffers.length > 0 && code.nodes.map(orderedBy).some((pair) => pair.some(isEntry) && pair.some(isDepth));
}

/** For `list[index]`, the places where that list may have been made with the canvas's width, or a multiple, as its size. */
function buffersOf(code: StudentCode, entry: Node): Node[] {
  if (entry.type !== 'MemberExpression' || !entry.computed) return [];
  const isWidth = (node: Node): boolean => code.valuesOf(node).has(code.parameters[1]);
  const isSize = (node: Node): boolean =>
    isWidth(node) || [...code.valuesOf(node)].some((one) => operandsOf(one, '*').some(isWidth));
  return [...code.valuesOf(entry.object)].filter((made) => sizesIn(made).some(isSize));
}

/** The n of `new Float32Array(n)`, `Array(n)` or `Array.from({ length: n })`, also where `fill` follows. */
function sizesIn(made: Node): Node[] {
  if (made.type !== 'NewExpression' && made.type !== 'CallExpression') return [];
  const { callee, arguments: given } = made;
  if (callee.type === 'Identifier') return /^(Float\d\d)?Array$/.test(callee.name) ? given.slice(0, 1) : [];
  if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return [];
  if (callee.property.name === 'fill') return sizesIn(callee.object);
  const isFrom = callee.property.name === 'from' && given[0]?.type === 'ObjectExpression';
  return isFrom && 'properties' in given[0]
    ? given[0].properties.flatMap((one) => ('value' in one ? [one.value] : []))
    : [];
}
