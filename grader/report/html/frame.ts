// A plot's own coordinates, its grid and its axes. The page's script uses this too, to redraw them on zooming.
import type { Point, Rect } from '../../kit/types.ts';
import { heightOf, widthOf } from '../picture/bounds.ts';

/** The longer side of a plot, in SVG units. */
export const SIZE = 300;

/** `view` in SVG units, y down from its top left. A raster's axes number its columns and rows; a sketch has none. A `mirror` is that of a drawing whose y runs down. */
export type Frame = {
  view: Rect;
  scale: number;
  width: number;
  height: number;
  raster: boolean;
  sketch: boolean;
  mirror?: number;
};

/** Cells smaller than this get no grid, and their marks no shape. */
const LEGIBLE_CELL = 6;

export function frameOf(view: Rect, raster: boolean, sketch = false): Frame {
  const scale = SIZE / Math.max(widthOf(view), heightOf(view));
  return {
    view,
    scale,
    width: rounded(widthOf(view) * scale),
    height: rounded(heightOf(view) * scale),
    raster,
    sketch,
  };
}

export function toFrame({ view, scale }: Frame, { x, y }: Point): Point {
  return { x: (x - view.xMin) * scale, y: (view.yMax - y) * scale };
}

/** A point, or on a raster a pixel, in the student's coordinates. Given one of those, it leads back. */
export function labelled({ raster, mirror }: Frame, { x, y }: Point): Point {
  return { x, y: mirror === undefined ? y : mirror - (raster ? 1 : 0) - y };
}

/** The point from which cells are counted, rightwards and downwards. */
export function cellOrigin({ view }: Frame): Point {
  return { x: Math.floor(view.xMin), y: Math.ceil(view.yMax) };
}

/** The outline of `length` cells in a row, in cells. */
export function runPath(column: number, row: number, length: number): string {
  return `M${column} ${row}h${length}v1h-${length}z`;
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** The class that says how much detail the cells have room for. */
export function detailOf(frame: Frame, shown: Rect = frame.view): string {
  const cell = frame.width / widthOf(shown);
  if (cell < LEGIBLE_CELL) return 'tiny';
  return cell < 2.5 * LEGIBLE_CELL ? 'small' : 'large';
}

/** The grid lines within `shown`, as path data. */
export function gridPath(frame: Frame, shown: Rect = frame.view): string {
  if (frame.sketch || (frame.raster && detailOf(frame, shown) === 'tiny')) return '';
  const step = frame.raster ? 1 : tickStep(frame, shown);
  const across = multiples(step, shown.xMin, shown.xMax).map((x) => toFrame(frame, { x, y: 0 }).x);
  const up = multiples(step, shown.yMin, shown.yMax).map((y) => toFrame(frame, { x: 0, y }).y);
  return [
    ...across.map((x) => `M${rounded(x)} 0V${frame.height}`),
    ...up.map((y) => `M0 ${rounded(y)}H${frame.width}`),
  ].join('');
}

/** The numbers along the bottom and the left, while `shown` fills the plot. */
export function axesMarkup(frame: Frame, shown: Rect = frame.view): string {
  if (frame.sketch) return '';
  const zoomed = { ...frame, view: shown, scale: frame.width / widthOf(shown) };
  const step = tickStep(frame, shown);
  const offset = frame.raster ? 0.5 : 0;
  const label = (value: number): string => String(Number(value.toPrecision(10))).replace('-', '−');
  const across = multiples(step, shown.xMin - offset, shown.xMax - offset);
  const stride = across.some((x) => label(x).length > 5) ? 2 : 1;
  const columns = across
    .filter((_, i) => i % stride === 0)
    .map((x) => `<text x="${rounded(toFrame(zoomed, { x: x + offset, y: 0 }).x)}">${label(x)}</text>`);
  const [low, high] = [shown.yMin, shown.yMax]
    .map((y) => labelled(frame, { x: 0, y: y - offset }).y)
    .sort((a, b) => a - b);
  const rows = multiples(step, low, high).map((y) => {
    const squeeze = label(y).length > 4 ? ' textLength="28" lengthAdjust="spacingAndGlyphs"' : '';
    return `<text y="${rounded(toFrame(zoomed, { x: 0, y: labelled(frame, { x: 0, y }).y + offset }).y)}"${squeeze}>${label(y)}</text>`;
  });
  return (
    `<g text-anchor="middle" transform="translate(0 ${rounded(frame.height + 12)})">${columns.join('')}</g>` +
    `<g text-anchor="end" transform="translate(-5)">${rows.join('')}</g>`
  );
}

/** 1, 2 or 5 times a power of ten. */
function tickStep({ raster }: Frame, shown: Rect): number {
  const least = Math.max(widthOf(shown), heightOf(shown)) / (raster ? 11 : 8);
  const power = Number(`1e${Math.floor(Math.log10(least))}`);
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  return raster ? Math.max(1, step) : step;
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}
