// Symptoms of functions that fill a triangle with colours interpolated between its three vertices.

import { type AnsweredTrial, type Diagnosis, diagnosis } from '../../diagnosis.ts';
import { centre, type Pixel, point } from '../../drawing.ts';
import type { Any, Graded } from '../../exercise.ts';
import { pixelKey, pixelMap } from '../../pixels.ts';
import type { Point } from '../../types.ts';
import { near } from '../../values.ts';
import { type ColorTriangle, movedBy } from './cases.ts';

/** Each plotted colour beside the right one, for the pixels that have both. */
function colorPairs({ expected, actual }: AnsweredTrial): [right: number[], yours: number[]][] {
  const plotted = pixelMap(actual.pixels);
  return expected.pixels.flatMap((pixel) => {
    const yours = plotted.get(pixelKey(pixel))?.color;
    return yours && pixel.color ? [[pixel.color, yours]] : [];
  });
}

type Gradient = { middle: Point; colorAt: (p: Point) => number[] };

/** The gradient of some pixels' colours. It is read off in the middle of the triangle, where no clamping bends it. */
function gradientOf(pixels: Pixel[], corners: ColorTriangle): Gradient | undefined {
  const plotted = pixelMap(pixels);
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    Math.floor((corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3 - 0.5),
  );
  const [here, right, above] = [point(x, y), point(x + 1, y), point(x, y + 1)].map(
    (p) => plotted.get(pixelKey(p))?.color,
  );
  if (!here || !right || !above) return undefined;
  const middle = centre(point(x, y));
  const colorAt = (p: Point): number[] =>
    here.map((value, k) => value + (right[k] - value) * (p.x - middle.x) + (above[k] - value) * (p.y - middle.y));
  return { middle, colorAt };
}

/** Three or more wrongly coloured triangles show a symptom, and none speaks against it. */
function shadingSymptom<Args extends unknown[]>(
  of: Graded<Args>,
  id: string,
  text: string,
  shows: (trial: AnsweredTrial<Args>) => boolean | undefined,
): Diagnosis {
  return diagnosis(of, {
    id,
    text,
    explains({ failures }) {
      const miscolored = failures.filter(({ marks }) => marks.wrong.length > 0);
      const verdicts = miscolored.map((trial) => shows(trial as AnsweredTrial<Args>));
      return !verdicts.includes(false) && verdicts.filter(Boolean).length >= 3;
    },
  });
}

/** The usual causes of a triangle's wrong colours. */
export function shadingDiagnoses(of: Graded<ColorTriangle, Any, Any>): Diagnosis[] {
  return [
    shadingSymptom(
      of,
      'color-half-pixel',
      'Your colours are moved by half a pixel. Interpolate at the centre, (x + 0.5, y + 0.5).',
      ({ args, expected, actual }) => {
        const [right, yours] = [expected, actual].map(({ pixels }) => gradientOf(pixels, args));
        if (!right || !yours) return undefined;
        // Pixels close together are compared, so that colours rounded to 8 bits still fit.
        const places = [point(0, 0), point(1, 0), point(0, 1)].map(({ x, y }) =>
          point(right.middle.x + x, right.middle.y + y),
        );
        const fits = (dx: number, dy: number): boolean =>
          near(movedBy(places, dx, dy).map(right.colorAt), places.map(yours.colorAt), 0.005);
        return !fits(0, 0) && [-0.5, 0, 0.5].some((dx) => [-0.5, 0, 0.5].some((dy) => fits(dx, dy)));
      },
    ),
    shadingSymptom(
      of,
      'colors-permuted',
      'The gradient is smooth, but its colours sit at the wrong corners. Does each colour get the weight of its own vertex, and stay with it when you reorder the vertices?',
      (trial) => {
        const gradient = gradientOf(trial.actual.pixels, trial.args);
        const corners = gradient && trial.args.map(gradient.colorAt);
        const places = corners && trial.args.map(({ color }) => corners.findIndex((one) => near(color, one, 0.08)));
        return places && !places.includes(-1) && places.some((place, i) => place !== i);
      },
    ),
    shadingSymptom(
      of,
      'flat-color',
      'The whole triangle gets one colour. Mix the three colours anew for each pixel.',
      (trial) => {
        const pairs = colorPairs(trial);
        return pairs.length < 3 ? undefined : pairs.every(([, yours]) => near(pairs[0][1], yours));
      },
    ),
    shadingSymptom(
      of,
      'colors-scaled',
      'Your colours are off by a factor. Channels run from 0 to 1, and the shares of the colours in a mix add up to 1.',
      (trial) => {
        const pairs = colorPairs(trial);
        const sum = (side: 0 | 1): number => pairs.flatMap((pair) => pair[side]).reduce((a, b) => a + b, 0);
        const factor = sum(1) / sum(0);
        const scaledBack = (color: number[]): number[] => color.map((value) => value / factor);
        return pairs.every(([right, yours]) => near(right, scaledBack(yours), 0.005));
      },
    ),
  ];
}
