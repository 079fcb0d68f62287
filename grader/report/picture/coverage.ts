// Which parts of a screen a figure touches, on a coarse grid.
import type { Figure } from '../../kit/drawing.ts';
import type { Point, Rect } from '../../kit/types.ts';
import { heightOf, onScreen, pointsOf, widthOf } from './bounds.ts';

/** No more of a drawing's points than this are drawn or compared. */
export const MAX_POINTS = 6000;

/** A figure on a screen, as `onScreen` gives it. `closed` is false for an outline that is broken or cut short. */
export type Shape = { figure: Figure; stretches: Point[][]; closed: boolean };

/** Cells of the side `1 / scale` over a view, row by row from the top, with a spare one all round. */
export type Grid = { scale: number; columns: number; rows: number };

export function shapesOf(figures: Figure[], view: Rect, scale: number): Shape[] {
  const shapes: Shape[] = [];
  let room = MAX_POINTS;
  for (const figure of figures) {
    if (room <= 0) break;
    const points = pointsOf(figure);
    const stretches = onScreen(points.slice(0, room), view, scale);
    const closed = figure.kind === 'path' && !!figure.closed && stretches[0]?.length === points.length;
    room -= points.length;
    if (stretches.length > 0) shapes.push({ figure, stretches, closed });
  }
  return shapes;
}

/** For a view that is shown at `scale`, with cells of `side` screen units. */
export function gridOver(view: Rect, scale: number, side: number): Grid {
  const cells = (length: number): number => Math.ceil((length * scale) / side) + 3;
  return { scale: 1 / side, columns: cells(widthOf(view)), rows: cells(heightOf(view)) };
}

/** Visits the index of each cell under a shape's lines, some more than once. */
export function eachCell({ stretches, closed }: Shape, grid: Grid, visit: (cell: number) => void): void {
  const { scale, columns, rows } = grid;
  for (const points of stretches) {
    for (let i = 0; i < points.length; i++) {
      const [a, b] = [points[i], points[i + 1] ?? points[closed ? 0 : i]];
      const [x, y, dx, dy] = [a.x * scale + 1.5, a.y * scale + 1.5, (b.x - a.x) * scale, (b.y - a.y) * scale];
      const [across, down] = [spanWithin(x, dx, columns), spanWithin(y, dy, rows)];
      const [from, to] = [Math.max(0, across[0], down[0]), Math.min(1, across[1], down[1])];
      if (from > to) continue;
      const steps = Math.ceil((to - from) * Math.max(Math.abs(dx), Math.abs(dy))) || 1;
      for (let step = 0; step <= steps; step++) {
        const t = from + ((to - from) * step) / steps;
        visit(Math.floor(y + t * dy) * columns + Math.floor(x + t * dx));
      }
    }
  }
}

/** The t for which `start + t * change` is in a cell that is not a spare one. */
function spanWithin(start: number, change: number, cells: number): [number, number] {
  const [low, high] = [1.25 - start, cells - 1.25 - start];
  if (change === 0) return low <= 0 && high >= 0 ? [0, 1] : [1, 0];
  return change > 0 ? [low / change, high / change] : [high / change, low / change];
}
