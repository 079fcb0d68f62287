import { type Diagnosis, diagnosis, isFaulty, onlyWhen, predicted, symptom } from 'rastergrade/kit';
import { depthPasses, polygonOffset, resolvePixel, windowDepth } from './functions.ts';
import { comparePixel } from './judges.ts';

const inPixel = (id: string, text: string): Diagnosis =>
  predicted(resolvePixel, id, text, (wrong, actual, tolerance) => !comparePixel(wrong, actual, tolerance));

export const diagnoses: Diagnosis[] = [
  predicted(
    depthPasses,
    'sides-swapped',
    "Your comparisons run the other way. 'less' asks whether the incoming depth is less than the stored one.",
  ),
  symptom(depthPasses, {
    id: 'ties-pass',
    text: "Equal depths pass a strict function. 'less' and 'greater' leave a tie to the fragment that came first.",
    shows: ({ args: [func, incoming, stored] }) => incoming === stored && ['less', 'greater'].includes(func),
    minimum: 1,
  }),
  symptom(depthPasses, {
    id: 'ties-fail',
    text: "Equal depths fail 'lequal' or 'gequal'. The names stand for less or equal, and greater or equal.",
    shows: ({ args: [func, incoming, stored] }) => incoming === stored && ['lequal', 'gequal'].includes(func),
    minimum: 1,
  }),
  onlyWhen(depthPasses, {
    id: 'rare-functions',
    text: "The four functions that order depths are right. Look at 'never', 'always', 'equal' and 'notequal'.",
    input: ([func]) => ['never', 'always', 'equal', 'notequal'].includes(func),
    share: 0,
  }),

  predicted(windowDepth, 'z-from-zero', 'You take z to run from 0 to 1. After the divide by w it runs from -1 to 1.'),
  predicted(windowDepth, 'range-ignored', 'Your depth always runs from 0 to 1, whatever near and far are.'),
  predicted(windowDepth, 'range-width', 'Your range starts at near, but is as long as far. Its length is far - near.'),
  predicted(windowDepth, 'range-sorted', 'You turn a backward range round. z = -1 gives near, even if far is less.'),
  predicted(
    windowDepth,
    'ends-unclamped',
    'You use near and far as they come. Clamp each to 0 to 1 before you use it.',
  ),

  predicted(polygonOffset, 'units-unscaled', 'You add units as it is. It counts steps of the size `resolution`.'),
  predicted(polygonOffset, 'factor-units-swapped', 'factor and units have changed places: factor goes with the slope.'),
  predicted(polygonOffset, 'no-slope', 'Your offset is the same however the triangle leans. Add factor × slope.'),
  predicted(
    polygonOffset,
    'slope-undivided',
    "Your slope grows with the triangle's area. The normal's x and y become slopes once they are divided by its z.",
  ),
  predicted(
    polygonOffset,
    'slope-summed',
    'You add the slopes along x and y, which is too much. Take the length of the pair, or the greater of them.',
  ),
  predicted(polygonOffset, 'slope-one-axis', 'You measure the slope along one axis only. Depth can change along both.'),
  predicted(
    polygonOffset,
    'slope-signed',
    'Your slope keeps a sign, so it depends on how the triangle leans or winds. Only its size counts.',
  ),

  diagnosis(resolvePixel, {
    id: 'through-depthPasses',
    text: 'depthPasses is wrong too. If resolvePixel calls it, mend that first and look again.',
    explains: ({ trialsOf }) => trialsOf(depthPasses).some(isFaulty),
  }),
  inPixel('clear-ignored', 'Your buffer always starts at the far end. It starts at clearDepth.'),
  inPixel('always-less', "You test every fragment with 'less'. Each brings its own function."),
  inPixel('failed-stored', 'A fragment that fails the test still changes your depth buffer. It must change nothing.'),
  inPixel('mask-ignored', 'You store the depth of every fragment that passes, even where `write` is false.'),
  inPixel(
    'mask-hides',
    'You drop a fragment whose `write` is false. It can still be shown: only its depth is not kept.',
  ),
  inPixel('offset-ignored', "You leave out the fragment's offset."),
  inPixel('offset-not-stored', 'You test with the offset, but store the depth without it. The sum is what is stored.'),
  inPixel('not-clamped', 'Your depths leave the range from 0 to 1. Clamp the sum of depth and offset.'),
  inPixel('rounded-down', 'You round depths down. The buffer holds the nearest whole number.'),
  inPixel('scale-too-large', 'You multiply by 2^bits, which does not fit in the buffer. The depth 1 is 2^bits - 1.'),
  inPixel(
    'rounded-late',
    'You compare depths before they are rounded. The test sees whole numbers, so two close depths are equal.',
  ),
];
