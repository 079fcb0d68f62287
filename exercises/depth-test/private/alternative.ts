// The depth function as three bits, as in OpenGL's own constants; the cheaper slope; and a fold over the fragments.
import type { Point3 } from 'rastergrade/types';
import type { DepthFunc, Fragment, Resolved } from '../stub.ts';

const FUNCS = ['never', 'less', 'equal', 'lequal', 'greater', 'notequal', 'gequal', 'always'];

const saturate = (value: number): number => (value < 0 ? 0 : Math.min(value, 1));

export function depthPasses(func: DepthFunc, incoming: number, stored: number): boolean {
  return ((FUNCS.indexOf(func) >> (1 + Math.sign(incoming - stored))) & 1) === 1;
}

export function windowDepth(z: number, near: number, far: number): number {
  return Math.fround(((1 - z) * saturate(near) + (1 + z) * saturate(far)) / 2);
}

export function polygonOffset(vertices: Point3[], factor: number, units: number, resolution: number): number {
  const shadow = (u: keyof Point3, v: keyof Point3): number =>
    Math.abs(vertices.reduce((sum, p, i) => sum + p[u] * (vertices[(i + 1) % 3][v] - vertices[(i + 2) % 3][v]), 0));
  const steepest = Math.max(shadow('z', 'y'), shadow('x', 'z')) / shadow('x', 'y');
  return Math.fround(resolution * units + steepest * factor);
}

export function resolvePixel(fragments: Fragment[], clearDepth: number, bits: number): Resolved {
  const most = (1 << bits) - 1;
  const level = (depth: number): number => Math.max(0, Math.min(most, Math.floor(depth * most + 0.5)));
  return fragments.reduce(
    (pixel: Resolved, { depth, offset, func, write }, shown) =>
      depthPasses(func, level(depth + offset), pixel.stored)
        ? { shown, stored: write ? level(depth + offset) : pixel.stored }
        : pixel,
    { shown: null, stored: level(clearDepth) },
  );
}
