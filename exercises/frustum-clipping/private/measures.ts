// What fragile methods do with a case.
import { type Point4, range } from 'rastergrade/kit';
import * as reference from '../../../reference/frustum-clipping.ts';
import { positionsOf, type Segment } from '../functions.ts';

/** How far a point is inside each of the six planes. */
export const margins = ({ x, y, z, w }: Point4): number[] => [w + x, w - x, w + y, w - y, w + z, w - z];

/** Whether Cohen-Sutherland comes to an end in its usual forms, even if it takes the outcode of each new end afresh. */
export function settles(segment: Segment): boolean {
  return range(16).every((form) => {
    const [lowBitFirst, fromOutside, byDifference, bFirst] = range(4).map((bit) => form & (1 << bit));
    const ends = positionsOf(segment);
    return range(12).some(() => {
      const [a, b] = ends.map(reference.outcode);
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
