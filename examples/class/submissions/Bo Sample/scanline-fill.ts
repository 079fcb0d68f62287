import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const rows = new Map<number, number[]>();
  let last = vertices[vertices.length - 1];
  for (const next of vertices) {
    const [low, high] = last.y < next.y ? [last, next] : [next, last];
    for (let y = Math.ceil(low.y - 0.5); y + 0.5 < high.y; y++) {
      const x = low.x + ((high.x - low.x) * (y + 0.5 - low.y)) / (high.y - low.y);
      rows.set(y, [...(rows.get(y) ?? []), x]);
    }
    last = next;
  }
  for (const [y, xs] of rows) {
    xs.sort();
    while (xs.length > 0) {
      const [from, to] = xs.splice(0, 2);
      for (let x = Math.ceil(from - 0.5); x < to - 0.5; x++) plot(x, y);
    }
  }
}
