import type { PlotColor, Point3, Rgb, Vector3 } from 'rastergrade/types';

// No ray that is tested starts on a surface, grazes a sphere or meets an edge, so you need no epsilon.
// The tolerance is 1e-4 on directions and on t, and 0.004 on colours.

/**
 * `up` may have any length and lean towards the line of sight, but does not lie along it. `fovY` is the whole angle from
 * the bottom edge of the canvas to its top edge, in radians.
 */
export type Camera = { eye: Point3; target: Point3; up: Vector3; fovY: number };

/** The points origin + t direction, for t > 0. The direction has length 1. */
export type Ray = { origin: Point3; direction: Vector3 };

export type Sphere = { kind: 'sphere'; centre: Point3; radius: number; color: Rgb };

export type Triangle = { kind: 'triangle'; vertices: [Point3, Point3, Point3]; color: Rgb };

export type Shape = Sphere | Triangle;

/** The index of a shape in its list, and the t at which it is hit. */
export type Hit = { index: number; t: number };

/**
 * The ray from the eye through the centre of pixel (x, y), which is at (x + 0.5, y + 0.5). x runs right and y runs up.
 * Pixels are square, and the target is seen in the middle of the canvas.
 */
export function rayThrough(camera: Camera, x: number, y: number, width: number, height: number): Ray {
  throw new Error('Not started');
}

/** The smallest t > 0 at which the ray meets the sphere's surface, or null. The ray may start inside. */
export function hitSphere(ray: Ray, sphere: Sphere): number | null {
  throw new Error('Not started');
}

/** The t > 0 at which the ray meets the triangle, from either side, or null. A ray that is parallel to it misses. */
export function hitTriangle(ray: Ray, triangle: Triangle): number | null {
  throw new Error('Not started');
}

/** The hit with the smallest t, or null if no shape is hit. At equal t, the earlier shape wins. */
export function nearestHit(ray: Ray, shapes: Shape[]): Hit | null {
  throw new Error('Not started');
}

/**
 * Calls `plot(x, y, color)` for each pixel whose ray hits a shape, and for no other. The colour is that of the nearest
 * shape, with each channel times |n · d|: n is the normal of length 1 at the hit, and d the ray's direction.
 */
export function renderScene(shapes: Shape[], camera: Camera, width: number, height: number, plot: PlotColor): void {
  throw new Error('Not started');
}
