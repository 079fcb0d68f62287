import type { Matrix4, Point3, Rect, Vector3 } from 'rastergrade/types';
import { multiply, transform } from './matrix.ts';
import { cross, dot, normalize, subtract } from './vector.ts';

export type ViewVolume = { left: number; right: number; bottom: number; top: number; near: number; far: number };

export type View = { cameraFromWorld: Matrix4; clipFromCamera: Matrix4; windowFromNdc: Matrix4 };

/** cameraFromWorld, for a camera at `eye` that looks at `target`. */
export function lookAt(eye: Point3, target: Point3, up: Vector3): Matrix4 {
  // The camera's own axes, in the world. It looks along -z, so its z axis points back from the target.
  const zAxis = normalize(subtract(eye, target));
  const xAxis = normalize(cross(up, zAxis));
  const yAxis = cross(zAxis, xAxis);

  // A point's coordinate along a unit axis is axis · (point - eye).
  const along = (axis: Vector3): number[] => [axis.x, axis.y, axis.z, -dot(axis, eye)];
  return [along(xAxis), along(yAxis), along(zAxis), [0, 0, 0, 1]];
}

/** clipFromCamera for a box: its centre moves to the origin, and each side is scaled to length 2. */
export function orthographic({ left, right, bottom, top, near, far }: ViewVolume): Matrix4 {
  const [width, height, depth] = [right - left, top - bottom, far - near];
  return [
    [2 / width, 0, 0, -(right + left) / width],
    [0, 2 / height, 0, -(top + bottom) / height],
    [0, 0, -2 / depth, -(far + near) / depth],
    [0, 0, 0, 1],
  ];
}

/** clipFromCamera for a frustum. */
export function perspective({ left, right, bottom, top, near, far }: ViewVolume): Matrix4 {
  const [width, height, depth] = [right - left, top - bottom, far - near];
  // The last row puts the distance -z into w. Whatever must be a constant after the divide, such as the shift that
  // centres the near face, is therefore a multiple of z before it, and stands in the third column.
  return [
    [(2 * near) / width, 0, (right + left) / width, 0],
    [0, (2 * near) / height, (top + bottom) / height, 0],
    [0, 0, -(far + near) / depth, (-2 * far * near) / depth],
    [0, 0, -1, 0],
  ];
}

/** windowFromNdc: the cube's side of 2 is scaled to the rectangle's, and its centre moves to the rectangle's. */
export function viewport({ xMin, yMin, xMax, yMax }: Rect): Matrix4 {
  return [
    [(xMax - xMin) / 2, 0, 0, (xMax + xMin) / 2],
    [0, (yMax - yMin) / 2, 0, (yMax + yMin) / 2],
    [0, 0, 0.5, 0.5],
    [0, 0, 0, 1],
  ];
}

/** Takes the points of a wire from the world to the window. */
export function projectWire(wire: Point3[], { cameraFromWorld, clipFromCamera, windowFromNdc }: View): Point3[] {
  const clipFromWorld = multiply(clipFromCamera, cameraFromWorld);
  return wire.map((point) => {
    const clip = transform(clipFromWorld, point);
    const ndc = { x: clip.x / clip.w, y: clip.y / clip.w, z: clip.z / clip.w };
    const { x, y, z } = transform(windowFromNdc, ndc);
    return { x, y, z };
  });
}
