import type { Matrix4, PlotColor, Point3, Rgb, Vector3 } from 'rastergrade/types';
import { barycentric, fillTriangle } from './barycentrics.ts';
import { type MeshTriangle, type MeshVertex, type Patch, tessellate } from './bezier-patches.ts';
import { isBackFaceOnScreen } from './culling.ts';
import { type ClipTriangle, type ClipVertex, clipTriangle } from './frustum-clipping.ts';
import { type Light, type Material, shade } from './lighting.ts';
import { multiply, transform, transformVector } from './matrix.ts';
import { perspectiveWeights } from './perspective-interpolation.ts';
import { normalMatrix } from './transforms-3d.ts';
import { add, cross, length, normalize, scale, subtract } from './vector.ts';
import { lookAt, perspective, type ViewVolume, viewport } from './viewing.ts';
import { depthAt } from './z-buffer.ts';

export type Model = { patches: Patch[]; steps: number; worldFromModel: Matrix4 };
export type Camera = { eye: Point3; target: Point3; up: Vector3; volume: ViewVolume };
export type WorldVertex = { position: Point3; attributes: number[] };
export type WorldTriangle = [WorldVertex, WorldVertex, WorldVertex];

/** x and y in pixels, z the window depth, and w as it was before the divide. */
export type ScreenVertex = Point3 & { w: number; attributes: number[] };
export type ScreenTriangle = [ScreenVertex, ScreenVertex, ScreenVertex];

export type Shading = 'flat' | 'gouraud' | 'phong';
export type World = { camera: Camera; ambient: Rgb; lights: Light[]; material: Material; model: Model };

const WHITE: Rgb = [1, 1, 1];

/** Stage 1: the model's triangles, in the world. */
export function placeModel({ patches, steps, worldFromModel }: Model): MeshTriangle[] {
  const forNormals = normalMatrix(worldFromModel);
  const place = ({ position, normal }: MeshVertex): MeshVertex => {
    const { x, y, z } = transform(worldFromModel, position);
    return { position: { x, y, z }, normal: normalize(transformVector(forNormals, normal)) };
  };
  return patches.flatMap((patch) => tessellate(patch, steps)).map((triangle) => eachVertex(triangle, place));
}

/** Stage 2: through the camera, up to the divide by w. */
export function toClipSpace(triangles: WorldTriangle[], { eye, target, up, volume }: Camera): ClipTriangle[] {
  const clipFromWorld = multiply(perspective(volume), lookAt(eye, target, up));
  return triangles.map((triangle) =>
    eachVertex(triangle, ({ position, attributes }) => ({ position: transform(clipFromWorld, position), attributes })),
  );
}

/** Stage 3: what the canvas shows of the triangles' fronts. */
export function toScreen(triangles: ClipTriangle[], width: number, height: number): ScreenTriangle[] {
  const windowFromNdc = viewport({ xMin: 0, yMin: 0, xMax: width, yMax: height });
  const project = ({ position: p, attributes }: ClipVertex): ScreenVertex => {
    const { x, y, z } = transform(windowFromNdc, { x: p.x / p.w, y: p.y / p.w, z: p.z / p.w });
    return { x, y, z, w: p.w, attributes };
  };
  // Clipping comes first: only then is every w positive, and the winding on the screen to be trusted.
  return triangles
    .flatMap((triangle) => clipTriangle(...triangle))
    .map((triangle) => eachVertex(triangle, project))
    .filter((triangle) => !isBackFaceOnScreen(...triangle));
}

/** Stage 4: at each pixel, the attributes of the nearest surface. */
export function rasterize(triangles: ScreenTriangle[], width: number, height: number): (number[] | null)[] {
  const depths: number[] = Array(width * height).fill(Infinity);
  const fragments: (number[] | null)[] = Array(width * height).fill(null);
  for (const triangle of triangles) {
    const [a, b, c] = triangle;
    // fillTriangle only chooses the pixels here, since the colours that it mixes take no account of perspective.
    fillTriangle(...eachVertex(triangle, ({ x, y }) => ({ x, y, color: WHITE })), (x, y) => {
      const centre = { x: x + 0.5, y: y + 0.5 };
      const index = y * width + x;
      const onScreen = barycentric(centre, a, b, c);
      const depth = depthAt(triangle, centre.x, centre.y);
      if (onScreen && depth < depths[index]) {
        const [ofA, ofB, ofC] = perspectiveWeights(onScreen, a.w, b.w, c.w);
        depths[index] = depth;
        fragments[index] = a.attributes.map((value, i) => ofA * value + ofB * b.attributes[i] + ofC * c.attributes[i]);
      }
    });
  }
  return fragments;
}

/** Stage 5: the whole pipeline. The three shadings differ only in what travels with the vertices. */
export function render(world: World, shading: Shading, width: number, height: number, plot: PlotColor): void {
  const { model, material, camera, ambient, lights } = world;
  const scene = { eye: camera.eye, ambient, lights };
  const light = (position: Point3, normal: Vector3): Rgb =>
    shade({ position, normal, frontFacing: true }, material, scene);

  const triangles = placeModel(model).flatMap((triangle): WorldTriangle[] => {
    const carrying = (attributesOf: (vertex: MeshVertex) => number[]): WorldTriangle[] => [
      eachVertex(triangle, (vertex) => ({ position: vertex.position, attributes: attributesOf(vertex) })),
    ];
    if (shading === 'phong') return carrying(({ position: p, normal: n }) => [p.x, p.y, p.z, n.x, n.y, n.z]);
    if (shading === 'gouraud') return carrying(({ position, normal }) => light(position, normal));

    const [a, b, c] = eachVertex(triangle, ({ position }) => position);
    const normal = cross(subtract(b, a), subtract(c, a));
    if (length(normal) === 0) return [];
    const color = light(scale(add(add(a, b), c), 1 / 3), normal);
    return carrying(() => color);
  });

  const onScreen = toScreen(toClipSpace(triangles, camera), width, height);
  rasterize(onScreen, width, height).forEach((attributes, index) => {
    if (!attributes) return;
    // Lighting waits until now, so that no hidden surface is lit pixel by pixel.
    const color = shading === 'phong' ? light(vectorAt(attributes, 0), vectorAt(attributes, 3)) : (attributes as Rgb);
    plot(index % width, Math.floor(index / width), color);
  });
}

function eachVertex<From, To>(triangle: [From, From, From], change: (vertex: From) => To): [To, To, To] {
  return [change(triangle[0]), change(triangle[1]), change(triangle[2])];
}

function vectorAt(attributes: number[], start: number): Vector3 {
  return { x: attributes[start], y: attributes[start + 1], z: attributes[start + 2] };
}
