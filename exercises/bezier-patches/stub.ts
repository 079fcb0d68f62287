import type { Point3, Vector3 } from 'rastergrade/types';

/**
 * A bicubic Bézier patch: four rows of four control points, `patch[row][column]`. u runs along a row and v from row to
 * row, each from 0 to 1, so `patch[0][3]` is the corner at u = 1, v = 0.
 */
export type Patch = Point3[][];

export type MeshVertex = { position: Point3; normal: Vector3 };

export type MeshTriangle = [MeshVertex, MeshVertex, MeshVertex];

/** The point S(u, v) of the surface. Tolerance 1e-5. */
export function evaluatePatch(patch: Patch, u: number, v: number): Point3 {
  throw new Error('Not started');
}

/**
 * The four patches that make up the same surface, cut at u = 1/2 and v = 1/2. In each, u and v run as in the whole.
 * The order is: low u and low v, high u and low v, low u and high v, high u and high v. Tolerance 1e-5.
 */
export function splitPatch(patch: Patch): [Patch, Patch, Patch, Patch] {
  throw new Error('Not started');
}

/**
 * The normal at (u, v): the direction of ∂S/∂u × ∂S/∂v within 0.01 radians, with length 1 within 1e-5.
 *
 * One of the four edges may be collapsed: its control points are all the same. The cross product vanishes on that edge
 * and nowhere else. There, give the limit of the normal as you come straight towards the edge from inside the patch.
 * A step of 0.001 in u or v is near enough.
 */
export function patchNormal(patch: Patch, u: number, v: number): Vector3 {
  throw new Error('Not started');
}

/**
 * The surface as triangles, in any order. `steps` is a whole number, 1 or more.
 *
 * - The vertices are at u = i / steps and v = j / steps, as `evaluatePatch` and `patchNormal` give them.
 * - Each cell of that grid is cut in two along the diagonal from its low u and low v to its high u and high v.
 * - A triangle runs anticlockwise when u is drawn to the right and v upwards. It may start at any of its vertices.
 * - At a collapsed edge, a triangle with two vertices at one place may be kept or left out.
 */
export function tessellate(patch: Patch, steps: number): MeshTriangle[] {
  throw new Error('Not started');
}
