// In single precision: tangents by elimination, the frame by cross products, and the light taken into tangent space.
import type { Grid, Point3, Rgb, Vector3 } from 'rastergrade/types';
import type { Frame, Tangents, Vertex } from '../stub.ts';

const list = ({ x, y, z }: Vector3): number[] => [x, y, z];
const vector = ([x, y, z]: number[]): Vector3 => ({ x: Math.fround(x), y: Math.fround(y), z: Math.fround(z) });
const inner = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const outer = ([a, b, c]: number[], [d, e, f]: number[]): number[] => [b * f - c * e, c * d - a * f, a * e - b * d];
const unit = (v: number[]): number[] => v.map((one) => Math.fround(one / Math.hypot(...v)));
const decoded = (color: Rgb): number[] => unit(color.map((channel) => channel - 0.5));

export function triangleTangents(a: Vertex, b: Vertex, c: Vertex): Tangents | null {
  const rowOf = ({ position, u, v }: Vertex): number[] => [u, v, ...list(position)];
  const [pivot, other] = [a, b]
    .map((vertex) => rowOf(vertex).map((one, k) => one - rowOf(c)[k]))
    .sort((p, q) => Math.abs(q[0]) - Math.abs(p[0]));
  const rest = other.map((one, k) => one - (pivot[k] * other[0]) / pivot[0]);
  if (!(Math.abs(rest[1]) > 1e-6)) return null;
  const alongV = rest.slice(2).map((one) => one / rest[1]);
  return {
    tangent: vector(alongV.map((one, k) => (pivot[k + 2] - pivot[1] * one) / pivot[0])),
    bitangent: vector(alongV),
  };
}

export function tangentFrame(normal: Vector3, tangents: Tangents): Frame {
  const n = unit(list(normal));
  const b = unit(outer(n, list(tangents.tangent)));
  const handedness = Math.sign(inner(n, outer(list(tangents.tangent), list(tangents.bitangent))));
  return { normal: vector(n), tangent: vector(outer(b, n)), bitangent: vector(b.map((one) => handedness * one)) };
}

export function normalFromColor(color: Rgb, frame: Frame): Vector3 {
  const columns = [frame.tangent, frame.bitangent, frame.normal].map(list);
  return vector(
    [0, 1, 2].map((row) =>
      inner(
        columns.map((column) => column[row]),
        decoded(color),
      ),
    ),
  );
}

export function normalFromHeights(
  { width, height, data }: Grid<number>,
  i: number,
  j: number,
  strength: number,
): Vector3 {
  const [left, right] = [(i || width) - 1, i === width - 1 ? 0 : i + 1];
  const [below, above] = [(j || height) - 1, j === height - 1 ? 0 : j + 1];
  const across = [2, 0, strength * (data[j * width + right] - data[j * width + left])];
  const along = [0, 2, strength * (data[above * width + i] - data[below * width + i])];
  return vector(unit(outer(across, along)));
}

export function lightSurface(normalMap: Grid<Rgb>, frame: Frame, toLight: Vector3): Grid<number> {
  const light = unit([frame.tangent, frame.bitangent, frame.normal].map((axis) => inner(list(axis), list(toLight))));
  const cosines = normalMap.data.map((color) => inner(decoded(color), light));
  return { ...normalMap, data: cosines.map((cosine) => Math.max(0, cosine)) };
}

export function displace(vertex: Vertex, normal: Vector3, heights: Grid<number>, amount: number): Point3 {
  const index = (coordinate: number, size: number): number =>
    ((Math.round(Math.fround(coordinate * size) - 0.5) % size) + size) % size;
  const value = heights.data[index(vertex.u, heights.width) + heights.width * index(vertex.v, heights.height)];
  const steps = (amount * value) / Math.hypot(...list(normal));
  return vector(list(vertex.position).map((one, k) => one + steps * list(normal)[k]));
}
