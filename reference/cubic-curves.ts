import type { Matrix4, Point } from 'rastergrade/types';

export type Kind = 'interpolating' | 'bezier' | 'b-spline';

/** The basis matrices. Row k says how much of each control point goes into the coefficient of t to the power k. */
const COEFFICIENTS_FROM_POINTS: Record<Kind, Matrix4> = {
  interpolating: [
    [1, 0, 0, 0],
    [-5.5, 9, -4.5, 1],
    [9, -22.5, 18, -4.5],
    [-4.5, 13.5, -13.5, 4.5],
  ],
  bezier: [
    [1, 0, 0, 0],
    [-3, 3, 0, 0],
    [3, -6, 3, 0],
    [-1, 3, -3, 1],
  ],
  'b-spline': [
    [1, 4, 1, 0],
    [-3, 0, 3, 0],
    [3, -6, 3, 0],
    [-1, 3, -3, 1],
  ].map((row) => row.map((entry) => entry / 6)),
};

/** Their inverses. */
const POINTS_FROM_COEFFICIENTS: Record<Kind, Matrix4> = {
  interpolating: [0, 1 / 3, 2 / 3, 1].map(powers),
  bezier: [
    [1, 0, 0, 0],
    [1, 1 / 3, 0, 0],
    [1, 2 / 3, 1 / 3, 0],
    [1, 1, 1, 1],
  ],
  'b-spline': [
    [1, -1, 2 / 3, 0],
    [1, 0, -1 / 3, 0],
    [1, 1, 2 / 3, 0],
    [1, 2, 11 / 3, 6],
  ],
};

/** The weights of a Bézier segment's four control points: the terms of ((1 - t) + t)³, so they add up to 1. */
export function bernstein(t: number): number[] {
  const s = 1 - t;
  return [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
}

/** [c0, c1, c2, c3], such that the segment is c0 + c1 t + c2 t² + c3 t³. */
export function coefficients(kind: Kind, points: Point[]): Point[] {
  return COEFFICIENTS_FROM_POINTS[kind].map((row) => weightedSum(row, points));
}

/** The segment's point at t, and its derivative there. */
export function curveAt(kind: Kind, points: Point[], t: number): { point: Point; tangent: Point } {
  const c = coefficients(kind, points);
  return { point: weightedSum(powers(t), c), tangent: weightedSum([0, 1, 2 * t, 3 * t * t], c) };
}

/** Control points of another kind for the same segment. The coefficients are what both kinds have in common. */
export function convert(from: Kind, to: Kind, points: Point[]): Point[] {
  const c = coefficients(from, points);
  return POINTS_FROM_COEFFICIENTS[to].map((row) => weightedSum(row, c));
}

/** A uniform B-spline as Bézier segments. Neighbours share three control points, which makes their join smooth. */
export function splineToBeziers(points: Point[]): Point[][] {
  const segments: Point[][] = [];
  for (let i = 0; i + 4 <= points.length; i++) {
    segments.push(convert('b-spline', 'bezier', points.slice(i, i + 4)));
  }
  return segments;
}

function powers(t: number): number[] {
  return [1, t, t * t, t * t * t];
}

function weightedSum(weights: number[], points: Point[]): Point {
  const sum = { x: 0, y: 0 };
  points.forEach((p, i) => {
    sum.x += weights[i] * p.x;
    sum.y += weights[i] * p.y;
  });
  return sum;
}
