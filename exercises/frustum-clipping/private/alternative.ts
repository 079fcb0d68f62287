// A second right answer: Cohen-Sutherland for segments, and for a triangle, every meeting point of two of its limits.
import type { Point4 } from 'rastergrade/types';

type ClipVertex = { position: Point4; attributes: number[] };

const AXES = ['x', 'y', 'z'] as const;
const margins = (p: Point4): number[] => AXES.flatMap((axis) => [p.w + p[axis], p.w - p[axis]]);

export function outcode({ x, y, z, w }: Point4): number {
  return [x < -w, x > w, y < -w, y > w, z < -w, z > w].reduce((code, out, i) => code + (out ? 2 ** i : 0), 0);
}

function blend(vertices: ClipVertex[], weights: number[]): ClipVertex {
  const sum = (of: (vertex: ClipVertex) => number): number =>
    vertices.reduce((total, vertex, i) => total + weights[i] * of(vertex), 0);
  const [x, y, z, w] = ([...AXES, 'w'] as const).map((axis) => sum(({ position }) => position[axis]));
  const attributes = vertices[0].attributes.map((_, i) => sum((vertex) => vertex.attributes[i]));
  return { position: { x, y, z, w }, attributes };
}

export function clipSegment(a: ClipVertex, b: ClipVertex): ClipVertex[] | null {
  const ends = [a, b];
  let done = 0;
  for (;;) {
    const codes = ends.map(({ position }) => outcode(position) & ~done);
    if (codes[0] & codes[1]) return null;
    if (!(codes[0] | codes[1])) return ends;
    const plane = 31 - Math.clz32(codes[0] | codes[1]);
    const [from, to] = ends.map(({ position }) => margins(position)[plane]);
    const t = from / (from - to);
    ends[from < 0 ? 0 : 1] = blend(ends, [1 - t, t]);
    done |= 1 << plane;
  }
}

export function clipTriangle(a: ClipVertex, b: ClipVertex, c: ClipVertex): ClipVertex[][] {
  // Each limit is a row r, and the point with the weights k keeps to it if r · k >= 0.
  const table = [a, b, c].map(({ position }) => margins(position));
  const limits = [[1, 0, 0], [0, 1, 0], [0, 0, 1], ...table[0].map((_, i) => table.map((row) => row[i]))];
  const corners = limits
    .flatMap((r, i) =>
      limits.slice(0, i).map((s) => [r[1] * s[2] - r[2] * s[1], r[2] * s[0] - r[0] * s[2], r[0] * s[1] - r[1] * s[0]]),
    )
    .map((k) => k.map((weight) => weight / (k[0] + k[1] + k[2])))
    .filter((k) => k.every(Number.isFinite) && limits.every((r) => r[0] * k[0] + r[1] * k[1] + r[2] * k[2] > -1e-9));
  const middle = [0, 1, 2].map((i) => corners.reduce((sum, k) => sum + k[i] / corners.length, 0));
  const angle = (k: number[]): number => Math.atan2(k[2] - middle[2], k[1] - middle[1]);
  corners.sort((k, l) => angle(k) - angle(l));
  return corners.map((k, i) => [middle, k, corners[(i + 1) % corners.length]].map((one) => blend([a, b, c], one)));
}
