// A second right answer: a ray to the right from every centre in the bounding box.
import type { Plot, Point } from 'rastergrade/types';

function contains(vertices: Point[], x: number, y: number): boolean {
  let crossings = 0;
  vertices.forEach((to, i) => {
    const from = vertices[(i || vertices.length) - 1];
    const slope = (to.y - from.y) / (to.x - from.x);
    if (from.y > y !== to.y > y && x < from.x + (y - from.y) / slope) crossings++;
  });
  return crossings % 2 === 1;
}

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const [xs, ys] = [vertices.map(({ x }) => x), vertices.map(({ y }) => y)];
  for (let x = Math.floor(Math.min(...xs)); x <= Math.max(...xs); x++) {
    for (let y = Math.floor(Math.min(...ys)); y <= Math.max(...ys); y++) {
      if (contains(vertices, x + 0.5, y + 0.5)) plot(x, y);
    }
  }
}
