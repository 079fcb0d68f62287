import type { Grid, Point3, Rgb, Vector3 } from 'rastergrade/types';

// Points and vectors must be right to within 1e-4, and a brightness to 0.004.
// In a Grid, texel (i, j) is `data[j * width + i]`, with the bottom row first.

export type Vertex = { position: Point3; u: number; v: number };

/** The ways in which u (the tangent) and v (the bitangent) grow. */
export type Tangents = { tangent: Vector3; bitangent: Vector3 };

/** Three axes of length 1, at right angles to each other. */
export type Frame = Tangents & { normal: Vector3 };

/**
 * How far a point of the triangle moves for each unit of u, and for each unit
 * of v. The two are not normalised. The result is null if the three (u, v) lie
 * on one line.
 */
export function triangleTangents(a: Vertex, b: Vertex, c: Vertex): Tangents | null {
  throw new Error('Not started');
}

/**
 * The frame's normal runs along `normal`, and its tangent along the part of the
 * given tangent that is at right angles to that. Its bitangent is
 * normal × tangent, or the opposite: whichever is nearer to the given one.
 * The three given vectors may have any length, and never lie in one plane.
 */
export function tangentFrame(normal: Vector3, tangents: Tangents): Frame {
  throw new Error('Not started');
}

/**
 * The normal in the world, of length 1, that a texel of a normal map stands
 * for. Red, green and blue, each taken from 0 to 1 into -1 to 1, are its parts
 * along the frame's tangent, bitangent and normal.
 */
export function normalFromColor(color: Rgb, frame: Frame): Vector3 {
  throw new Error('Not started');
}

/**
 * The normal in tangent space, of length 1, at texel (i, j) of a height map.
 * Texels are 1 apart, and the surface stands `strength` times their values
 * high. Each slope is taken between the two neighbours. The map repeats.
 */
export function normalFromHeights(heights: Grid<number>, i: number, j: number, strength: number): Vector3 {
  throw new Error('Not started');
}

/**
 * A grid of the map's size that holds max(n · l, 0) for each texel. n is its
 * normal in the world, and l is `toLight`, brought to length 1.
 */
export function lightSurface(normalMap: Grid<Rgb>, frame: Frame, toLight: Vector3): Grid<number> {
  throw new Error('Not started');
}

/**
 * The vertex's position, moved along `normal` by `amount` times the value of
 * the texel in which its (u, v) lies. u and v run from 0 to 1 across the map,
 * which repeats. `normal` may have any length but 0: only its direction counts.
 * No test puts (u, v) on the border of a texel.
 */
export function displace(vertex: Vertex, normal: Vector3, heights: Grid<number>, amount: number): Point3 {
  throw new Error('Not started');
}
