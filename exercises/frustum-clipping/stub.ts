import type { Point4 } from 'rastergrade/types';

/**
 * A vertex after the projection matrix and before the divide by w, with whatever travels with it: a colour, a normal,
 * texture coordinates. The vertices of one call have equally many attributes, perhaps none.
 */
export type ClipVertex = { position: Point4; attributes: number[] };

export type ClipTriangle = [ClipVertex, ClipVertex, ClipVertex];

/**
 * The clip volume is -w <= x <= w, -w <= y <= w and -w <= z <= w: its boundary is inside. Gives the sum of one bit for
 * each of these six that p breaks:
 *
 *     1: x < -w      4: y < -w      16: z < -w
 *     2: x > w       8: y > w       32: z > w
 *
 * w may be 0 or negative. Both bits of a pair can then be set.
 */
export function outcode(p: Point4): number {
  throw new Error('Not started');
}

/**
 * The part of the segment that lies in the clip volume, in the direction from a to b, or null if there is none.
 *
 * - The result is still in clip coordinates. x, y, z, w and every attribute are linear along the segment.
 * - Either end may have a w that is 0 or negative.
 * - A segment that only touches the volume, or has no length and lies in it, gives that vertex twice. This is tested
 *   only where arithmetic is exact, so you need no epsilon.
 * - Tolerance 1e-5.
 */
export function clipSegment(a: ClipVertex, b: ClipVertex): [ClipVertex, ClipVertex] | null {
  throw new Error('Not started');
}

/**
 * The part of the triangle that lies in the clip volume, as triangles that cover it once; [] if there is none.
 *
 * - Any such triangles will do, in any order, if they wind the same way as a, b, c. Those without area are ignored.
 * - They are still in clip coordinates. x, y, z, w and every attribute are linear across the triangle.
 * - Any vertex may have a w that is 0 or negative. A triangle that lies in the volume's boundary is inside.
 * - Tolerance 1e-5.
 */
export function clipTriangle(a: ClipVertex, b: ClipVertex, c: ClipVertex): ClipTriangle[] {
  throw new Error('Not started');
}
