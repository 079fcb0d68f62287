import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  vertices.forEach(({ x, y }) => {
    bounds.left = Math.min(bounds.left, Math.floor(x));
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.min(bounds.bottom, Math.floor(y));
    bounds.top = Math.max(bounds.top, y);
  });
  for (let y = bounds.bottom; y <= bounds.top; y += 1) {
    const cuts: number[] = [];
    for (let i = 0, j = vertices.length - 1; i < vertices.length; j = i++) {
      const [start, end] = [vertices[i], vertices[j]];
      if (start.y > y !== end.y > y) cuts.push(((end.x - start.x) * (y - start.y)) / (end.y - start.y) + start.x);
    }
    for (let x = bounds.left; x <= bounds.right; x += 1) if (cuts.filter((cut) => cut > x).length % 2) plot(x, y);
  }
}
