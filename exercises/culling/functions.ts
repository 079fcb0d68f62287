// The graded functions, and their pictures.
import {
  arrow,
  axes3,
  boxWires,
  type Drawing,
  dot,
  dot3,
  type Figure,
  graded,
  lengthOf3,
  type Matrix4,
  mapNumbers,
  onPage,
  outline,
  outline3,
  type Point,
  type Point3,
  plane3,
  point,
  polygonEdges,
  type Rgb,
  range,
  shape,
  sketch,
  wires3,
} from 'rastergrade/kit';
import type { Box, Plane, Sphere } from './stub.ts';

export type Facing = [a: Point3, b: Point3, c: Point3, eye: Point3];
export type Flat = [a: Point, b: Point, c: Point];

const KEPT: Rgb = [0.1, 0.55, 0.35];
const CULLED: Rgb = [0.72, 0.74, 0.8];
const verdict = (culled: boolean): { color: Rgb; label: string } =>
  culled ? { color: CULLED, label: 'culled' } : { color: KEPT, label: 'kept' };

function circle({ x, y }: Point, radius: number): Point[] {
  return range(32).map((i) =>
    point(x + radius * Math.cos((i * Math.PI) / 16), y + radius * Math.sin((i * Math.PI) / 16)),
  );
}

/** Each plane as a square round its point nearest to `at`, with its normal. */
function planeFigures(planes: Plane[], at: Point3, radius = 1.5): Figure[] {
  return planes.slice(0, 12).flatMap(({ normal, offset }) => {
    const height = (normal.x * at.x + normal.y * at.y + normal.z * at.z + offset) / lengthOf3(normal) ** 2;
    const { x, y, z } = mapNumbers(normal, (value) => value * height);
    return plane3({ x: at.x - x, y: at.y - y, z: at.z - z }, normal, radius);
  });
}

function wound(corners: Point[], culled: boolean, more: Figure[] = []): Drawing {
  const edges = polygonEdges(corners).map(([from, to]) => arrow(from, to));
  return {
    guides: [...edges, ...corners.map((corner, i) => dot(corner, 'abc'[i])), ...more],
    figures: [outline(corners, { filled: true, ...verdict(culled) })],
  };
}

export const isBackFace = graded<Facing, boolean>({
  name: 'isBackFace',
  returns: shape.boolean,
  draw: ([a, b, c, eye], { value }) => sketch(wound([a, b, c].map(onPage), value, [dot3(eye, 'eye'), ...axes3(1)])),
});

export const isBackFaceOnScreen = graded<Flat, boolean>({
  name: 'isBackFaceOnScreen',
  returns: shape.boolean,
  draw: (corners, { value }) => wound(corners, value),
});

/** The facts hold the frustum's near and far faces, for the picture. */
export const frustumPlanes = graded<[Matrix4], Plane[], { faces: Point3[][]; middle: Point3 }>({
  name: 'frustumPlanes',
  returns: shape.list(shape.record<Plane>({ normal: shape.point3, offset: shape.number })),
  draw: (_, { value }, { faces: [near, far], middle }) =>
    sketch({
      guides: [outline3(near), outline3(far), ...wires3(near.map((corner, i) => [corner, far[i]]))],
      figures: planeFigures(value, middle, 0.5),
    }),
});

export const isSphereOutside = graded<[Sphere, Plane[]], boolean>({
  name: 'isSphereOutside',
  returns: shape.boolean,
  draw: ([{ centre, radius }, planes], { value }) =>
    sketch({
      guides: planeFigures(planes, centre),
      figures: [outline(circle(onPage(centre), radius), { filled: true, ...verdict(value) })],
    }),
});

export const isBoxOutside = graded<[Box, Plane[]], boolean>({
  name: 'isBoxOutside',
  returns: shape.boolean,
  draw: ([{ min, max }, planes], { value }) =>
    sketch({
      guides: planeFigures(planes, { x: (min.x + max.x) / 2, y: (min.y + max.y) / 2, z: (min.z + max.z) / 2 }),
      figures: wires3(boxWires(min, max), verdict(value)),
    }),
});

const fromAbove = ({ x, z }: Point3): Point => point(x, -z);

function footprint(thing: Sphere | Box): Point[] {
  if ('radius' in thing) return circle(fromAbove(thing.centre), thing.radius);
  const [p, q] = [thing.min, thing.max].map(fromAbove);
  return [p, point(q.x, p.y), q, point(p.x, q.y)];
}

/** A field of spheres and boxes, culled by a camera's planes. The last argument is the frustum's outline. */
export const field = graded<[Matrix4, (Sphere | Box)[], Point3[]], boolean[]>({
  name: 'frustumPlanes',
  returns: shape.list(shape.boolean),
  via: {
    uses: ['frustumPlanes', 'isSphereOutside', 'isBoxOutside'],
    run: (student, clipFromWorld: Matrix4, things: (Sphere | Box)[]) => {
      const planes = student.frustumPlanes(clipFromWorld);
      return things.map((one) =>
        'radius' in one ? student.isSphereOutside(one, planes) : student.isBoxOutside(one, planes),
      );
    },
  },
  budget: 5,
  draw: ([, things, frustum], { value }) => ({
    guides: [outline(frustum.map(fromAbove))],
    figures: things.map((one, i) => outline(footprint(one), { filled: true, color: verdict(value[i]).color })),
  }),
});
