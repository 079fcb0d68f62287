import { behavesAs, type Diagnosis, diagnosis, near, range, signedArea, symptom } from 'rastergrade/kit';
import { lineCoverage, over, triangleCoverage } from './functions.ts';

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
  sampled(lineCoverage, 'line-sampled'),
  symptom(over, {
    id: 'alpha',
    text: 'Your alpha is off. It is the alpha of the top, plus the share of the rest that the bottom covers.',
    shows: ({ expected, actual, tolerance }) => Math.abs(expected.value[3] - actual.value[3]) > tolerance,
  }),
];
