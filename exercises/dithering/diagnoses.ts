import {
  behavesAs,
  type Diagnosis,
  faults,
  type Graded,
  near,
  type Predictions,
  predicted,
  symptom,
} from 'rastergrade/kit';
import { doubleMatrix, floydSteinberg, halftone, type Image, orderedDither, threshold } from './dithers.ts';

// biome-ignore lint/suspicious/noExplicitAny: the four dithers take different arguments
type Dither = Graded<any, Image, Predictions>;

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

const ofScreens = (of: Dither): Diagnosis[] => [
  predicted(
    of,
    'no-half',
    'Your thresholds are a little off. That of a rank is (rank + 0.5) / n², midway between two greys that a cell can show.',
  ),
  predicted(
    of,
    'unscaled',
    'Your thresholds do not run from 0 to 1. Divide by n², the number of ranks in the matrix that you are given.',
  ),
  predicted(of, 'matrix-transposed', 'You read the matrix as matrix[x][y]. It is a list of rows: matrix[y][x].'),
  predicted(of, 'matrix-flipped', "You read the matrix's rows in reverse. Its row 0 goes with the picture's row 0."),
];

const ofDiffusion = Object.entries({
  'no-diffusion':
    'No error reaches any neighbour: your result is a plain threshold. Is the error worked out after the pixel is overwritten, or added to a copy that is never read?',
  'error-sign':
    'Your error has the wrong sign. A pixel shown too dark must make its neighbours brighter: it is what was wanted minus what is shown.',
  weights:
    'Two of your shares are exchanged. 7/16 goes to the right; in the next row, 3/16 to the left, 5/16 straight on and 1/16 to the right.',
  'share-missing': 'Some shares for the next row never arrive. It gets three: 3/16, 5/16 and 1/16.',
  'first-grey':
    "You work out the error from a pixel's first grey. It must include all the error that the pixel was given.",
  overwrites: 'A pixel keeps only the last share that it is given. It gets up to four, and they add up.',
  serpentine:
    'You take every other row from right to left. That is a good variant, but here every row runs from left to right.',
  'last-row-first': 'You start with the last row. Here row 0 comes first, and error goes on to y + 1.',
  wraps: 'Error that leaves the picture at one side comes back at the other. Test x itself against 0 and the width.',
}).map(([id, text]) => predicted(floydSteinberg, id, text));

export const diagnoses: Diagnosis[] = [
  ...[threshold, orderedDither, halftone, floydSteinberg].flatMap(ofAnyDither),
  predicted(threshold, 'level-ignored', 'You compare with 0.5, whatever the level is.'),
  predicted(threshold, 'level-black', 'A grey exactly at the level comes out black. It should be white.'),
  predicted(
    doubleMatrix,
    'quarters',
    'Your four copies have the wrong numbers added. The first rows get 0 on the left and 2 on the right, and the last rows 3 and 1.',
  ),
  predicted(
    doubleMatrix,
    'factor',
    'Ranks occur twice in your matrix. There are four copies, so multiply every rank by 4 before you add.',
  ),
  predicted(
    doubleMatrix,
    'interleaved',
    'You turn each rank into a block of 2 x 2, which clusters the dots. Put four whole copies of the matrix side by side instead.',
  ),
  ...[orderedDither, halftone].flatMap(ofScreens),
  faults(orderedDither, {
    id: 'not-repeated',
    text: 'Your dither fails only on pictures taller than the matrix. The matrix repeats: take x and y modulo its size.',
    when: ({ kind }, { args: [image, matrix] }) => kind === 'threw' && image.height > matrix.length,
  }),
  symptom(halftone, {
    id: 'not-enlarged',
    text: 'Your halftone has the width and height of the original. It is n times as wide and as high.',
    shows: ({ args: [image], actual: { value } }) => value.width === image.width && value.height === image.height,
  }),
  ...ofDiffusion,
];
