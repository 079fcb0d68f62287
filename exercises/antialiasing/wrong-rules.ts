// What common wrong formulas give for each case. Only their results ship, for the diagnoses.
import {
  type FactSource,
  type Point,
  point,
  polygonOf,
  predictions,
  type Rgb,
  range,
  signedArea,
} from 'rastergrade/kit';
import * as reference from '../../reference/antialiasing.ts';
import { clipPolygon } from '../../reference/sutherland-hodgman.ts';
import {
  type InLine,
  type Layers,
  lineCoverage,
  over,
  type Rgba,
  type Sampling,
  supersample,
  triangleCoverage,
} from './pixel.ts';

const { triangleCoverage: ofTriangle, lineCoverage: ofLine } = reference;

/** The same line, `extra` longer at each end. */
export function lengthened([a, b, ...rest]: InLine, extra: number): InLine {
  const t = extra / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  const beyond = (end: Point, other: Point): Point =>
    point(end.x + t * (end.x - other.x), end.y + t * (end.y - other.y));
  return [beyond(a, b), beyond(b, a), ...rest];
}

/** The corners of a line's rectangle, or of what a wrong normal makes of it. */
function cornersOf([a, b, width]: InLine, normal = point(a.y - b.y, b.x - a.x)): Point[] {
  const scale = width / 2 / (Math.hypot(normal.x, normal.y) || 1);
  const beside = (end: Point, way: number): Point =>
    point(end.x + way * scale * normal.x, end.y + way * scale * normal.y);
  return [beside(a, -1), beside(b, -1), beside(b, 1), beside(a, 1)];
}

function areaWithin(polygon: Point[], x0: number, y0: number, x1: number, y1: number): number {
  return Math.abs(signedArea(clipPolygon(polygon, polygonOf(x0, y0, x1, y0, x1, y1, x0, y1))));
}

function withNormal(normalOf: (dx: number, dy: number) => Point): (...args: InLine) => number {
  return (...args) => {
    const [a, b, , x, y] = args;
    return areaWithin(cornersOf(args, normalOf(b.x - a.x, b.y - a.y)), x, y, x + 1, y + 1);
  };
}

const sceneOf = ([colorAt]: Sampling): ((x: number, y: number) => Rgb) => new Function(`return ${colorAt.$code}`)();
const gridOf = ([, x, y, n]: Sampling, place = (i: number, _n: number) => (i + 0.5) / n): Point[] =>
  range(n * n).map((i) => point(x + place(i % n, n), y + place(Math.floor(i / n), n)));

function meanAt(args: Sampling, samples: Point[], divisor = samples.length): Rgb {
  const colors = samples.map(({ x, y }) => sceneOf(args)(x, y));
  return range(3).map((channel) => colors.reduce((sum, color) => sum + color[channel], 0) / divisor) as Rgb;
}

function sampledAt(place: (i: number, n: number) => number): (...args: Sampling) => Rgb {
  return (...args) => meanAt(args, gridOf(args, place));
}

function layered(color: (top: number, bottom: number, p: number, q: number) => number): (...args: Layers) => Rgba {
  return (top, bottom) =>
    reference
      .over(top, bottom)
      .map((alpha, i) => (i === 3 ? alpha : color(top[i], bottom[i], top[3], bottom[3]))) as Rgba;
}

function withAlpha(alpha: (p: number, q: number) => number): (...args: Layers) => Rgba {
  return (top, bottom) => reference.over(top, bottom).with(3, alpha(top[3], bottom[3])) as Rgba;
}

export const wrongRules: FactSource[] = [
  predictions(triangleCoverage, ofTriangle, {
    centred: (a, b, c, x, y) => ofTriangle(a, b, c, x - 0.5, y - 0.5),
    doubled: (...args) => 2 * ofTriangle(...args),
    'signed/anticlockwise': (a, b, c, x, y) => Math.sign(signedArea([a, b, c])) * ofTriangle(a, b, c, x, y),
    'signed/clockwise': (a, b, c, x, y) => Math.sign(signedArea([a, c, b])) * ofTriangle(a, b, c, x, y),
    'one-side-open/left': (a, b, c, x, y) => areaWithin([a, b, c], -99, y, x + 1, y + 1),
    'one-side-open/bottom': (a, b, c, x, y) => areaWithin([a, b, c], x, -99, x + 1, y + 1),
    'one-side-open/right': (a, b, c, x, y) => areaWithin([a, b, c], x, y, 99, y + 1),
    'one-side-open/top': (a, b, c, x, y) => areaWithin([a, b, c], x, y, x + 1, 99),
  }),
  predictions(
    lineCoverage,
    ofLine,
    {
      'line-centred': (a, b, width, x, y) => ofLine(a, b, width, x - 0.5, y - 0.5),
      'line-doubled': (...args) => 2 * ofLine(...args),
      'too-wide': (a, b, width, x, y) => ofLine(a, b, 2 * width, x, y),
      'not-normalised': (a, b, width, x, y) => ofLine(a, b, width * Math.hypot(b.x - a.x, b.y - a.y), x, y),
      'not-perpendicular/unsigned': withNormal((dx, dy) => point(dy, dx)),
      'not-perpendicular/upright': withNormal(() => point(0, 1)),
      'not-perpendicular/minor': withNormal((dx, dy) => (Math.abs(dy) > Math.abs(dx) ? point(1, 0) : point(0, 1))),
      'long-ends/endless': (...args) => ofLine(...lengthened(args, 20)),
      'long-ends/capped': (...args) => ofLine(...lengthened(args, args[2] / 2)),
    },
    (...args) => ({ corners: cornersOf(args) }),
  ),
  predictions(
    supersample,
    (...args) => meanAt(args, gridOf(args)),
    {
      'cell-corners/lower': sampledAt((i, n) => i / n),
      'cell-corners/upper': sampledAt((i, n) => (i + 1) / n),
      'spacing/wide': sampledAt((i, n) => (n === 1 ? 0.5 : i / (n - 1))),
      'spacing/narrow': sampledAt((i, n) => (i + 1) / (n + 1)),
      'spacing/none': sampledAt(() => 0.5),
      'samples-centred': sampledAt((i, n) => (i + 0.5) / n - 0.5),
      diagonal: (...args) =>
        meanAt(
          args,
          gridOf(args).filter((_, i) => i % (args[3] + 1) === 0),
        ),
      'divisor/n': (...args) => meanAt(args, gridOf(args), args[3]),
      'divisor/none': (...args) => meanAt(args, gridOf(args), 1),
    },
    (...args) => ({ samples: gridOf(args) }),
  ),
  predictions(over, reference.over, {
    swapped: (top, bottom) => reference.over(bottom, top),
    'top-unweighted': layered((top, bottom, p) => top + (1 - p) * bottom),
    'bottom-opaque': layered((top, bottom, p) => p * top + (1 - p) * bottom),
    premultiplied: layered((top, bottom, p, q) => p * top + (1 - p) * q * bottom),
    'alpha/sum': withAlpha((p, q) => p + q),
    'alpha/clamped': withAlpha((p, q) => Math.min(1, p + q)),
    'alpha/greater': withAlpha(Math.max),
    'alpha/product': withAlpha((p, q) => p * q),
    'alpha/mixed': withAlpha((p, q) => p * p + (1 - p) * q),
  }),
];
