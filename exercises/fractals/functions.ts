// The graded functions, and how their calls are pictured.
import {
  dot,
  type Figure,
  frame,
  graded,
  type Matrix3,
  type Point,
  path,
  point,
  type Rect,
  type Rgb,
  range,
  shape,
  show,
} from 'rastergrade/kit';

export type System = [maps: Matrix3[], start: Point[], steps: number, condensation: Point[]];
export type Game = [maps: Matrix3[], probabilities: number[], start: Point, randoms: number[]];
export type Pair = [a: Point[], b: Point[]];
export type Boxed = [points: Point[], size: number];

/** A fern for the chaos game, and a tree that grows from its trunk. One unit is `scale` pixels. */
export type Garden = [fern: Matrix3[], probabilities: number[], moves: number, tree: System, scale: number];

/** How many moves of the game get their number in a picture. */
const NUMBERED = 8;

const RED: Rgb = [0.83, 0.18, 0.24];
const GREEN: Rgb = [0.1, 0.55, 0.3];
const BROWN: Rgb = [0.55, 0.33, 0.15];

/** Its colour tells a set's points from others, so one of them carries the name. */
const named = (points: Point[], name: string, color?: Rgb): Figure[] =>
  points.map((p, i) => dot(p, i === 0 ? name : undefined, color));

export const iterate = graded<System, Point[]>({
  name: 'iterate',
  returns: shape.list(shape.point),
  draw: ([, start, , condensation], { value }) => ({
    guides: [...named(start, 'start'), ...named(condensation, 'condensation', BROWN)],
    figures: value.map((p) => dot(p)),
  }),
});

export const chaosGame = graded<Game, Point[]>({
  name: 'chaosGame',
  returns: shape.list(shape.point),
  draw: ([, , start], { value }) => ({
    guides: [dot(start, 'start')],
    figures: [path([start, ...value]), ...value.map((p, i) => dot(p, i < NUMBERED ? `${i}` : undefined))],
  }),
});

export const hausdorffDistance = graded<Pair, number, { loneliest: Point }>({
  name: 'hausdorffDistance',
  returns: shape.number,
  // The right radius, round the point that is farthest from the other set, just reaches that set.
  draw: ([a, b], { value }, { loneliest: { x, y } }) => {
    const angles = range(0, 48).map((i) => (i * Math.PI) / 24);
    return {
      guides: [...named(a, 'a', RED), ...named(b, 'b', GREEN)],
      figures: [path(angles.map((angle) => point(x + value * Math.cos(angle), y + value * Math.sin(angle))))],
    };
  },
});

export const countBoxes = graded<Boxed, number, { boxes: Rect[] }>({
  name: 'countBoxes',
  returns: shape.number,
  draw: ([points], { value }, { boxes }) => ({
    guides: [...boxes.map((box) => frame(box)), ...points.map((p) => dot(p))],
    figures: points.slice(0, 1).map((p) => dot(p, `count: ${show(value)}`)),
  }),
});

export const similarityDimension = graded<[ratios: number[]], number, { graph: Point[] }>({
  name: 'similarityDimension',
  returns: shape.number,
  // Trying every D in small steps is slow, but right.
  budget: 5,
  draw: (_, { value }, { graph }) => ({
    guides: [path(graph, { label: 'sum' }), path([point(0, 1), point(4, 1)], { label: '1' })],
    figures: [dot(point(value, 1), `D = ${show(value)}`)],
  }),
});

export const garden = graded<Garden, Point[][]>({
  name: 'garden',
  returns: shape.list(shape.list(shape.point)),
  via: {
    uses: ['chaosGame', 'iterate'],
    run: (student, fern, probabilities, moves, tree, scale) => {
      let seed = 1;
      const randoms = Array.from({ length: moves }, () => {
        seed = (seed * 48271) % 2147483647;
        return seed / 2147483647;
      });
      const plants = [student.chaosGame(fern, probabilities, { x: 0, y: 0 }, randoms), student.iterate(...tree)];
      return plants.map((plant: Point[], i) => {
        const pixels = new Map<string, Point>();
        for (const p of plant) {
          const [x, y] = [Math.floor((p.x + 2.7 + 8.2 * i) * scale), Math.floor((p.y + 0.5) * scale)];
          pixels.set(`${x},${y}`, { x, y });
        }
        return [...pixels.values()];
      });
    },
  },
  budget: 50,
  draw: ([, , , , scale], { value }) => ({
    pixels: value.flatMap((plant, i) => plant.map((p) => ({ ...p, color: i === 0 ? GREEN : BROWN }))),
    view: { xMin: 0, yMin: 0, xMax: 16 * scale, yMax: 11 * scale },
  }),
});
