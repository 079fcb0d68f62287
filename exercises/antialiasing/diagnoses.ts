import { behavesAs, type Diagnosis, diagnosis, near, predicted, range, signedArea, symptom } from 'rastergrade/kit';
import { lineCoverage, over, supersample, triangleCoverage } from './pixel.ts';

const CENTRED = 'You measure the square centred on (x, y). The pixel runs from (x, y) to (x + 1, y + 1).';
const DOUBLED = 'Your coverage is twice the right one. The shoelace sum is twice the area.';
const SAMPLED = 'Your coverage looks like a count of samples, which is only an estimate. Work out the area itself.';

/** Every result is a whole number of n x n samples, for one n, and as near the truth as so many samples get. */
function sampled(of: typeof triangleCoverage | typeof lineCoverage, id: string): Diagnosis {
  return diagnosis(of as typeof triangleCoverage, {
    id,
    text: SAMPLED,
    explains: ({ trials }) =>
      trials.filter(({ passed }) => !passed).length >= 4 &&
      trials.some(({ actual }) => actual?.value) &&
      range(1, 128).some((n) =>
        trials.every(
          ({ expected, actual }) =>
            actual &&
            near(Math.round(actual.value * n * n), actual.value * n * n, 1e-6) &&
            near(expected.value, actual.value, 1 / n),
        ),
      ),
  });
}

export const diagnoses: Diagnosis[] = [
  predicted(triangleCoverage, 'centred', CENTRED),
  predicted(triangleCoverage, 'doubled', DOUBLED),
  predicted(
    triangleCoverage,
    'one-side-open',
    'One side of the pixel cuts nothing off. Make four cuts, each on what the one before has left.',
  ),
  predicted(
    triangleCoverage,
    'signed',
    'The coverage is negative when the triangle runs one way round. A shoelace sum has a sign: take its absolute value.',
  ),
  behavesAs(triangleCoverage, {
    id: 'anticlockwise-only',
    text: 'A clockwise triangle covers nothing. Its inside is to the right of its edges: swap two corners first.',
    fits({ args: [a, b, c], passed, actual }) {
      const area = signedArea([a, b, c]);
      if (area === 0) return undefined;
      return area < 0 ? actual.value === 0 : passed;
    },
  }),
  sampled(triangleCoverage, 'sampled'),
  symptom(triangleCoverage, {
    id: 'flat-covers',
    text: 'A triangle of no area covers something. No point is outside an edge of no length: test the area first.',
    alone: true,
    minimum: 1,
    shows: ({ args: [a, b, c], actual }) => signedArea([a, b, c]) === 0 && actual.value > 0,
  }),
  predicted(lineCoverage, 'line-centred', CENTRED),
  predicted(lineCoverage, 'line-doubled', DOUBLED),
  predicted(
    lineCoverage,
    'too-wide',
    'Your line is twice as wide as it should be. It reaches half the width to each side.',
  ),
  predicted(
    lineCoverage,
    'not-normalised',
    'The longer your line, the wider it gets. Divide the normal by its length before you scale it by half the width.',
  ),
  predicted(
    lineCoverage,
    'not-perpendicular',
    'Your corners are not at right angles to the line. The direction (dx, dy) has the normal (−dy, dx).',
  ),
  predicted(lineCoverage, 'long-ends', 'Your line goes on past its ends. It is cut off square exactly at a and at b.'),
  sampled(lineCoverage, 'line-sampled'),
  predicted(
    supersample,
    'cell-corners',
    'You sample a corner of each cell, which shifts the picture. Its centre is half a cell further in x and in y.',
  ),
  predicted(
    supersample,
    'spacing',
    'Your samples are centred in the pixel, but wrongly spaced. They are 1 / n apart, and half of that from its sides.',
  ),
  predicted(supersample, 'samples-centred', CENTRED),
  predicted(supersample, 'diagonal', 'You sample only the diagonal of the pixel. Rows and columns need a loop each.'),
  predicted(supersample, 'divisor', 'Your colour is too bright by a factor. There are n × n samples to divide by.'),
  predicted(over, 'swapped', 'You lay the bottom layer over the top one. The first argument is in front.'),
  predicted(
    over,
    'top-unweighted',
    'You add the top colour at full strength. Colours here are not premultiplied: weigh each by its share of the pixel.',
  ),
  predicted(
    over,
    'bottom-opaque',
    'Your colour ignores the alpha of the bottom layer. That layer shows only in its own share of what the top leaves.',
  ),
  predicted(
    over,
    'premultiplied',
    'Your colour is too dark, because it is still multiplied by the new alpha. Divide by that to get the mean.',
  ),
  predicted(
    over,
    'alpha',
    'Your alpha does not allow for the overlap. It is the alpha of the top, plus the share of the rest that the bottom covers.',
    (prediction, actual, tolerance) => near(prediction[3], actual[3], tolerance),
  ),
];
