import type { Point3 } from 'rastergrade/types';

/** OpenGL's eight depth functions. 'lequal' is less or equal, and 'gequal' is greater or equal. */
export type DepthFunc = 'never' | 'less' | 'equal' | 'lequal' | 'greater' | 'notequal' | 'gequal' | 'always';

/** One triangle's bid for a pixel: its window depth, its polygon offset, and the state that it is drawn with. */
export type Fragment = { depth: number; offset: number; func: DepthFunc; write: boolean };

/** `shown` is an index into the fragments. `stored` is the whole number in the depth buffer. */
export type Resolved = { shown: number | null; stored: number };

/** Whether a fragment passes the depth test: 'less' asks if `incoming` is less than `stored`. Both are whole numbers. */
export function depthPasses(func: DepthFunc, incoming: number, stored: number): boolean {
  throw new Error('Not started');
}

/**
 * The window depth for `z`, which runs from -1 to 1 after the divide by w. It is linear in z: -1 gives `near` and 1
 * gives `far`. Those two are first clamped to the range from 0 to 1, and `near` may be the greater. Tolerance 1e-6.
 */
export function windowDepth(z: number, near: number, far: number): number {
  throw new Error('Not started');
}

/**
 * What polygon offset adds to the depth of a triangle's fragments: factor × slope + units × resolution. Tolerance 1e-6.
 *
 * - x and y are in pixels, and z is the window depth. The triangle may wind either way, and is never seen edge-on.
 * - The slope is √((∂z/∂x)² + (∂z/∂y)²), or the greater of |∂z/∂x| and |∂z/∂y|, or anything between the two.
 * - `factor` and `units` may be negative.
 */
export function polygonOffset(
  vertices: [Point3, Point3, Point3],
  factor: number,
  units: number,
  resolution: number,
): number {
  throw new Error('Not started');
}

/**
 * One pixel, cleared to `clearDepth` (from 0 to 1), after the fragments have arrived in order.
 *
 * - A buffer of 2 to 24 bits holds a depth d as the whole number nearest to d × (2^bits - 1). A tie may go either way.
 * - A fragment's depth + offset is clamped to the range from 0 to 1, made such a whole number, and only then tested.
 * - A fragment that passes is shown. Its number is stored too, but only if `write` is true.
 * - `shown` is the index of the last fragment that passed, or null if none did.
 */
export function resolvePixel(fragments: Fragment[], clearDepth: number, bits: number): Resolved {
  throw new Error('Not started');
}
