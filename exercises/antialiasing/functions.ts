// The graded functions, and how their calls are pictured.
import {
  type Code,
  code,
  type Drawing,
  dot,
  type Figure,
  frame,
  graded,
  movePoints,
  outline,
  type Point,
  path,
  type Rgb,
  shape,
  sketch,
} from 'rastergrade/kit';

export type Rgba = [number, number, number, number];
export type InTriangle = [a: Point, b: Point, c: Point, x: number, y: number];
export type InLine = [a: Point, b: Point, width: number, x: number, y: number];
export type Sampling = [colorAt: Code, x: number, y: number, n: number];
export type Layers = [top: Rgba, bottom: Rgba];
export type Canvas = [a: Point, b: Point, c: Point, width: number, height: number];

/** A triangle, or with a width a line, and the pixels that it reaches. */
export type Stroke = { points: Point[]; width?: number; color: Rgba; pixels: number[] };

const grey = (value: number): Rgb => [value, value, value];

/** One pixel and its surroundings. */
function closeUp(x: number, y: number, color: Rgb, guides: Figure[]): Drawing {
  return { guides, pixels: [{ x, y, color }], view: { xMin: x - 2, yMin: y - 2, xMax: x + 3, yMax: y + 3 } };
}

export const triangleCoverage = graded<InTriangle, number>({
  name: 'triangleCoverage',
  points: movePoints,
  returns: shape.number,
  draw: ([a, b, c, x, y], { value }) => closeUp(x, y, grey(1 - value), [outline([a, b, c])]),
});

export const lineCoverage = graded<InLine, number, { corners: Point[] }>({
  name: 'lineCoverage',
  points: movePoints,
  returns: shape.number,
  draw: ([a, b, , x, y], { value }, { corners }) =>
    closeUp(x, y, grey(1 - value), [outline(corners), path([a, b]), dot(a, 'a'), dot(b, 'b')]),
});

export const supersample = graded<Sampling, Rgb, { samples: Point[] }>({
  name: 'supersample',
  points([colorAt, ...rest], move) {
    const { x, y } = move({ x: 0, y: 0 });
    return [code(`(x, y) => (${colorAt.$code})(x - (${x}), y - (${y}))`), ...rest];
  },
  returns: shape.rgb,
  draw: ([, x, y], { value }, { samples }) => ({
    guides: samples.map((at) => dot(at)),
    pixels: [{ x, y, color: value }],
  }),
});

export const over = graded<Layers, Rgba>({
  name: 'over',
  returns: shape.tuple<Rgba>(shape.number, shape.number, shape.number, shape.number),
  // Each layer is a column: its colour, above its alpha as a grey.
  draw: (layers, { value }) =>
    sketch({
      pixels: [...layers, value].flatMap(([red, green, blue, alpha], i) => [
        { x: 2 * i, y: 1, color: [red, green, blue] as Rgb },
        { x: 2 * i, y: 0, color: grey(alpha) },
      ]),
      guides: ['top', 'bottom', 'result'].map((label, i) =>
        frame({ xMin: 2 * i, yMin: 0, xMax: 2 * i + 1, yMax: 2 }, { label }),
      ),
    }),
});

export const wholeTriangle = graded<Canvas, number[]>({
  name: 'triangleCoverage',
  points: movePoints,
  returns: shape.list(shape.number),
  via: {
    uses: ['triangleCoverage'],
    run: (student, a, b, c, width, height) =>
      Array.from({ length: width * height }, (_, i) =>
        student.triangleCoverage({ ...a }, { ...b }, { ...c }, i % width, Math.floor(i / width)),
      ),
  },
  budget: 20,
  draw: ([a, b, c, width, height], { value }) => ({
    guides: [outline([a, b, c])],
    picture: { width, height, channels: 1, data: value.map((share) => 1 - share) },
  }),
});

export const scene = graded<[strokes: Stroke[], side: number, paper: Rgba], number[]>({
  name: 'scene',
  points: movePoints,
  returns: shape.list(shape.number),
  via: {
    uses: ['triangleCoverage', 'lineCoverage', 'over'],
    run: (student, strokes: Stroke[], side: number, paper: Rgba) => {
      const canvas: Rgba[] = Array(side * side).fill(paper);
      for (const { points, width, color, pixels } of strokes) {
        for (const i of pixels) {
          const args = [...points.map((p) => ({ ...p })), ...(width ? [width] : []), i % side, Math.floor(i / side)];
          const share = width ? student.lineCoverage(...args) : student.triangleCoverage(...args);
          canvas[i] = student.over([color[0], color[1], color[2], color[3] * share], [...canvas[i]]);
        }
      }
      return canvas.flatMap((color) => [color[0], color[1], color[2]]);
    },
  },
  budget: 50,
  draw: ([, side], { value }) => ({ picture: { width: side, height: side, channels: 3, data: value } }),
});
