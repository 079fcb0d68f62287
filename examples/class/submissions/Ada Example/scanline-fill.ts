import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const ys = vertices.map((v) => v.y);
  for (let row = Math.floor(Math.min(...ys)); row < Math.max(...ys); row++) {
    const y = row + 0.5;
    const crossings = vertices.flatMap((p, i) => {
      const q = vertices[(i + 1) % vertices.length];
      return p.y <= y === q.y <= y ? [] : [p.x + ((y - p.y) * (q.x - p.x)) / (q.y - p.y)];
    });
    crossings.sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      for (let x = Math.ceil(crossings[i] - 0.5); x + 0.5 < crossings[i + 1]; x++) plot(x, row);
    }
  }
}
