import type { PlotColor, Point, Rgb } from 'rastergrade/types';

type Vertex = Point & { color: Rgb };

export function barycentric(p: Point, a: Point, b: Point, c: Point): [number, number, number] | null {
  const det = (b.y - c.y) * (a.x - c.x) + (c.x - b.x) * (a.y - c.y);
  if (det === 0) return null;
  const u = (b.y - c.y) * (p.x - c.x) + (c.x - b.x) * (p.y - c.y);
  const v = (c.y - a.y) * (p.x - c.x) + (a.x - c.x) * (p.y - c.y);
  return [u / det, v / det, (det - u - v) / det];
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  const xs = [a.x, b.x, c.x].sort((m, n) => m - n);
  const ys = [a.y, b.y, c.y].sort((m, n) => m - n);
  for (let x = Math.floor(xs[0]); x <= xs[2]; x++) {
    for (let y = Math.floor(ys[0]); y <= ys[2]; y++) {
      const weights = barycentric({ x: x + 0.5, y: y + 0.5 }, a, b, c);
      if (!weights?.every((weight) => weight >= 0)) continue;
      const mix = (i: number) => [a, b, c].reduce((sum, corner, k) => sum + weights[k] * corner.color[i], 0);
      plot(x, y, [mix(0), mix(1), mix(2)]);
    }
  }
}
