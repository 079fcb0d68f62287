// A second right answer: other published constants, hues without cases, and the gamut by barycentric weights.
import type { Point, Rgb } from 'rastergrade/types';

const times = (rows: number[][], color: Rgb): number[] =>
  rows.map((row) => row.reduce((sum, weight, i) => sum + weight * color[i], 0));

export function toLinear(color: Rgb): Float32Array {
  return Float32Array.from(color, (v) => (v < 0.03928 ? v * 0.0773994 : (v * 0.9478673 + 0.0521327) ** 2.4));
}

export function mixLight(from: Rgb, to: Rgb, t: number): Float32Array {
  const end = toLinear(to);
  return toLinear(from)
    .map((start, i) => start + t * (end[i] - start))
    .map((light) => (light < 0.00304 ? 12.92 * light : 1.055 * light ** 0.41666 - 0.055));
}

export function rgbToCmyk(color: Rgb): number[] {
  const brightest = Math.max(...color);
  return [...color.map((channel) => (brightest > 0 ? 1 - channel / brightest : 0)), 1 - brightest];
}

export function rgbToHsv(color: Rgb): number[] {
  const [least, , most] = [...color].sort((a, b) => a - b);
  const top = color.lastIndexOf(most);
  const sixths = 2 * top + (color[(top + 1) % 3] - color[(top + 2) % 3]) / (most - least);
  return [most > least ? 60 * ((sixths + 6) % 6) : 0, most > 0 ? 1 - least / most : 0, most];
}

export function hsvToRgb([hue, saturation, value]: number[]): number[] {
  return [0, 120, 240].map((own) => {
    const away = Math.abs(((hue - own + 540) % 360) - 180);
    return value * (1 - saturation * Math.min(1, Math.max(0, away / 60 - 1)));
  });
}

export function rgbToYiq(color: Rgb): number[] {
  const rows = [
    [0.299, 0.587, 0.114],
    [0.596, -0.275, -0.321],
    [0.212, -0.523, 0.311],
  ];
  return times(rows, color);
}

export function linearToXyz(linear: Rgb): number[] {
  const rows = [
    [0.4124564, 0.3575761, 0.1804375],
    [0.2126729, 0.7151522, 0.072175],
    [0.0193339, 0.119192, 0.9503041],
  ];
  return times(rows, linear);
}

export function chromaticity(xyz: number[]): Point {
  const [x, , z] = xyz.map((amount) => amount / (xyz[0] + xyz[1] + xyz[2]));
  return { x, y: 1 - x - z };
}

export function inGamut(p: Point, primaries: Point[]): boolean {
  const area = ([a, b, c]: Point[]): number => a.x * (b.y - c.y) + b.x * (c.y - a.y) + c.x * (a.y - b.y);
  return [0, 1, 2].every((i) => area(primaries.with(i, p)) / area(primaries) >= 0);
}

export function xyzToLab(xyz: number[], white: number[]): number[] {
  const [x, y, z] = xyz.map((amount, i) => amount / white[i]);
  const f = (t: number): number => (t > 0.008856 ? t ** (1 / 3) : 7.787 * t + 16 / 116);
  return [y > 0.008856 ? 116 * f(y) - 16 : 903.3 * y, 500 * (f(x) - f(y)), 200 * (f(y) - f(z))];
}

export function paletteIndex(color: Rgb, palette: Rgb[]): number {
  const distance = (index: number): number => Math.hypot(...palette[index].map((channel, i) => channel - color[i]));
  let best = 0;
  for (let index = 1; index < palette.length; index++) if (distance(index) < distance(best)) best = index;
  return best;
}
