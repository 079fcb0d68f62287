// The graded functions, and their pictures. In all of them, depth runs up.
import {
  type Any,
  arrow,
  dot,
  frame,
  graded,
  type PlotColor,
  type Point,
  type Point3,
  path,
  point,
  type Rgb,
  shape,
  show,
  sketch,
} from 'rastergrade/kit';
import type { DepthFunc, Fragment, Resolved } from './stub.ts';

export type Comparison = [func: DepthFunc, incoming: number, stored: number];
export type Ranged = [z: number, near: number, far: number];
export type Offset = [vertices: [Point3, Point3, Point3], factor: number, units: number, resolution: number];
export type Arrivals = [fragments: Fragment[], clearDepth: number, bits: number];

export const depthPasses = graded<Comparison, boolean>({
  name: 'depthPasses',
  returns: shape.boolean,
  draw: ([func, incoming, stored], { value }) => {
    const height = Math.sign(incoming - stored);
    return sketch({
      guides: [path([point(0, 0), point(4, 0)], { label: `stored: ${stored}` })],
      figures: [dot(point(1, height), `${incoming} ${value ? 'passes' : 'fails'} '${func}'`)],
      view: { xMin: -1, yMin: -2, xMax: 5, yMax: 2 },
    });
  },
});

export const windowDepth = graded<Ranged, number>({
  name: 'windowDepth',
  returns: shape.number,
  draw: ([z, near, far], { value }) => ({
    guides: [frame({ xMin: -1, yMin: 0, xMax: 1, yMax: 1 }), dot(point(-1, near), 'near'), dot(point(1, far), 'far')],
    figures: [arrow(point(z, 0), point(z, value), { label: show(value) })],
  }),
});

/** Its fact `cheap` is the offset with the smallest slope that is allowed. */
export const polygonOffset = graded<Offset, number, { cheap: number }>({
  name: 'polygonOffset',
  returns: shape.number,
  draw: ([vertices], { value }) => {
    const fromTheSide = (offset: number): Point[] => vertices.map(({ x, z }) => point(x, 20 * (z + offset)));
    return sketch({
      guides: [path(fromTheSide(0), { closed: true, label: 'x against 20 × depth' })],
      figures: [path(fromTheSide(value), { closed: true, label: `moved by ${show(value)}` })],
    });
  },
});

export const resolvePixel = graded<Arrivals, Resolved>({
  name: 'resolvePixel',
  returns: shape.record<Resolved>({ shown: shape.nullable(shape.number), stored: shape.number }),
  draw: ([fragments, clearDepth, bits], { value: { shown, stored } }) => {
    const places = fragments.map(({ depth, offset }, i) => point((i + 1) / 2, depth + offset));
    const [right, level] = [(places.length + 1) / 2, stored / (2 ** bits - 1)];
    return {
      guides: [
        frame({ xMin: 0, yMin: 0, xMax: right, yMax: 1 }),
        dot(point(0, clearDepth), 'clear'),
        ...fragments.map(({ func, write }, i) => dot(places[i], write ? func : `${func}, no write`)),
      ],
      figures: [
        path([point(0, level), point(right, level)], { label: `stored: ${show(stored)}` }),
        ...places.filter((_, i) => i === shown).map((at) => arrow(point(at.x, at.y - 0.25), at, { label: 'shown' })),
      ],
    };
  },
});

/** A convex, anticlockwise polygon. Its z after the divide is `plane[0] + plane[1] x + plane[2] y`. */
export type Layer = { corners: Point[]; plane: number[]; color: Rgb; factor: number; units: number };

export const decals = graded<[layers: Layer[], width: number, height: number], undefined>({
  name: 'resolvePixel',
  returns: shape.nothing,
  plots: 'colors',
  budget: 10,
  via: {
    uses: ['windowDepth', 'polygonOffset', 'resolvePixel'],
    run: (student: Any, layers: Layer[], width: number, height: number, plot: PlotColor) => {
      const bids = Array.from({ length: width * height }, (): (Fragment & { color: Rgb })[] => []);
      for (const { corners, plane, color, factor, units } of layers) {
        const depthAt = (x: number, y: number): number =>
          student.windowDepth(plane[0] + plane[1] * x + plane[2] * y, 0, 1);
        const triangle = corners.slice(0, 3).map(({ x, y }) => ({ x, y, z: depthAt(x, y) }));
        const offset = student.polygonOffset(triangle, factor, units, 1 / 63);
        for (let y = 0.5; y < height; y++) {
          const crossings = corners.flatMap((p, i) => {
            const q = corners[(i + 1) % corners.length];
            return p.y < y === q.y < y ? [] : [p.x + ((y - p.y) * (q.x - p.x)) / (q.y - p.y)];
          });
          for (let x = Math.round(Math.min(...crossings)); x < Math.round(Math.max(...crossings)); x++) {
            bids[(y - 0.5) * width + x].push({ depth: depthAt(x + 0.5, y), offset, func: 'less', write: true, color });
          }
        }
      }
      bids.forEach((fragments, i) => {
        const winner = fragments.length > 0 && fragments[student.resolvePixel(fragments, 1, 6).shown];
        if (winner) plot(i % width, Math.floor(i / width), winner.color);
      });
    },
  },
});
