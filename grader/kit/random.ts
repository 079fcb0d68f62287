import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

/** The only source of chance that cases may use. */
export type Random = {
  /** A whole number from `min` to `max`, both included. */
  int: (min: number, max: number) => number;
  /** A number from `min` to `max` with at most three decimals, so that a failing call is easy to read. */
  real: (min: number, max: number) => number;
  /** A multiple of `step`. With a power of two as the step, arithmetic on it is exact. */
  grid: (min: number, max: number, step: number) => number;
  chance: (probability: number) => boolean;
  pick: <T>(options: readonly T[]) => T;
  shuffle: <T>(items: readonly T[]) => T[];
};

/** The same seed gives the same numbers on every machine. */
export function createRandom(seed: string): Random {
  const generator = mersenne(hash(seed));
  const int = (min: number, max: number): number => uniformInt(generator, min, max);
  return {
    int,
    real: (min, max) => int(Math.ceil(min * 1000), Math.floor(max * 1000)) / 1000,
    grid: (min, max, step) => int(Math.ceil(min / step), Math.floor(max / step)) * step,
    chance: (probability) => uniformFloat64(generator) < probability,
    pick: (options) => options[int(0, options.length - 1)],
    shuffle: (items) =>
      items
        .map((item) => ({ item, place: uniformFloat64(generator) }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
  };
}

/** FNV-1a. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return state;
}
