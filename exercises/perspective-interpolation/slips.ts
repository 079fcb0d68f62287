// What wrong formulas give for a case. Only cases.ts imports this, so it does not ship.
import { type FactSource, type Point4, predictions } from 'rastergrade/kit';
import * as reference from '../../reference/perspective-interpolation.ts';
import {
  checker,
  interpolateAttributes,
  interpolateDepth,
  type Lookup,
  type Mixing,
  perspectiveWeights,
  type Weighing,
} from './functions.ts';
import type { Weights } from './stub.ts';

const mix = (weights: number[], values: number[]): number => weights.reduce((sum, one, i) => sum + one * values[i], 0);
const toWindow = (z: number): number => (z + 1) / 2;
const column = (points: Point4[], axis: keyof Point4): number[] => points.map((p) => p[axis]);
const divided = (points: Point4[]): number[] => points.map(({ z, w }) => z / w);

const WEIGHINGS: Record<string, (...args: Weighing) => Weights> = {
  affine: (onScreen) => onScreen,
  'times-w': (onScreen, ...ws) => onScreen.map((one, i) => (one * ws[i]) / mix(onScreen, ws)) as Weights,
  'not-rescaled': (onScreen, ...ws) => onScreen.map((one, i) => one / ws[i]) as Weights,
  'linear-w': (onScreen, ...ws) => onScreen.map((one, i) => (one / ws[i]) * mix(onScreen, ws)) as Weights,
};

function mixing(weigh: (...args: Weighing) => Weights, axis: keyof Point4 = 'w'): (...args: Mixing) => number[] {
  return (onScreen, a, b, c) => {
    const weights = weigh(onScreen, a.position[axis], b.position[axis], c.position[axis]);
    return a.attributes.map((value, i) => mix(weights, [value, b.attributes[i], c.attributes[i]]));
  };
}

const inSpace = (onScreen: Weights, [a, b, c]: Point4[]): Weights =>
  reference.perspectiveWeights(onScreen, a.w, b.w, c.w);

const indexSum = ([u, v, squares]: Lookup, round = Math.floor): number => round(u * squares) + round(v * squares);

export const slips: FactSource[] = [
  predictions(perspectiveWeights, reference.perspectiveWeights, WEIGHINGS),
  predictions(interpolateAttributes, reference.interpolateAttributes, {
    ...Object.fromEntries(Object.entries(WEIGHINGS).map(([id, weigh]) => [id, mixing(weigh)])),
    'z-for-w': mixing(reference.perspectiveWeights, 'z'),
    clamped: (...args) => reference.interpolateAttributes(...args).map((value) => Math.min(Math.max(value, 0), 1)),
  }),
  predictions(
    interpolateDepth,
    reference.interpolateDepth,
    {
      'depth-corrected': (onScreen, ...points) => toWindow(mix(inSpace(onScreen, points), divided(points))),
      'depth-undivided/screen': (onScreen, ...points) => toWindow(mix(onScreen, column(points, 'z'))),
      'depth-undivided/space': (onScreen, ...points) => toWindow(mix(inSpace(onScreen, points), column(points, 'z'))),
      'depth-divided-late': (onScreen, ...points) =>
        toWindow(mix(onScreen, column(points, 'z')) / mix(onScreen, column(points, 'w'))),
      'depth-range': (onScreen, ...points) => mix(onScreen, divided(points)),
    },
    (_, ...points) => ({ depths: divided(points).map(toWindow) }),
  ),
  predictions(checker, reference.checker, {
    'colors-swapped': (...args) => 1 - reference.checker(...args),
    'square-size/divided': (u, v, squares) => reference.checker(u, v, 1 / squares),
    'square-size/doubled': (u, v, squares) => reference.checker(u, v, 2 * squares),
    'square-size/ignored': (u, v) => reference.checker(u, v, 1),
    'nearest-square': (...args) => indexSum(args, Math.round) & 1,
    'negative-remainder': (...args) => indexSum(args) % 2,
    'negative-odd': (...args) => Number(indexSum(args) % 2 === 1),
    'towards-zero/odd': (...args) => indexSum(args, Math.trunc) & 1,
    'towards-zero/remainder': (...args) => indexSum(args, Math.trunc) % 2,
    wrapped: (u, v, squares) => reference.checker(u - Math.floor(u), v - Math.floor(v), squares),
    'wrong-edge': (...args) => indexSum(args, Math.ceil) & 1,
  }),
];
