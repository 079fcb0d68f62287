import type { Point4 } from 'rastergrade/types';

export type ClipVertex = { position: Point4; attributes: number[] };
export type ClipTriangle = [ClipVertex, ClipVertex, ClipVertex];

type Boundary = (p: Point4) => number;

/** Left, right, bottom, top, near and far. Each is linear in p, negative outside its plane, and never divides by w. */
const BOUNDARIES: Boundary[] = [
  (p) => p.w + p.x,
  (p) => p.w - p.x,
  (p) => p.w + p.y,
  (p) => p.w - p.y,
  (p) => p.w + p.z,
  (p) => p.w - p.z,
];

/** One bit for each plane of the clip volume that p is outside. */
export function outcode(p: Point4): number {
  let code = 0;
  let bit = 1;
  for (const boundary of BOUNDARIES) {
    if (boundary(p) < 0) code |= bit;
    bit *= 2;
  }
  return code;
}

/** The part of the segment from a to b that lies in the clip volume, or null. */
export function clipSegment(a: ClipVertex, b: ClipVertex): [ClipVertex, ClipVertex] | null {
  let enter = 0;
  let leave = 1;
  for (const boundary of BOUNDARIES) {
    const atA = boundary(a.position);
    const atB = boundary(b.position);
    if (atA < 0 && atB < 0) return null;
    if (atA < 0) enter = Math.max(enter, atA / (atA - atB));
    if (atB < 0) leave = Math.min(leave, atA / (atA - atB));
  }
  return enter > leave ? null : [between(a, b, enter), between(a, b, leave)];
}

/** The part of a triangle that lies in the clip volume, as triangles of the same winding. */
export function clipTriangle(a: ClipVertex, b: ClipVertex, c: ClipVertex): ClipTriangle[] {
  // Most triangles of a scene cross no plane at all.
  if (!(outcode(a.position) | outcode(b.position) | outcode(c.position))) return [[a, b, c]];

  let polygon = [a, b, c];
  for (const boundary of BOUNDARIES) polygon = clipPolygon(polygon, boundary);

  // What is left is convex, so a fan from any corner covers it.
  const triangles: ClipTriangle[] = [];
  for (let i = 2; i < polygon.length; i++) triangles.push([polygon[0], polygon[i - 1], polygon[i]]);
  return triangles;
}

/** One step of Sutherland and Hodgman's method. */
function clipPolygon(polygon: ClipVertex[], boundary: Boundary): ClipVertex[] {
  const kept: ClipVertex[] = [];
  polygon.forEach((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const atFrom = boundary(from.position);
    const atTo = boundary(to.position);
    if (atFrom >= 0) kept.push(from);
    if (atFrom * atTo < 0) kept.push(between(from, to, atFrom / (atFrom - atTo)));
  });
  return kept;
}

/** Before the divide by w, everything changes linearly along an edge: w and the attributes too. */
function between(a: ClipVertex, b: ClipVertex, t: number): ClipVertex {
  const mix = (from: number, to: number): number => from + t * (to - from);
  const [p, q] = [a.position, b.position];
  return {
    position: { x: mix(p.x, q.x), y: mix(p.y, q.y), z: mix(p.z, q.z), w: mix(p.w, q.w) },
    attributes: a.attributes.map((value, i) => mix(value, b.attributes[i])),
  };
}
