import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const edges = vertices.map((a, k) => ({ a, b: vertices.at(k - 1) as Point }));
  const rows = vertices.map((vertex) => Math.round(vertex.y));
  for (let centre = Math.min(...rows) - 0.5; centre <= Math.max(...rows); centre += 1) {
    const stops = edges
      .filter(({ a, b }) => a.y > centre !== b.y > centre)
      .map(({ a, b }) => Math.ceil(b.x - 0.5 + ((a.x - b.x) * (centre - b.y)) / (a.y - b.y)))
      .sort();
    stops.forEach((stop, k) => {
      if (k % 2 === 1) for (let x = stops[k - 1]; x < stop; x++) plot(x, Math.floor(centre));
    });
  }
}
