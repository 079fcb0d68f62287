// Answers that take no work, whatever the exercise: a constant, the input handed back, a filled box.
import { assetName } from '../../kit/assets.ts';
import { type Pixel, point } from '../../kit/drawing.ts';
import type { Graded, Output } from '../../kit/exercise.ts';
import { pixelMap, samePixels } from '../../kit/pixels.ts';
import type { Layout } from '../../kit/shape.ts';
import { mapNumbers, near } from '../../kit/values.ts';
import { extentOf, isObject, mean, spread } from './nearness.ts';
import type { JudgedCase } from './trial.ts';

export type Posed = { args: unknown[]; expected: Output };
export type Shortcut = (posed: Posed) => Output | undefined;

/** A constant or an echo is still one if each of its numbers is nudged by this much. */
const NUDGE = 1e-3;
/** Boxes are filled in place of a shape if this share of them hold at least as many pixels as it does. */
const OVERFILLED = 0.7;

const FEW_CASES = 3;

export function shortcutsFor(of: Graded, cases: Posed[]): Shortcut[] {
  // A right result is a constant to try only where other cases have to be guessed with it.
  const constants = cases.length > FEW_CASES ? spread(cases, FEW_CASES).map(({ expected }) => expected) : [];
  const zeros = ({ expected }: Posed): Output => ({ value: mapNumbers(expected.value, () => 0), pixels: [] });
  const plotting: Shortcut[] = [
    ({ expected }) => ({ value: undefined, pixels: boxAround(expected.pixels) }),
    ({ args }) => ({ value: undefined, pixels: pointsIn(args) }),
  ];
  return [zeros, ...constants.map((one) => () => one), ...(of.plots ? plotting : echoesOf(of.returns, cases[0]))];
}

/** What a function does in place of its work, if that is all that it does. The words hold no input. */
export function idlenessOf(of: Graded, trials: JudgedCase[]): string | undefined {
  if (trials.length < 2 || trials.every(({ passed }) => passed)) return undefined;
  if (trials.every(({ fault, outcome }) => fault?.returned === 'undefined' && outcome.output.pixels.length === 0))
    return 'returns nothing in every case that was tried';
  if (!trials.every(({ actual }) => actual)) return undefined;
  const [given, right] = (['actual', 'expected'] as const).map((side) => trials.map((one) => one[side] as Output));
  const habits = of.plots ? plottingHabits(trials) : returningHabits(of, trials);
  return habits.find(([, holds]) => holds(given) && !holds(right))?.[0];
}

type Habit = [words: string, holds: (outputs: Output[]) => boolean];

function returningHabits(of: Graded, trials: Posed[]): Habit[] {
  const echoes = (outputs: Output[], nudge: number): boolean =>
    echoesOf(of.returns, trials[0]).some((echo) =>
      trials.every((one, i) => near(echo(one)?.value, outputs[i].value, nudge)),
    );
  return [
    ['returns the same result in every case that was tried', (outputs) => isConstant(outputs, 0)],
    ['returns almost the same result in every case that was tried', (outputs) => isConstant(outputs, NUDGE)],
    ['hands its input back unchanged', (outputs) => echoes(outputs, 0)],
    ['hands its input back almost unchanged', (outputs) => echoes(outputs, NUDGE)],
  ];
}

function plottingHabits(trials: Posed[]): Habit[] {
  const fillsBox = (outputs: Output[]): boolean =>
    outputs.every(({ pixels }) => isBox(pixels) && pixels.every(({ color }) => near(color, pixels[0].color, NUDGE))) &&
    mean(outputs.map(({ pixels }, i) => Number(pixels.length >= trials[i].expected.pixels.length))) > OVERFILLED;
  const atPoints = (outputs: Output[]): boolean =>
    outputs.every(({ pixels }, i) => {
      const points = pointsIn(trials[i].args);
      const isAtPoint = (p: Pixel): boolean =>
        points.some(({ x, y }) => Math.abs(x - p.x) <= 1 && Math.abs(y - p.y) <= 1);
      return pixels.length <= points.length && pixels.every(isAtPoint);
    });
  return [
    ['plots nothing in every case that was tried', (outputs) => outputs.every(({ pixels }) => pixels.length === 0)],
    ['plots the same in every case that was tried', (outputs) => isConstant(outputs, NUDGE)],
    ['plots no other shape than a filled rectangle in the cases that were tried', fillsBox],
    ['plots just the points that it is given', atPoints],
  ];
}

function isConstant(outputs: Output[], nudge: number): boolean {
  // NaN is a constant like any other.
  const values = outputs.map(({ value }) => mapNumbers(value, (number) => (Number.isNaN(number) ? Infinity : number)));
  return outputs.every(({ pixels }, i) => near(values[0], values[i], nudge) && samePixels(pixels, outputs[0].pixels));
}

/** Each argument as the result, by itself or in a list, and each run of arguments. */
function echoesOf(layout: Layout, { args }: Posed): Shortcut[] {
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
    if (!isObject(value) || assetName(value) !== undefined) return [];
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
