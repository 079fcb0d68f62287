// A second right answer: the weights from dot products, and the fill rule by testing a point just beside each centre.
import type { PlotColor, Point, Rgb } from 'rastergrade/types';

type Vertex = Point & { color: Rgb };

export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  const dot = (one: Point, other: Point): number => (one.x - a.x) * (other.x - a.x) + (one.y - a.y) * (other.y - a.y);
  const determinant = dot(b, b) * dot(c, c) - dot(b, c) ** 2;
  if (Math.abs(determinant) < 1e-12) return null;
  const v = (dot(c, c) * dot(p, b) - dot(b, c) * dot(p, c)) / determinant;
  const w = (dot(b, b) * dot(p, c) - dot(b, c) * dot(p, b)) / determinant;
  return [1 - v - w, v, w];
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  for (let x = Math.ceil(Math.max(a.x, b.x, c.x)); x >= Math.min(a.x, b.x, c.x) - 1; x--) {
    for (let y = Math.ceil(Math.max(a.y, b.y, c.y)); y >= Math.min(a.y, b.y, c.y) - 1; y--) {
      const weights = barycentric({ x: x + 0.5 + 1e-5, y: y + 0.5 + 1e-8 }, a, b, c);
      if (!weights?.every((weight) => weight > 0)) continue;
      const [u, v, w] = weights;
      plot(x, y, a.color.map((_, k) => u * a.color[k] + v * b.color[k] + w * c.color[k]) as Rgb);
    }
  }
}
