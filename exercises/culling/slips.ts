// What wrong tests give for a case. Only cases.ts imports this, so it does not ship.
import {
  type FactSource,
  type Matrix4,
  type Point3,
  point3,
  predictions,
  range,
  transposeOf,
  twiceArea,
} from 'rastergrade/kit';
import * as reference from '../../reference/culling.ts';
import { add, cross, dot, length, scale, subtract } from '../../reference/vector.ts';
import { frustumPlanes, isBackFace, isBackFaceOnScreen, isBoxOutside, isSphereOutside } from './functions.ts';
import { scaled, turnedRound } from './planes.ts';
import type { Box, Plane, Sphere } from './stub.ts';

export const normalOf = (a: Point3, b: Point3, c: Point3): Point3 => cross(subtract(b, a), subtract(c, a));
export const distance = ({ normal, offset }: Plane, p: Point3): number => dot(normal, p) + offset;
export const middleOf = ({ min, max }: Box): Point3 => scale(add(min, max), 0.5);
export const cornersOf = ({ min, max }: Box): Point3[] =>
  range(8).map((i) => point3((i & 1 ? max : min).x, (i & 2 ? max : min).y, (i & 4 ? max : min).z));

/** How far the innermost point of a sphere or a box is inside a plane. */
export function reach(thing: Sphere | Box, plane: Plane): number {
  if ('radius' in thing) return distance(plane, thing.centre) + thing.radius;
  return Math.max(...cornersOf(thing).map((corner) => distance(plane, corner)));
}

/** The corners of the near face and of the far one, each where three planes meet. */
export function facesOf(clipFromWorld: Matrix4): Point3[][] {
  const [left, right, bottom, top, near, far] = reference.frustumPlanes(clipFromWorld);
  const meet = (...three: Plane[]): Point3 => {
    const spans = range(3).map((i) => cross(three[(i + 1) % 3].normal, three[(i + 2) % 3].normal));
    return scale(spans.map((span, i) => scale(span, -three[i].offset)).reduce(add), 1 / dot(three[0].normal, spans[0]));
  };
  return [near, far].map((end) => [
    meet(left, bottom, end),
    meet(right, bottom, end),
    meet(right, top, end),
    meet(left, top, end),
  ]);
}

const rawPlane = ([x, y, z, offset]: number[]): Plane => ({ normal: { x, y, z }, offset });
const rawPlanes = (m: Matrix4): Plane[] =>
  range(6).map((i) => rawPlane(m[3].map((w, k) => w + (i % 2 ? -1 : 1) * m[i >> 1][k])));
const offsetNegated = (plane: Plane): Plane => ({ ...plane, offset: -plane.offset });

type Test<Thing> = (thing: Thing, planes: Plane[]) => boolean;

function sharedSlips<Thing extends Sphere | Box>(
  right: Test<Thing>,
  centreOf: (thing: Thing) => Point3,
): Record<string, Test<Thing>> {
  return {
    inverted: (thing, planes) => !right(thing, planes),
    'normals-outwards': (thing, planes) => right(thing, planes.map(turnedRound)),
    'offset-subtracted': (thing, planes) => right(thing, planes.map(offsetNegated)),
    'centre-only': (thing, planes) => planes.some((plane) => distance(plane, centreOf(thing)) < 0),
    'partly-outside': (thing, planes) => planes.some((plane) => reach(thing, turnedRound(plane)) > 0),
    'every-plane': (thing, planes) => planes.every((plane) => right(thing, [plane])),
    'one-plane/first': (thing, planes) => right(thing, planes.slice(0, 1)),
    'one-plane/last': (thing, planes) => right(thing, planes.slice(-1)),
    'touching-culled': (thing, planes) => planes.some((plane) => reach(thing, plane) <= 0),
  };
}

export const slips: FactSource[] = [
  predictions(isBackFace, reference.isBackFace, {
    'sides-swapped/closed': (a, b, c, eye) => reference.isBackFace(a, c, b, eye),
    'sides-swapped/open': (...args) => !reference.isBackFace(...args),
    'view-axis/z': (a, b, c) => normalOf(a, b, c).z <= 0,
    'view-axis/z-open': (a, b, c) => normalOf(a, b, c).z < 0,
    'view-axis/eye': (a, b, c, eye) => dot(normalOf(a, b, c), eye) <= 0,
    'view-axis/eye-open': (a, b, c, eye) => dot(normalOf(a, b, c), eye) < 0,
    'eye-at-origin': (a, b, c) => reference.isBackFace(a, b, c, point3(0, 0, 0)),
    'zero-kept': (a, b, c, eye) => !reference.isBackFace(a, c, b, eye),
    'no-area-kept': (a, b, c, eye) => length(normalOf(a, b, c)) > 0 && reference.isBackFace(a, b, c, eye),
  }),
  predictions(isBackFaceOnScreen, reference.isBackFaceOnScreen, {
    'y-down/closed': (...corners) => twiceArea(...corners) >= 0,
    'y-down/open': (...corners) => twiceArea(...corners) > 0,
    'zero-kept': (...corners) => twiceArea(...corners) < 0,
  }),
  predictions(
    frustumPlanes,
    reference.frustumPlanes,
    {
      columns: (m) => reference.frustumPlanes(transposeOf(m)),
      'near-at-zero': (m) => reference.frustumPlanes(m).with(4, scaled(rawPlane(m[2]))),
      'offset-unscaled': (m) => rawPlanes(m).map((plane) => ({ ...scaled(plane), offset: plane.offset })),
      'offset-negated': (m) => reference.frustumPlanes(m).map(offsetNegated),
    },
    (m) => ({ faces: facesOf(m), middle: scale(facesOf(m).flat().reduce(add), 1 / 8) }),
  ),
  predictions(
    isSphereOutside,
    reference.isSphereOutside,
    sharedSlips(reference.isSphereOutside, ({ centre }) => centre),
  ),
  predictions(isBoxOutside, reference.isBoxOutside, {
    ...sharedSlips(reference.isBoxOutside, middleOf),
    'two-corners': ({ min, max }, planes) =>
      planes.some((plane) => distance(plane, min) < 0 && distance(plane, max) < 0),
    'no-corner-inside': (box, planes) => cornersOf(box).every((p) => planes.some((plane) => distance(plane, p) < 0)),
    'bounding-sphere': (box, planes) =>
      reference.isSphereOutside({ centre: middleOf(box), radius: length(subtract(box.max, box.min)) / 2 }, planes),
  }),
];
