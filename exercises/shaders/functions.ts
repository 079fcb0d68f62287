// The graded functions, and how a call of each is pictured.
import {
  type Code,
  dot,
  frame,
  type Grid,
  graded,
  outline,
  type Point,
  point,
  type Rect,
  type Rgb,
  shape,
  show,
  texturePicture,
  tidy,
} from 'rastergrade/kit';
import type { ClipVertex, Fragment, Mesh, WindowTriangle, WindowVertex } from './stub.ts';

export type Assembly = [mesh: Mesh<object>, vertexShader: Code, uniforms: object];
export type Place = [triangle: WindowTriangle, x: number, y: number];
export type Draw = [
  mesh: Mesh<object>,
  vertexShader: Code,
  fragmentShader: Code,
  uniforms: { texture?: Grid<Rgb>; [name: string]: unknown },
  width: number,
  height: number,
];
export type Sprites = [
  vertices: object[],
  vertexShader: Code,
  fragmentShader: Code,
  uniforms: object,
  width: number,
  height: number,
];

const { number } = shape;
const varyings = shape.list(number);
const MOST_DRAWN = 50;

/** Behind the teapot of the goal picture. */
export const BACKDROP: Rgb = [0.07, 0.16, 0.2];

const canvasOf = (width: number, height: number): Rect => ({ xMin: 0, yMin: 0, xMax: width, yMax: height });

const described = ({ depth, varyings }: Fragment): string =>
  `depth ${show(tidy(depth, 3))} · ${show(tidy(varyings, 3))}`;

export const assembleTriangles = graded<Assembly, ClipVertex[][]>({
  name: 'assembleTriangles',
  returns: shape.list(shape.exactly(3, shape.record<ClipVertex>({ position: shape.point4, varyings }))),
  draw: (_, { value }) => ({
    guides: [frame({ xMin: -1, yMin: -1, xMax: 1, yMax: 1 }, { label: 'after the divide by w' })],
    figures: value.slice(0, MOST_DRAWN).map((corners, i) =>
      outline(
        corners.map(({ position: { x, y, w } }) => point(x / w, y / w)),
        { filled: true, arrow: true, label: `[${i}]` },
      ),
    ),
  }),
});

/** For each vertex, how often the shader was called with it. */
export const shaderCalls = graded<[Mesh<object>], number[]>({
  name: 'assembleTriangles',
  returns: shape.list(number),
  via: {
    uses: ['assembleTriangles'],
    run(student, mesh) {
      const calls = mesh.vertices.map(() => 0);
      const vertexShader = (vertex: { id: number }): ClipVertex => {
        calls[vertex.id]++;
        return { position: { x: vertex.id, y: 0, z: 0, w: 1 }, varyings: [] };
      };
      student.assembleTriangles(mesh, vertexShader, {});
      return calls;
    },
  },
});

export const toWindow = graded<[vertex: ClipVertex, width: number, height: number], WindowVertex>({
  name: 'toWindow',
  returns: shape.record({ x: number, y: number, depth: number, w: number, varyings }),
  draw: ([, width, height], { value }) => ({
    guides: [frame(canvasOf(width, height), { label: 'canvas' })],
    figures: [dot(value, `w ${show(tidy(value.w, 3))} · ${described(value)}`)],
  }),
});

export const fragmentAt = graded<Place, Fragment | null>({
  name: 'fragmentAt',
  returns: shape.nullable(shape.record({ x: number, y: number, depth: number, varyings })),
  draw: ([triangle, x, y], { value }) => ({
    guides: [
      outline(triangle),
      ...triangle.map((corner, i) => dot(corner, 'abc'[i])),
      frame({ xMin: x, yMin: y, xMax: x + 1, yMax: y + 1 }, { filled: true }),
    ],
    figures: [dot(point(x + 0.5, y + 0.5), value ? described(value) : 'no fragment')],
  }),
});

/** Its facts are the outlines of the triangles on the canvas, if they are few. */
export const drawElements = graded<Draw, undefined, Point[][]>({
  name: 'drawElements',
  returns: shape.nothing,
  plots: 'colors',
  budget: 30,
  draw: ([, , , { texture }, width, height], { pixels }, outlines = []) => ({
    pixels,
    guides: outlines.map((corners) => outline(corners)),
    view: canvasOf(width, height),
    texture: texture && { picture: texturePicture(texture) },
  }),
});

/** Its facts are the squares of the points on the canvas. */
export const drawPoints = graded<Sprites, undefined, Rect[]>({
  name: 'drawPoints',
  returns: shape.nothing,
  plots: 'colors',
  draw: ([, , , , width, height], { pixels }, squares = []) => ({
    pixels,
    guides: squares.map((square) => frame(square)),
    view: canvasOf(width, height),
  }),
});
