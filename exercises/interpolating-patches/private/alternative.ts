// With no basis matrix: Lagrange's products, forward differences, and derivatives by small steps.
import type { Point3, Vector3 } from 'rastergrade/types';
import type { Patch } from '../stub.ts';

const INDICES = [0, 1, 2, 3];
const STEP = 1e-4;

const each = (of: (axis: 'x' | 'y' | 'z') => number): Point3 => ({ x: of('x'), y: of('y'), z: of('z') });

export function blendingWeights(t: number): number[] {
  return INDICES.map((i) => INDICES.reduce((product, k) => (k === i ? product : (product * (3 * t - k)) / (i - k)), 1));
}

export function evaluatePatch(patch: Patch, u: number, v: number): Point3 {
  const [across, along] = [blendingWeights(u), blendingWeights(v)];
  return each((axis) => patch.flat().reduce((sum, point, i) => sum + point[axis] * across[i % 4] * along[i >> 2], 0));
}

/** Changes every column as a curve, and then every row. */
function asCurves(patch: Patch, change: (values: number[]) => number[]): Patch {
  const turn = (grid: Patch): Patch =>
    INDICES.map((column) => INDICES.map((k) => each((axis) => change(grid.map((row) => row[column][axis]))[k])));
  return turn(turn(patch));
}

export function coefficients(patch: Patch): Vector3[][] {
  return asCurves(patch, ([a, b, c, d]) => {
    const [first, second, third] = [b - a, c - 2 * b + a, d - 3 * c + 3 * b - a];
    return [a, 3 * first - 1.5 * second + third, 4.5 * (second - third), 4.5 * third];
  });
}

export function toBezier(patch: Patch): Patch {
  return asCurves(patch, ([a, b, c, d]) => [
    a,
    (-5 * a + 18 * b - 9 * c + 2 * d) / 6,
    (2 * a - 9 * b + 18 * c - 5 * d) / 6,
    d,
  ]);
}

export function creaseAngle(left: Patch, right: Patch, v: number): number {
  const normal = (patch: Patch, u: number): number[] => {
    const [here, beside, above] = [
      evaluatePatch(patch, u, v),
      evaluatePatch(patch, u + STEP, v),
      evaluatePatch(patch, u, v + STEP),
    ];
    const [p, q] = [beside, above].map((there) => each((axis) => there[axis] - here[axis]));
    const product = [p.y * q.z - p.z * q.y, p.z * q.x - p.x * q.z, p.x * q.y - p.y * q.x];
    return product.map((one) => one / Math.hypot(...product));
  };
  const [m, n] = [normal(left, 1), normal(right, 0)];
  return Math.acos(m[0] * n[0] + m[1] * n[1] + m[2] * n[2]);
}
