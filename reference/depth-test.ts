import type { Point3 } from 'rastergrade/types';
import { cross, subtract } from './vector.ts';

export type DepthFunc = 'never' | 'less' | 'equal' | 'lequal' | 'greater' | 'notequal' | 'gequal' | 'always';
export type Fragment = { depth: number; offset: number; func: DepthFunc; write: boolean };
export type Resolved = { shown: number | null; stored: number };

/** The incoming depth stands on the left of every comparison. */
export function depthPasses(func: DepthFunc, incoming: number, stored: number): boolean {
  const outcomes = {
    never: false,
    less: incoming < stored,
    equal: incoming === stored,
    lequal: incoming <= stored,
    greater: incoming > stored,
    notequal: incoming !== stored,
    gequal: incoming >= stored,
    always: true,
  };
  return outcomes[func];
}

/** Takes z from the range -1 to 1 into the depth range. */
export function windowDepth(z: number, near: number, far: number): number {
  const [from, to] = [clamp(near), clamp(far)];
  const share = (z + 1) / 2;
  return from + share * (to - from);
}

/** The more steeply a triangle is seen, the more a small error in x or y changes its depth, and the more it needs. */
export function polygonOffset(
  [a, b, c]: [Point3, Point3, Point3],
  factor: number,
  units: number,
  resolution: number,
): number {
  // Within the plane, normal · (dx, dy, dz) = 0. That gives the change of z for one pixel to the right, and for one up.
  const normal = cross(subtract(b, a), subtract(c, a));
  const [alongX, alongY] = [-normal.x / normal.z, -normal.y / normal.z];
  const slope = Math.hypot(alongX, alongY);
  return factor * slope + units * resolution;
}

/** Which fragment a pixel shows in the end, and what its depth buffer then holds. */
export function resolvePixel(fragments: Fragment[], clearDepth: number, bits: number): Resolved {
  const toFixedPoint = (depth: number): number => Math.round(depth * (2 ** bits - 1));
  let shown: number | null = null;
  let stored = toFixedPoint(clearDepth);
  for (const [index, { depth, offset, func, write }] of fragments.entries()) {
    // The test sees whole numbers only, so two surfaces that are closer than one step can tie.
    const incoming = toFixedPoint(clamp(depth + offset));
    if (!depthPasses(func, incoming, stored)) continue;
    shown = index;
    if (write) stored = incoming;
  }
  return { shown, stored };
}

function clamp(depth: number): number {
  return Math.min(Math.max(depth, 0), 1);
}
