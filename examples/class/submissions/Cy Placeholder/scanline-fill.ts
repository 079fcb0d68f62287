import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  vertices.forEach(({ x, y }) => {
    box.left = Math.min(box.left, Math.floor(x));
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, Math.floor(y));
    box.top = Math.max(box.top, y);
  });
  for (let y = box.bottom; y <= box.top; y += 1) {
    const hits: number[] = [];
    for (let i = 0, j = vertices.length - 1; i < vertices.length; j = i++) {
      const [one, two] = [vertices[i], vertices[j]];
      if (one.y > y !== two.y > y) hits.push(((two.x - one.x) * (y - one.y)) / (two.y - one.y) + one.x);
    }
    for (let x = box.left; x <= box.right; x += 1) if (hits.filter((hit) => hit > x).length % 2) plot(x, y);
  }
}
