import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const heights = vertices.map(({ y }) => y).sort((a, b) => a - b);
  for (let y = Math.floor(heights[0]) + 0.5; y < heights[heights.length - 1]; y++) {
    let left = Infinity;
    let right = -Infinity;
    for (const [index, from] of vertices.entries()) {
      const to = vertices[index + 1] ?? vertices[0];
      if (y < Math.min(from.y, to.y) || y >= Math.max(from.y, to.y)) continue;
      const x = (from.x * (to.y - y) + to.x * (y - from.y)) / (to.y - from.y);
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
    for (let x = Math.ceil(left - 0.5); x + 0.5 < right; x++) plot(x, y - 0.5);
  }
}
