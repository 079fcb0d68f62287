import { barycentric } from './barycentrics.ts';
import type { PlotColor, Point, Point3, Rgb } from './types.ts';

type Triangle = { vertices: [Point3, Point3, Point3]; color: Rgb; pixels: Point[] };

export function depthAt([a, b, c]: [Point3, Point3, Point3], x: number, y: number): number {
  const [u, v, w] = barycentric({ x, y }, a, b, c) ?? [1, 0, 0];
  return u * a.z + v * b.z + w * c.z;
}

export function renderScene(triangles: Triangle[], width: number, height: number, plot: PlotColor): number[] {
  const buffer: number[] = new Array(width * height).fill(Infinity);
  for (const triangle of triangles) {
    for (const { x, y } of triangle.pixels) {
      const z = depthAt(triangle.vertices, x + 0.5, y + 0.5);
      if (z < buffer[y * width + x]) {
        buffer[y * width + x] = z;
        plot(x, y, triangle.color);
      }
    }
  }
  return buffer;
}
