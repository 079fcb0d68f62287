// A map is an affine matrix, m[row][column], which multiplies the column (x, y, 1). Its last row is 0, 0, 1.
// Every result must be right within 0.001. No graded list is longer than 100, and none is empty unless it says so here.
import type { Matrix3, Point } from 'rastergrade/types';

/**
 * The set that `start` becomes after `steps` steps. One step replaces a set by its images under all of the maps,
 * together with the points of `condensation` as they are.
 *
 * The points may come in any order, and may repeat. `steps` may be 0, and `start` or `condensation` may be empty.
 */
export function iterate(maps: Matrix3[], start: Point[], steps: number, condensation: Point[]): Point[] {
  throw new Error('Not started');
}

/**
 * Moves a point from `start`, once for each number in `randoms`, and returns where it is after each move, in order.
 * `start` itself is not listed. `randoms` may be empty.
 *
 * A number is at least 0 and below 1. It chooses the first map i for which it is below
 * `probabilities[0] + … + probabilities[i]`. The probabilities add up to 1, and some may be 0. No graded number
 * is above 0.99, so a last sum that rounds to just below 1 does no harm.
 */
export function chaosGame(maps: Matrix3[], probabilities: number[], start: Point, randoms: number[]): Point[] {
  throw new Error('Not started');
}

/** The longest straight way from a point of either set to the nearest point of the other. Neither set is empty. */
export function hausdorffDistance(a: Point[], b: Point[]): number {
  throw new Error('Not started');
}

/**
 * How many boxes of a grid hold at least one of the points. The boxes are squares of side `size`, and one has its lower
 * left corner at (0, 0). A box includes its left and bottom sides, but not its right and top ones.
 *
 * Coordinates may be negative.
 */
export function countBoxes(points: Point[], size: number): number {
  throw new Error('Not started');
}

/**
 * The D for which `ratios[0] ** D + ratios[1] ** D + …` is 1.
 *
 * There is at least one ratio, and each is above 0 and below 1. D is at least 0 and below 4.
 */
export function similarityDimension(ratios: number[]): number {
  throw new Error('Not started');
}
