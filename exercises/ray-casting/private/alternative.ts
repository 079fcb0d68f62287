// With arrays for vectors: the sphere by its nearest approach, the triangle by Möller and Trumbore's method.
import type { PlotColor, Point3, Rgb } from 'rastergrade/types';
import type { Camera, Hit, Ray, Shape, Sphere, Triangle } from '../stub.ts';

const EPSILON = 1e-6;

const list = ({ x, y, z }: Point3): number[] => [x, y, z];
const between = (from: Point3, to: Point3): number[] => [to.x - from.x, to.y - from.y, to.z - from.z];
const inner = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const outer = ([a, b, c]: number[], [d, e, f]: number[]): number[] => [b * f - c * e, c * d - a * f, a * e - b * d];
const unit = (v: number[]): number[] => v.map((one) => one / Math.hypot(...v));

export function rayThrough(camera: Camera, column: number, row: number, width: number, height: number): Ray {
  const back = unit(between(camera.target, camera.eye));
  const lean = inner(list(camera.up), back);
  const up = unit(list(camera.up).map((one, i) => one - lean * back[i]));
  const right = outer(up, back);
  const distance = height / Math.tan(camera.fovY / 2);
  const [across, above] = [2 * column + 1 - width, 2 * row + 1 - height];
  const [x, y, z] = unit(back.map((one, i) => across * right[i] + above * up[i] - distance * one));
  return { origin: { ...camera.eye }, direction: { x, y, z } };
}

export function hitSphere(ray: Ray, sphere: Sphere): number | null {
  const toCentre = between(ray.origin, sphere.centre);
  const gap = Math.hypot(...outer(toCentre, list(ray.direction)));
  if (gap > sphere.radius) return null;
  const [middle, reach] = [inner(toCentre, list(ray.direction)), Math.sqrt(sphere.radius ** 2 - gap ** 2)];
  return [middle - reach, middle + reach].find((t) => t > EPSILON) ?? null;
}

export function hitTriangle(ray: Ray, { vertices: [a, b, c] }: Triangle): number | null {
  const [first, second, start] = [between(a, b), between(a, c), between(a, ray.origin)];
  const [p, q] = [outer(list(ray.direction), second), outer(start, first)];
  const determinant = inner(first, p);
  if (Math.abs(determinant) < EPSILON) return null;
  const beta = inner(start, p) / determinant;
  const gamma = inner(list(ray.direction), q) / determinant;
  if (beta < 0 || gamma < 0 || beta + gamma > 1) return null;
  const t = inner(second, q) / determinant;
  return t > EPSILON ? t : null;
}

export function nearestHit(ray: Ray, shapes: Shape[]): Hit | null {
  const all = shapes.map((shape) => ('radius' in shape ? hitSphere(ray, shape) : hitTriangle(ray, shape)) ?? Infinity);
  const t = Math.min(...all);
  return t < Infinity ? { t, index: all.indexOf(t) } : null;
}

export function renderScene(shapes: Shape[], camera: Camera, width: number, height: number, plot: PlotColor): void {
  for (let i = width * height - 1; i >= 0; i--) {
    const [x, y] = [Math.floor(i / height), i % height];
    const ray = rayThrough(camera, x, y, width, height);
    const hit = nearestHit(ray, shapes);
    if (!hit) continue;
    const [shape, direction] = [shapes[hit.index], list(ray.direction)];
    const normal =
      'radius' in shape
        ? between(shape.centre, ray.origin).map((one, k) => one + hit.t * direction[k])
        : outer(between(shape.vertices[1], shape.vertices[0]), between(shape.vertices[1], shape.vertices[2]));
    const cosine = Math.abs(inner(unit(normal), direction));
    plot(x, y, shape.color.map((channel) => cosine * channel) as Rgb);
  }
}
