import type { Matrix3, Point } from 'rastergrade/types';

/** The last row of an affine map is 0, 0, 1, so there is no w to divide by. */
function apply(m: Matrix3, p: Point): Point {
  return {
    x: m[0][0] * p.x + m[0][1] * p.y + m[0][2],
    y: m[1][0] * p.x + m[1][1] * p.y + m[1][2],
  };
}

/** Replaces a set, `steps` times, by its images under all the maps together with the condensation set. */
export function iterate(maps: Matrix3[], start: Point[], steps: number, condensation: Point[]): Point[] {
  let set = start;
  for (let step = 0; step < steps; step++) {
    const images = maps.flatMap((map) => set.map((p) => apply(map, p)));
    set = [...images, ...condensation];
  }
  return set;
}

/** Lays the probabilities end to end from 0, and finds the stretch that holds `random`. */
function choose(probabilities: number[], random: number): number {
  const last = probabilities.length - 1;
  let end = 0;
  for (let i = 0; i < last; i++) {
    end += probabilities[i];
    if (random < end) return i;
  }
  // The last map takes all the rest, even if rounding leaves the sum just short of 1.
  return last;
}

/** The places that one point visits, when each random number chooses a map to move it by. */
export function chaosGame(maps: Matrix3[], probabilities: number[], start: Point, randoms: number[]): Point[] {
  const visited: Point[] = [];
  let point = start;
  for (const random of randoms) {
    point = apply(maps[choose(probabilities, random)], point);
    visited.push(point);
  }
  return visited;
}

/** The longest way from a point of one set to its nearest point in another. */
function farthest(from: Point[], to: Point[]): number {
  let longest = 0;
  for (const p of from) {
    let nearest = Infinity;
    for (const q of to) nearest = Math.min(nearest, Math.hypot(p.x - q.x, p.y - q.y));
    longest = Math.max(longest, nearest);
  }
  return longest;
}

/** Two sets are close only if each stays near the other. */
export function hausdorffDistance(a: Point[], b: Point[]): number {
  return Math.max(farthest(a, b), farthest(b, a));
}

/** How many boxes of a square grid hold a point. */
export function countBoxes(points: Point[], size: number): number {
  // A Set compares arrays by identity, so each box is named by a string.
  const boxes = new Set<string>();
  for (const p of points) boxes.add(`${Math.floor(p.x / size)},${Math.floor(p.y / size)}`);
  return boxes.size;
}

/** The power at which the ratios add up to 1. The sum falls as the power grows, so bisection finds it. */
export function similarityDimension(ratios: number[]): number {
  let low = 0;
  let high = 4;
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    const sum = ratios.reduce((total, ratio) => total + ratio ** middle, 0);
    if (sum > 1) low = middle;
    else high = middle;
  }
  return low;
}
