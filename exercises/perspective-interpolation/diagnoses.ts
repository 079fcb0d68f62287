import { type Diagnosis, type Graded, near, predicted, rounded, symptom } from 'rastergrade/kit';
import { checker, interpolateAttributes, interpolateDepth, perspectiveWeights } from './functions.ts';

const inBoth = (id: string, text: string): Diagnosis[] =>
  [perspectiveWeights, interpolateAttributes].map((of: Graded) => predicted(of, id, text));

export const diagnoses: Diagnosis[] = [
  ...inBoth(
    'affine',
    'You use the weights on the screen as they are, which bends a texture along the diagonal. Divide each by its w first.',
  ),
  ...inBoth('times-w', 'You multiply each weight by its w, which gives far vertices more say. Divide by w.'),
  ...inBoth('not-rescaled', 'You divide by w, but stop there. Divide again, by the sum of weight / w.'),
  ...inBoth(
    'linear-w',
    "You find the pixel's w by mixing the three w. It is 1 / w that is linear on the screen: mix that, and divide by it.",
  ),
  predicted(interpolateAttributes, 'z-for-w', 'You divide by z. In clip coordinates, the distance from the eye is w.'),
  predicted(
    interpolateAttributes,
    'clamped',
    'You limit attributes to the range from 0 to 1. Normals and texture coordinates go beyond it.',
  ),
  symptom(interpolateAttributes, {
    id: 'attribute-count',
    text: 'You return more or fewer attributes than a vertex has. There may be any number of them.',
    shows: ({ expected: { value }, actual, tolerance }) =>
      value.length !== actual.value.length &&
      actual.value.every((yours, i) => i >= value.length || near(value[i], yours, tolerance)),
  }),
  rounded(interpolateAttributes),
  predicted(
    interpolateDepth,
    'depth-corrected',
    'You correct the depth for perspective, but z / w has been through the divide already. Mix it by the weights on the screen.',
  ),
  predicted(interpolateDepth, 'depth-undivided', 'You never divide z by w. Window depth is (z / w + 1) / 2.'),
  predicted(
    interpolateDepth,
    'depth-divided-late',
    "You mix z and w by the weights on the screen, and divide afterwards. Neither is linear there: divide each vertex's z by its w first.",
  ),
  predicted(
    interpolateDepth,
    'depth-range',
    'You return z / w, which runs from -1 to 1. Window depth runs from 0 to 1.',
  ),
  predicted(checker, 'colors-swapped', 'Your two colours are exchanged. The square that starts at (0, 0) is 0.'),
  predicted(checker, 'square-size', 'Your squares have the wrong size. `squares` of them fit between 0 and 1.'),
  predicted(
    checker,
    'nearest-square',
    'You round to the nearest whole number, which moves the board by half a square.',
  ),
  predicted(checker, 'negative-remainder', 'You return -1. In JavaScript, % keeps the sign of a negative number.'),
  predicted(
    checker,
    'negative-odd',
    'You take a negative odd sum of column and row for an even one. In JavaScript, -1 % 2 is -1 and not 1.',
  ),
  predicted(
    checker,
    'towards-zero',
    'Your board is mirrored about 0, so the squares on both sides of an axis match. Round down, not towards 0, and take no absolute value before that.',
  ),
  predicted(
    checker,
    'wrapped',
    'You repeat the part of the board between 0 and 1. With an odd number of squares, that puts two of one colour side by side.',
  ),
  predicted(checker, 'wrong-edge', 'Your squares include their right and top edges, as from rounding up. Round down.'),
];
