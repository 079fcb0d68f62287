// The graded functions, and how their calls are pictured.
import {
  arrow,
  type Drawing,
  dot,
  frame,
  type Graded,
  graded,
  outline,
  type Pixel,
  type Point,
  path,
  point,
  type Rgb,
  type Shape,
  shape,
  sketch,
} from 'rastergrade/kit';

export type Triple = [number, number, number];
export type Mix = [from: Rgb, to: Rgb, t: number];
export type Gamut = [p: Point, primaries: Point[]];
export type Adapted = [xyz: Triple, white: Triple];
export type Lookup = [color: Rgb, palette: Rgb[]];

const UNIT = { xMin: 0, yMin: 0, xMax: 1, yMax: 1 };
const RGB = { R: 1, G: 1, B: 1 };

// Pixels, because a filled figure is translucent.
const swatches = (colors: Rgb[]): Pixel[] => colors.map((color, x) => ({ x, y: -3, color }));

/** A bar for each number, on a scale that ends at `full`, above a row of colours. */
function bars(values: number[], full: Record<string, number>, colors: Rgb[] = []): Drawing {
  const columns = Object.entries(full).map(([name, end], i) => ({ name, x: i + 0.5, y: (2 * values[i]) / end }));
  return sketch({
    guides: [frame({ xMin: 0, yMin: 0, xMax: columns.length, yMax: 2 })],
    figures: columns.flatMap(({ name, x, y }) => [path([point(x, 0), point(x, y)]), dot(point(x, y), name)]),
    pixels: colors.length > 0 ? swatches(colors) : undefined,
  });
}

function conversion<Args extends unknown[] = [Triple], Value = Triple>(
  name: string,
  draw: (args: Args, value: Value) => Drawing,
  returns = shape.rgb as Shape<Value>,
): Graded<Args, Value> {
  return graded({ name, returns, draw: (args, { value }) => draw(args, value) });
}

export const toLinear = conversion('toLinear', ([color], value) => bars(value, RGB, [color]));
export const mixLight = conversion<Mix>('mixLight', ([from, to], value) => bars(value, RGB, [from, value, to]));
export const rgbToHsv = conversion('rgbToHsv', ([color], value) => bars(value, { H: 360, S: 1, V: 1 }, [color]));
export const hsvToRgb = conversion('hsvToRgb', (_, value) => bars(value, RGB, [value]));
export const rgbToYiq = conversion('rgbToYiq', ([color], value) => bars(value, { Y: 1, I: 1, Q: 1 }, [color]));
export const linearToXyz = conversion('linearToXyz', (_, value) => bars(value, { X: 1, Y: 1, Z: 1 }));
export const xyzToLab = conversion<Adapted>('xyzToLab', (_, value) => bars(value, { L: 100, a: 200, b: 200 }));

export const rgbToCmyk = conversion<[Rgb], number[]>(
  'rgbToCmyk',
  ([color], value) => bars(value, { C: 1, M: 1, Y: 1, K: 1 }, [color]),
  shape.exactly(4, shape.number),
);

export const chromaticity = conversion<[Triple], Point>(
  'chromaticity',
  (_, value) => ({ guides: [outline([point(0, 0), point(1, 0), point(0, 1)])], figures: [dot(value, 'x, y')] }),
  shape.point,
);

export const inGamut = conversion<Gamut, boolean>(
  'inGamut',
  ([p, primaries], inside) => ({ guides: [outline(primaries)], figures: [dot(p, inside ? 'in' : 'out')], view: UNIT }),
  shape.boolean,
);

export const paletteIndex = conversion<Lookup, number>(
  'paletteIndex',
  ([color, palette], index) =>
    sketch({
      pixels: [...swatches(palette), { x: 0, y: 0, color }],
      figures: [arrow(point(0.5, 0), point(index + 0.5, -2))],
    }),
  shape.number,
);
