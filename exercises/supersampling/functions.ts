// The graded functions, and how a call of each is pictured.
import {
  type Drawing,
  dot,
  type Figure,
  frame,
  graded,
  outline,
  point,
  range,
  shape,
  sketch,
  tidy,
} from 'rastergrade/kit';
import type { Point, Rect, Rgb } from 'rastergrade/types';
import type { Disc, Framebuffer, Sample, Scene } from './stub.ts';

export type Covering = [vertices: [Point, Point, Point], pattern: Point[], x: number, y: number];
export type Shot = [scene: Scene, pattern: Point[], width: number, height: number];
export type Stamp = [disc: Disc, pattern: Point[], buffer: Framebuffer];

/** With more samples than this, their depths would hide the picture. */
const MOST_LABELS = 8;
const RIM_SIDES = 64;

const boxAt = (x: number, y: number, margin = 0, width = 1, height = 1): Rect => ({
  xMin: x - margin,
  yMin: y - margin,
  xMax: x + width + margin,
  yMax: y + height + margin,
});

const outlinesOf = ({ triangles }: Scene): Figure[] =>
  triangles.map(({ vertices, color }) => outline(vertices, { color }));

export const gridPattern = graded<[columns: number, rows: number], Point[]>({
  name: 'gridPattern',
  returns: shape.list(shape.point),
  draw: (_, { value }) => ({
    guides: [frame(boxAt(0, 0), { label: 'pixel' })],
    figures: value.map((offset) => dot(offset)),
  }),
});

export const coverage = graded<Covering, boolean[]>({
  name: 'coverage',
  returns: shape.list(shape.boolean),
  draw: ([vertices, pattern, x, y], { value }) => ({
    guides: [outline(vertices, { filled: true }), frame(boxAt(x, y))],
    figures: pattern.map((offset, i) => dot(point(x + offset.x, y + offset.y), `${i} · ${value[i] ? 'in' : 'out'}`)),
    view: boxAt(x, y, 0.4),
  }),
});

const framebuffer = shape.record<Framebuffer>({
  width: shape.number,
  height: shape.number,
  data: shape.list(shape.list(shape.record<Sample>({ color: shape.rgb, depth: shape.number }))),
});

/** Each sample as a dot in its colour, over the pixels and the outlines of what was drawn. */
function samplesOver(outlines: Figure[], pattern: Point[], { width, height, data }: Framebuffer): Drawing {
  const pixels = Array.from({ length: width * height }, (_, i) => point(i % width, Math.floor(i / width)));
  const isLabelled = pixels.length * pattern.length <= MOST_LABELS;
  const figures = pixels.flatMap(({ x, y }, index) =>
    (data[index] ?? []).slice(0, pattern.length).map(({ color, depth }, i) => {
      const label = isLabelled ? `z ${tidy(depth, 2)}` : undefined;
      return dot(point(x + pattern[i].x, y + pattern[i].y), label, color);
    }),
  );
  const guides = [...pixels.map(({ x, y }) => frame(boxAt(x, y))), ...outlines];
  return { guides, figures, view: boxAt(0, 0, 0.4, width, height) };
}

export const drawSamples = graded<Shot, Framebuffer>({
  name: 'drawSamples',
  returns: framebuffer,
  draw: ([scene, pattern, width, height], { value: { data } }) =>
    samplesOver(outlinesOf(scene), pattern, { width, height, data }),
});

function rimOf({ centre, radius, color }: Disc): Figure {
  const angles = range(RIM_SIDES).map((i) => (2 * Math.PI * i) / RIM_SIDES);
  return outline(
    angles.map((angle) => point(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle))),
    { color },
  );
}

export const drawDisc = graded<Stamp, Framebuffer>({
  name: 'drawDisc',
  returns: framebuffer,
  draw: ([disc, pattern, buffer], { value: { data } }) => samplesOver([rimOf(disc)], pattern, { ...buffer, data }),
});

/** The samples side by side, under a band of their resolved colour. */
export const resolve = graded<[Rgb[]], Rgb>({
  name: 'resolve',
  returns: shape.rgb,
  draw: ([colors], { value }) =>
    sketch({
      picture: { width: colors.length, height: 2, channels: 3, data: [...colors, ...colors.map(() => value)].flat() },
      guides: [
        frame(boxAt(0, 0, 0, colors.length), { label: 'samples' }),
        frame(boxAt(0, 1, 0, colors.length), { label: 'resolved' }),
      ],
    }),
});

export const renderScene = graded<Shot, undefined>({
  name: 'renderScene',
  returns: shape.nothing,
  plots: 'colors',
  // Room to draw the goal picture by trying every triangle at every sample.
  budget: 4,
  draw: ([scene, , width, height], { pixels }) => ({
    guides: outlinesOf(scene),
    pixels,
    view: boxAt(0, 0, 0, width, height),
  }),
});
