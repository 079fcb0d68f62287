import { behavesAs, type Diagnosis, near, type Point, predicted, symptom } from 'rastergrade/kit';
import { chaosGame, countBoxes, hausdorffDistance, iterate, sameSet, similarityDimension } from './sets.ts';

const TRANSPOSED =
  'You exchange m[0][1] and m[1][0]. The new x comes from the first row, and the new y from the second.';
const NO_SHIFT = 'Your maps do not shift the points. The third column of a map is added after the rest.';
const NEW_X = 'Your new y is worked out from the new x. Both must come from the old point.';

/** With or without the start point in front, which is a mistake of its own. */
function sameMoves(moves: Point[], actual: Point[], tolerance: number): boolean {
  return near(moves, actual.length === moves.length + 1 ? actual.slice(1) : actual, tolerance);
}

const ofSet = (id: string, text: string): Diagnosis => predicted(iterate, id, text, sameSet);
const ofGame = (id: string, text: string): Diagnosis => predicted(chaosGame, id, text, sameMoves);

export const diagnoses: Diagnosis[] = [
  ofSet('transposed', TRANSPOSED),
  ofSet('no-shift', NO_SHIFT),
  ofSet('new-x', NEW_X),
  ofSet('chained', 'You send each point through all the maps in a row. Each map makes its own copy of the set.'),
  ofSet('keeps-old', 'The old points stay in your set. A step replaces the set by its images.'),
  ofSet('one-step', 'You get no further than the first step. Each step must start from the result of the one before.'),
  ofSet('step-count', 'You take one step too many, or one too few. Check where the count starts and ends.'),
  ofSet('no-condensation', 'The condensation set never gets into your result. Add it in every step.'),
  ofSet('condensed-once', 'You add the condensation set only once. Add it in every step, so that it gets copied too.'),
  ofSet('condensed-early', 'You add the condensation set before the maps are applied. It joins after them, unchanged.'),

  ofGame('game-transposed', TRANSPOSED),
  ofGame('game-no-shift', NO_SHIFT),
  ofGame('game-new-x', NEW_X),
  ofGame('one-object', 'Every point in your list is the last one. Make a new object for each move.'),
  ofGame('from-start', 'Each of your moves begins at the start. It should begin where the last move ended.'),
  ofGame('lags', 'You list the point before each move. List it after the move.'),
  ofGame('uniform', 'You make every map equally likely. Choose by the running sum of the probabilities.'),
  ofGame('no-sum', 'You compare the number with each probability by itself. Compare it with their running sum.'),
  ofGame('tie', 'A number equal to a running sum chooses the earlier map. It must be strictly below the sum.'),
  symptom(chaosGame, {
    id: 'lists-start',
    text: 'Your list begins with the start point. Only the places after each move belong in it.',
    shows: ({ args: [, , start], expected, actual, tolerance }) =>
      near([start, ...expected.value], actual.value, tolerance),
  }),

  predicted(hausdorffDistance, 'one-way', 'You measure from one set only. Measure both ways, and take the greater.'),
  predicted(hausdorffDistance, 'combined', 'You measure both ways, but do not take the greater of the two results.'),
  predicted(hausdorffDistance, 'squared', 'Your result is the square of the distance. Take its root.'),
  predicted(
    hausdorffDistance,
    'closest-pair',
    'Your result is the gap between the closest two points. Find the nearest for each point, then the greatest of those.',
  ),
  predicted(
    hausdorffDistance,
    'farthest-pair',
    'Your result is the gap between the farthest two points. From each point, only the nearest of the other set counts.',
  ),
  predicted(
    hausdorffDistance,
    'not-reset',
    'Only the first point of each set is measured in full. Start the search for the nearest afresh for every point.',
  ),

  predicted(
    countBoxes,
    'every-point',
    'You count every point, even where two share a box. A Set tells equal arrays or objects apart: give it strings.',
  ),
  predicted(
    countBoxes,
    'centred',
    'Your boxes are centred on the multiples of the size. Round down, not to the nearest.',
  ),
  predicted(countBoxes, 'truncated', 'Boxes on the two sides of an axis count as one. Round down, not towards 0.'),
  predicted(countBoxes, 'far-sides', 'Your boxes include their right and top sides. Round down, not up.'),
  predicted(
    countBoxes,
    'same-name',
    'Different boxes count as one. In the name of a box, keep the column and the row apart, as with a comma.',
  ),

  predicted(
    similarityDimension,
    'one-ratio',
    'You use log n / log (1 / r), which holds only for equal ratios. Solve the equation with all of them, by bisection.',
  ),
  predicted(similarityDimension, 'negative', 'Your dimension has the wrong sign. The log of a ratio is negative.'),
  behavesAs(similarityDimension, {
    id: 'narrow-search',
    text: 'Your result stops at a whole number when the answer lies beyond it. Search all the way from 0 to 4.',
    fits: ({ passed, expected: { value }, actual }) =>
      passed ||
      [Math.max(value, 1), Math.min(value, 2), Math.min(value, 3)].some((end) => near(end, actual.value, 2e-3)),
  }),
];
