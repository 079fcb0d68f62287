// Other choices at every stage: culling by a determinant before the clip, weights from fillTriangle's own colours,
// single-precision depths, and a lookup of the mesh for lighting.
import type { Matrix4, PlotColor, Point3, Point4, Rgb } from 'rastergrade/types';
import { fillTriangle } from '../../../reference/barycentrics.ts';
import { type MeshVertex, tessellate } from '../../../reference/bezier-patches.ts';
import { type ClipTriangle, type ClipVertex, clipTriangle } from '../../../reference/frustum-clipping.ts';
import { shade } from '../../../reference/lighting.ts';
import { perspectiveWeights } from '../../../reference/perspective-interpolation.ts';
import { normalMatrix } from '../../../reference/transforms-3d.ts';
import { lookAt, perspective } from '../../../reference/viewing.ts';
import type { Camera, Model, ScreenVertex, Shading, World, WorldVertex } from '../stub.ts';

function times(m: Matrix4, { x, y, z }: Point3, w: number): Point4 {
  const all = m.map((row) => row[0] * x + row[1] * y + row[2] * z + (row[3] ?? 0) * w);
  return { x: all[0], y: all[1], z: all[2], w: all[3] };
}

export function placeModel({ patches, steps, worldFromModel }: Model): MeshVertex[][] {
  const forNormals = normalMatrix(worldFromModel);
  return patches.toReversed().flatMap((patch) =>
    tessellate(patch, steps).map(([a, b, c]) =>
      [b, c, a].map(({ position, normal }) => {
        const { x, y, z } = times(forNormals, normal, 0);
        const size = Math.hypot(x, y, z);
        return { position: times(worldFromModel, position, 1), normal: { x: x / size, y: y / size, z: z / size } };
      }),
    ),
  );
}

export function toClipSpace(triangles: WorldVertex[][], camera: Camera): ClipVertex[][] {
  const [view, lens] = [lookAt(camera.eye, camera.target, camera.up), perspective(camera.volume)];
  return triangles.map((corners) =>
    corners.map((vertex) => ({ ...vertex, position: times(lens, times(view, vertex.position, 1), 1) })),
  );
}

export function toScreen(triangles: ClipVertex[][], width: number, height: number): ScreenVertex[][] {
  const facesEye = (corners: ClipVertex[]): boolean => {
    const [a, b, c] = corners.map(({ position }) => position);
    return a.w * (b.x * c.y - b.y * c.x) + b.w * (c.x * a.y - c.y * a.x) + c.w * (a.x * b.y - a.y * b.x) > 0;
  };
  return triangles
    .filter(facesEye)
    .flatMap(([a, b, c]) => clipTriangle(...([c, a, b] as ClipTriangle)))
    .map((corners) =>
      corners.map(({ position: { x, y, z, w }, attributes }) => {
        const [u, v, depth] = [x, y, z].map((value) => (value + w) / (2 * w));
        return { x: u * width, y: v * height, z: depth, w, attributes };
      }),
    );
}

export function rasterize(triangles: ScreenVertex[][], width: number, height: number): (Float32Array | null)[] {
  const depths = new Float32Array(width * height).fill(2);
  const result = Array.from(depths, (): Float32Array | null => null);
  for (const [a, b, c] of triangles) {
    const store: PlotColor = (x, y, [u, v, w]) => {
      const depth = u * a.z + v * b.z + w * c.z;
      if (depth > depths[y * width + x]) return;
      depths[y * width + x] = depth;
      const weights = perspectiveWeights([u, v, w], a.w, b.w, c.w);
      result[y * width + x] = Float32Array.from(a.attributes, (_, k) =>
        [a, b, c].reduce((sum, { attributes }, i) => sum + weights[i] * attributes[k], 0),
      );
    };
    fillTriangle({ ...a, color: [1, 0, 0] }, { ...b, color: [0, 1, 0] }, { ...c, color: [0, 0, 1] }, store);
  }
  return result;
}

export function render(world: World, shading: Shading, width: number, height: number, plot: PlotColor): void {
  const mesh = placeModel(world.model);
  const light = (position: Point3, normal: Point3): Rgb =>
    shade({ position, normal, frontFacing: true }, world.material, { ...world, eye: world.camera.eye });
  const mix = (values: number[], weights: number[]): number =>
    values.reduce((sum, one, i) => sum + one * weights[i], 0);
  const each = (find: (axis: 'x' | 'y' | 'z') => number): Point3 => ({ x: find('x'), y: find('y'), z: find('z') });
  const blend = (points: Point3[], weights: number[]): Point3 =>
    each((axis) =>
      mix(
        points.map((p) => p[axis]),
        weights,
      ),
    );

  const colorAt = (corners: MeshVertex[], weights: number[]): Rgb => {
    const positions = corners.map(({ position }) => position);
    if (shading === 'phong')
      return light(
        blend(positions, weights),
        blend(
          corners.map(({ normal }) => normal),
          weights,
        ),
      );
    if (shading === 'gouraud') {
      const colors = corners.map(({ position, normal }) => light(position, normal));
      return [0, 1, 2].map((k) =>
        mix(
          colors.map((color) => color[k]),
          weights,
        ),
      ) as Rgb;
    }
    const [u, v] = [blend(positions, [-1, 1, 0]), blend(positions, [-1, 0, 1])];
    const normal = { x: u.y * v.z - u.z * v.y, y: u.z * v.x - u.x * v.z, z: u.x * v.y - u.y * v.x };
    return light(blend(positions, [1 / 3, 1 / 3, 1 / 3]), normal);
  };

  // Each vertex carries the number of its triangle, and its own weights in it.
  const labelled = mesh.map((corners, index) =>
    corners.map(({ position }, i) => ({ position, attributes: [index, +(i === 0), +(i === 1), +(i === 2)] })),
  );
  const found = rasterize(toScreen(toClipSpace(labelled, world.camera), width, height), width, height);
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      const [index, ...weights] = found[y * width + x] ?? [];
      if (index !== undefined) plot(x, y, colorAt(mesh[Math.round(index)], weights));
    }
  }
}
