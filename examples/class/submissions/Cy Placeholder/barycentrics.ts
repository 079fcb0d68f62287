import type { PlotColor, Point, Rgb } from 'rastergrade/types';

type Vertex = Point & { color: Rgb };

export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  const area = (q: Point, r: Point, s: Point) => q.x * (r.y - s.y) + r.x * (s.y - q.y) + s.x * (q.y - r.y);
  if (!area(a, b, c)) return null;
  return [area(p, b, c) / area(a, b, c), area(a, p, c) / area(a, b, c), area(a, b, p) / area(a, b, c)];
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  const low = (axis: 'x' | 'y') => Math.floor(Math.min(a[axis], b[axis], c[axis]));
  const high = (axis: 'x' | 'y') => Math.ceil(Math.max(a[axis], b[axis], c[axis]));
  for (let j = low('y'); j < high('y'); j += 1) {
    for (let i = low('x'); i < high('x'); i += 1) {
      const [u, v, w] = barycentric({ x: i + 0.5, y: j + 0.5 }, a, b, c) ?? [-1, -1, -1];
      const color = [0, 1, 2].map((n) => a.color[n] * u + b.color[n] * v + c.color[n] * w);
      if (Math.min(u, v, w) >= 0) plot(i, j, color as Rgb);
    }
  }
}
