// Patterns and triangles for the cases, and what keeps their samples clear of every tie.
import { pixelsWhere, point, type Random, range, sample, tidy } from 'rastergrade/kit';
import type { Point, Point3, Rgb } from 'rastergrade/types';
import { drawSamples } from '../../../reference/supersampling.ts';
import type { Shot, Stamp } from '../functions.ts';
import type { Scene, Triangle } from '../stub.ts';

export type Corners = Triangle['vertices'];

/** Twice what the task promises. */
const CLEARANCE = 0.002;

/** The turned grid of most graphics cards. */
export const TURNED = [point(0.375, 0.125), point(0.875, 0.375), point(0.125, 0.625), point(0.625, 0.875)];

export const PALETTE: Rgb[] = [
  [1, 0.3, 0.2],
  [0.2, 0.6, 1],
  [1, 0.9, 0.2],
  [0.2, 0.9, 0.5],
];
export const NIGHT: Rgb = [0.1, 0.1, 0.2];

/** From x, y, z, x, y, z, x, y, z. */
export const corners = (...all: number[]): Corners =>
  range(3).map((i): Point3 => ({ x: all[3 * i], y: all[3 * i + 1], z: all[3 * i + 2] })) as Corners;

export const sceneOf = (all: Corners[], colors = PALETTE, background = NIGHT): Scene => ({
  triangles: all.map((vertices, i) => ({ vertices, color: colors[i] })),
  background,
});

const twiceArea = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export const turnedOver = <T>([a, b, c]: [T, T, T]): [T, T, T] => [a, c, b];

/** No two samples share a row or a column. */
export function anyPattern(random: Random, count = random.int(3, 5)): Point[] {
  const [xs, ys] = range(2).map(() => random.shuffle(range(1, 15)));
  return range(count).map((i) => point(xs[i] / 16, ys[i] / 16));
}

/** Every sample of a canvas. */
const placesOf = (pattern: Point[], width: number, height: number): Point[] =>
  pixelsWhere({ width, height }, () => true).flatMap(({ x, y }) => pattern.map((at) => point(x + at.x, y + at.y)));

/** How near any of the places comes to the line of any edge. */
export function gapTo(vertices: Point[], places: Point[]): number {
  const gaps = vertices.flatMap((from, i) => {
    const to = vertices[(i + 1) % 3];
    return places.map((p) => Math.abs(twiceArea(from, to, p)) / Math.hypot(to.x - from.x, to.y - from.y));
  });
  return Math.min(...gaps);
}

export function isClear([scene, pattern, width, height]: Shot): boolean {
  const places = placesOf(pattern, width, height);
  const layers = scene.triangles.map((one) =>
    drawSamples({ ...scene, triangles: [one] }, pattern, width, height).data.flat(),
  );
  const isApart = (_: Point, i: number): boolean => {
    const depths = layers.map((layer) => layer[i].depth).filter((depth) => depth < 1);
    return depths.toSorted((a, b) => a - b).every((depth, k, all) => k === 0 || depth - all[k - 1] > CLEARANCE);
  };
  return scene.triangles.every(({ vertices }) => gapTo(vertices, places) > CLEARANCE) && places.every(isApart);
}

/** How far each sample of the buffer lies outside the disc's rim. It is negative inside. */
export const gapsToRim = ([{ centre, radius }, pattern, { width, height }]: Stamp): number[] =>
  placesOf(pattern, width, height).map(({ x, y }) => Math.hypot(x - centre.x, y - centre.y) - radius);

export const isClearOfRim = (stamp: Stamp): boolean => gapsToRim(stamp).every((gap) => Math.abs(gap) > CLEARANCE);

/** Anticlockwise and of some size, within a canvas or up to `beyond` outside it. */
export function anyCorners(random: Random, pattern: Point[], width: number, height: number, beyond = 0): Corners {
  const within = (size: number): number => random.real(-beyond, size + beyond);
  const make = (): Corners =>
    corners(...range(3).flatMap(() => tidy([within(width), within(height), random.real(0.1, 0.9)], 1)));
  const places = placesOf(pattern, width, height);
  return sample(1, make, (one) => twiceArea(...one) > 0.4 * width * height && gapTo(one, places) > CLEARANCE)[0];
}

/** A right triangle whose legs are a power of two long, so that any way to take weights in it is exact. */
export function exactCorners({ x, y }: Point, across: number, up: number, z = 0.5): Corners {
  const one = corners(x, y, z, x + across, y, z, x, y + up, z);
  return twiceArea(...one) > 0 ? one : turnedOver(one);
}

/** The goal picture. */
export function spokes(width: number, height: number): Shot {
  const at = (angle: number, radius: number, z: number): number[] => {
    const reach = radius * height;
    return tidy([width / 2 + 1.4 * reach * Math.cos(angle), height / 2 + reach * Math.sin(angle), z], 2);
  };
  const [a, b, c, d] = range(4).map((i) => at(0.35 + (i * Math.PI) / 2, 0.42, [0.5, 0.1, 0.5, 0.9][i]));
  const square = [corners(...a, ...b, ...c), corners(...a, ...c, ...d)];
  const thin = range(16).map((i) => {
    const angle = 0.1 + (i * Math.PI) / 8;
    return corners(...at(angle, 0, 0.39), ...at(angle - 0.07, 0.47, 0.39), ...at(angle + 0.07, 0.47, 0.39));
  });
  const slate: Rgb = [0.3, 0.28, 0.5];
  const colors = [slate, slate, ...thin.map((_, i) => PALETTE[i % 4])];
  return [sceneOf([...square, ...thin], colors, [0.07, 0.08, 0.12]), TURNED, width, height];
}
