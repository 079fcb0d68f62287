// Wrong formulas, named as in diagnoses.ts, for cases.ts. It stays with the instructor.
import { type FactSource, type Point, type Predictions, predictions, type Rgb, range } from 'rastergrade/kit';
import * as right from '../../reference/color-models.ts';
import * as f from './functions.ts';

type Curve = (value: number) => number;
type Conversion = (color: f.Triple) => f.Triple;

export const D65: f.Triple = [0.9505, 1, 1.089];

export const triple = (make: (i: number) => number): f.Triple => [make(0), make(1), make(2)];
const each = (curve: Curve) => (color: f.Triple) => triple((i) => curve(color[i]));

const decodePower: Curve = (value) => ((value + 0.055) / 1.055) ** 2.4;
const encodePower: Curve = (light) => 1.055 * light ** (1 / 2.4) - 0.055;
const decode: Curve = (value) => right.toLinear([value, 0, 0])[0];
const encode = (light: number, limit = 0.0031308): number => (light <= limit ? 12.92 * light : encodePower(light));
const power =
  (exponent: number): Curve =>
  (value) =>
    value ** exponent;

const mixing = (before: Curve, after: Curve) => (from: Rgb, to: Rgb, t: number) =>
  triple((i) => after((1 - t) * before(from[i]) + t * before(to[i])));

/** HSV with one of its three numbers changed. */
const hsvWith =
  (place: number, change: (hsv: f.Triple, color: Rgb) => number): Conversion =>
  (color) => {
    const hsv = right.rgbToHsv(color);
    return triple((i) => (i === place ? change(hsv, color) : hsv[i]));
  };

/** The hue reflected about that of the largest channel, if that is one of `channels`. */
const mirrored = (...channels: number[]): Conversion =>
  hsvWith(0, ([hue, , value], color) => {
    const largest = color.indexOf(value);
    return channels.includes(largest) ? (240 * largest - hue + 360) % 360 : hue;
  });

function wrongMatrices(convert: Conversion): Record<string, Conversion> {
  const column = (j: number): f.Triple => convert(triple((i) => Number(i === j)));
  return {
    'matrix-transposed': (color) => triple((j) => column(j).reduce((sum, weight, i) => sum + weight * color[i], 0)),
    decoded: (color) => convert(right.toLinear(color)),
    clamped: (color) => each((value) => Math.min(1, Math.max(0, value)))(convert(color)),
  };
}

const dividing = (divisor: (xyz: f.Triple) => number) => (xyz: f.Triple) => ({
  x: xyz[0] / divisor(xyz),
  y: xyz[1] / divisor(xyz),
});

/** How far a point lies to the left of each edge. */
export function sidesOf(p: Point, primaries: Point[]): number[] {
  return primaries.map((from, i) => {
    const [dx, dy] = [primaries[(i + 1) % 3].x - from.x, primaries[(i + 1) % 3].y - from.y];
    return (dx * (p.y - from.y) - dy * (p.x - from.x)) / Math.hypot(dx, dy);
  });
}

export const inBox = (p: Point, primaries: Point[]): boolean =>
  (['x', 'y'] as const).every((axis) => new Set(primaries.map((corner) => corner[axis] < p[axis])).size === 2);

const withoutEdge = (edge: number) => (p: Point, primaries: Point[]) =>
  new Set(sidesOf(p, primaries).toSpliced(edge, 1).map(Math.sign)).size === 1;

const labTimes = (signs: f.Triple) => (xyz: f.Triple, white: f.Triple) =>
  triple((i) => signs[i] * right.xyzToLab(xyz, white)[i]);

export const distancesBy = (measure: (...differences: number[]) => number, ...[color, palette]: f.Lookup): number[] =>
  palette.map((entry) => measure(...range(3).map((i) => entry[i] - color[i])));

const nearestBy =
  (measure: (...differences: number[]) => number) =>
  (...args: f.Lookup) => {
    const distances = distancesBy(measure, ...args);
    return distances.indexOf(Math.min(...distances));
  };

export const OTHER_DISTANCES = {
  'other-distance/blocks': nearestBy((r, g, b) => Math.abs(r) + Math.abs(g) + Math.abs(b)),
  'other-distance/largest': nearestBy((...differences) => Math.max(...differences.map(Math.abs))),
  'other-distance/sum': nearestBy((r, g, b) => Math.abs(r + g + b)),
  'other-distance/no-blue': nearestBy((r, g) => Math.hypot(r, g)),
};

export const wrongRules: FactSource[] = [
  predictions(f.toLinear, right.toLinear, {
    'plain-power/2.2': each(power(2.2)),
    'plain-power/2.4': each(power(2.4)),
    'encodes-instead': each(encode),
    'no-straight-piece': each(decodePower),
  }),
  predictions(f.mixLight, right.mixLight, {
    'plain-power/2.2': mixing(power(2.2), power(1 / 2.2)),
    'plain-power/2.4': mixing(power(2.4), power(1 / 2.4)),
    'mixes-codes': mixing(Number, Number),
    'not-encoded': mixing(decode, Number),
    'not-decoded': mixing(Number, encode),
    't-reversed': (from, to, t) => right.mixLight(to, from, t),
    'no-straight-piece/both': mixing(decodePower, encodePower),
    'no-straight-piece/decoding': mixing(decodePower, encode),
    'no-straight-piece/encoding': mixing(decode, encodePower),
    'same-threshold': mixing(decode, (light) => encode(light, 0.04045)),
  }),
  predictions<[Rgb], number[], Predictions>(f.rgbToCmyk, right.rgbToCmyk, {
    'not-rescaled': (color) => [...color.map((channel) => Math.max(...color) - channel), 1 - Math.max(...color)],
    'black-kept': (color) => [...color.map((channel) => 1 - channel), 1 - Math.max(...color)],
    percent: (color) => right.rgbToCmyk(color).map((ink) => 100 * ink),
  }),
  predictions(f.rgbToHsv, right.rgbToHsv, {
    'hue-unit/turns': hsvWith(0, ([hue]) => hue / 360),
    'hue-unit/sixths': hsvWith(0, ([hue]) => hue / 60),
    'hue-unit/radians': hsvWith(0, ([hue]) => (hue * Math.PI) / 180),
    'hue-mirrored/red': mirrored(0),
    'hue-mirrored/green': mirrored(1),
    'hue-mirrored/blue': mirrored(2),
    'hue-mirrored/all': mirrored(0, 1, 2),
    'saturation/chroma': hsvWith(1, ([, s, v]) => s * v),
    'saturation/hsl': hsvWith(1, ([, s, v]) => s && (s * v) / (1 - Math.abs(2 * v - s * v - 1))),
    'lightness/hsl': hsvWith(2, ([, s, v]) => v - (s * v) / 2),
    'lightness/mean': hsvWith(2, (_, [r, g, b]) => (r + g + b) / 3),
  }),
  predictions(f.hsvToRgb, right.hsvToRgb, {
    'least-is-0/chroma': ([h, s, v]) => right.hsvToRgb([h, 1, s * v]),
    'least-is-0/saturated': ([h, , v]) => right.hsvToRgb([h, 1, v]),
    'no-blend': ([h, s, v]) => right.hsvToRgb([h - (h % 60), s, v]),
  }),
  predictions(f.rgbToYiq, right.rgbToYiq, wrongMatrices(right.rgbToYiq)),
  predictions(f.linearToXyz, right.linearToXyz, wrongMatrices(right.linearToXyz)),
  predictions(f.chromaticity, right.chromaticity, {
    'wrong-divisor/length': dividing((xyz) => Math.hypot(...xyz)),
    'wrong-divisor/two': dividing(([x, y]) => x + y),
    'wrong-divisor/z': dividing(([, , z]) => z),
  }),
  predictions(f.inGamut, right.inGamut, {
    'one-way-round/left': (...args) => sidesOf(...args).every((side) => side > 0),
    'one-way-round/right': (...args) => sidesOf(...args).every((side) => side < 0),
    'bounding-box': inBox,
    ...Object.fromEntries(range(3).map((edge) => [`edge-untested/${edge}`, withoutEdge(edge)])),
  }),
  predictions(f.xyzToLab, right.xyzToLab, {
    'white-ignored/none': (xyz) => right.xyzToLab(xyz, [1, 1, 1]),
    'white-ignored/d65': (xyz) => right.xyzToLab(xyz, D65),
    'white-ignored/y': (xyz, [x, , z]) => right.xyzToLab(xyz, [x, 1, z]),
    'no-straight-piece': (xyz, white) => {
      const [x, y, z] = triple((i) => Math.cbrt(xyz[i] / white[i]));
      return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
    },
    'axis-reversed/a': labTimes([1, -1, 1]),
    'axis-reversed/b': labTimes([1, 1, -1]),
    'axis-reversed/both': labTimes([1, -1, -1]),
  }),
  predictions(f.paletteIndex, right.paletteIndex, {
    ...OTHER_DISTANCES,
    'entry-skipped/first': (color, palette) => right.paletteIndex(color, palette.slice(1)) + 1,
    'entry-skipped/last': (color, palette) => Math.max(0, right.paletteIndex(color, palette.slice(0, -1))),
    'last-of-equals': (color, palette) => palette.length - 1 - right.paletteIndex(color, palette.toReversed()),
  }),
];
