// The graded functions, and their pictures.
import { graded, type Matrix4, outline, type Point, type Point3, point, shape } from 'rastergrade/kit';
import {
  beside,
  circle,
  facing,
  type Profile,
  type Section,
  type Sight,
  sections,
  verdict,
  wound,
} from './pictures.ts';
import type { Box, Plane, Sphere } from './stub.ts';

export type Facing = [a: Point3, b: Point3, c: Point3, eye: Point3];
export type Flat = [a: Point, b: Point, c: Point];

export const isBackFace = graded<Facing, boolean, Sight>({
  name: 'isBackFace',
  returns: shape.boolean,
  draw: (_, { value }, sight) => facing(sight, value),
});

export const isBackFaceOnScreen = graded<Flat, boolean>({
  name: 'isBackFaceOnScreen',
  returns: shape.boolean,
  draw: (corners, { value }) => wound(corners, value),
});

export const frustumPlanes = graded<[Matrix4], Plane[], Section[]>({
  name: 'frustumPlanes',
  returns: shape.list(shape.record<Plane>({ normal: shape.point3, offset: shape.number })),
  draw: (_, { value }, both) => sections(value, both),
});

export const isSphereOutside = graded<[Sphere, Plane[]], boolean, Profile>({
  name: 'isSphereOutside',
  returns: shape.boolean,
  draw: ([{ radius }], { value }, profile) => beside(profile, value, radius),
});

export const isBoxOutside = graded<[Box, Plane[]], boolean, Profile>({
  name: 'isBoxOutside',
  returns: shape.boolean,
  draw: (_, { value }, profile) => beside(profile, value),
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
