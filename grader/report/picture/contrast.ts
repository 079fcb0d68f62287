// How a student's figures differ from the expected ones, as far as the eye can tell and where it cannot.
import type { Figure } from '../../kit/drawing.ts';
import type { Point, Rect } from '../../kit/types.ts';
import { near } from '../../kit/values.ts';
import { heightOf, showsPixel, showsPoint, widthOf } from './bounds.ts';
import { eachCell, type Grid, gridOver, type Shape, shapesOf } from './coverage.ts';
import { type Comparison, MARK_KINDS } from './difference.ts';

/** Something wrong with a figure that looks in place. `at` is the place meant, if it is not the whole figure. */
type Flaw = { figure: Figure; at?: Point; yours: string; expected?: string };

export type Contrast = {
  /** The figures of either side that have a part where the other side has nothing. */
  astray: Set<Figure>;
  /** Sought only where nothing is astray, since one lost figure would renumber and recolour the rest. */
  flaws: Flaw[];
  /** Whether a picture of the difference has anything to show. */
  shows: boolean;
};

/** Lengths are in hundredths of the view's longer side. Lines that are closer than this look like one. */
const CLOSE = 0.6;
/** Less than this may be rounding. */
const NOISE = 0.01;
const MAX_PAIRED = 300;
const PARTS = ' · ';

export function contrastOf({ view, expected, actual, marks }: Comparison): Contrast {
  if (!actual) return { astray: new Set(), flaws: [], shows: false };
  const scale = 100 / Math.max(widthOf(view), heightOf(view));
  const [wanted, got] = [expected, actual].map(({ figures = [] }) => shapesOf(figures, view, scale));
  const grid = gridOver(view, scale, CLOSE);
  const astray = new Set([...uncovered(wanted, got, grid), ...uncovered(got, wanted, grid)]);
  const flaws = astray.size > 0 ? [] : flawsOf(wanted, got, view, scale, expected.sketch);
  const marked = MARK_KINDS.some((kind) => marks[kind]?.some((at) => showsPixel(view, at)));
  const resized = (['width', 'height'] as const).some((side) => expected.picture?.[side] !== actual.picture?.[side]);
  return { astray, flaws, shows: marked || resized || astray.size > 0 || flaws.length > 0 };
}

/** A dot is covered only by a dot, and a line by a line. */
function uncovered(shapes: Shape[], others: Shape[], grid: Grid): Figure[] {
  if (shapes.length === 0) return [];
  const { columns, rows } = grid;
  const bitOf = ({ figure }: Shape): number => (figure.kind === 'dot' ? 1 : 2);
  const cells = new Uint8Array(columns * rows);
  for (const other of others) {
    const bit = bitOf(other);
    eachCell(other, grid, (cell) => {
      for (let middle = cell - columns; middle <= cell + columns; middle += columns) {
        for (let beside = middle - 1; beside <= middle + 1; beside++) cells[beside] |= bit;
      }
    });
  }
  return shapes.flatMap((shape) => {
    let covered = bitOf(shape);
    eachCell(shape, grid, (cell) => {
      covered &= cells[cell];
    });
    return covered ? [] : shape.figure;
  });
}

function flawsOf(wanted: Shape[], got: Shape[], view: Rect, scale: number, sketch?: boolean): Flaw[] {
  const screen = { xMin: 0, yMin: 0, xMax: widthOf(view) * scale, yMax: heightOf(view) * scale };
  const places: { key: number[]; sides: [Shape[], Shape[]] }[] = [];
  [wanted, got].forEach((shapes, side) => {
    // With some left out, what is counted at a place would be untrue.
    for (const shape of wanted.length + got.length > 2 * MAX_PAIRED ? [] : shapes) {
      if (!shape.stretches[0].some((at) => showsPoint(screen, at))) continue;
      const key = placeOf(shape);
      const place = places.find((one) => one.key.every((value, i) => Math.abs(value - key[i]) <= 2 * CLOSE));
      if (place) place.sides[side].push(shape);
      else places.push({ key, sides: side === 0 ? [[shape], []] : [[], [shape]] });
    }
  });
  const shared = places.map(({ sides }) => sides).filter((sides) => sides.every((shapes) => shapes.length > 0));
  // The first kind of flaw that there is explains those after it.
  for (const find of [...(wanted.length === got.length ? [] : [otherCount]), otherLabel, otherWay, otherColor]) {
    const flaws = shared.flatMap(([right, own]) => find(right, own) ?? []);
    if (flaws.length > 0) return flaws;
  }
  const worst = largestShift(wanted, got);
  if (!worst || !showsPoint(screen, worst.at)) return [];
  const at = { x: view.xMin + worst.at.x / scale, y: view.yMax - worst.at.y / scale };
  const yours = sketch ? 'slightly off' : `off by ${Number((worst.shift / scale).toPrecision(2))}`;
  return [{ figure: worst.figure, at, yours }];
}

/** Numbers that tell a shape from others, wherever its path starts and whichever way it runs. */
function placeOf({ figure, stretches }: Shape): number[] {
  const points = stretches.flat();
  const spread = (values: number[]): number[] => [
    Math.min(...values),
    Math.max(...values),
    values.reduce((sum, value) => sum + value) / values.length,
  ];
  return [figure.kind === 'dot' ? 0 : 100, ...spread(points.map(({ x }) => x)), ...spread(points.map(({ y }) => y))];
}

function otherCount(wanted: Shape[], got: Shape[]): Flaw | undefined {
  const times = ({ length }: Shape[]): string => ['once', 'twice'][length - 1] ?? `${length} times`;
  if (wanted.length !== got.length) return { figure: got[0].figure, yours: times(got), expected: times(wanted) };
}

function otherLabel(wanted: Shape[], got: Shape[]): Flaw | undefined {
  const lone = (shapes: Shape[], others: Shape[]): Figure | undefined =>
    shapes.find(({ figure }) => figure.label && !others.some((other) => other.figure.label === figure.label))?.figure;
  const figure = lone(got, wanted);
  if (!figure) return undefined;
  // Of a label in several parts, only those that differ are told.
  const [own, right] = [figure, lone(wanted, got)].map((one) => one?.label?.split(PARTS) ?? []);
  const unlike = (parts: string[], others: string[]): string =>
    parts.filter((part, i) => part !== others[i]).join(PARTS);
  return { figure, yours: unlike(own, right) || 'nothing', expected: unlike(right, own) || undefined };
}

/** Only a figure with an arrow has a direction that counts. */
function otherWay(wanted: Shape[], got: Shape[]): Flaw | undefined {
  const ways = wanted.map(wayOf);
  const turned = got.find((shape) => {
    const own = wayOf(shape);
    return ways.every((way) => way.x * own.x + way.y * own.y < -(CLOSE ** 2));
  });
  return turned && { figure: turned.figure, yours: 'runs the other way' };
}

/** From the start to the end; or for an outline, its signed area. */
function wayOf({ figure, stretches: [points], closed }: Shape): Point {
  if (figure.kind === 'dot' || !figure.arrow) return { x: 0, y: 0 };
  const last = points[points.length - 1];
  if (!closed) return { x: last.x - points[0].x, y: last.y - points[0].y };
  return {
    x: points.reduce((sum, b, i) => sum + (points[i - 1] ?? last).x * b.y - (points[i - 1] ?? last).y * b.x, 0),
    y: 0,
  };
}

function otherColor(wanted: Shape[], got: Shape[]): Flaw | undefined {
  const isLike = (a: Figure, b: Figure): boolean => a.color === b.color || near(a.color, b.color, 1 / 255);
  const odd = got.find(({ figure }) => !wanted.some((one) => isLike(one.figure, figure)));
  return odd && { figure: odd.figure, yours: 'another colour' };
}

/** The point that is furthest from its counterpart, if each has one near by. */
function largestShift(wanted: Shape[], got: Shape[]): { figure: Figure; at: Point; shift: number } | undefined {
  const [right, own] = [wanted, got].map((shapes) =>
    shapes.flatMap(({ figure, stretches }) => stretches.flat().map((at) => ({ figure, at }))),
  );
  if (right.length !== own.length || own.length === 0) return undefined;
  const worst = own
    .map(({ figure, at }, i) => ({ figure, at, shift: Math.hypot(at.x - right[i].at.x, at.y - right[i].at.y) }))
    .reduce((a, b) => (b.shift > a.shift ? b : a));
  return worst.shift > NOISE && worst.shift < 4 * CLOSE ? worst : undefined;
}
