// Answers that take no work: a constant, the input handed back, a filled box. Credit is measured from the best of them.
import type { Trial } from '../../kit/diagnosis.ts';
import { type Pixel, point } from '../../kit/drawing.ts';
import type { Graded, Output } from '../../kit/exercise.ts';
import { pixelMap, samePixels } from '../../kit/pixels.ts';
import type { Layout } from '../../kit/shape.ts';
import { mapNumbers, near } from '../../kit/values.ts';
import { extentOf, isObject, mean, nearness, scaleOf, spread } from './nearness.ts';

import type { JudgedCase } from './trial.ts';

type Posed = { args: unknown[]; expected: Output };
type Idler = (posed: Posed) => Output | undefined;

/** Nearness is measured on this many cases at most. */
const SAMPLED = 16;

/** What a function does in place of its work, if that is all that it does. The words hold no input. */
export function idlenessOf(of: Graded, trials: JudgedCase[]): string | undefined {
  if (trials.length < 2 || trials.every(({ passed }) => passed)) return undefined;
  if (trials.every(({ fault, outcome }) => fault?.returned === 'undefined' && outcome.output.pixels.length === 0))
    return 'returns nothing, whatever it is given';
  if (!trials.every(({ actual }) => actual)) return undefined;
  const [given, right] = (['actual', 'expected'] as const).map((side) => trials.map((one) => one[side] as Output));
  return habitsOf(of, trials).find(([, holds]) => holds(given) && !holds(right))?.[0];
}

function habitsOf(of: Graded, trials: Posed[]): [words: string, holds: (outputs: Output[]) => boolean][] {
  const isConstant = (outputs: Output[]): boolean =>
    outputs.every(({ value, pixels }) => sameValue(value, outputs[0].value) && samePixels(pixels, outputs[0].pixels));
  if (!of.plots) {
    const echoes = (outputs: Output[]): boolean =>
      echoesOf(of.returns, trials[0]).some((echo) =>
        trials.every((one, i) => near(echo(one)?.value, outputs[i].value, 0)),
      );
    return [
      ['returns the same result, whatever it is given', isConstant],
      ['hands its input back unchanged', echoes],
    ];
  }
  const fillsBox = (outputs: Output[]): boolean =>
    outputs.every(({ pixels }) => isBox(pixels)) &&
    mean(outputs.map(({ pixels }, i) => Number(pixels.length >= trials[i].expected.pixels.length))) > 0.7;
  const atPoints = (outputs: Output[]): boolean =>
    outputs.every(({ pixels }, i) => {
      const points = pointsIn(trials[i].args);
      return (
        pixels.length <= points.length &&
        pixels.every((p) => points.some(({ x, y }) => Math.hypot(x - p.x, y - p.y) < 1.5))
      );
    });
  return [
    ['plots nothing, whatever it is given', (outputs) => outputs.every(({ pixels }) => pixels.length === 0)],
    ['plots the same, whatever it is given', isConstant],
    ['fills a rectangle, whatever the shape is', fillsBox],
    ['plots just the points that it is given', atPoints],
  ];
}

/** How much nearer the results are to the right ones than the best idle answer's, from 0 to 1. */
export function progressOf(of: Graded, trials: Trial[], total: number = trials.length): number {
  if (trials.length === 0) return 0;
  const { scale, idle } = baselineOf(of, trials);
  const failures = trials.filter(({ passed }) => !passed);
  const near = mean(
    spread(failures, SAMPLED).map(({ expected, actual }) => (actual ? nearness(expected, actual, scale) : 0)),
  );
  const reached = (trials.length - failures.length + near * failures.length) / total;
  return Math.max(0, (reached - idle) / (1 - idle));
}

type Baseline = { scale: number; idle: number };

/** By the first case's expected output and the number of cases, so that a class pays for each baseline once. */
const baselines = new WeakMap<Output, Map<number, Baseline>>();

function baselineOf(of: Graded, cases: Posed[]): Baseline {
  const known = baselines.get(cases[0].expected) ?? new Map<number, Baseline>();
  baselines.set(cases[0].expected, known);
  let baseline = known.get(cases.length);
  if (!baseline) {
    const scale = scaleOf(cases.map(({ expected }) => expected));
    const sample = spread(cases, SAMPLED);
    const nearnessOf = (idler: Idler): number =>
      mean(sample.map((one) => nearness(one.expected, idler(one) ?? { value: undefined, pixels: [] }, scale)));
    // Where an idle answer is all but right, only the cases that pass tell the two apart.
    baseline = { scale, idle: Math.min(Math.max(...idlersOf(of, sample).map(nearnessOf)), 0.9) };
    known.set(cases.length, baseline);
  }
  return baseline;
}

/** Whether the function gives several unlike right results that no idle answer does. */
export function solvesSome(of: Graded, trials: Trial[]): boolean {
  const idlers = trials.length > 0 ? idlersOf(of, trials.slice(0, 1)) : [];
  const isFree = ({ value, pixels }: Output, idle?: Output): boolean =>
    !!idle && near(value, idle.value) && samePixels(pixels, idle.pixels);
  const earned = trials.filter((one) => one.passed && !idlers.some((idler) => isFree(one.expected, idler(one))));
  return new Set(earned.map(({ expected }) => JSON.stringify(expected))).size >= 4;
}

function idlersOf(of: Graded, sample: Posed[]): Idler[] {
  const constants = spread(sample, 3).map(({ expected }) => expected);
  const zeros = ({ expected }: Posed): Output => ({ value: mapNumbers(expected.value, () => 0), pixels: [] });
  const plotting: Idler[] = [
    ({ expected }) => ({ value: undefined, pixels: boxAround(expected.pixels) }),
    ({ args }) => ({ value: undefined, pixels: pointsIn(args) }),
  ];
  return [zeros, ...constants.map((one) => () => one), ...(of.plots ? plotting : echoesOf(of.returns, sample[0]))];
}

/** Each argument as the result, by itself or in a list, and each run of arguments. */
function echoesOf(layout: Layout, { args }: Posed): Idler[] {
  const picks = args.flatMap((_, i): ((all: unknown[]) => unknown)[] => [
    (all) => all[i],
    (all) => [all[i]],
    (all) => [all[i], all[i]],
    (all) => all.slice(i, i + 2),
    (all) => all.slice(i, i + 3),
  ]);
  const fitting = picks.filter((pick) => as(layout, pick(args)) !== undefined);
  return fitting.map((pick) => (posed) => ({ value: as(layout, pick(posed.args)), pixels: [] }));
}

/** The value as a function of this layout would return it, if it fits. */
function as(layout: Layout, value: unknown): unknown {
  const whole = (items: unknown[]): unknown[] | undefined => (items.includes(undefined) ? undefined : items);
  switch (layout.kind) {
    case 'nullable':
      return value === null ? null : as(layout.of, value);
    case 'list':
      return Array.isArray(value) ? whole(value.map((item) => as(layout.of, item))) : undefined;
    case 'tuple':
      if (!Array.isArray(value) || value.length !== layout.items.length) return undefined;
      return whole(layout.items.map((item, i) => as(item, value[i])));
    case 'record': {
      const items = isObject(value) ? whole(layout.items.map((item, i) => as(item, value[layout.keys[i]]))) : undefined;
      return items && Object.fromEntries(layout.keys.map((key, i) => [key, items[i]]));
    }
    default:
      return typeof value === layout.kind ? value : undefined;
  }
}

/** The pixels of the points in the arguments: objects with x and y, or bare numbers two at a time. */
function pointsIn(args: unknown[]): Pixel[] {
  const within = (value: unknown): Pixel[] => {
    if (!isObject(value)) return [];
    const { x, y } = value;
    return typeof x === 'number' && typeof y === 'number' ? [point(x, y)] : Object.values(value).flatMap(within);
  };
  const numbers = args.filter((arg) => typeof arg === 'number');
  const pairs = numbers.flatMap((x, i) => (i % 2 === 0 && i + 1 < numbers.length ? [point(x, numbers[i + 1])] : []));
  return [...within(args), ...pairs].map(({ x, y }) => point(Math.floor(x), Math.floor(y)));
}

function boxAround(pixels: Pixel[]): Pixel[] {
  const [xs, ys] = [extentOf(pixels.map(({ x }) => x)), extentOf(pixels.map(({ y }) => y))];
  const box: Pixel[] = [];
  // A box of that size around a line is plainly worth nothing.
  if ((xs.high - xs.low) * (ys.high - ys.low) > 2500) return box;
  for (let y = ys.low; y <= ys.high; y++) for (let x = xs.low; x <= xs.high; x++) box.push({ ...pixels[0], x, y });
  return box;
}

function isBox(pixels: Pixel[]): boolean {
  const [xs, ys] = [extentOf(pixels.map(({ x }) => x)), extentOf(pixels.map(({ y }) => y))];
  return pixels.length === 0 || pixelMap(pixels).size === (xs.high - xs.low + 1) * (ys.high - ys.low + 1);
}

/** NaN is a constant like any other. */
function sameValue(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
