// Arithmetic on vectors in space, shared by the 3D exercises.
import type { Vector3 } from 'rastergrade/types';

export function add(a: Vector3, b: Vector3): Vector3 {
  return { x: a.x + b.x, y: a.y + b.y, z: a.z + b.z };
}

export function subtract(a: Vector3, b: Vector3): Vector3 {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

export function scale(v: Vector3, factor: number): Vector3 {
  return { x: v.x * factor, y: v.y * factor, z: v.z * factor };
}

export function dot(a: Vector3, b: Vector3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** At right angles to both, by the right-hand rule, and as long as the area of their parallelogram. */
export function cross(a: Vector3, b: Vector3): Vector3 {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function length(v: Vector3): number {
  return Math.sqrt(dot(v, v));
}

/** The same direction, with length 1. The zero vector has no direction, and gives NaN. */
export function normalize(v: Vector3): Vector3 {
  return scale(v, 1 / length(v));
}
