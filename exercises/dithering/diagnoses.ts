import { behavesAs, type Diagnosis, faults, type Graded, near, symptom } from 'rastergrade/kit';
import { floydSteinberg, halftone, type Image, orderedDither, threshold } from './functions.ts';

// biome-ignore lint/suspicious/noExplicitAny: the four dithers take different arguments
type Dither = Graded<any, Image>;

function ofAnyDither(of: Dither): Diagnosis[] {
  return [
    symptom(of, {
      id: 'white-255',
      text: 'Your white is 255. Here it is 1.',
      shows: ({ actual: { value } }) => value.data.includes(255) && value.data.every((dot) => dot === 0 || dot === 255),
    }),
    behavesAs(of, {
      id: 'inverted',
      text: 'Your picture is the negative of the right one. A grey above its threshold is white, which is 1.',
      fits: ({ check, expected, actual }) =>
        ['level', 'greys'].includes(check)
          ? undefined
          : near(
              expected.value.data.map((dot) => 1 - dot),
              actual.value.data,
            ),
    }),
    symptom(of, {
      id: 'grey-left',
      text: 'Your result still holds fractions. Every pixel must end as 0 or 1, and get no error after that.',
      shows: ({ actual: { value } }) => value.data.some((dot) => Math.abs(dot - Math.round(dot)) > 1e-6),
    }),
  ];
}

export const diagnoses: Diagnosis[] = [
  ...[threshold, orderedDither, halftone, floydSteinberg].flatMap(ofAnyDither),
  faults(orderedDither, {
    id: 'not-repeated',
    text: 'Your dither throws on pictures taller than the matrix. The matrix repeats: take x and y modulo its size.',
    when: ({ kind }, { args: [image, matrix] }) => kind === 'threw' && image.height > matrix.length,
  }),
  symptom(halftone, {
    id: 'not-enlarged',
    text: 'Your halftone has the width and height of the original. It is n times as wide and as high.',
    shows: ({ args: [image], actual: { value } }) => value.width === image.width && value.height === image.height,
  }),
];
