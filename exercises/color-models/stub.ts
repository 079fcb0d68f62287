import type { Point, Rgb } from 'rastergrade/types';

// An Rgb is an sRGB colour with channels from 0 to 1, unless it is called linear. README.md has every formula.
// Round nothing: results must be within 0.001, unless another limit is given.

type Triple = [number, number, number];

/** The linear colour, in amounts of light, by sRGB's curve with its straight piece near black. Within 0.0001. */
export function toLinear(color: Rgb): Rgb {
  throw new Error('Not started');
}

/** The sRGB colour whose light is 1 - t of that of `from`, and t of that of `to`. t is from 0 to 1. */
export function mixLight(from: Rgb, to: Rgb, t: number): Rgb {
  throw new Error('Not started');
}

/**
 * [cyan, magenta, yellow, black], each from 0 to 1, with as much black as possible: red is (1 - cyan) (1 - black), and
 * likewise green and blue. Black itself is [0, 0, 0, 1].
 */
export function rgbToCmyk(color: Rgb): [number, number, number, number] {
  throw new Error('Not started');
}

/**
 * [hue, saturation, value], of which the last two run from 0 to 1.
 *
 * - The hue is in degrees, at least 0 and less than 360: red is 0, green 120 and blue 240. Add 360 to a negative one.
 * - Every grey, from black to white, has hue 0 and saturation 0.
 */
export function rgbToHsv(color: Rgb): Triple {
  throw new Error('Not started');
}

/** The colour of [hue, saturation, value]. Here the hue may also be 360, which is the same as 0. */
export function hsvToRgb(hsv: Triple): Rgb {
  throw new Error('Not started');
}

/** [Y, I, Q], from the channels as they are, not from linear ones. I and Q may be negative. Within 0.003. */
export function rgbToYiq(color: Rgb): Triple {
  throw new Error('Not started');
}

/** [X, Y, Z] of a colour that is linear already. White has Y = 1, and a Z above 1. */
export function linearToXyz(linear: Rgb): Triple {
  throw new Error('Not started');
}

/** The shares { x, y } that X and Y have of X + Y + Z. The colour is not black. */
export function chromaticity(xyz: Triple): Point {
  throw new Error('Not started');
}

/**
 * Whether the chromaticity `p` lies in the triangle of the three `primaries`, which may run either way round and are
 * not in one line. On the border, either answer will do.
 */
export function inGamut(p: Point, primaries: Point[]): boolean {
  throw new Error('Not started');
}

/** [L*, a*, b*] relative to `white`, which is an XYZ colour too and has L* = 100. Within 0.05. */
export function xyzToLab(xyz: Triple, white: Triple): Triple {
  throw new Error('Not started');
}

/**
 * The index of the entry nearest to `color`, by straight-line distance between the channels as they are. Of several
 * that are equally near, the first; such ties are exact. The palette is not empty.
 */
export function paletteIndex(color: Rgb, palette: Rgb[]): number {
  throw new Error('Not started');
}
