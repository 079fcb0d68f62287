import type { PlotColor, Point3, Rgb, Vector3 } from 'rastergrade/types';
import { add, cross, dot, normalize, scale, subtract } from './vector.ts';

export type Camera = { eye: Point3; target: Point3; up: Vector3; fovY: number };

/** The points origin + t direction, for t > 0. The direction has length 1. */
export type Ray = { origin: Point3; direction: Vector3 };

export type Sphere = { kind: 'sphere'; centre: Point3; radius: number; color: Rgb };
export type Triangle = { kind: 'triangle'; vertices: [Point3, Point3, Point3]; color: Rgb };
export type Shape = Sphere | Triangle;
export type Hit = { index: number; t: number };

/** The ray from the eye through the centre of a pixel. */
export function rayThrough(
  { eye, target, up, fovY }: Camera,
  x: number,
  y: number,
  width: number,
  height: number,
): Ray {
  const forward = normalize(subtract(target, eye));
  const right = normalize(cross(forward, up));
  const upward = cross(right, forward);
  // The side of a pixel, on a canvas that stands at distance 1.
  const side = (2 * Math.tan(fovY / 2)) / height;
  const u = (x + 0.5 - width / 2) * side;
  const v = (y + 0.5 - height / 2) * side;
  return { origin: eye, direction: normalize(add(forward, add(scale(right, u), scale(upward, v)))) };
}

/** How far along the ray the sphere's surface is first met. */
export function hitSphere({ origin, direction }: Ray, { centre, radius }: Sphere): number | null {
  // The line meets the sphere where t² + 2 half t + constant = 0.
  const offset = subtract(origin, centre);
  const half = dot(offset, direction);
  const constant = dot(offset, offset) - radius * radius;
  const discriminant = half * half - constant;
  if (discriminant < 0) return null;
  const [entry, exit] = [-half - Math.sqrt(discriminant), -half + Math.sqrt(discriminant)];
  if (entry > 0) return entry;
  return exit > 0 ? exit : null;
}

/** How far along the ray the triangle is met: first its plane, and then the inner side of each edge. */
export function hitTriangle(ray: Ray, { vertices: [a, b, c] }: Triangle): number | null {
  const normal = cross(subtract(b, a), subtract(c, a));
  const approach = dot(normal, ray.direction);
  if (approach === 0) return null;
  const t = dot(normal, subtract(a, ray.origin)) / approach;
  if (t <= 0) return null;
  const p = pointAt(ray, t);
  const isWithin = (from: Point3, to: Point3): boolean =>
    dot(cross(subtract(to, from), subtract(p, from)), normal) >= 0;
  return isWithin(a, b) && isWithin(b, c) && isWithin(c, a) ? t : null;
}

/** The shape that the ray meets first. */
export function nearestHit(ray: Ray, shapes: Shape[]): Hit | null {
  let nearest: Hit | null = null;
  for (const [index, shape] of shapes.entries()) {
    const t = shape.kind === 'sphere' ? hitSphere(ray, shape) : hitTriangle(ray, shape);
    // Strictly nearer, so that the earlier shape keeps a tie.
    if (t !== null && (nearest === null || t < nearest.t)) nearest = { index, t };
  }
  return nearest;
}

/** Casts a ray through each pixel, and lights what it hits from the eye. */
export function renderScene(shapes: Shape[], camera: Camera, width: number, height: number, plot: PlotColor): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const ray = rayThrough(camera, x, y, width, height);
      const hit = nearestHit(ray, shapes);
      if (hit === null) continue;
      const shape = shapes[hit.index];
      const facing = Math.abs(dot(normalAt(shape, pointAt(ray, hit.t)), ray.direction));
      plot(x, y, shape.color.map((channel) => channel * facing) as Rgb);
    }
  }
}

function pointAt({ origin, direction }: Ray, t: number): Point3 {
  return add(origin, scale(direction, t));
}

function normalAt(shape: Shape, point: Point3): Vector3 {
  if (shape.kind === 'sphere') return normalize(subtract(point, shape.centre));
  const [a, b, c] = shape.vertices;
  return normalize(cross(subtract(b, a), subtract(c, a)));
}
