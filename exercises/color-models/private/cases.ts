import {
  type CaseSource,
  defineCases,
  type Point,
  point,
  type Random,
  type Rgb,
  range,
  sample,
  tidy,
} from 'rastergrade/kit';
import * as reference from '../../../reference/color-models.ts';
import exercise from '../checks.ts';
import type { Adapted, Gamut, Lookup, Mix, Triple } from '../functions.ts';
import { D65, distancesBy, inBox, OTHER_DISTANCES, sidesOf, triple } from './measures.ts';

const grey = (level: number): Rgb => [level, level, level];
const [BLACK, WHITE] = [grey(0), grey(1)];
const [RED, GREEN, BLUE] = range(3).map((own) => triple((i) => Number(i === own)));
const ORANGE: Rgb = [0.8, 0.4, 0.2];
const D50: Triple = [0.9642, 1, 0.8251];
const SRGB = [point(0.64, 0.33), point(0.3, 0.6), point(0.15, 0.06)];

/** By default, clear of black and of the straight pieces near it. */
const anyColor = (random: Random, least = 0.1, most = 1): Rgb => triple(() => random.real(least, most));

const anyHsv = (random: Random, hue: number): Triple => [hue, random.real(0.3, 0.9), random.real(0.3, 0.9)];
const colorOfHue = (random: Random, hue: number): Rgb => tidy(reference.hsvToRgb(anyHsv(random, hue)), 4);
const hueInEachSixth = (random: Random): number[] => range(6).map((sixth) => 60 * sixth + random.int(5, 55));

/** The cases of a function of one colour. */
function colors(fixed: Triple[], seeded: (random: Random) => Triple[]): CaseSource<[Triple]> {
  return { fixed: fixed.map((color) => [color]), seeded: (random) => seeded(random).map((color) => [color]) };
}

const some = (random: Random): Rgb[] => range(4).map(() => anyColor(random));

/** One channel on the straight piece of a curve, one a little above it, and one far above. */
const partlyDark = (random: Random, straight: number): Triple => {
  const channels = random.shuffle([random.real(0.001, 0.4 * straight), random.real(2 * straight, 0.15), 0.5]);
  return triple((i) => channels[i]);
};

/** Primaries that run counter-clockwise, with two points inside them and one beyond each edge. None is near an edge. */
function gamuts(random: Random): Gamut[] {
  const nearby = ({ x, y }: Point): Point => tidy(point(x + random.real(-0.05, 0.05), y + random.real(-0.05, 0.05)), 4);
  const primaries = SRGB.map(nearby);
  const fits = (beyond: number) => (p: Point) =>
    inBox(p, primaries) && sidesOf(p, primaries).every((side, edge) => (edge === beyond ? -side : side) > 0.01);
  const anywhere = (): Point => point(random.real(0.1, 0.7), random.real(0, 0.65));
  return [-1, -1, 0, 1, 2].map((beyond) => [sample(1, anywhere, fits(beyond))[0], primaries]);
}

const clockwise = ([p, primaries]: Gamut): Gamut => [p, primaries.toReversed()];

const inSrgb = [point(0.31, 0.33), point(0.5, 0.5), point(0.17, 0.4), point(0.45, 0.15), point(0.8, 0.3)].map(
  (p): Gamut => [p, SRGB],
);

/** A lookup with a clear winner. */
function lookup(random: Random, wanted: (...args: Lookup) => boolean): Lookup {
  const roughColor = (): Rgb => triple(() => random.int(0, 10) / 10);
  const clear = (args: Lookup): boolean => {
    const [best, second] = distancesBy(Math.hypot, ...args).sort((a, b) => a - b);
    return second - best > 0.02 && wanted(...args);
  };
  return sample(1, (): Lookup => [roughColor(), range(random.int(3, 5)).map(roughColor)], clear)[0];
}

/** Two entries lie opposite each other about the colour, in sixteenths, so that every method finds them equally near. */
function tie(random: Random): Lookup {
  const color = triple(() => random.grid(0.375, 0.625, 1 / 16));
  const offset = triple(() => random.pick([-2, -1, 1, 2]) / 16);
  const pair = [1, -1].map((sign) => triple((i) => color[i] + sign * offset[i]));
  return [color, [BLACK, ...random.shuffle([...pair, RED, BLUE]), WHITE]];
}

export default defineCases(exercise, {
  checks: {
    linear: colors([grey(0.5), ORANGE, [1, 0.75, 0.1]], some),
    'linear-dark': colors([BLACK, [0.01, 0.02, 0.03], [1, 0, 0.08]], (random) =>
      range(3).map(() => partlyDark(random, 0.04)),
    ),
    mix: {
      fixed: [
        [BLACK, WHITE, 0.5],
        [grey(0.2), grey(0.8), 0.25],
        ...[0, 0.75, 1].map((t): Mix => [ORANGE, [0.3, 0.6, 1], t]),
      ],
      seeded: (random) => range(4).map(() => [anyColor(random, 0.3), anyColor(random, 0.3), random.real(0.1, 0.9)]),
    },
    'mix-dark': {
      fixed: [
        [RED, GREEN, 0.5],
        [BLACK, WHITE, 0.002],
        [BLACK, WHITE, 0.02],
      ],
      seeded: (random) => range(3).map(() => [partlyDark(random, 0.04), BLACK, random.real(0.2, 0.6)]),
    },
    cmyk: colors([RED, WHITE, ORANGE, [0, 0.5, 0.25], [0.1, 0.3, 0.5]], some),
    'cmyk-black': colors([BLACK, grey(0.5)], (random) => [BLACK, grey(random.real(0.01, 0.1))]),
    hsv: colors([RED, GREEN, BLUE, ORANGE, [0.25, 1, 0.5], [0.1, 0.2, 0.5]], (random) =>
      hueInEachSixth(random).map((hue) => colorOfHue(random, hue)),
    ),
    'hsv-ties': colors(
      range(3).map((off) => triple((i) => Number(i !== off))),
      (random) => [60, 180, 300].map((hue) => colorOfHue(random, hue)),
    ),
    'hue-range': colors([RED, [1, 0, 0.5], [1, 0, 0.01], [1, 0.01, 0]], (random) =>
      [0, random.int(305, 330), random.int(331, 358)].map((hue) => colorOfHue(random, hue)),
    ),
    'hsv-grey': colors([grey(0.5), WHITE, BLACK], (random) => [
      BLACK,
      ...range(2).map(() => grey(random.real(0.05, 0.95))),
    ]),
    'from-hsv': colors(
      [
        [30, 1, 1],
        [20, 0.75, 0.8],
        [200, 0, 0.5],
        [100, 1, 0],
      ],
      (random) => [...hueInEachSixth(random), ...hueInEachSixth(random)].map((hue) => anyHsv(random, hue)),
    ),
    'hue-borders': colors(
      range(7).map((border) => [60 * border, 1, 1]),
      (random) => range(7).map((border) => anyHsv(random, 60 * border)),
    ),
    yiq: colors([RED, GREEN, BLUE, WHITE, ORANGE], (random) => [...some(random), colorOfHue(random, 180)]),
    xyz: colors([RED, GREEN, BLUE, WHITE, ORANGE], (random) => [...some(random), anyColor(random, 0.95)]),
    chromaticity: colors([WHITE, [0.2, 0.3, 0.5], D65, [2, 1, 1]], some),
    gamut: { fixed: inSrgb, seeded: (random) => [...gamuts(random), ...gamuts(random)] },
    'gamut-order': { fixed: inSrgb.slice(0, 2).map(clockwise), seeded: (random) => gamuts(random).map(clockwise) },
    lab: {
      fixed: [D65, ...[grey(0.125), RED, ORANGE].map(reference.linearToXyz)].map((xyz): Adapted => [tidy(xyz, 4), D65]),
      seeded: (random) => some(random).map((color) => [tidy(reference.linearToXyz(color), 4), D65]),
    },
    'lab-white': {
      fixed: [
        [D50, D50],
        [[0.125, 1, 0.216], WHITE],
      ],
      seeded: (random) => [
        [anyColor(random), D50],
        [anyColor(random, 10, 80), anyColor(random, 80, 110)],
      ],
    },
    'lab-dark': {
      fixed: [BLACK, [0.002, 0.004, 0.006] as Triple].map((xyz): Adapted => [xyz, D65]),
      seeded: (random) => range(3).map(() => [partlyDark(random, 0.009), D65]),
    },
    palette: {
      fixed: [
        [grey(0.8), [BLACK, WHITE]],
        [ORANGE, [RED, GREEN, BLUE]],
        [BLUE, [RED, GREEN, BLUE, WHITE]],
        [BLACK, [WHITE]],
        [BLACK, [WHITE, [1, 1, 0.5]]],
      ],
      seeded: (random) => [
        ...Object.values(OTHER_DISTANCES).map((other) =>
          lookup(random, (...args) => other(...args) !== reference.paletteIndex(...args)),
        ),
        lookup(random, (...args) => reference.paletteIndex(...args) === 0),
        lookup(random, (color, palette) => reference.paletteIndex(color, palette) === palette.length - 1),
        ...range(4).map(() => lookup(random, () => true)),
      ],
    },
    'palette-ties': {
      fixed: [
        [grey(0.5), [BLACK, WHITE]],
        [RED, [BLUE, RED, RED]],
      ],
      seeded: (random) => range(3).map(() => tie(random)),
    },
  },
  showcase: [
    ['circle', 0, 30],
    ['luma', 30, 30],
    ['indexed', 0, 0],
    ['mix', 30, 0],
  ],
});
