import type { Point3, Vector3 } from 'rastergrade/types';
import { add, cross, length, normalize, scale } from './vector.ts';

/** Four rows of four control points, `patch[row][column]`. u runs along a row, and v from row to row. */
export type Patch = Point3[][];

export type MeshVertex = { position: Point3; normal: Vector3 };
export type MeshTriangle = [MeshVertex, MeshVertex, MeshVertex];

/** Rounding leaves about 1e-15 of a derivative that should be 0. */
const VANISHING = 1e-9;

/** The point of the surface at (u, v). */
export function evaluatePatch(patch: Patch, u: number, v: number): Point3 {
  return blend(patch, bernstein(u), bernstein(v));
}

/** The four quarters of the surface, each as a patch of its own. */
export function splitPatch(patch: Patch): [Patch, Patch, Patch, Patch] {
  const [left, right] = splitRows(patch);
  // Splitting the columns is splitting the rows of the transpose.
  const [lowLeft, highLeft] = splitRows(transpose(left)).map(transpose);
  const [lowRight, highRight] = splitRows(transpose(right)).map(transpose);
  return [lowLeft, lowRight, highLeft, highRight];
}

/** The unit normal at (u, v). */
export function patchNormal(patch: Patch, u: number, v: number): Vector3 {
  let alongU = blend(patch, slopes(u), bernstein(v));
  let alongV = blend(patch, bernstein(u), slopes(v));

  // On a collapsed edge one tangent is 0. Just inside, it is the mixed derivative times the step taken from the edge.
  const justInside = (edge: number): Vector3 => scale(blend(patch, slopes(u), slopes(v)), edge < 0.5 ? 1 : -1);
  if (length(alongU) < VANISHING) alongU = justInside(v);
  if (length(alongV) < VANISHING) alongV = justInside(u);
  return normalize(cross(alongU, alongV));
}

/** The surface as a grid of steps x steps cells, each cut into two triangles. */
export function tessellate(patch: Patch, steps: number): MeshTriangle[] {
  // Dividing whole numbers ends at exactly 1, where adding up 1 / steps may not.
  const stops = Array.from({ length: steps + 1 }, (_, i) => i / steps);
  const grid = stops.map((v) =>
    stops.map((u) => ({ position: evaluatePatch(patch, u, v), normal: patchNormal(patch, u, v) })),
  );

  const triangles: MeshTriangle[] = [];
  for (let row = 0; row < steps; row++) {
    for (let column = 0; column < steps; column++) {
      const [a, b] = [grid[row][column], grid[row][column + 1]];
      const [d, c] = [grid[row + 1][column], grid[row + 1][column + 1]];
      triangles.push([a, b, c], [a, c, d]);
    }
  }
  return triangles;
}

/** The weights of a cubic's four control points at t. */
function bernstein(t: number): number[] {
  const s = 1 - t;
  return [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
}

/** The derivatives of those weights. */
function slopes(t: number): number[] {
  const s = 1 - t;
  return [-3 * s * s, 3 * s * s - 6 * s * t, 6 * s * t - 3 * t * t, 3 * t * t];
}

/** The sum of the control points, each times the weights of its column and of its row. */
function blend(patch: Patch, ofColumn: number[], ofRow: number[]): Vector3 {
  const sum = { x: 0, y: 0, z: 0 };
  for (let row = 0; row < 4; row++) {
    for (let column = 0; column < 4; column++) {
      const weight = ofRow[row] * ofColumn[column];
      const { x, y, z } = patch[row][column];
      sum.x += weight * x;
      sum.y += weight * y;
      sum.z += weight * z;
    }
  }
  return sum;
}

/** De Casteljau's construction at 1/2, on every row. */
function splitRows(patch: Patch): [Patch, Patch] {
  const middle = (p: Point3, q: Point3): Point3 => scale(add(p, q), 0.5);
  const first: Patch = [];
  const second: Patch = [];
  for (const [a, b, c, d] of patch) {
    const [ab, bc, cd] = [middle(a, b), middle(b, c), middle(c, d)];
    const [abc, bcd] = [middle(ab, bc), middle(bc, cd)];
    const abcd = middle(abc, bcd);
    first.push([a, ab, abc, abcd]);
    second.push([abcd, bcd, cd, d]);
  }
  return [first, second];
}

function transpose(patch: Patch): Patch {
  return patch.map((_, column) => patch.map((row) => row[column]));
}
