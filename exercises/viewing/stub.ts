import type { Matrix4, Point3, Rect, Vector3 } from 'rastergrade/types';

// The conventions are OpenGL's. A matrix is four rows, `m[row][column]`, and multiplies the column (x, y, z, 1) on its
// right. Camera space is right-handed: the eye is at the origin and looks along -z, with x to its right and y up.
// The tolerance is 1e-4 on each entry of a matrix, and 1e-3 on a point in the window.

/**
 * What the camera sees, in camera space. The near face is the rectangle from (left, bottom) to (right, top) in the
 * plane z = -near, and need not be centred on the z axis. The far face is in the plane z = -far.
 * left < right, bottom < top and near < far.
 */
export type ViewVolume = { left: number; right: number; bottom: number; top: number; near: number; far: number };

/** The three matrices between the world and the window. "Ndc" is normalized device coordinates. */
export type View = { cameraFromWorld: Matrix4; clipFromCamera: Matrix4; windowFromNdc: Matrix4 };

/**
 * The matrix cameraFromWorld. It moves and turns the world, without scaling or mirroring it, so that `eye` goes to the
 * origin, `target` to the negative z axis, and the direction `up` to one with x = 0 and y > 0.
 *
 * `target` is a point other than `eye`. `up` may have any length but 0, and make any angle with the line of sight
 * but 0 or π.
 */
export function lookAt(eye: Point3, target: Point3, up: Vector3): Matrix4 {
  throw new Error('Not started');
}

/**
 * The matrix clipFromCamera of a parallel projection. The volume is a box, which goes to the cube from -1 to 1:
 * (left, bottom, -near) to (-1, -1, -1), and (right, top, -far) to (1, 1, 1). w stays 1. `near` and `far` may be 0 or
 * negative.
 */
export function orthographic(volume: ViewVolume): Matrix4 {
  throw new Error('Not started');
}

/**
 * The matrix clipFromCamera of a perspective projection. The volume is a frustum: a pyramid with its apex at the eye,
 * cut off by the two planes. near > 0.
 *
 * The matrix gives w = -z. After the divide by w, the frustum is the cube from -1 to 1: (left, bottom, -near) goes to
 * (-1, -1, -1), (right, top, -near) to (1, 1, -1), and the far face to z = 1.
 */
export function perspective(volume: ViewVolume): Matrix4 {
  throw new Error('Not started');
}

/**
 * The matrix windowFromNdc. It takes the cube from -1 to 1 to the rectangle, and to depths from 0 to 1: (-1, -1, -1)
 * to (xMin, yMin, 0), and (1, 1, 1) to (xMax, yMax, 1). w stays 1. y runs up, and pixel (x, y) is the unit square from
 * (x, y), so a whole 64 x 48 canvas is { xMin: 0, yMin: 0, xMax: 64, yMax: 48 }.
 */
export function viewport(rect: Rect): Matrix4 {
  throw new Error('Not started');
}

/**
 * A wire is a chain of points in the world. Gives the same points, in order, in window coordinates: through
 * cameraFromWorld, then clipFromCamera, then the divide by w, then windowFromNdc. z is the window depth.
 *
 * Every point has w > 0 at the divide. Nothing is clipped or rounded, so a point may land outside the window.
 */
export function projectWire(wire: Point3[], view: View): Point3[] {
  throw new Error('Not started');
}
