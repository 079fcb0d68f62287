// The note on a fill that tests every pixel against the polygon.
import { isConstant, type MethodCheck, operandsOf, type StudentCode } from 'rastergrade/kit';

type Node = StudentCode['nodes'][number];

export const method: MethodCheck = {
  title: "A point-in-polygon test of each pixel does not stand in for a row's spans",
  weight: 0,
  hint: 'All the pixels of a row share their crossings. Find those once, put them in order, and fill between them.',
  finds: (code) =>
    code.nodes
      .filter((node) => node.type === 'CallExpression' && code.valuesOf(node.callee).has(code.parameters[1]))
      .flatMap((plot) => testsBefore(code, plot))
      .map((node) => ({ node, does: 'tests each pixel against the edges, as a point-in-polygon test does' })),
};

/** The comparisons in a further loop that runs for each pixel, and works out where that pixel lies. */
function testsBefore(code: StudentCode, plot: Node): Node[] {
  const around = code.loops.filter((loop) => code.within(loop).has(plot));
  const coordinates = 'arguments' in plot ? plot.arguments : [];
  const pixelLoops = around.filter((loop) => coordinates.some((one) => code.variesWith(one).has(loop)));
  const innermost = pixelLoops.find((loop) => !around.some((other) => code.within(loop).has(other)));
  if (!innermost || pixelLoops.length < 2) return [];

  const usesOf = (node: Node): number => pixelLoops.filter((loop) => code.variesWith(node).has(loop)).length;
  // Crossings that the row has ready are only compared with the pixel. Finding one takes a product or a quotient.
  const findsCrossing = (node: Node): boolean => {
    const factors = operandsOf(node, '*', '/');
    return factors.length > 0 && !factors.some((one) => isConstant(code, one)) && usesOf(node) > 0;
  };
  return code.loops
    .filter((loop) => code.within(innermost).has(loop))
    .map((loop) => [...code.within(loop)])
    .filter((inside) => inside.some(findsCrossing))
    .flat()
    .filter((node) => operandsOf(node, '<', '<=', '>', '>=').length > 0 && usesOf(node) === pixelLoops.length);
}
