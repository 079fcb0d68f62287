import type { PlotColor, Point, Rgb } from 'rastergrade/types';

type Vertex = Point & { color: Rgb };

const cross = (s: Point, t: Point, p: Point) => (t.x - s.x) * (p.y - s.y) - (t.y - s.y) * (p.x - s.x);

export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  const whole = cross(a, b, c);
  return whole === 0 ? null : [cross(b, c, p) / whole, cross(c, a, p) / whole, cross(a, b, p) / whole];
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  if (cross(a, b, c) < 0) [b, c] = [c, b];
  const covers = (s: Point, t: Point, p: Point) => (cross(s, t, p) || s.y - t.y || t.x - s.x) > 0;
  for (let y = Math.floor(Math.min(a.y, b.y, c.y)); y < Math.max(a.y, b.y, c.y); y++) {
    for (let x = Math.floor(Math.min(a.x, b.x, c.x)); x < Math.max(a.x, b.x, c.x); x++) {
      const p = { x: x + 0.5, y: y + 0.5 };
      const w = barycentric(p, a, b, c);
      if (!w || !covers(a, b, p) || !covers(b, c, p) || !covers(c, a, p)) continue;
      plot(x, y, a.color.map((_, i) => w[0] * a.color[i] + w[1] * b.color[i] + w[2] * c.color[i]) as Rgb);
    }
  }
}
