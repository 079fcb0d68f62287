import type { PlotColor, Point, Rgb } from './types.ts';

type Vertex = Point & { color: Rgb };

function area(a: Point, b: Point, c: Point): number {
  return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
}

export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  const total = area(a, b, c);
  return total === 0 ? null : [area(p, b, c) / total, area(a, p, c) / total, area(a, b, p) / total];
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  for (let y = Math.floor(Math.min(a.y, b.y, c.y)); y < Math.max(a.y, b.y, c.y); y++) {
    for (let x = Math.floor(Math.min(a.x, b.x, c.x)); x < Math.max(a.x, b.x, c.x); x++) {
      const w = barycentric({ x: x + 0.5, y: y + 0.5 }, a, b, c);
      if (!w || w[0] < 0 || w[1] < 0 || w[2] < 0) continue;
      plot(x, y, [0, 1, 2].map((k) => w[0] * a.color[k] + w[1] * b.color[k] + w[2] * c.color[k]) as Rgb);
    }
  }
}
