// Small meshes and shaders for the cases, and what keeps them clear of every tie.
import {
  code,
  type Point,
  pixelsWhere,
  point,
  type Random,
  type Rgb,
  range,
  sample,
  signedArea,
  tidy,
} from 'rastergrade/kit';
import { fragmentAt, toWindow } from '../../../reference/shaders.ts';
import { isClearOfCentres } from '../../shared/fills.ts';
import type { Draw } from '../functions.ts';
import type { Mesh, WindowTriangle } from '../stub.ts';

export type Vertex = { x: number; y: number; z: number; w: number; color: Rgb };

/** The canvas of the small draws. Its sides are powers of two, so that their vertices are short to print. */
export const [WIDTH, HEIGHT] = [8, 4];

export const UNIFORMS = { scale: 2, gain: 0.75, cutoff: 0.45 };

export const SCALE = code(
  '({ x, y, z, w, color }, { scale }) => ({ position: { x: scale * x, y: scale * y, z, w }, varyings: color })',
);
export const DIM = code('({ varyings }, { gain }) => varyings.map((channel) => gain * channel)');
export const PLACE = code('({ x, y, depth }) => [x / 8, y / 4, depth]');
export const CHEQUER = code('({ x, y, varyings }) => ((x + y) % 2 === 1 ? null : varyings)');
export const CUT = code('({ varyings }, { cutoff }) => (varyings[0] > cutoff ? null : varyings)');

/** The vertex that SCALE puts at this place in the window. */
export function vertexAt(x: number, y: number, depth: number, w: number, color: Rgb): Vertex {
  const clip = (share: number): number => (2 * share - 1) * w;
  return tidy(
    { x: clip(x / WIDTH) / UNIFORMS.scale, y: clip(y / HEIGHT) / UNIFORMS.scale, z: clip(depth), w, color },
    10,
  );
}

export const meshOf = (vertices: Vertex[], indices = range(vertices.length)): Mesh<Vertex> => ({ vertices, indices });

export const drawOf = (mesh: Mesh<Vertex>, fragmentShader = DIM): Draw => [
  mesh,
  SCALE,
  fragmentShader,
  UNIFORMS,
  WIDTH,
  HEIGHT,
];

export function inWindow({ vertices, indices }: Mesh<Vertex>): WindowTriangle[] {
  const { scale } = UNIFORMS;
  const placed = vertices.map(({ x, y, z, w, color }) =>
    toWindow({ position: { x: scale * x, y: scale * y, z, w }, varyings: color }, WIDTH, HEIGHT),
  );
  return range(indices.length / 3).map((i) => range(3).map((k) => placed[indices[3 * i + k]]) as WindowTriangle);
}

/** Anticlockwise, of at least this area, and clear of the pixels' centres. `margin` lets it reach beyond the canvas. */
export function anyCorners(random: Random, area: number, margin = 0): Point[] {
  const along = (size: number): number => random.grid(-margin, size + margin, 1 / 8);
  const make = (): Point[] => range(3).map(() => point(along(WIDTH), along(HEIGHT)));
  return sample(1, make, (corners) => signedArea(corners) >= area && isClearOfCentres(corners))[0];
}

const COLORS: Rgb[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 0],
  [0, 1, 1],
  [1, 0, 1],
];

/** Vertices at these corners, each with a colour of its own, and with w unequal in each triangle. */
export function anyVertices(random: Random, corners: Point[]): Vertex[] {
  const [colors, ws] = [random.shuffle(COLORS), random.shuffle([1, 2, 4])];
  return corners.map(({ x, y }, i) => vertexAt(x, y, random.grid(0.125, 0.875, 0.125), ws[i % 3], colors[i]));
}

/** Two triangles that share an edge. */
export function anyQuad(random: Random): Mesh<Vertex> {
  const near = (x: number, y: number): Point => point(x + random.grid(0, 1.5, 1 / 8), y + random.grid(0, 1, 1 / 8));
  const [corners] = sample(
    1,
    () => [near(0, 0), near(6.5, 0), near(0, 3), near(6.5, 3)],
    (all) => isClearOfCentres(all.slice(0, 3)) && isClearOfCentres(all.slice(1)),
  );
  return meshOf(anyVertices(random, corners), [0, 1, 2, 2, 1, 3]);
}

/** The fragments at each pixel of the canvas, in the order of their triangles. */
export function layersOf(mesh: Mesh<Vertex>): { depth: number; varyings: number[] }[][] {
  const triangles = inWindow(mesh);
  return pixelsWhere({ width: WIDTH, height: HEIGHT }, () => true).map(({ x, y }) =>
    triangles.flatMap((triangle) => fragmentAt(triangle, x, y) ?? []),
  );
}

export const isCut = ({ varyings }: { varyings: number[] }): boolean => varyings[0] > UNIFORMS.cutoff;

/** No two depths at a pixel are close, and no fragment is close to being cut. */
export function isClear(mesh: Mesh<Vertex>): boolean {
  return layersOf(mesh).every(
    (layers) =>
      layers.every(({ varyings }) => Math.abs(varyings[0] - UNIFORMS.cutoff) > 0.005) &&
      (layers.length < 2 || Math.abs(layers[0].depth - layers[1].depth) > 0.005),
  );
}

/** Two triangles, where each of the tests holds of the two fragments at two pixels or more. */
export function overlapping(
  random: Random,
  ...tests: ((...both: ReturnType<typeof layersOf>[number]) => boolean)[]
): Mesh<Vertex> {
  const isFair = (mesh: Mesh<Vertex>): boolean => {
    const shared = layersOf(mesh).filter((layers) => layers.length === 2);
    return tests.every((test) => shared.filter((both) => test(...both)).length >= 2) && isClear(mesh);
  };
  const make = (): Mesh<Vertex> => {
    const first = anyCorners(random, 8);
    // Its mirror image has much in common with it, and is as clear of the centres.
    const second = first.map(({ x, y }) => point(x, HEIGHT - y)).reverse();
    return meshOf(anyVertices(random, [...first, ...second]));
  };
  return sample(1, make, isFair)[0];
}
