import type { PlotColor, Point, Rgb } from 'rastergrade/types';

export type Vertex = Point & { color: Rgb };

/** Twice the area of the triangle (from, to, p): positive if p is to the left of the edge, negative if to its right. */
function edgeFunction(from: Point, to: Point, p: Point): number {
  return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
}

/** The weights of a, b and c that give p, or null if the triangle has no area. */
export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  const whole = edgeFunction(a, b, c);
  if (whole === 0) return null;
  // A vertex weighs as much as the triangle that p makes with the opposite edge.
  return [edgeFunction(b, c, p) / whole, edgeFunction(c, a, p) / whole, edgeFunction(a, b, p) / whole];
}

/** Fills a triangle with interpolated colours, by stepping its three edge functions over its bounding box. */
export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  [a, b, c] = [a, b, c].map(snap);
  // Counterclockwise, the inside is to the left of every edge.
  if (edgeFunction(a, b, c) < 0) [b, c] = [c, b];
  const area = edgeFunction(a, b, c);
  if (area === 0) return;

  const [left, right] = [Math.floor(Math.min(a.x, b.x, c.x)), Math.max(a.x, b.x, c.x)];
  const [bottom, top] = [Math.floor(Math.min(a.y, b.y, c.y)), Math.max(a.y, b.y, c.y)];
  const first = { x: left + 0.5, y: bottom + 0.5 };
  const [edgeA, edgeB, edgeC] = [setUp(b, c, first), setUp(c, a, first), setUp(a, b, first)];

  for (let y = bottom; y < top; y++) {
    let [u, v, w] = [edgeA.rowStart, edgeB.rowStart, edgeC.rowStart];
    for (let x = left; x < right; x++) {
      if (admits(edgeA, u) && admits(edgeB, v) && admits(edgeC, w)) {
        const mix = (k: number): number => (u * a.color[k] + v * b.color[k] + w * c.color[k]) / area;
        plot(x, y, [mix(0), mix(1), mix(2)]);
      }
      u += edgeA.perColumn;
      v += edgeB.perColumn;
      w += edgeC.perColumn;
    }
    for (const edge of [edgeA, edgeB, edgeC]) edge.rowStart += edge.perRow;
  }
}

const SUBPIXELS = 65_536;

/** As in a GPU, vertices move to a fine grid. Every sum is then exact, so two triangles agree on a shared edge. */
function snap({ x, y, color }: Vertex): Vertex {
  return { x: Math.round(x * SUBPIXELS) / SUBPIXELS, y: Math.round(y * SUBPIXELS) / SUBPIXELS, color };
}

/** An edge function is linear, so a step to the right or up changes it by a constant. */
type Edge = { rowStart: number; perColumn: number; perRow: number; ownsTies: boolean };

function setUp(from: Point, to: Point, first: Point): Edge {
  // Going counterclockwise, a left edge runs down and a bottom edge to the right.
  const ownsTies = to.y === from.y ? to.x > from.x : to.y < from.y;
  return { rowStart: edgeFunction(from, to, first), perColumn: from.y - to.y, perRow: to.x - from.x, ownsTies };
}

function admits(edge: Edge, value: number): boolean {
  return value > 0 || (value === 0 && edge.ownsTies);
}
