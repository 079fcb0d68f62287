import type { Point4 } from 'rastergrade/types';

export type ClipVertex = { position: Point4; attributes: number[] };
export type Weights = [number, number, number];

/** The weights, in space, of the point that is seen where the triangle's picture has the weights `onScreen`. */
export function perspectiveWeights(onScreen: Weights, wA: number, wB: number, wC: number): Weights {
  // The divide shrinks whatever is far away, so a far vertex has less say than its place on screen suggests.
  const ofA = onScreen[0] / wA;
  const ofB = onScreen[1] / wB;
  const ofC = onScreen[2] / wC;
  const sum = ofA + ofB + ofC;
  return [ofA / sum, ofB / sum, ofC / sum];
}

/** The attributes at that point. They are linear in space, and not on screen. */
export function interpolateAttributes(onScreen: Weights, a: ClipVertex, b: ClipVertex, c: ClipVertex): number[] {
  const [alpha, beta, gamma] = perspectiveWeights(onScreen, a.position.w, b.position.w, c.position.w);
  return a.attributes.map((value, i) => alpha * value + beta * b.attributes[i] + gamma * c.attributes[i]);
}

/** The window depth at that point. The divide maps planes to planes, so z / w is linear on screen as it stands. */
export function interpolateDepth(onScreen: Weights, a: Point4, b: Point4, c: Point4): number {
  const z = onScreen[0] * (a.z / a.w) + onScreen[1] * (b.z / b.w) + onScreen[2] * (c.z / c.w);
  return (z + 1) / 2;
}

/** An endless chessboard with `squares` squares to the unit: 0 on the square that starts at the origin, 1 beside it. */
export function checker(u: number, v: number, squares: number): number {
  const column = Math.floor(u * squares);
  const row = Math.floor(v * squares);
  return Math.abs(column + row) % 2;
}
