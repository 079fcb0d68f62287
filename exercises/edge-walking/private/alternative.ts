// A second right answer: x and the colour advance by constant steps, and the long edge is cut at a fourth vertex.
import type { PlotColor, Point, Rgb } from 'rastergrade/types';

type Vertex = Point & { color: Rgb };
type Trapezoid = { bottom: number; top: number; left: Vertex[]; right: Vertex[] };

/** x and the three channels at a height, and their change for each row. */
function walker([from, to]: Vertex[], y: number): { now: number[]; step: number[] } {
  const [first, last] = [from, to].map(({ x, color }) => [x, ...color]);
  const step = first.map((value, k) => (last[k] - value) / (to.y - from.y));
  return { now: first.map((value, k) => value + (y - from.y) * step[k]), step };
}

export function fillTrapezoid({ bottom, top, left, right }: Trapezoid, plot: PlotColor): void {
  const first = Math.ceil(bottom - 0.5) + 0.5;
  const [l, r] = [walker(left, first), walker(right, first)];
  for (let y = first; y < top; y++) {
    const across = l.now.map((value, k) => (r.now[k] - value) / (r.now[0] - l.now[0]));
    for (let x = Math.ceil(l.now[0] - 0.5) + 0.5; x < r.now[0]; x++) {
      plot(x - 0.5, y - 0.5, [1, 2, 3].map((k) => l.now[k] + (x - l.now[0]) * across[k]) as Rgb);
    }
    for (const edge of [l, r]) edge.now = edge.now.map((value, k) => value + edge.step[k]);
  }
}

export function splitTriangle(a: Vertex, b: Vertex, c: Vertex): Trapezoid[] {
  if (a.y > b.y) [a, b] = [b, a];
  if (b.y > c.y) [b, c] = [c, b];
  if (a.y > b.y) [a, b] = [b, a];
  const [x, ...color] = walker([a, c], b.y).now;
  const cut = { x, y: b.y, color: color as Rgb };
  const [l, r] = b.x < cut.x ? [b, cut] : [cut, b];
  const parts: Trapezoid[] = [];
  if (b.y < c.y) parts.push({ bottom: b.y, top: c.y, left: [l, c], right: [r, c] });
  if (a.y < b.y) parts.push({ bottom: a.y, top: b.y, left: [a, l], right: [a, r] });
  return parts;
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  for (const part of splitTriangle(a, b, c)) fillTrapezoid(part, plot);
}
