// A second right answer, partly in single precision. It interpolates value / w and 1 / w, as a rasterizer does, and
// finds the depth from the point in clip space.
import type { Point4 } from 'rastergrade/types';
import type { ClipVertex, Weights } from '../stub.ts';

function corrected([s, t, r]: Weights, [wA, wB, wC]: number[], a: number, b: number, c: number): number {
  const oneOverW = Math.fround(s / wA + t / wB + r / wC);
  return Math.fround(s * (a / wA) + t * (b / wB) + r * (c / wC)) / oneOverW;
}

export function perspectiveWeights([s, t, r]: Weights, wA: number, wB: number, wC: number): Weights {
  const whole = s * wB * wC + t * wA * wC + r * wA * wB;
  const [ofB, ofC] = [(t * wA * wC) / whole, (r * wA * wB) / whole];
  return [1 - ofB - ofC, ofB, ofC];
}

export function interpolateAttributes(onScreen: Weights, a: ClipVertex, b: ClipVertex, c: ClipVertex): number[] {
  const ws = [a.position.w, b.position.w, c.position.w];
  const result: number[] = [];
  for (let i = 0; i < a.attributes.length; i++) {
    result.push(corrected(onScreen, ws, a.attributes[i], b.attributes[i], c.attributes[i]));
  }
  return result;
}

export function interpolateDepth(onScreen: Weights, a: Point4, b: Point4, c: Point4): number {
  const ws = [a.w, b.w, c.w];
  const z = corrected(onScreen, ws, a.z, b.z, c.z);
  const w = corrected(onScreen, ws, a.w, b.w, c.w);
  return 0.5 * (z / w) + 0.5;
}

export function checker(u: number, v: number, squares: number): number {
  const period = 2 / squares;
  const inSecondHalf = (value: number): boolean => ((value % period) + period) % period >= period / 2;
  return inSecondHalf(u) === inSecondHalf(v) ? 0 : 1;
}
