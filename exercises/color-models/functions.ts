// The graded functions, and how their calls are pictured.
import {
  arrow,
  type Drawing,
  dot,
  type Figure,
  type Graded,
  graded,
  outline,
  overlay,
  type Pixel,
  type Point,
  path,
  point,
  type Rgb,
  type Shape,
  shape,
  show,
  sketch,
} from 'rastergrade/kit';

export type Triple = [number, number, number];
export type Mix = [from: Rgb, to: Rgb, t: number];
export type Gamut = [p: Point, primaries: Point[]];
export type Adapted = [xyz: Triple, white: Triple];
export type Lookup = [color: Rgb, palette: Rgb[]];

type Scale = [low: number, high: number];

const UNIT = { xMin: 0, yMin: 0, xMax: 1, yMax: 1 };
const SHARE: Scale = [0, 1];
const RGB = { R: SHARE, G: SHARE, B: SHARE };
const LENGTH = 5;

// Pixels, because a filled figure is translucent.
const swatches = (colors: Rgb[], y: number): Pixel[] => colors.map((color, x) => ({ x, y, color }));

/** A bar for each number, above a row of colours. Each bears its number, since a wrong one may be off by a hair. */
function bars(values: number[], scales: Record<string, Scale>, colors: Rgb[] = []): Drawing {
  const rows = Object.entries(scales).map(([name, [low, high]], i) => {
    // What is off the scale stops just beyond its end, and NaN stays at 0.
    const at = (value: number): Point =>
      point(LENGTH * Math.min(1.08, Math.max(-0.08, ((value || 0) - low) / (high - low))), values.length - i - 0.25);
    const tick = (value: number): Figure => path([-0.1, 0.1].map((dy) => point(at(value).x, at(value).y + dy)));
    return {
      guides: [path([at(low), at(high)]), ...[low, 0, high].map(tick)],
      figures: [path([at(0), at(values[i])]), dot(at(values[i]), `${name} = ${show(Number(values[i].toFixed(4)))}`)],
    };
  });
  return sketch({
    ...overlay(rows),
    pixels: colors.length > 0 ? swatches(colors, -1) : undefined,
    view: { xMin: -0.75, yMin: colors.length > 0 ? -1.25 : 0, xMax: LENGTH + 0.75, yMax: values.length + 0.5 },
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
export const rgbToHsv = conversion('rgbToHsv', ([color], value) =>
  bars(value, { H: [0, 360], S: SHARE, V: SHARE }, [color]),
);
export const hsvToRgb = conversion('hsvToRgb', (_, value) => bars(value, RGB, [value]));
export const rgbToYiq = conversion('rgbToYiq', ([color], value) =>
  bars(value, { Y: SHARE, I: [-0.6, 0.6], Q: [-0.6, 0.6] }, [color]),
);
export const linearToXyz = conversion('linearToXyz', (_, value) =>
  bars(value, { X: [0, 1.1], Y: [0, 1.1], Z: [0, 1.1] }),
);
export const xyzToLab = conversion<Adapted>('xyzToLab', (_, value) =>
  bars(value, { L: [0, 100], a: [-128, 128], b: [-128, 128] }),
);

export const rgbToCmyk = conversion<[Rgb], number[]>(
  'rgbToCmyk',
  ([color], value) => bars(value, { C: SHARE, M: SHARE, Y: SHARE, K: SHARE }, [color]),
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
      pixels: [...swatches(palette, -3), { x: 0, y: 0, color }],
      figures: [arrow(point(0.5, 0), point(index + 0.5, -2))],
    }),
  shape.number,
);
