import type { Matrix3, Point } from 'rastergrade/types';
import { multiply } from './matrix.ts';

export type Factors = { along: number; across: number; shear: number };

export type Triangle = [Point, Point, Point];

export function translation({ x, y }: Point): Matrix3 {
  return [
    [1, 0, x],
    [0, 1, y],
    [0, 0, 1],
  ];
}

/** The rotation about `pivot`: bring the pivot to the origin, turn there, and take it back. */
export function rotation(pivot: Point, angle: number): Matrix3 {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return compose([translation({ x: -pivot.x, y: -pivot.y }), linear(cos, -sin, sin, cos), translation(pivot)]);
}

/** A scale, reflection or shear: lay the pivot's line on the x axis, deform there, and take it back. */
export function deformation(pivot: Point, direction: Point, { along, across, shear }: Factors): Matrix3 {
  const length = Math.hypot(direction.x, direction.y);
  const u = { x: direction.x / length, y: direction.y / length };
  const v = { x: -u.y, y: u.x };
  const worldFromLine = frame(pivot, u, v);
  return compose([inverse(worldFromLine), linear(along, shear, 0, across), worldFromLine]);
}

/** The steps in turn. The point stands on the right of the product, so each later step goes on the left. */
export function compose(steps: Matrix3[]): Matrix3 {
  return steps.reduce((done, step) => multiply(step, done), linear(1, 0, 0, 1));
}

/** From one triangle to another, by way of the unit triangle (0, 0), (1, 0), (0, 1). */
export function affineMap(from: Triangle, to: Triangle): Matrix3 {
  return compose([inverse(fromUnitTriangle(from)), fromUnitTriangle(to)]);
}

function fromUnitTriangle([a, b, c]: Triangle): Matrix3 {
  return frame(a, { x: b.x - a.x, y: b.y - a.y }, { x: c.x - a.x, y: c.y - a.y });
}

/** The columns of a matrix are where it takes the two axes and the origin. */
function frame(origin: Point, xAxis: Point, yAxis: Point): Matrix3 {
  return compose([linear(xAxis.x, yAxis.x, xAxis.y, yAxis.y), translation(origin)]);
}

/** Undoes the translation first, and then the linear part. */
function inverse([[a, b, x], [c, d, y]]: Matrix3): Matrix3 {
  const determinant = a * d - b * c;
  const undone = linear(d / determinant, -b / determinant, -c / determinant, a / determinant);
  return compose([translation({ x: -x, y: -y }), undone]);
}

/** The map (x, y) → (a x + b y, c x + d y). */
function linear(a: number, b: number, c: number, d: number): Matrix3 {
  return [
    [a, b, 0],
    [c, d, 0],
    [0, 0, 1],
  ];
}
