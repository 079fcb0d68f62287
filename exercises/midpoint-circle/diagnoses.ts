import {
  type AnsweredTrial,
  behavesAs,
  type Cause,
  type Diagnosis,
  diagnosis,
  type Point,
  plottedTwice,
  point,
  samePixels,
  symptom,
  without,
} from 'rastergrade/kit';
import { type Circle, circleOctant, drawCircle, innerPixels, onSeam, unmirrored } from './functions.ts';

type Arc = { radius: number; pixels: Point[] };
type CircleTrial = AnsweredTrial<Circle, undefined>;

/** How far above the true circle each pixel lies. */
const heights = ({ radius, pixels }: Arc): number[] => pixels.map(({ x, y }) => y - Math.sqrt(radius ** 2 - x ** 2));

/** One pixel a column, each level with the one before or one lower. */
const isChain = ({ pixels }: Arc): boolean =>
  pixels.every(({ x, y }, i) => i === 0 || (x === pixels[i - 1].x + 1 && [0, 1].includes(pixels[i - 1].y - y)));

/**
 * The errors in the first decision value that would account for every step of a chain, if each later one also gains
 * `perColumn` with a step to the right and `perRow` with a step down. There is none if `least > most`.
 */
function startErrors({ radius, pixels }: Arc, perColumn = 0, perRow = 0): { least: number; most: number } {
  let [least, most] = [-Infinity, Infinity];
  for (const [i, next] of pixels.entries()) {
    const { x, y } = pixels[i - 1] ?? point(next.x - 1, radius);
    const decision = next.x ** 2 + y * (y - 1) - radius ** 2 + perColumn * x + perRow * (radius - y);
    if (next.y === y) most = Math.min(most, -1 - decision);
    else least = Math.max(least, -decision);
  }
  return { least, most };
}

function updatesOffBy(arc: Arc, perColumn: number, perRow: number): boolean {
  const { least, most } = startErrors(arc, perColumn, perRow);
  return least <= 0 && most >= 0;
}

/** The octants are chains, some of them wrong, and together they are as `looks` says. */
function course(cause: Cause, looks: (arcs: Arc[]) => boolean): Diagnosis {
  return diagnosis(circleOctant, {
    ...cause,
    explains({ failures, trials }) {
      const arcs = trials.map(({ args: [radius], actual }) => ({ radius, pixels: innerPixels(actual?.value ?? []) }));
      const long = arcs.filter(({ radius }) => radius >= 8);
      const begun = long.every(({ radius, pixels: [first] }) => first?.x === 1 && [0, 1].includes(radius - first.y));
      const strays = failures.some(
        ({ check, marks }) => check !== 'ends' && marks.extra.length > 0 && marks.missing.length > 0,
      );
      return strays && begun && long.every(isChain) && looks(long);
    },
  });
}

function ends(cause: Cause, shows: (missing: Point[], extra: Point[]) => boolean): Diagnosis {
  return symptom(circleOctant, {
    ...cause,
    shows: ({ marks }) => marks.missing.length + marks.extra.length > 0 && shows(marks.missing, marks.extra),
  });
}

/** Whether the picture is the right one after `move`, whatever happens where octants meet. */
function movedBy({ args, expected, actual }: CircleTrial, move: (pixel: Point) => Point): boolean {
  const inner = expected.pixels.filter((pixel) => !onSeam(args, pixel));
  return (
    without(inner.map(move), actual.pixels).length + without(actual.pixels, expected.pixels.map(move)).length === 0
  );
}

const SLIPS = [-2, 0, 2];

export const diagnoses: Diagnosis[] = [
  symptom(circleOctant, {
    id: 'other-octant',
    text: 'Your octant is the one that starts at (radius, 0). The one wanted starts at the top, (0, radius): exchange x and y.',
    shows: ({ expected, actual }) =>
      expected.value.length > 1 &&
      samePixels(innerPixels(expected.value), innerPixels(actual.value.map(({ x, y }) => point(y, x)))),
  }),
  symptom(circleOctant, {
    id: 'quadrant',
    text: 'Your octant goes on well beyond the diagonal. It ends with the last pixel where x <= y.',
    shows: ({ args: [radius], marks: { missing, extra } }) =>
      missing.length === 0 && extra.length > radius / 8 && extra.every(({ x, y }) => x > y && y >= 0),
    minimum: 4,
    alone: true,
  }),
  symptom(circleOctant, {
    id: 'two-in-a-column',
    text: 'Your octant has two pixels in one column, which makes corners beside the circle. In this octant every step goes one column to the right: look for a step straight down, and at the test that chooses it.',
    shows: ({ actual: { value } }) => new Set(value.map(({ x }) => x)).size < without(value, []).length,
  }),
  course(
    {
      id: 'one-sided',
      text: 'Your pixels all lie on one side of the true circle, up to a whole pixel away. The decision must be about the midpoint between the two candidates, not about one of them.',
    },
    (arcs) => [-1, 0].some((low) => arcs.flatMap(heights).every((height) => height >= low && height <= low + 1)),
  ),
  course(
    {
      id: 'decision-update',
      text: 'Your octants drift far from the circle. Check what is added to the decision value after each kind of step, and that a negative value keeps y.',
    },
    (arcs) => arcs.filter((arc) => heights(arc).some((height) => !(Math.abs(height) < 3))).length >= 4,
  ),
  course(
    {
      id: 'decision-start',
      text: 'Your octants step down as if every decision value were off by the same amount. Check the first value, and that a value of 0 steps down.',
    },
    (arcs) => arcs.map((arc) => startErrors(arc)).every(({ least, most }) => least <= most),
  ),
  course(
    {
      id: 'update-order',
      text: 'Your octants step down as if an update of the decision value were off by 2. That happens when x or y has already changed and the formula wants the old value, or the other way round.',
    },
    (arcs) =>
      SLIPS.some((perColumn) => SLIPS.some((perRow) => arcs.every((arc) => updatesOffBy(arc, perColumn, perRow)))),
  ),
  ends(
    {
      id: 'no-diagonal',
      text: 'Your octant lacks its last pixel when that is on the diagonal. A pixel with x equal to y belongs to it.',
    },
    (missing, extra) => extra.length === 0 && missing.every(({ x, y }) => x === y),
  ),
  ends(
    {
      id: 'no-top',
      text: 'Your octant lacks its first pixel, (0, radius). Is a pixel added only after the first step?',
    },
    (missing, extra) => missing.some(({ x }) => x === 0) && extra.every(({ x, y }) => x > y),
  ),
  ends(
    {
      id: 'past-diagonal',
      text: 'Your octant can go one step past the diagonal, to a pixel with x > y. Test a pixel after the step that makes it, before you add it.',
    },
    (missing, extra) => missing.length === 0 && extra.length === 1 && extra[0].x > extra[0].y,
  ),
  behavesAs(drawCircle, {
    id: 'centre-ignored',
    text: 'Every circle is drawn round (0, 0). Add the centre to each pixel after mirroring it.',
    fits: (trial) =>
      trial.actual.pixels.length > 0 && (trial.args[0] || trial.args[1] || trial.passed)
        ? movedBy(trial, ({ x, y }) => point(x - trial.args[0], y - trial.args[1]))
        : undefined,
  }),
  symptom(drawCircle, {
    id: 'centre-mirrored',
    text: 'Part of your circle lies round (cy, cx). Exchange x and y before you add the centre, not after.',
    shows({ args: [cx, cy], expected, actual }) {
      const strays = without(actual.pixels, expected.pixels);
      return (
        strays.length > 0 &&
        without(
          strays,
          expected.pixels.map(({ x, y }) => point(y, x)),
        ).length === 0 &&
        cx !== cy
      );
    },
  }),
  symptom(drawCircle, {
    id: 'octants-missing',
    text: 'Some of the eight mirror images are missing. Is one sign pattern written twice, or x and y never exchanged?',
    shows: ({ args, expected, actual }) =>
      without(actual.pixels, expected.pixels).length === 0 &&
      unmirrored(args, actual.pixels).filter((pixel) => !onSeam(args, pixel)).length > expected.pixels.length / 24,
  }),
  symptom(drawCircle, {
    id: 'gaps',
    text: 'Pixels are missing where two octants meet. A pixel on an axis or a diagonal has fewer mirror images, but is still drawn.',
    shows: ({ check }) => check === 'seams',
    alone: true,
  }),
  plottedTwice(drawCircle, 'Where x is 0, or equals y, some of the eight mirror images are the same pixel.'),
  symptom(drawCircle, {
    id: 'no-point',
    text: 'Nothing is plotted for radius 0. That circle is one pixel: its centre.',
    shows: ({ args, actual }) => args[2] === 0 && actual.pixels.length === 0,
  }),
];
