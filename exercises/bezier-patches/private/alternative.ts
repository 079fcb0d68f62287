// By blossoms instead of Bernstein weights, with normals from differences taken a little inside the patch.
import type { Point3, Vector3 } from 'rastergrade/types';

type Patch = Point3[][];
type Vertex = { position: Point3; normal: Vector3 };

function mix(a: Point3, b: Point3, t: number): Point3 {
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y), z: a.z + t * (b.z - a.z) };
}

/** De Casteljau's construction with a parameter of its own at each level. */
function blossom([a, b, c, d]: Point3[], [r, s, t]: number[]): Point3 {
  const middle = mix(b, c, r);
  return mix(mix(mix(a, b, r), middle, s), mix(middle, mix(c, d, r), s), t);
}

function surfaceBlossom(patch: Patch, us: number[], vs: number[]): Point3 {
  return blossom(
    patch.map((row) => blossom(row, us)),
    vs,
  );
}

export function evaluatePatch(patch: Patch, u: number, v: number): Point3 {
  return surfaceBlossom(patch, [u, u, u], [v, v, v]);
}

export function splitPatch(patch: Patch): Patch[] {
  const knots = (from: number): number[][] => [0, 1, 2, 3].map((n) => [0, 1, 2].map((i) => from + (i < n ? 0.5 : 0)));
  return [0, 0.5].flatMap((v) =>
    [0, 0.5].map((u) => knots(v).map((vs) => knots(u).map((us) => surfaceBlossom(patch, us, vs)))),
  );
}

export function patchNormal(patch: Patch, u: number, v: number): Vector3 {
  const [s, t] = [u, v].map((value) => Math.min(Math.max(value, 0.001), 0.999));
  const here = evaluatePatch(patch, s, t);
  const [a, b] = [evaluatePatch(patch, s + 1e-5, t), evaluatePatch(patch, s, t + 1e-5)].map((p) => [
    p.x - here.x,
    p.y - here.y,
    p.z - here.z,
  ]);
  const [x, y, z] = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const size = Math.hypot(x, y, z);
  return { x: x / size, y: y / size, z: z / size };
}

export function tessellate(patch: Patch, steps: number): Vertex[][] {
  const column = (u: number): Vertex[] =>
    Array.from({ length: steps + 1 }, (_, j) => ({
      position: evaluatePatch(patch, u, j / steps),
      normal: patchNormal(patch, u, j / steps),
    }));
  const triangles: Vertex[][] = [];
  let right = column(1);
  for (let i = steps - 1; i >= 0; i--) {
    const left = column(i / steps);
    for (let j = 0; j < steps; j++) {
      triangles.push([left[j + 1], left[j], right[j + 1]], [right[j + 1], left[j], right[j]]);
    }
    right = left;
  }
  const apart = ({ position: p }: Vertex, { position: q }: Vertex): boolean =>
    Math.hypot(p.x - q.x, p.y - q.y, p.z - q.z) > 1e-9;
  return triangles.filter(([a, b, c]) => apart(a, b) && apart(b, c) && apart(c, a));
}
