import type { PlotColor, Point, Rgb } from 'rastergrade/types';

type Vertex = Point & { color: Rgb };

export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  const [e, f, g] = [b, c, p].map((q) => ({ x: q.x - a.x, y: q.y - a.y }));
  const size = e.x * f.y - f.x * e.y;
  const beta = (g.x * f.y - f.x * g.y) / size;
  const gamma = (e.x * g.y - g.x * e.y) / size;
  return size ? [1 - beta - gamma, beta, gamma] : null;
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  const corners = [a, b, c];
  const [columns, rows] = [corners.map((v) => Math.floor(v.x)), corners.map((v) => Math.floor(v.y))];
  for (let row = Math.min(...rows); row <= Math.max(...rows); row++) {
    for (let column = Math.min(...columns); column <= Math.max(...columns); column++) {
      const share = barycentric({ x: column, y: row }, a, b, c);
      if (share === null || share.some((part) => part < 0)) continue;
      const color: Rgb = [0, 0, 0];
      for (let n = 0; n < 9; n++) color[n % 3] += share[Math.floor(n / 3)] * corners[Math.floor(n / 3)].color[n % 3];
      plot(column, row, color);
    }
  }
}
