// Symptoms of functions that fill a triangle with colours interpolated between its three vertices.
import type { ColorTriangle } from './coverage-cases.ts';
import { type AnsweredTrial, type Diagnosis, diagnosis } from './diagnosis.ts';
import { point } from './drawing.ts';
import type { Any, Graded } from './exercise.ts';
import { pixelKey, pixelMap } from './pixels.ts';
import { near } from './values.ts';

type Shaded = AnsweredTrial<ColorTriangle>;

/** Each plotted colour beside the right one, for the pixels that have both. */
function colorPairs({ expected, actual }: AnsweredTrial): [right: number[], yours: number[]][] {
  const plotted = pixelMap(actual.pixels);
  return expected.pixels.flatMap((pixel) => {
    const yours = plotted.get(pixelKey(pixel))?.color;
    return yours && pixel.color ? [[pixel.color, yours]] : [];
  });
}

/**
 * The colours that the plotted gradient would reach at the vertices, had each pixel been sampled at (x + dx, y + dy).
 * It is read off in the middle of the triangle, where no clamping bends it.
 */
function cornerColors({ args, actual }: Shaded, dx: number, dy: number): number[][] | undefined {
  const plotted = pixelMap(actual.pixels);
  const colorAt = (x: number, y: number): number[] | undefined => plotted.get(pixelKey(point(x, y)))?.color;
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    Math.floor((args[0][axis] + args[1][axis] + args[2][axis]) / 3 - 0.5),
  );
  const [here, right, above] = [colorAt(x, y), colorAt(x + 1, y), colorAt(x, y + 1)];
  if (!here || !right || !above) return undefined;
  return args.map((vertex) =>
    here.map((value, k) => value + (right[k] - value) * (vertex.x - x - dx) + (above[k] - value) * (vertex.y - y - dy)),
  );
}

/** Three or more wrongly coloured triangles show a symptom, and none speaks against it. */
export function shadingSymptom<Args extends unknown[]>(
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

export function shadingDiagnoses(of: Graded<ColorTriangle, Any, Any>): Diagnosis[] {
  return [
    shadingSymptom(
      of,
      'color-half-pixel',
      'Your colours are the right ones moved by half a pixel. Interpolate at the centre, (x + 0.5, y + 0.5).',
      (trial) => {
        if (!cornerColors(trial, 0, 0)) return undefined;
        const colors = trial.args.map(({ color }) => color);
        const fits = (dx: number, dy: number): boolean => near(colors, cornerColors(trial, dx, dy), 0.005);
        return !fits(0.5, 0.5) && [0, 0.5, 1].some((dx) => [0, 0.5, 1].some((dy) => fits(dx, dy)));
      },
    ),
    shadingSymptom(
      of,
      'colors-permuted',
      'The gradient is smooth, but its colours sit at the wrong corners. Does each colour get the weight of its own vertex, and stay with it when you reorder the vertices?',
      (trial) => {
        const corners = cornerColors(trial, 0.5, 0.5);
        const places = corners && trial.args.map(({ color }) => corners.findIndex((one) => near(color, one, 0.02)));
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
      'Your colours are the right ones times a factor. Channels run from 0 to 1, and the shares of the colours in a mix add up to 1.',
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
