import type { Plot, Point } from './types.ts';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const ys = vertices.map((v) => v.y);
  for (let y = Math.floor(Math.min(...ys)); y < Math.max(...ys); y++) {
    const xs: number[] = [];
    vertices.forEach((a, i) => {
      const b = vertices[(i + 1) % vertices.length];
      if (a.y <= y + 0.5 !== b.y <= y + 0.5) xs.push(a.x + ((y + 0.5 - a.y) * (b.x - a.x)) / (b.y - a.y));
    });
    xs.sort();
    for (let i = 0; i < xs.length; i += 2) {
      for (let x = Math.ceil(xs[i] - 0.5); x + 0.5 < xs[i + 1]; x++) plot(x, y);
    }
  }
}
