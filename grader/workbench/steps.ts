// From pixels to the steps of a trace.
import type { Step } from '../engine/trace/call.ts';
import { dot, type Figure, type Marks, point } from '../kit/drawing.ts';
import { pixelKey, pixelMap } from '../kit/pixels.ts';
import { showPoint } from '../kit/text.ts';
import type { Point } from '../kit/types.ts';

/** A call of `plot`, by its place among all, and what is to be said of it. */
export type Plotting = { index: number; text: string };

const MAX_DOTS = 40;
const POINT = /\{ ?x: ([^,]+), y: ([^,} ]+)/g;

/** The step whose line makes that call of `plot`; none if the trace was capped before it. */
export function stepThatPlots(steps: Step[], index: number): number | undefined {
  const after = steps.findIndex(({ pixels }) => pixels > index);
  return after < 0 ? undefined : Math.max(0, after - 1);
}

/** Of a pixel that is plotted several times, each click goes to the next time after `since`. */
export function plottingOf(pixels: Point[], at: Point, since: number): Plotting | undefined {
  const all = pixels.flatMap((pixel, i) => (pixelKey(pixel) === pixelKey(at) ? i : []));
  const index = all.find((i) => i > since) ?? all.at(0);
  if (index === undefined) return undefined;
  const which = all.length > 1 ? ` That is time ${all.indexOf(index) + 1} of ${all.length}.` : '';
  return { index, text: `This line plots ${showPoint(at)}.${which}` };
}

/** Where pixels are only missing, it is the one plotted nearest to the first of them. */
export function firstWrongPlotting(pixels: Point[], marks: Marks): Plotting | undefined {
  const [extra, wrong, repeated] = [marks.extra, marks.wrong, marks.repeated].map((some) => pixelMap(some ?? []));
  const last = new Map(pixels.map((pixel, i) => [pixelKey(pixel), i]));
  const seen = new Set<unknown>();
  for (const [index, pixel] of pixels.entries()) {
    const key = pixelKey(pixel);
    const plots = `This line plots ${showPoint(pixel)}`;
    if (extra.has(key)) return { index, text: `${plots}, which should not be plotted.` };
    // The colour that counts is the last.
    if (wrong.has(key) && last.get(key) === index) return { index, text: `${plots} with a wrong value.` };
    if (repeated.has(key) && seen.has(key)) return { index, text: `${plots} for the second time.` };
    seen.add(key);
  }
  const missing = marks.missing?.at(0);
  if (!missing || pixels.length === 0) return undefined;
  const gap = ({ x, y }: Point): number => Math.hypot(x - missing.x, y - missing.y);
  const index = pixels.reduce((best, pixel, i) => (gap(pixel) < gap(pixels[best]) ? i : best), 0);
  return {
    index,
    text: `${showPoint(missing)} is never plotted. This line plots ${showPoint(pixels[index])}, the nearest.`,
  };
}

/** The points that a step's variables hold, but for those that the picture shows already. */
export function dotsOf({ variables }: Step, known: Point[]): Figure[] {
  const isNew = ({ x, y }: Point): boolean => !known.some((one) => Math.hypot(one.x - x, one.y - y) < 1e-3);
  const dots = variables.flatMap(([name, text]) => {
    const points = [...text.matchAll(POINT)].map(([, x, y]) => point(Number(x), Number(y)));
    return points.filter(isNew).map((at) => dot(at, points.length === 1 ? name : undefined));
  });
  return dots.slice(0, MAX_DOTS);
}
