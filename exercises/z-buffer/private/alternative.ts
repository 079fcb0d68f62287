// A second right answer: depth from barycentric weights, and a search for the nearest triangle at each pixel in turn.
import type { PlotColor, Point, Point3, Rgb } from 'rastergrade/types';

type Triangle = { vertices: [Point3, Point3, Point3]; color: Rgb; pixels: Point[] };

export function depthAt([a, b, c]: [Point3, Point3, Point3], x: number, y: number): number {
  const area = (b.y - c.y) * (a.x - c.x) + (c.x - b.x) * (a.y - c.y);
  const u = ((b.y - c.y) * (x - c.x) + (c.x - b.x) * (y - c.y)) / area;
  const v = ((c.y - a.y) * (x - c.x) + (a.x - c.x) * (y - c.y)) / area;
  return u * a.z + v * b.z + (1 - u - v) * c.z;
}

export function renderScene(triangles: Triangle[], width: number, height: number, plot: PlotColor): ArrayLike<number> {
  const depths = new Float32Array(width * height);
  const covered = triangles.map(({ pixels }) => new Set(pixels.map(({ x, y }) => `${x},${y}`)));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [nearest] = triangles
        .filter((_, i) => covered[i].has(`${x},${y}`))
        .map(({ vertices, color }) => ({ color, depth: depthAt(vertices, x + 0.5, y + 0.5) }))
        .sort((one, other) => one.depth - other.depth);
      depths[y * width + x] = nearest ? nearest.depth : Infinity;
      if (nearest) plot(x, y, nearest.color);
    }
  }
  return depths;
}
