import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const lit = new Map<string, Point>();
  const wall = Math.max(...vertices.map((corner) => corner.x));
  // Each edge flips every pixel to its right.
  vertices.forEach((tail, n) => {
    const head = vertices[n === 0 ? vertices.length - 1 : n - 1];
    for (let y = Math.ceil(Math.min(tail.y, head.y) - 0.5); y < Math.max(tail.y, head.y) - 0.5; y++) {
      const cut = tail.x - ((tail.y - y - 0.5) * (tail.x - head.x)) / (tail.y - head.y);
      for (let x = Math.ceil(cut - 0.5); x <= wall; x++) if (!lit.delete(`${x} ${y}`)) lit.set(`${x} ${y}`, { x, y });
    }
  });
  for (const pixel of lit.values()) plot(pixel.x, pixel.y);
}
