import type { Point, Rgb } from 'rastergrade/types';

type Triple = [number, number, number];

/** The amounts of light that an sRGB colour stands for. */
export function toLinear([r, g, b]: Rgb): Rgb {
  return [decode(r), decode(g), decode(b)];
}

/** The sRGB colour of 1 - t of the light of `from`, and t of the light of `to`. */
export function mixLight(from: Rgb, to: Rgb, t: number): Rgb {
  const channel = (i: number): number => encode((1 - t) * decode(from[i]) + t * decode(to[i]));
  return [channel(0), channel(1), channel(2)];
}

// A pure power would be infinitely steep at black, so sRGB's curve starts with a straight piece.
function decode(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function encode(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** Cyan, magenta, yellow and black ink, with as much black as possible. */
export function rgbToCmyk([r, g, b]: Rgb): [number, number, number, number] {
  const [c, m, y] = [1 - r, 1 - g, 1 - b];
  const k = Math.min(c, m, y);
  if (k === 1) return [0, 0, 0, 1];
  // The coloured inks act only on the light that the black lets through.
  return [(c - k) / (1 - k), (m - k) / (1 - k), (y - k) / (1 - k), k];
}

/** Hue in degrees, saturation and value. */
export function rgbToHsv([r, g, b]: Rgb): Triple {
  const value = Math.max(r, g, b);
  const chroma = value - Math.min(r, g, b);
  if (chroma === 0) return [0, 0, value];

  // The largest channel picks a third of the circle, and the other two pull the hue up to 60° either way.
  let hue: number;
  if (value === r) hue = (60 * (g - b)) / chroma;
  else if (value === g) hue = 120 + (60 * (b - r)) / chroma;
  else hue = 240 + (60 * (r - g)) / chroma;
  return [hue < 0 ? hue + 360 : hue, chroma / value, value];
}

/** The colour of a hue in degrees, a saturation and a value. */
export function hsvToRgb([hue, saturation, value]: Triple): Rgb {
  const most = value;
  const least = value * (1 - saturation);
  // In each sixth of the circle, one channel travels between those two while the others rest.
  const travelled = ((most - least) * (hue % 60)) / 60;
  const [rising, falling] = [least + travelled, most - travelled];
  const sixths: Rgb[] = [
    [most, rising, least],
    [falling, most, least],
    [least, most, rising],
    [least, falling, most],
    [rising, least, most],
    [most, least, falling],
  ];
  return sixths[Math.floor(hue / 60) % 6];
}

/** Television's luma, and its two colour signals. */
export function rgbToYiq([r, g, b]: Rgb): Triple {
  const y = 0.299 * r + 0.587 * g + 0.114 * b;
  const i = 0.596 * r - 0.274 * g - 0.322 * b;
  const q = 0.211 * r - 0.523 * g + 0.312 * b;
  return [y, i, q];
}

/** The CIE coordinates of amounts of sRGB's three lights. Each column of numbers is one light by itself. */
export function linearToXyz([r, g, b]: Rgb): Triple {
  const x = 0.4124 * r + 0.3576 * g + 0.1805 * b;
  const y = 0.2126 * r + 0.7152 * g + 0.0722 * b;
  const z = 0.0193 * r + 0.1192 * g + 0.9505 * b;
  return [x, y, z];
}

/** What is left of a colour without its brightness. */
export function chromaticity([x, y, z]: Triple): Point {
  const sum = x + y + z;
  return { x: x / sum, y: y / sum };
}

/** Whether three lights can be mixed to a chromaticity: whether it lies in their triangle. */
export function inGamut(p: Point, [a, b, c]: Point[]): boolean {
  const isLeftOf = (from: Point, to: Point): boolean =>
    (to.x - from.x) * (p.y - from.y) > (to.y - from.y) * (p.x - from.x);
  // A point inside is on the same side of all three edges, whichever way round they run.
  return isLeftOf(a, b) === isLeftOf(b, c) && isLeftOf(b, c) === isLeftOf(c, a);
}

/** CIE L*a*b*, for an eye that has adapted to `white`. */
export function xyzToLab(xyz: Triple, white: Triple): Triple {
  const f = (ratio: number): number => (ratio > 216 / 24389 ? Math.cbrt(ratio) : (841 / 108) * ratio + 4 / 29);
  const [fx, fy, fz] = xyz.map((amount, i) => f(amount / white[i]));
  return [116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz)];
}

/** The index of the first palette entry that is nearest to a colour. */
export function paletteIndex([r, g, b]: Rgb, palette: Rgb[]): number {
  // Squared distances are in the same order as distances.
  const distances = palette.map((entry) => (entry[0] - r) ** 2 + (entry[1] - g) ** 2 + (entry[2] - b) ** 2);
  return distances.indexOf(Math.min(...distances));
}
