import { defineCases, facts, near, type Pixel, pictureOf, type Random, range, sample, tidy } from 'rastergrade/kit';
import type { Point3, Vector3 } from 'rastergrade/types';
import * as casting from '../../../reference/ray-casting.ts';
import * as reference from '../../../reference/ray-tracing.ts';
import { add, dot, length, normalize, scale, subtract } from '../../../reference/vector.ts';
import { along } from '../../ray-casting/functions.ts';
import castingCases from '../../ray-casting/private/cases.ts';
import {
  randomRay,
  sphere,
  sphereNear,
  triangle,
  triangleNear,
  turnedOver,
} from '../../ray-casting/private/scenery.ts';
import type { Ray, Shape } from '../../ray-casting/stub.ts';
import { point3, randomPoint3 } from '../../shared/space.ts';
import exercise from '../checks.ts';
import { type Lit, type Shot, type Traced, trace } from '../functions.ts';
import type { Light } from '../stub.ts';
import {
  anyColor,
  ball,
  body,
  chain,
  closeUp,
  type Finish,
  isSteady,
  isSteadyRay,
  legsOf,
  lightOf,
  pane,
  raysOf,
  sceneOf,
  stillLife,
} from './scenery.ts';

type Turn = [direction: Vector3, normal: Vector3];
type Bend = [...Turn, eta: number];

const ORIGIN = point3(0, 0, 0);
const UP = point3(0, 1, 0);
const [STEEP, SHALLOW, DOWN] = [point3(0.6, -0.8, 0), point3(0.8, -0.6, 0), point3(0, -1, 0)];

// The fixed cases lie in the plane z = 0, which the pictures show in its true shape.
const round = (x: number, y: number, radius: number): Shape => sphere(point3(x, y, 0), radius);
/** Faces up. */
const level = (y: number): ReturnType<typeof triangle> => triangle(-4, y, 2, 12, y, 0, -4, y, -2);
const FALLING: Ray = { origin: point3(-1.5, 2, 0), direction: STEEP };
const RISING: Ray = { origin: point3(-2, -1.5, 0), direction: point3(0.8, 0.6, 0) };
const floor = (finish: Finish = {}): ReturnType<typeof body> => body(level(0), { color: [0.5, 0.75, 1], ...finish });
const LAMP = lightOf(0, 4);
const GLASS = { glass: 1, ior: 1.5 };
const HALL = sceneOf([floor({ mirror: 0.5 }), body(turnedOver(level(2.5)), { mirror: 0.75 })], [lightOf(3, 1.5)]);

/** A ball over a mirror, on a canvas that is higher than it is wide. */
const UPRIGHT: Shot = [
  sceneOf(
    [
      body(triangle(-9, 0, 4, 9, 0, 4, 0, 0, -9), { color: [0.5, 0.75, 1], mirror: 0.5 }),
      body(round(0.5, 2, 1.5), { color: [1, 0.5, 0.25] }),
    ],
    [lightOf(2, 6, 6)],
  ),
  { eye: point3(0, 2, 5), target: point3(0, 1, 0), up: UP, fovY: 0.7 },
  2,
  2,
  3,
];

function turn(random: Random): Turn {
  const make = (): Turn => [randomRay(random).direction, randomRay(random).direction];
  return sample(1, make, (one) => Math.abs(dot(...one) + 0.55) < 0.4)[0];
}

/** `isTotal` says of each whether it is to be totally reflected. */
function bends(random: Random, isTotal: boolean[], min: number, max: number): Bend[] {
  const make = (): Bend => [...turn(random), tidy(random.real(min, max), 2)];
  const k = ([direction, normal, eta]: Bend): number => 1 - eta ** 2 * (1 - dot(direction, normal) ** 2);
  return isTotal.flatMap((one) => sample(1, make, (bend) => (one ? -k(bend) : k(bend)) > 0.05));
}

/** A light well in front of a surface, or with a side of -1, well behind it. */
function lightFor(random: Random, { origin, direction }: Ray, side = 1): Light {
  const isFair = (step: Point3): boolean => length(step) > 6 && side * dot(normalize(step), direction) > 0.35;
  const [step] = sample(1, () => randomPoint3(random, 8, 0.5), isFair);
  return { position: tidy(add(origin, step), 6), color: anyColor(random, 0.45) };
}

/** Two lights, and a shape on the line to one of them, at a fraction of the way. */
function shaded(random: Random, index: number, fraction: number, isBlocked: boolean): Lit {
  const make = (): { one: Lit; isInLine: boolean } => {
    const spot = randomRay(random);
    const lights = range(2).map(() => lightFor(random, spot));
    const toLight = subtract(lights[random.int(0, 1)].position, spot.origin);
    const [ray, t] = [{ ...spot, direction: normalize(toLight) }, fraction * length(toLight)];
    const shape = index % 2 ? triangleNear(random, ray, t) : sphereNear(random, along(ray, t));
    return { one: [spot.origin, spot.direction, lights, [shape]], isInLine: casting.nearestHit(ray, [shape]) !== null };
  };
  const isFair = ({ one: [at, normal, lights, shapes], isInLine }: ReturnType<typeof make>): boolean => {
    const [light, open] = [shapes, []].map((some) => reference.lightAt(at, normal, lights, some));
    // A shape beyond a light is on the line to it, and any other is there only if it is to block the light.
    const isPlaced = isInLine === (isBlocked || fraction > 1) && near(light, open) !== isBlocked;
    return isPlaced && light[0] > 0 && isSteady(at, (place) => reference.lightAt(place, normal, lights, shapes));
  };
  return sample(1, make, isFair)[0].one;
}

function open(random: Random, sides: number[]): Lit {
  const spot = randomRay(random);
  return [spot.origin, spot.direction, sides.map((side) => lightFor(random, spot, side)), []];
}

/** The point is where a ray would find the sphere: on it but for rounding, and on the inner side if anything. */
function onSphere(random: Random): Lit {
  const { origin: centre, direction: normal } = randomRay(random);
  const radius = random.grid(1, 3, 0.25);
  const at = tidy(add(centre, scale(normal, radius - 1e-9)), 10);
  return [at, normal, [lightFor(random, { origin: at, direction: normal })], [sphere(centre, radius)]];
}

/** One step more or less changes nothing, so a slip in counting costs only its own check. */
const hasRoom = ([ray, scene, depth]: Traced): boolean =>
  near(reference.trace(ray, scene, depth - 1), reference.trace(ray, scene, depth + 1));
const hasTotal = (one: Traced): boolean => raysOf(...one).some(({ isTotal }) => isTotal);
const isPlain = (one: Traced): boolean => hasRoom(one) && !hasTotal(one);

function throughGlass(random: Random, index: number): Traced {
  const glass = { glass: random.pick([0.75, 1]), ior: random.pick([1.3, 1.5]) };
  const first = [ball(glass), ball(glass), pane({ ...glass, glass: 0.5, mirror: 0.25 }), pane(glass, turnedOver)];
  return chain(random, [first[index % 4], ball()], 4, isPlain);
}

const [MIRROR, WINDOW] = [pane({ mirror: 0.7 }), pane({ glass: 0.7, ior: 1.2 })];
const TRAP = pane({ glass: 0.75, ior: 1.6 }, turnedOver);

/** The ray runs out of depth at the last of the links, since each one before it takes a step. */
function bouncing(random: Random, links: (typeof MIRROR)[]): Traced {
  const depth = links.length - 1;
  const isCut = ([ray, scene]: Traced): boolean =>
    !near(reference.trace(ray, scene, depth), reference.trace(ray, scene, depth + 1), 0.03);
  return chain(random, links, depth, (one) => isCut(one) && hasTotal(one) === links.includes(TRAP));
}

/** A small sphere stands between the first light and the place that is hit. */
function inShadow(random: Random): Traced {
  const make = (): Traced => {
    const [ray, scene, depth] = chain(random, [ball()], 2);
    const [[, at]] = legsOf(ray, scene, 0);
    const between = scale(add(at, scene.lights[0].position), 0.5);
    return [ray, { ...scene, bodies: [body(sphere(tidy(between, 1), 0.4)), ...scene.bodies] }, depth];
  };
  const isDarker = ([ray, scene]: Traced): boolean =>
    !near(reference.trace(ray, scene, 0), reference.trace(ray, { ...scene, bodies: scene.bodies.slice(1) }, 0), 0.05);
  return sample(1, make, (one) => isDarker(one) && isSteadyRay(one))[0];
}

/** The probes have the cases of their own exercise. */
const own = castingCases.checks;
const joined = <Args>(...all: { fixed?: Args[]; seeded: (random: Random) => Args[] }[]): (typeof all)[0] => ({
  fixed: all.flatMap(({ fixed = [] }) => fixed),
  seeded: (random) => all.flatMap(({ seeded }) => seeded(random).slice(0, 3)),
});

export default defineCases(exercise, {
  checks: {
    reflect: {
      fixed: [
        [STEEP, UP],
        [DOWN, UP],
        [point3(1, 0, 0), point3(-0.6, 0.8, 0)],
      ],
      seeded: (random) => sample(10, () => turn(random)),
    },
    refract: {
      fixed: [
        [SHALLOW, UP, 0.75],
        [STEEP, UP, 0.5],
        [DOWN, UP, 0.5],
      ],
      seeded: (random) => bends(random, Array(8).fill(false), 0.4, 0.85),
    },
    'refract-out': {
      fixed: [
        [STEEP, UP, 1.5],
        [STEEP, UP, 1],
      ],
      seeded: (random) => bends(random, Array(6).fill(false), 1.2, 1.8),
    },
    total: {
      fixed: [
        [STEEP, UP, 2],
        [SHALLOW, UP, 1.3],
        [SHALLOW, UP, 1.2],
      ],
      seeded: (random) => bends(random, [true, false, true, false, true], 1.2, 2.4),
    },
    lights: {
      fixed: [
        [ORIGIN, UP, [LAMP], []],
        [ORIGIN, UP, [lightOf(4, 3)], []],
        [point3(1, 1, 0), UP, [lightOf(5, 4, 0, [0.5, 0, 0.25]), lightOf(-2, 5, 0, [0, 0.5, 0.25])], []],
        [ORIGIN, UP, [], []],
      ],
      seeded: (random) => sample(6, () => open(random, [1, 1])),
    },
    shadows: {
      fixed: [
        [ORIGIN, UP, [LAMP], [round(0, 2, 1)]],
        [ORIGIN, UP, [LAMP], [round(2, 2, 1)]],
        [ORIGIN, UP, [LAMP, lightOf(4, 3, 0, [0.2, 0.2, 0.1])], [round(0, 2, 1)]],
        [ORIGIN, UP, [LAMP], [round(0, 0.2, 0.1)]],
        [ORIGIN, UP, [LAMP], [round(0, 3.7, 0.1)]],
      ],
      seeded: (random) => sample(10, (i) => shaded(random, i, 0.55, i < 8)),
    },
    beyond: {
      fixed: [
        [ORIGIN, UP, [LAMP], [round(0, 6, 1)]],
        [ORIGIN, UP, [LAMP], [round(0, 4.3, 0.1)]],
        [ORIGIN, UP, [LAMP], [round(0, 6, 1), round(0, 2, 1)]],
      ],
      seeded: (random) => sample(4, (i) => shaded(random, i, 1.5, false)),
    },
    behind: {
      fixed: [[ORIGIN, UP, [lightOf(4, -3, 0, [0.2, 0.2, 0.2]), LAMP], []]],
      seeded: (random) => sample(3, () => open(random, random.shuffle([1, -1]))),
    },
    acne: {
      fixed: [[point3(0, -1e-9, 0), UP, [LAMP], [level(0)]]],
      seeded: (random) => sample(4, () => onSphere(random)),
    },
    matte: {
      fixed: [
        [FALLING, sceneOf([floor()], [LAMP]), 2],
        [FALLING, sceneOf([], [LAMP]), 2],
        [FALLING, sceneOf([body(round(0, -1, 1))], [lightOf(3, 4)]), 2],
        [FALLING, sceneOf([floor(), body(round(0, 2.5, 0.5), GLASS)], [LAMP]), 2],
      ],
      seeded: (random) => sample(7, (i) => (i < 5 ? chain(random, [i % 2 ? pane() : ball()], 2) : inShadow(random))),
    },
    mirror: {
      fixed: [
        [FALLING, sceneOf([floor({ mirror: 0.25 })], [LAMP]), 3],
        [FALLING, sceneOf([floor({ mirror: 1, color: [0.2, 1, 0.5] }), body(round(2.5, 3, 1))], [lightOf(0, 2)]), 3],
      ],
      seeded: (random) =>
        sample(8, (i) => {
          const mirror = { mirror: random.pick([0.5, 0.75, 0.9]) };
          const mirrors = [[pane(mirror)], [ball(mirror)], [ball(mirror)], [pane({ mirror: 0.9 }), pane(mirror)]];
          return chain(random, [...mirrors[i % 4], ball()], 4, isPlain);
        }),
    },
    glass: {
      fixed: [
        [FALLING, sceneOf([floor(GLASS), body(round(1, -3, 1))], [lightOf(-1, -1)]), 4],
        [FALLING, sceneOf([body(round(0, -1, 1), GLASS), body(round(0.5, -4, 1))], [lightOf(3, -1)]), 4],
      ],
      seeded: (random) => sample(8, (i) => throughGlass(random, i)),
    },
    back: {
      fixed: [
        [RISING, sceneOf([floor()], [lightOf(0, -3)]), 2],
        [RISING, sceneOf([body(round(-1, -1, 3))], [lightOf(0, -2)]), 2],
      ],
      seeded: (random) => sample(3, () => chain(random, [pane({}, turnedOver)], 2)),
    },
    trapped: {
      fixed: [[RISING, sceneOf([floor(GLASS), body(round(3, -2, 1))], [lightOf(0, -2)]), 3]],
      seeded: (random) =>
        sample(4, (i) => {
          const links = [pane({ glass: 0.75, mirror: i % 2 ? 0.25 : 0, ior: 1.6 }, turnedOver), ball()];
          return chain(random, links, 3, (one) => hasTotal(one) && hasRoom(one));
        }),
    },
    depth: {
      fixed: [
        [FALLING, sceneOf([floor({ mirror: 0.25 })], [LAMP]), 0],
        [FALLING, sceneOf([floor({ mirror: 0.25 })], [LAMP]), 1],
        [FALLING, sceneOf([], []), 0],
        [FALLING, HALL, 1],
        [FALLING, HALL, 2],
      ],
      seeded: (random) =>
        [[MIRROR], [WINDOW], [MIRROR, WINDOW], [WINDOW, MIRROR], [TRAP, MIRROR]].map((links) =>
          bouncing(random, links),
        ),
    },
    picture: {
      fixed: [UPRIGHT],
      seeded: (random) => [closeUp(random, 4, 3), closeUp(random, 6, 4), closeUp(random, 6, 5), closeUp(random, 3, 5)],
    },
    rayThrough: joined(own.pixel, own.aspect, own.camera),
    hitSphere: joined(own.sphere, own['sphere-behind']),
    hitTriangle: joined(own.triangle, own['either-side'], own['triangle-behind']),
    nearestHit: own.nearest,
  },
  showcase: [stillLife(48, 32)],
  facts: [facts(trace, legsOf)],
  needed: { 'ray-casting': casting },
  poster() {
    const pixels: Pixel[] = [];
    reference.renderScene(...stillLife(720, 480), (x, y, color) => pixels.push({ x, y, color }));
    return pictureOf(pixels, 720, 480);
  },
});
