// A second right answer, with no matrix product: find where three points go, and make those the columns. It keeps its
// entries in single precision.
import type { Matrix3, Point } from 'rastergrade/types';
import type { Factors, Triangle } from '../stub.ts';

function matrixOf(map: (x: number, y: number) => number[]): Matrix3 {
  const [origin, right, up] = [map(0, 0), map(1, 0), map(0, 1)];
  return [...origin.map((last, i) => [right[i] - last, up[i] - last, last].map(Math.fround)), [0, 0, 1]];
}

/** Turns a point about the pivot, in polar coordinates. */
function turned(x: number, y: number, pivot: Point, by: number): number[] {
  const [radius, angle] = [Math.hypot(x - pivot.x, y - pivot.y), Math.atan2(y - pivot.y, x - pivot.x) + by];
  return [pivot.x + radius * Math.cos(angle), pivot.y + radius * Math.sin(angle)];
}

export function translation(offset: Point): Matrix3 {
  return matrixOf((x, y) => [x + offset.x, y + offset.y]);
}

export function rotation(pivot: Point, angle: number): Matrix3 {
  return matrixOf((x, y) => turned(x, y, pivot, angle));
}

export function deformation(pivot: Point, direction: Point, { along, across, shear }: Factors): Matrix3 {
  const slant = Math.atan2(direction.y, direction.x);
  return matrixOf((x, y) => {
    const level = turned(x, y, pivot, -slant);
    const [u, v] = [level[0] - pivot.x, level[1] - pivot.y];
    return turned(pivot.x + along * u + shear * v, pivot.y + across * v, pivot, slant);
  });
}

export function compose(steps: Matrix3[]): Matrix3 {
  return matrixOf((...start) =>
    steps.reduce<number[]>(([x, y], m) => m.map(([a, b, c]) => a * x + b * y + c), start).slice(0, 2),
  );
}

export function affineMap(from: Triangle, to: Triangle): Matrix3 {
  const area = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  return matrixOf((x, y) => {
    const weights = from.map((_, i) => area({ x, y }, from[(i + 1) % 3], from[(i + 2) % 3]) / area(...from));
    return (['x', 'y'] as const).map((axis) => weights.reduce((sum, weight, i) => sum + weight * to[i][axis], 0));
  });
}
