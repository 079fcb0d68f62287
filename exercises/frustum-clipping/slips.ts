// What wrong or fragile methods do with a case. Only cases.ts imports this, so it does not ship.
import { type FactSource, type Point4, predictions, range } from 'rastergrade/kit';
import * as reference from '../../reference/frustum-clipping.ts';
import type { ClipVertex } from './stub.ts';
import { AXES, clipSegment, coordinatesOf, outcode, positionsOf, type Segment } from './volume.ts';

/** How far a point is inside each of the six planes. */
export const margins = ({ x, y, z, w }: Point4): number[] => [w + x, w - x, w + y, w - y, w + z, w - z];

const right = reference.outcode;
const bits = (pair: (value: number) => number, p: Point4): number =>
  AXES.reduce((code, axis, i) => code + (pair(p[axis]) << (2 * i)), 0);
const mix = (from: number[], to: number[], t: number): number[] => from.map((value, i) => value + t * (to[i] - value));

function along([a, b]: Segment, t: number): ClipVertex {
  const [x, y, z, w] = mix(coordinatesOf(a), coordinatesOf(b), t);
  return { position: { x, y, z, w }, attributes: mix(a.attributes, b.attributes, t) };
}

/** The t's of the ends of the visible part. */
function interval(ends: Segment): number[] | undefined {
  const [a, b] = ends.map(({ position }, t) => ({ position, attributes: [t] }));
  return reference.clipSegment(a, b)?.map(({ attributes }) => attributes[0]);
}

const beyondOnePlane = ([a, b]: Segment): boolean => (right(a.position) & right(b.position)) > 0;

function clamped({ position: { x, y, z, w }, attributes }: ClipVertex): ClipVertex {
  const hold = (value: number): number => Math.min(Math.max(value, -w), w);
  return { position: { x: hold(x), y: hold(y), z: hold(z), w }, attributes };
}

/** Whether Cohen-Sutherland comes to an end in its usual forms, even if it takes the outcode of each new end afresh. */
export function settles(segment: Segment): boolean {
  return range(16).every((form) => {
    const [lowBitFirst, fromOutside, byDifference, bFirst] = range(4).map((bit) => form & (1 << bit));
    const ends = positionsOf(segment);
    return range(12).some(() => {
      const [a, b] = ends.map(right);
      if (a & b || !(a | b)) return true;
      const [out, code] = b && (bFirst || !a) ? [1, b] : [0, a];
      const plane = 31 - Math.clz32(lowBitFirst ? code & -code : code);
      const [p, q] = fromOutside ? [ends[out], ends[1 - out]] : ends;
      const t = margins(p)[plane] / (margins(p)[plane] - margins(q)[plane]);
      const cut = (k: keyof Point4): number => (byDifference ? p[k] + t * (q[k] - p[k]) : (1 - t) * p[k] + t * q[k]);
      ends[out] = { x: cut('x'), y: cut('y'), z: cut('z'), w: cut('w') };
      return false;
    });
  });
}

export const slips: FactSource[] = [
  predictions(outcode, right, {
    'unit-cube': (p) => right({ ...p, w: 1 }),
    'near-at-zero': (p) => (right(p) & ~16) | (p.z < 0 ? 16 : 0),
    'outcode-divides': (p) => bits((value) => +(value / p.w < -1) + 2 * +(value / p.w > 1), p),
    'absolute-w': (p) => right({ ...p, w: Math.abs(p.w) }),
    'one-bit-a-pair/low': (p) => bits((value) => (value < -p.w ? 1 : 2 * +(value > p.w)), p),
    'one-bit-a-pair/high': (p) => bits((value) => (value > p.w ? 2 : +(value < -p.w)), p),
    'open-boundary': (p) => bits((value) => +(value <= -p.w) + 2 * +(value >= p.w), p),
  }),
  predictions(clipSegment, reference.clipSegment, {
    clamps: (...ends) => (beyondOnePlane(ends) ? null : (ends.map(clamped) as Segment)),
    'no-empty-test'(...ends) {
      if (beyondOnePlane(ends)) return null;
      const [from, to] = positionsOf(ends).map(margins);
      const crossed = (outside: number[]): number[] =>
        outside.flatMap((margin, i) => (margin < 0 ? [from[i] / (from[i] - to[i])] : []));
      return [along(ends, Math.max(0, ...crossed(from))), along(ends, Math.min(1, ...crossed(to)))];
    },
    'attributes-on-screen'(...ends) {
      const ts = interval(ends);
      const onScreen = (t: number): number => (t * ends[1].position.w) / along(ends, t).position.w;
      return ts
        ? (ts.map((t) => ({ ...along(ends, t), attributes: along(ends, onScreen(t)).attributes })) as Segment)
        : null;
    },
  }),
];
