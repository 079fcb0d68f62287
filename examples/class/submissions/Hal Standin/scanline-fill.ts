import type { Plot, Point } from 'rastergrade/types';

export function fillPolygon(vertices: Point[], plot: Plot): void {
  let y = Math.ceil(vertices.reduce((least, v) => Math.min(least, v.y), Infinity) - 0.5);
  for (; vertices.some((v) => v.y > y + 0.5); y++) {
    const found = [];
    for (let n = 1; n <= vertices.length; n++) {
      const { x: xa, y: ya } = vertices[n - 1];
      const { x: xb, y: yb } = vertices[n % vertices.length];
      if (ya > y + 0.5 !== yb > y + 0.5) found.push(xa + ((xb - xa) * (y + 0.5 - ya)) / (yb - ya));
    }
    found.sort();
    for (let n = 1; n < found.length; n += 2) {
      for (let x = Math.ceil(found[n - 1] - 0.5); x < Math.ceil(found[n] - 0.5); x++) plot(x, y);
    }
  }
}
