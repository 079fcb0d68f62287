import { converter, differenceEuclidean, interpolate, nearest, inGamut as outsideGamut } from 'culori';
import { expect, test } from 'vitest';
import { range } from '../../grader/kit/index.ts';
import * as color from '../../reference/color-models.ts';
import { forRandom } from './seeded.ts';
import { expectNear } from './space.ts';

const LEVELS = [0, 0.002, 0.03, 0.05, 0.2, 0.5, 0.9, 1];
const CUBE = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => [r, g, b])));

const named = ([r, g, b]) => ({ mode: 'rgb', r, g, b });
// culori gives a grey no hue.
const outside = (mode, keys, from) => [...keys].map((key) => converter(mode)(from)[key] ?? 0);
const anyColor = (random) => range(3).map(() => random.real(0, 1));

test.each([
  ['lrgb', 'rgb', color.toLinear, 1e-9],
  ['hsv', 'hsv', color.rgbToHsv, 1e-9],
  ['yiq', 'yiq', color.rgbToYiq, 2e-3],
  ['xyz65', 'xyz', (rgb) => color.linearToXyz(color.toLinear(rgb)), 1e-4],
])('the conversion to %s agrees with culori across the colour cube', (mode, keys, convert, tolerance) => {
  for (const rgb of CUBE) expectNear(convert(rgb), outside(mode, keys, named(rgb)), tolerance);
});

test('hsvToRgb agrees with culori all round the circle', () => {
  for (const h of range(49).map((i) => 7.5 * i)) {
    for (const s of [0, 0.4, 1])
      expectNear(color.hsvToRgb([h, s, 0.7]), outside('rgb', 'rgb', { mode: 'hsv', h, s, v: 0.7 }));
  }
});

test('Lab agrees with culori under the white D65', () => {
  const white = outside('xyz65', 'xyz', named([1, 1, 1]));
  for (const rgb of CUBE.map(named)) {
    expectNear(color.xyzToLab(outside('xyz65', 'xyz', rgb), white), outside('lab65', 'lab', rgb), 1e-6);
  }
});

test("mixing agrees with culori's interpolation in linear light", () => {
  forRandom((random) => {
    const [from, to, t] = [random.pick(CUBE), random.pick(CUBE), random.real(0, 1)];
    expectNear(color.mixLight(from, to, t), outside('rgb', 'rgb', interpolate([from, to].map(named), 'lrgb')(t)), 1e-7);
  });
});

test('the four inks let the colour through, and one of the coloured ones is not needed', () => {
  for (const rgb of CUBE) {
    const [c, m, y, k] = color.rgbToCmyk(rgb);
    expectNear(
      [c, m, y].map((ink) => (1 - ink) * (1 - k)),
      rgb,
    );
    expect(Math.min(c, m, y)).toBe(0);
  }
});

test("a dim colour is in the triangle of sRGB's primaries just if culori can show it", () => {
  const primaries = range(3).map((own) => color.chromaticity(color.linearToXyz(range(3).map((i) => +(i === own)))));
  expectNear(primaries.flatMap(Object.values), [0.64, 0.33, 0.3, 0.6, 0.15, 0.06], 1e-4);
  forRandom((random) => {
    const [x, y, z] = range(3).map(() => random.real(0.01, 0.25));
    const shown = outsideGamut('rgb')({ mode: 'xyz65', x, y, z });
    expect(color.inGamut(color.chromaticity([x, y, z]), random.shuffle(primaries))).toBe(shown);
  }, 300);
});

test("the palette entry is culori's nearest", () => {
  forRandom((random) => {
    const [rgb, ...palette] = range(9).map(() => anyColor(random));
    const [found] = nearest(palette, differenceEuclidean('rgb'), named)(named(rgb));
    expect(palette[color.paletteIndex(rgb, palette)]).toBe(found);
  });
});

test("the task's worked example", () => {
  const orange = [0.8, 0.4, 0.2];
  const xyz = color.linearToXyz(color.toLinear(orange));
  expectNear(color.toLinear(orange), [0.604, 0.133, 0.033], 5e-4);
  expectNear(color.rgbToCmyk(orange), [0, 0.5, 0.75, 0.2]);
  expectNear(color.rgbToHsv(orange), [20, 0.75, 0.8]);
  expectNear(color.rgbToYiq(orange), [0.497, 0.303, 0.022], 5e-4);
  expectNear(xyz, [0.303, 0.226, 0.059], 5e-4);
  expectNear(color.chromaticity(xyz), { x: 0.515, y: 0.384 }, 5e-4);
  expectNear(color.xyzToLab(xyz, [0.9505, 1, 1.089]), [54.6, 36.9, 46.1], 0.05);
});
