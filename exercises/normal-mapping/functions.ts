// The graded functions, and how a call of each is pictured.
import {
  arrow,
  type Figure,
  frame,
  type Grid,
  graded,
  type Picture,
  type Point3,
  point,
  type Rgb,
  range,
  shape,
  sketch,
  texturePicture,
  tidy,
  type Vector3,
} from 'rastergrade/kit';
import { gridShape } from '../shared/grids.ts';
import { arrow3, dot3, outline3, point3, showPoint3, vectorAt } from '../shared/space.ts';
import type { Frame, Tangents, Vertex } from './stub.ts';

export type Corners = [Vertex, Vertex, Vertex];
export type Bump = [heights: Grid<number>, i: number, j: number, strength: number];
export type Lit = [normalMap: Grid<Rgb>, frame: Frame, toLight: Vector3];
export type Lift = [vertex: Vertex, normal: Vector3, heights: Grid<number>, amount: number];
export type Carving = [heights: Grid<number>, strength: number, frame: Frame, toLight: Vector3];
export type Carved = { colors: Rgb[]; brightness: number[] };

const ORIGIN = point3(0, 0, 0);
const { point3: vector } = shape;

/** Each vector as an arrow with its name. */
const arrows = (vectors: Record<string, Vector3>, from = ORIGIN): Figure[] =>
  Object.entries(vectors).map(([label, one]) => vectorAt(from, one, { label }));

export const triangleTangents = graded<Corners, Tangents | null>({
  name: 'triangleTangents',
  returns: shape.nullable(shape.record({ tangent: vector, bitangent: vector })),
  draw: (corners, { value }) =>
    sketch({
      guides: [
        outline3(corners.map(({ position }) => position)),
        ...corners.map(({ position, u, v }, i) => dot3(position, `${'abc'[i]} (${u}, ${v})`)),
      ],
      figures: value ? arrows(value, corners[0].position) : [dot3(corners[0].position, 'null')],
    }),
});

export const tangentFrame = graded<[normal: Vector3, tangents: Tangents], Frame>({
  name: 'tangentFrame',
  returns: shape.record({ tangent: vector, bitangent: vector, normal: vector }),
  draw: ([N, { tangent: T, bitangent: B }], { value }) =>
    sketch({ guides: arrows({ T, B, N }), figures: arrows({ t: value.tangent, b: value.bitangent, n: value.normal }) }),
});

export const normalFromColor = graded<[Rgb, Frame], Vector3>({
  name: 'normalFromColor',
  returns: vector,
  draw: ([, { tangent: t, bitangent: b, normal: n }], { value }) =>
    sketch({ guides: arrows({ t, b, n }), figures: arrows({ result: value }) }),
});

/** The map from above, with an arrow for the way in which the normal leans. */
export const normalFromHeights = graded<Bump, Vector3>({
  name: 'normalFromHeights',
  returns: vector,
  draw: ([heights, i, j], { value }) => ({
    picture: texturePicture(heights),
    pictureIsGiven: true,
    guides: [frame({ xMin: i, yMin: j, xMax: i + 1, yMax: j + 1 })],
    figures: [
      arrow(point(i + 0.5, j + 0.5), point(i + 0.5 + value.x, j + 0.5 + value.y), {
        label: showPoint3(tidy(value, 3)),
      }),
    ],
  }),
});

export const lightSurface = graded<Lit, Grid<number>>({
  name: 'lightSurface',
  returns: gridShape,
  draw: ([normalMap], { value }) => ({
    picture: { ...value, channels: 1 },
    texture: { picture: texturePicture(normalMap) },
  }),
});

export const displace = graded<Lift, Point3>({
  name: 'displace',
  returns: vector,
  draw: ([{ position, u, v }, normal, heights], { value }) => ({
    ...sketch({
      guides: [dot3(position, `vertex (${u}, ${v})`), ...arrows({ normal }, position)],
      figures: [arrow3(position, value, { label: showPoint3(tidy(value, 3)) })],
    }),
    texture: { picture: texturePicture(heights) },
  }),
});

const [SHADOW, STONE] = [
  [0.12, 0.08, 0.1],
  [1, 0.84, 0.6],
];

/** The heights, the normal map and the lit surface, side by side. */
export function triptych({ width, height, data }: Grid<number>, { colors, brightness }: Carved): Picture {
  const gap = Math.ceil(width / 32);
  const panels = [
    (k: number): number[] => [data[k], data[k], data[k]],
    (k: number): number[] => colors[k] ?? SHADOW,
    (k: number): number[] => SHADOW.map((dark, channel) => dark + (STONE[channel] - dark) * brightness[k]),
  ];
  const whole = 3 * width + 2 * gap;
  const colorAt = (k: number): number[] => {
    const [x, y] = [k % whole, Math.floor(k / whole)];
    const i = x % (width + gap);
    return i < width ? panels[Math.floor(x / (width + gap))](y * width + i) : [1, 1, 1];
  };
  return { width: whole, height, channels: 3, data: range(whole * height).flatMap(colorAt) };
}

/** For the showcase: a height map is made into a normal map, which is then lit. */
export const carve = graded<Carving, Carved>({
  name: 'lightSurface',
  returns: shape.record({ colors: shape.list(shape.rgb), brightness: shape.list(shape.number) }),
  budget: 4,
  via: {
    uses: ['normalFromHeights', 'lightSurface'],
    run(student, heights: Grid<number>, strength, frame, toLight) {
      const { width, height } = heights;
      const colors = heights.data.map((_, k) => {
        const { x, y, z } = student.normalFromHeights(heights, k % width, Math.floor(k / width), strength);
        return [(x + 1) / 2, (y + 1) / 2, (z + 1) / 2];
      });
      const normalMap = { width, height, data: colors.map((color) => color.slice()) };
      return { colors, brightness: student.lightSurface(normalMap, frame, toLight).data };
    },
  },
  draw: ([heights], { value }) => ({ picture: triptych(heights, value) }),
});
