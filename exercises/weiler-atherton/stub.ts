// Every polygon here runs anticlockwise with y up, and its last vertex joins its first. It may be concave, but neither
// crosses nor touches itself. No vertex of `subject` lies on the boundary of `window`, or the other way round.
import type { Point } from 'rastergrade/types';

/**
 * A point where two boundaries cross. Edge i of a polygon runs from vertex i to the next. `entering` is true if the
 * subject's edge goes into the window there, and false if it comes out.
 */
export type Crossing = { at: Point; subjectEdge: number; windowEdge: number; entering: boolean };

/** Whether p is inside `polygon`. p is never on the boundary, but may be level with a vertex or an edge. */
export function contains(polygon: Point[], p: Point): boolean {
  throw new Error('Not started');
}

/**
 * Every crossing of the two boundaries, within 0.0001, in the order that a walk round `subject` from its vertex 0
 * meets them. Edges may be vertical, or parallel to each other.
 */
export function findCrossings(subject: Point[], window: Point[]): Crossing[] {
  throw new Error('Not started');
}

/**
 * The part of `subject` inside `window`, within 0.0001: one polygon for each separate piece, and [] if there is none.
 *
 * - The pieces may come in any order. Each may start anywhere, run either way round and repeat a vertex.
 * - If the boundaries never cross, one polygon may still lie inside the other.
 */
export function clipPolygon(subject: Point[], window: Point[]): Point[][] {
  throw new Error('Not started');
}
