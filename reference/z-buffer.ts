import type { PlotColor, Point, Point3, Rgb } from 'rastergrade/types';

export type Triangle = { vertices: [Point3, Point3, Point3]; color: Rgb; pixels: Point[] };

/** The z of the triangle's plane at (x, y). */
export function depthAt([a, b, c]: [Point3, Point3, Point3], x: number, y: number): number {
  // The cross product of two edges is the plane's normal.
  const u = { x: b.x - a.x, y: b.y - a.y, z: b.z - a.z };
  const v = { x: c.x - a.x, y: c.y - a.y, z: c.z - a.z };
  const normal = { x: u.y * v.z - u.z * v.y, y: u.z * v.x - u.x * v.z, z: u.x * v.y - u.y * v.x };
  // The way from a to any point of the plane is at right angles to it. Solve that for z.
  return a.z - (normal.x * (x - a.x) + normal.y * (y - a.y)) / normal.z;
}

/** Draws the triangles so that the nearest shows at each pixel, and returns the depth buffer. */
export function renderScene(triangles: Triangle[], width: number, height: number, plot: PlotColor): ArrayLike<number> {
  const depths = new Float64Array(width * height).fill(Infinity);
  for (const { vertices, color, pixels } of triangles) {
    for (const { x, y } of pixels) {
      const depth = depthAt(vertices, x + 0.5, y + 0.5);
      const index = y * width + x;
      // Strictly nearer, so that the earlier triangle keeps a tie.
      if (depth < depths[index]) {
        depths[index] = depth;
        plot(x, y, color);
      }
    }
  }
  return depths;
}
