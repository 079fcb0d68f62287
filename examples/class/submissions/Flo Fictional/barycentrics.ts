import type { PlotColor, Point, Rgb } from 'rastergrade/types';

type Vertex = Point & { color: Rgb };

export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  const parts = [
    [b, c],
    [c, a],
    [a, b],
  ].map(([m, n]) => (m.x - p.x) * (n.y - p.y) - (n.x - p.x) * (m.y - p.y));
  const total = parts[0] + parts[1] + parts[2];
  return Math.abs(total) < 1e-12 ? null : [parts[0] / total, parts[1] / total, parts[2] / total];
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  const start = { x: Math.floor(Math.min(a.x, b.x, c.x)) + 0.5, y: Math.floor(Math.min(a.y, b.y, c.y)) + 0.5 };
  for (const p = { ...start }; p.y <= Math.max(a.y, b.y, c.y); p.y++) {
    for (p.x = start.x; p.x <= Math.max(a.x, b.x, c.x); p.x++) {
      const k = barycentric(p, a, b, c);
      if (k && k[0] >= 0 && k[1] >= 0 && k[2] >= 0) {
        const [red, green, blue] = b.color.map((value, i) => value * k[1] + a.color[i] * k[0] + c.color[i] * k[2]);
        plot(p.x - 0.5, p.y - 0.5, [red, green, blue]);
      }
    }
  }
}
