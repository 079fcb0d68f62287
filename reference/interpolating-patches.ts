import type { Point3, Vector3 } from 'rastergrade/types';
import { add, cross, dot, length, scale } from './vector.ts';

/** `patch[row][column]` is the surface's point at u = column / 3 and v = row / 3. */
export type Patch = Point3[][];

/** From a cubic's points at 0, 1/3, 2/3 and 1 to its coefficients. Row k gives that of t to the power k. */
const BASIS = [
  [1, 0, 0, 0],
  [-5.5, 9, -4.5, 1],
  [9, -22.5, 18, -4.5],
  [-4.5, 13.5, -13.5, 4.5],
];

/** From a cubic's coefficients to its Bézier control points. */
const BEZIER_FROM_POWERS = [
  [1, 0, 0, 0],
  [1, 1 / 3, 0, 0],
  [1, 2 / 3, 1 / 3, 0],
  [1, 1, 1, 1],
];

/** The weights of a cubic's four points at t. */
export function blendingWeights(t: number): number[] {
  return weightsFrom([1, t, t * t, t * t * t]);
}

/** The point of the surface at (u, v). */
export function evaluatePatch(patch: Patch, u: number, v: number): Point3 {
  return blend(patch, blendingWeights(u), blendingWeights(v));
}

/** The coefficients of the surface: the row is the power of v, and the column that of u. */
export function coefficients(patch: Patch): Vector3[][] {
  return onBothSides(BASIS, patch);
}

/** The same surface as a Bézier patch. */
export function toBezier(patch: Patch): Patch {
  return onBothSides(BEZIER_FROM_POWERS, coefficients(patch));
}

/** The angle between the normals on the two sides of a shared edge. */
export function creaseAngle(left: Patch, right: Patch, v: number): number {
  const [before, after] = [normalAt(left, 1, v), normalAt(right, 0, v)];
  // The arc cosine would give NaN at a smooth join, whenever rounding takes the cosine above 1.
  return Math.atan2(length(cross(before, after)), dot(before, after));
}

function normalAt(patch: Patch, u: number, v: number): Vector3 {
  const alongU = blend(patch, slopes(u), blendingWeights(v));
  const alongV = blend(patch, blendingWeights(u), slopes(v));
  return cross(alongU, alongV);
}

/** The derivatives of the four weights. */
function slopes(t: number): number[] {
  return weightsFrom([0, 1, 2 * t, 3 * t * t]);
}

/** A row of powers times the basis matrix: each point's weight is a column of it. */
function weightsFrom(powers: number[]): number[] {
  return BASIS.map((_, point) => powers.reduce((sum, power, k) => sum + power * BASIS[k][point], 0));
}

/** The product M P Mᵀ, which applies M to every row of P and to every column. */
function onBothSides(m: number[][], patch: Patch): Patch {
  return m.map((ofRow) => m.map((ofColumn) => blend(patch, ofColumn, ofRow)));
}

/** The sum of the points, each times the weights of its column and of its row. */
function blend(patch: Patch, ofColumn: number[], ofRow: number[]): Vector3 {
  const rows = patch.map((row) => combine(row, ofColumn));
  return combine(rows, ofRow);
}

function combine(points: Point3[], weights: number[]): Vector3 {
  return points.map((point, i) => scale(point, weights[i])).reduce(add);
}
