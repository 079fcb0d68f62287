// Whole pictures: making them, and comparing them value by value or as the eye would.
import pixelmatch from 'pixelmatch';
import type { Picture, Pixel } from './drawing.ts';
import type { Objection } from './exercise.ts';
import { count, show, showPoint } from './text.ts';
import type { Point, Rgb } from './types.ts';
import { near } from './values.ts';

/** The picture that plotting leaves on a canvas. The last colour at a pixel counts; pixels off the canvas are lost. */
export function pictureOf(pixels: Pixel[], width: number, height: number, background: Rgb = [0, 0, 0]): Picture {
  const data = Array.from({ length: width * height * 3 }, (_, i) => background[i % 3]);
  for (const { x, y, color = [1, 1, 1] } of pixels) {
    if (x < 0 || y < 0 || x >= width || y >= height) continue;
    for (let channel = 0; channel < 3; channel++) data[(y * width + x) * 3 + channel] = color[channel];
  }
  return { width, height, channels: 3, data };
}

/** The grey value or the three channels at a pixel. */
export function valuesAt({ width, channels, data }: Picture, { x, y }: Point): number[] {
  const start = (y * width + x) * channels;
  return data.slice(start, start + channels);
}

/** Eight bits a channel, bottom row first. `Infinity` is transparent, and NaN or no value at all is magenta. */
export function toRgba({ width, height, channels, data, range: [black, white] = [0, 1] }: Picture): Uint8ClampedArray {
  const rgba = new Uint8ClampedArray(width * height * 4);
  for (let i = 0; i < width * height; i++) {
    let sum = 0;
    for (let channel = 0; channel < 3; channel++) {
      const value = data[channels === 1 ? i : i * 3 + channel];
      rgba[i * 4 + channel] = (255 * (value - black)) / (white - black || 1);
      sum += value;
    }
    rgba[i * 4 + 3] = sum === Infinity ? 0 : 255;
    if (Number.isNaN(sum)) rgba.set([255, 0, 255], i * 4);
  }
  return rgba;
}

/** The pixels at which pixelmatch sees a difference. `threshold` runs from 0 (any) to 1 (black against white). */
export function visibleDifferences(expected: Picture, actual: Picture, threshold: number): Point[] {
  const { width, height } = expected;
  const mask = new Uint8ClampedArray(width * height * 4);
  // Without includeAA, pixelmatch takes a thin shifted line for antialiasing, and counts nothing.
  const options = { threshold, includeAA: true, diffMask: true };
  pixelmatch(toRgba(expected), toRgba({ ...actual, width, height }), mask, width, height, options);
  return pixelsWhere(expected, ({ x, y }) => mask[(y * width + x) * 4 + 3] > 0);
}

/** Objects if more than `allowed` pixels look different, by pixelmatch's measure. */
export function matchPictures(
  expected: Picture,
  actual: Picture,
  { threshold, allowed }: { threshold: number; allowed: number },
): Objection | undefined {
  const wrongSize = compareSizes(expected, actual);
  if (wrongSize) return wrongSize;
  const wrong = visibleDifferences(expected, actual, threshold);
  if (wrong.length <= allowed) return undefined;
  const message = `The picture looks different at ${count(wrong.length, 'pixel')}; at most ${allowed} may.`;
  return { message: `${message} ${describePixel(expected, actual, wrong[0])}`, marks: { wrong } };
}

/** Objects if any value differs by more than `tolerance`. */
export function comparePictures(expected: Picture, actual: Picture, tolerance: number): Objection | undefined {
  if (near(expected.data, actual.data, tolerance)) return compareSizes(expected, actual);
  const wrong = pixelsWhere(expected, (at) => !near(valuesAt(expected, at), valuesAt(actual, at), tolerance));
  return (
    compareSizes(expected, actual) ?? {
      message: `The values differ at ${count(wrong.length, 'pixel')}. ${describePixel(expected, actual, wrong[0])}`,
      marks: { wrong },
    }
  );
}

/** The pixels of a canvas that pass a test, row by row. */
export function pixelsWhere(size: { width: number; height: number }, test: (pixel: Point) => boolean): Point[] {
  const found: Point[] = [];
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) if (test({ x, y })) found.push({ x, y });
  }
  return found;
}

function compareSizes(expected: Picture, actual: Picture): Objection | undefined {
  const size = ({ width, height, channels, data }: Picture): string =>
    `${show(width)} x ${show(height)} with ${count(data.length / channels, 'value')}`;
  if (size(expected) === size(actual)) return undefined;
  return { message: `The picture is ${size(actual)}, but should be ${size(expected)}.` };
}

function describePixel(expected: Picture, actual: Picture, at: Point): string {
  const text = (picture: Picture): string => {
    const values = valuesAt(picture, at);
    return show(picture.channels === 1 ? values[0] : values);
  };
  return `${showPoint(at)} is ${text(actual)}, but should be ${text(expected)}.`;
}
