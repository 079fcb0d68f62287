// What the page's script needs to know about a comparison, to read out values and to replay the plotting.
import type { Drawing, Figure, Pixel } from '../../kit/drawing.ts';
import type { Point } from '../../kit/types.ts';
import { isPaintable, pointsOf } from '../picture/bounds.ts';
import type { Frame } from './frame.ts';

/** Calls of `plot` that follow each other rightwards in one colour. */
type Run = [x: number, y: number, length: number, ...color: number[]];

export type Side = {
  /** The first calls of `plot`, in order, and how many there were in all. */
  runs?: Run[];
  plotted?: number;
  /** `values` is left out of a large picture, whose image then gives them roughly. JSON has no NaN: they are text. */
  picture?: { width: number; height: number; channels: number; range: number[]; values?: string };
  /** The first corners of the figures. */
  points?: [x: number, y: number][];
};

/** `start` is the first marked pixel: where the cursor and the zoom begin. */
export type Probe = { frame: Frame; start?: Point; expected: Side; actual?: Side };

const MAX_RUNS = 1500;
const MAX_VALUES = 4096;
const MAX_POINTS = 150;

export function sideOf({ pixels, picture, figures }: Drawing): Side {
  const side: Side = {};
  if (pixels) Object.assign(side, { runs: runsOf(pixels), plotted: pixels.length });
  if (figures) side.points = cornersOf(figures);
  if (isPaintable(picture)) {
    const { width, height, channels, range = [0, 1], data } = picture;
    const values = data.length <= MAX_VALUES ? data.map((value) => brief(value, 1e6)).join(' ') : undefined;
    side.picture = { width, height, channels, range, values };
  }
  return side;
}

function runsOf(pixels: Pixel[]): Run[] {
  const runs: Run[] = [];
  let last: Pixel | undefined;
  for (const pixel of pixels) {
    const { x, y, color } = pixel;
    const sameColor = !color || color.every((channel, i) => channel === last?.color?.[i]);
    if (last && sameColor && y === last.y && x === last.x + 1) runs[runs.length - 1][2]++;
    else if (runs.length === MAX_RUNS) break;
    else runs.push([x, y, 1, ...(color ?? []).map((channel) => brief(channel, 1e3))]);
    last = pixel;
  }
  return runs;
}

function cornersOf(figures: Figure[]): [number, number][] {
  return figures
    .slice(0, MAX_POINTS)
    .flatMap((figure) => pointsOf(figure).slice(0, MAX_POINTS))
    .filter(({ x, y }) => Number.isFinite(x + y))
    .slice(0, MAX_POINTS)
    .map(({ x, y }) => [brief(x, 1e6), brief(y, 1e6)]);
}

function brief(value: number, parts: number): number {
  return Math.abs(value) < 1e9 ? Math.round(value * parts) / parts : value;
}
