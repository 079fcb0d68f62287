// Pictures are painted with y up. One whose y runs down is mirrored first, and its coordinates are mirrored back in labels.
import { movePoints } from '../../kit/conventions.ts';
import type { Drawing, Marks, Picture } from '../../kit/drawing.ts';
import type { Point } from '../../kit/types.ts';
import { isPaintable } from './bounds.ts';

/** For a drawing whose y runs down, the number that a y and its mirror image add up to. A picture stays in place. */
export function mirrorOf({ yDown, picture }: Drawing): number | undefined {
  return yDown ? (picture?.height ?? 0) : undefined;
}

export function upright(drawing: Drawing, mirror: number | undefined): Drawing {
  if (mirror === undefined) return drawing;
  const { guides, figures, pixels, picture, view } = drawing;
  return {
    ...drawing,
    ...movePoints({ guides, figures }, ({ x, y }) => ({ x, y: mirror - y })),
    pixels: pixels && uprightPixels(pixels, mirror),
    picture: isPaintable(picture) ? withRowsReversed(picture) : picture,
    view: view && { ...view, yMin: mirror - view.yMax, yMax: mirror - view.yMin },
    yDown: undefined,
  };
}

export function uprightMarks(marks: Marks | undefined, mirror: number | undefined): Marks | undefined {
  if (!marks || mirror === undefined) return marks;
  return Object.fromEntries(Object.entries(marks).map(([kind, pixels]) => [kind, uprightPixels(pixels, mirror)]));
}

function uprightPixels<T extends Point>(pixels: T[], mirror: number): T[] {
  return pixels.map((pixel) => ({ ...pixel, y: mirror - 1 - pixel.y }));
}

function withRowsReversed(picture: Picture): Picture {
  const { width, height, channels, data } = picture;
  const row = width * channels;
  return {
    ...picture,
    data: Array.from(
      { length: row * height },
      (_, i) => data[(height - 1 - Math.floor(i / row)) * row + (i % row)] ?? Number.NaN,
    ),
  };
}
