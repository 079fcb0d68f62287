// What is graded, and how a mistake is recognised. This file ships to students, so it must not hold a solution.
import {
  check,
  comparePixels,
  defineExercise,
  frame,
  graded,
  objectTo,
  onlyWhen,
  repeats,
  shape,
  showcase,
} from 'rastergrade/kit';
import type { Rect } from 'rastergrade/types';

const fillRect = graded<[rect: Rect], undefined>({
  name: 'fillRect',
  returns: shape.nothing,
  plots: 'pixels',
  draw: ([rect], { pixels }) => ({ pixels, guides: [frame(rect)] }),
});

export default defineExercise({
  id: 'my-exercise',
  title: 'Filling a rectangle',
  checks: {
    inside: check(fillRect, {
      title: 'The pixels whose centres are inside are plotted',
      weight: 6,
      hint: 'The centre of pixel (x, y) is (x + 0.5, y + 0.5).',
      judge: ({ expected, actual }) => comparePixels(expected.pixels, actual.pixels),
    }),
    edges: check(fillRect, {
      title: 'A centre on the left or bottom edge is inside, and on the right or top edge is not',
      weight: 2,
      hint: 'Try a rectangle from 0.5 to 1.5 by hand.',
      judge: ({ expected, actual }) => comparePixels(expected.pixels, actual.pixels),
    }),
    once: check(fillRect, {
      title: 'No pixel is plotted twice',
      weight: 2,
      hint: 'One loop over the rows and one over the columns reach each pixel once.',
      judge: ({ actual }) =>
        actual.pixels.length > 0 ? objectTo({ repeated: repeats(actual.pixels) }) : 'Nothing was plotted.',
    }),
  },
  diagnoses: [
    onlyWhen(fillRect, {
      id: 'on-edge',
      text: 'It fails only when an edge runs through pixel centres. Which edges count as inside?',
      input: ([rect]) => Object.values(rect).some((edge) => Number.isInteger(edge + 0.5)),
    }),
  ],
  showcase: showcase(fillRect, { caption: 'Three rectangles' }),
});
