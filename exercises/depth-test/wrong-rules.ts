// What common mistakes return, for the diagnoses. Like cases.ts, this stays with the instructor.
import { type FactSource, predictions } from 'rastergrade/kit';
import * as reference from '../../reference/depth-test.ts';
import { cross, subtract } from '../../reference/vector.ts';
import { type Arrivals, depthPasses, type Offset, polygonOffset, resolvePixel, windowDepth } from './functions.ts';
import type { Fragment, Resolved } from './stub.ts';

const clamp = (depth: number): number => Math.min(Math.max(depth, 0), 1);
const between = (z: number, from: number, to: number): number => from + ((z + 1) / 2) * (to - from);

/** `area` is twice the triangle's, and negative if it runs clockwise. */
type Slope = (alongX: number, alongY: number, area: number) => number;

function withSlope(slope: Slope): (...args: Offset) => number {
  return ([a, b, c], factor, units, resolution) => {
    const { x, y, z } = cross(subtract(b, a), subtract(c, a));
    return factor * slope(-x / z, -y / z, z) + units * resolution;
  };
}

const cheap = (x: number, y: number): number => Math.max(Math.abs(x), Math.abs(y));

/** The mistakes that can go with either right slope. */
const offsetRules = Object.entries({ exact: (x: number, y: number) => Math.hypot(x, y), cheap }).flatMap(
  ([name, size]): [string, (...args: Offset) => number][] => [
    [`units-unscaled/${name}`, (vertices, factor, units) => withSlope(size)(vertices, factor, units, 1)],
    [`factor-units-swapped/${name}`, (vertices, factor, units, step) => withSlope(size)(vertices, units, factor, step)],
    [`slope-undivided/${name}`, withSlope((x, y, area) => size(x, y) * Math.abs(area))],
    [`slope-signed/${name}`, withSlope((x, y, area) => size(x, y) * Math.sign(area))],
  ],
);

type Habits = {
  limit?: (depth: number) => number;
  /** From a depth to what is compared, and from that to what is returned. */
  level?: (depth: number, most: number) => number;
  finish?: (stored: number, most: number) => number;
  /** The depth that a fragment leaves in the buffer, if any. */
  leaves?: (fragment: Fragment, passed: boolean) => number | false;
};

const nearest = (depth: number, most: number): number => Math.round(depth * most);

function resolving({
  limit = clamp,
  level = nearest,
  finish = (stored) => stored,
  leaves = ({ depth, offset, write }, passed) => passed && write && depth + offset,
}: Habits): (...args: Arrivals) => Resolved {
  return (fragments, clearDepth, bits) => {
    const most = 2 ** bits - 1;
    const pixel: Resolved = { shown: null, stored: level(clearDepth, most) };
    for (const [index, fragment] of fragments.entries()) {
      const incoming = level(limit(fragment.depth + fragment.offset), most);
      const passed = reference.depthPasses(fragment.func, incoming, pixel.stored);
      const left = leaves(fragment, passed);
      if (passed) pixel.shown = index;
      if (left !== false) pixel.stored = level(limit(left), most);
    }
    return { ...pixel, stored: finish(pixel.stored, most) };
  };
}

function changing(change: (fragment: Fragment) => Partial<Fragment>): (...args: Arrivals) => Resolved {
  return (fragments, ...rest) =>
    reference.resolvePixel(
      fragments.map((fragment) => ({ ...fragment, ...change(fragment) })),
      ...rest,
    );
}

export const wrongRules: FactSource[] = [
  predictions(depthPasses, reference.depthPasses, {
    'sides-swapped': (func, incoming, stored) => reference.depthPasses(func, stored, incoming),
  }),
  predictions(windowDepth, reference.windowDepth, {
    'z-from-zero': (z, near, far) => reference.windowDepth(2 * z - 1, near, far),
    'range-ignored': (z) => between(z, 0, 1),
    'range-width': (z, near, far) => clamp(near) + between(z, 0, clamp(far)),
    'range-sorted/ends': (z, near, far) => reference.windowDepth(z, Math.min(near, far), Math.max(near, far)),
    'range-sorted/length': (z, near, far) => clamp(near) + between(z, 0, Math.abs(clamp(far) - clamp(near))),
    'ends-unclamped/never': between,
    'ends-unclamped/late': (z, near, far) => clamp(between(z, near, far)),
  }),
  predictions(
    polygonOffset,
    reference.polygonOffset,
    {
      ...Object.fromEntries(offsetRules),
      'no-slope': withSlope(() => 0),
      'slope-summed': withSlope((x, y) => Math.abs(x) + Math.abs(y)),
      'slope-one-axis/x': withSlope((x) => Math.abs(x)),
      'slope-one-axis/y': withSlope((_, y) => Math.abs(y)),
      'slope-signed/rising': withSlope((x, y) => Math.max(x, y)),
      'slope-signed/falling': withSlope((x, y) => Math.max(-x, -y)),
    },
    (...args) => ({ cheap: withSlope(cheap)(...args) }),
  ),
  predictions(resolvePixel, reference.resolvePixel, {
    'clear-ignored': (fragments, _, bits) => reference.resolvePixel(fragments, 1, bits),
    'always-less': changing(() => ({ func: 'less' })),
    'failed-stored': resolving({ leaves: ({ depth, offset, write }) => write && depth + offset }),
    'mask-ignored': changing(() => ({ write: true })),
    'mask-hides': changing(({ write }) => (write ? {} : { func: 'never' })),
    'offset-ignored': changing(() => ({ offset: 0 })),
    'offset-not-stored': resolving({ leaves: ({ depth, write }, passed) => passed && write && depth }),
    'not-clamped': resolving({ limit: (depth) => depth }),
    'rounded-down': resolving({ level: (depth, most) => Math.floor(depth * most) }),
    'scale-too-large': resolving({ level: (depth, most) => nearest(depth, most + 1) }),
    'rounded-late': resolving({ level: (depth) => depth, finish: nearest }),
  }),
];
