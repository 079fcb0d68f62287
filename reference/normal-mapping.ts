import type { Grid, Point3, Rgb, Vector3 } from 'rastergrade/types';
import { add, cross, dot, normalize, scale, subtract } from './vector.ts';

export type Vertex = { position: Point3; u: number; v: number };

/** The ways in which u and v grow along a surface. */
export type Tangents = { tangent: Vector3; bitangent: Vector3 };

/** Three axes of length 1, at right angles to each other. */
export type Frame = Tangents & { normal: Vector3 };

/** How far a point of the triangle moves for each unit of u, and for each unit of v. */
export function triangleTangents(a: Vertex, b: Vertex, c: Vertex): Tangents | null {
  // Each edge is du tangent + dv bitangent. That makes two equations in the two vectors.
  const [edge1, du1, dv1] = [subtract(b.position, a.position), b.u - a.u, b.v - a.v];
  const [edge2, du2, dv2] = [subtract(c.position, a.position), c.u - a.u, c.v - a.v];
  const determinant = du1 * dv2 - du2 * dv1;
  if (determinant === 0) return null;
  const tangent = scale(subtract(scale(edge1, dv2), scale(edge2, dv1)), 1 / determinant);
  const bitangent = scale(subtract(scale(edge2, du1), scale(edge1, du2)), 1 / determinant);
  return { tangent, bitangent };
}

/** Squares the tangents up to a normal, by Gram and Schmidt's method. */
export function tangentFrame(normal: Vector3, { tangent, bitangent }: Tangents): Frame {
  const n = normalize(normal);
  const t = normalize(subtract(tangent, scale(n, dot(n, tangent))));
  const b = cross(n, t);
  // Where the texture is mirrored, v grows the other way.
  const side = dot(b, bitangent) < 0 ? -1 : 1;
  return { tangent: t, bitangent: scale(b, side), normal: n };
}

/** The normal in the world that a texel of a normal map stands for. */
export function normalFromColor(color: Rgb, { tangent, bitangent, normal }: Frame): Vector3 {
  const [x, y, z] = color.map((channel) => 2 * channel - 1);
  const inWorld = add(add(scale(tangent, x), scale(bitangent, y)), scale(normal, z));
  return normalize(inWorld);
}

/** The normal in tangent space at a texel of a height map, from the slopes between its neighbours. */
export function normalFromHeights(
  { width, height, data }: Grid<number>,
  i: number,
  j: number,
  strength: number,
): Vector3 {
  const at = (column: number, row: number): number =>
    data[((row + height) % height) * width + ((column + width) % width)];
  const slopeX = (at(i + 1, j) - at(i - 1, j)) / 2;
  const slopeY = (at(i, j + 1) - at(i, j - 1)) / 2;
  // The normal leans away from the rise.
  return normalize({ x: -strength * slopeX, y: -strength * slopeY, z: 1 });
}

/** The diffuse brightness at each texel of a flat surface that bears the normal map. */
export function lightSurface({ width, height, data }: Grid<Rgb>, frame: Frame, toLight: Vector3): Grid<number> {
  const light = normalize(toLight);
  const brightness = (color: Rgb): number => Math.max(dot(normalFromColor(color, frame), light), 0);
  return { width, height, data: data.map(brightness) };
}

/** Where a vertex goes when the height map lifts it along its normal. */
export function displace({ position, u, v }: Vertex, normal: Vector3, heights: Grid<number>, amount: number): Point3 {
  // The map repeats, so only the fractions of u and v count.
  const fraction = (coordinate: number): number => coordinate - Math.floor(coordinate);
  const i = Math.floor(fraction(u) * heights.width);
  const j = Math.floor(fraction(v) * heights.height);
  const lift = amount * heights.data[j * heights.width + i];
  return add(position, scale(normalize(normal), lift));
}
