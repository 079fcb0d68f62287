import {
  type Any,
  type Diagnosis,
  type Graded,
  near,
  onlyWhen,
  type Predictions,
  predicted,
  type Rgb,
  symptom,
} from 'rastergrade/kit';
import * as f from './functions.ts';

/** The wrong rules are in variants.ts, under the same ids. */
function byRule(of: Graded<Any, Any, Predictions>, texts: Record<string, string>): Diagnosis[] {
  return Object.entries(texts).map(([id, text]) => predicted(of, id, text));
}

const isBlack = (color: Rgb): boolean => color.every((channel) => channel === 0);
const isGrey = ([r, g, b]: Rgb): boolean => r === g && g === b;

const PLAIN_POWER = "You use a plain power. That is close, but sRGB's curve also has an offset of 0.055.";
const NO_STRAIGHT_PIECE = 'You use the power all the way down to black. The darkest values follow a straight line.';

export const diagnoses: Diagnosis[] = [
  ...byRule(f.toLinear, {
    'plain-power': PLAIN_POWER,
    'encodes-instead':
      'You apply the curve the wrong way. Decoding makes the numbers smaller: 0.5 is 0.214 of the light.',
    'no-straight-piece': NO_STRAIGHT_PIECE,
  }),
  ...byRule(f.mixLight, {
    'plain-power': PLAIN_POWER,
    'mixes-codes':
      'You mix the sRGB numbers themselves, which comes out too dark. Decode both colours first, and encode the mixture.',
    'not-encoded': 'Your mixture is right, but still linear. Encode it as sRGB again.',
    'not-decoded': 'You encode the mixture, but mix the colours without decoding them.',
    't-reversed': 'Your mixture runs backwards. t = 0 gives the first colour, and t = 1 the second.',
    'no-straight-piece': NO_STRAIGHT_PIECE,
    'same-threshold':
      'You encode by the straight line up to 0.04045. That limit is an sRGB value; as an amount of light it is 0.0031308.',
  }),

  ...byRule(f.rgbToCmyk, {
    'not-rescaled': 'You take the black from each ink, but do not divide by 1 - K afterwards.',
    'black-kept': 'Your C, M and Y are plain 1 - R, 1 - G and 1 - B. The black ink must replace part of them.',
    percent: 'Your inks are percentages. Here they run from 0 to 1.',
  }),
  symptom(f.rgbToCmyk, {
    id: 'cmyk-black',
    text: 'Black is wrong. There 1 - K is 0, so it needs a case of its own: [0, 0, 0, 1].',
    shows: ({ args: [color] }) => isBlack(color),
    minimum: 1,
  }),

  ...byRule(f.rgbToHsv, {
    'hue-unit': 'Your hue is right, but not in degrees. A full turn is 360.',
    'hue-mirrored':
      'Your hue moves the wrong way from red, green or blue. The differences go round in order: G - B, B - R, R - G.',
    saturation: 'Your saturation is not measured against the value. It is (largest - smallest) / largest.',
    lightness: 'Your value is an average of channels. In HSV it is the largest channel.',
  }),
  symptom(f.rgbToHsv, {
    id: 'hue-negative',
    text: 'Hues between magenta and red come out negative. Add 360 to them: in JavaScript, % keeps the sign.',
    shows: ({ expected, actual, tolerance }) =>
      near(expected.value.with(0, expected.value[0] - 360), actual.value, tolerance),
  }),
  symptom(f.rgbToHsv, {
    id: 'hue-too-large',
    text: 'Your hue is a whole turn too large, at 360 or above. Red is 0.',
    shows: ({ expected, actual, tolerance }) =>
      near(expected.value.with(0, expected.value[0] + 360), actual.value, tolerance),
  }),
  symptom(f.rgbToHsv, {
    id: 'hsv-black',
    text: "Black's saturation is NaN, from a division by its value of 0. It should be 0.",
    shows: ({ args: [color], actual }) => isBlack(color) && actual.value[0] === 0 && Number.isNaN(actual.value[1]),
    minimum: 1,
  }),
  symptom(f.rgbToHsv, {
    id: 'grey-hue',
    text: 'Greys get a hue other than 0. Their largest and smallest channels are the same, so catch them before you divide by the difference.',
    shows: ({ args: [color], actual }) => isGrey(color) && actual.value[0] !== 0,
  }),
  onlyWhen(f.rgbToHsv, {
    id: 'two-largest',
    text: 'Only colours with two largest channels are wrong. If you ask whether a channel is greater than both others, none is.',
    input: ([color]) => color.filter((channel) => channel === Math.max(...color)).length === 2,
    share: 0.3,
  }),

  ...byRule(f.hsvToRgb, {
    'least-is-0': 'Your smallest channel is always 0. It is V (1 - S), which is what makes a colour pale.',
    'no-blend': 'You give only six hues. Within each sixth of the circle, one channel rises or falls steadily.',
  }),
  onlyWhen(f.hsvToRgb, {
    id: 'hue-360',
    text: 'Only the hue 360 is wrong. It is the same as 0, not the start of a seventh sixth.',
    input: ([[hue]]) => hue === 360,
  }),
  onlyWhen(f.hsvToRgb, {
    id: 'hue-borders',
    text: 'Only hues at a multiple of 60 are wrong. Each such border must belong to one of the sixths beside it.',
    input: ([[hue]]) => hue % 60 === 0,
    share: 0.15,
  }),
  symptom(f.hsvToRgb, {
    id: 'channels-exchanged',
    text: 'Your three numbers are right, but at some hues they go to the wrong channels. Check each sixth against the table.',
    shows: ({ expected, actual, tolerance }) =>
      near(...([expected, actual].map(({ value }) => value.toSorted((a, b) => a - b)) as [Rgb, Rgb]), tolerance),
    alone: true,
  }),

  ...[f.rgbToYiq, f.linearToXyz].flatMap((of) => [
    ...byRule(of, {
      'matrix-transposed': 'You apply the matrix by columns. Each row holds the weights of R, G and B in one result.',
      decoded: "You apply sRGB's curve first. This matrix takes the three numbers as they are given.",
      clamped: 'You hold the results to the range from 0 to 1. In this model they may lie outside it.',
    }),
    ...[0, 1, 2].map((row) =>
      symptom(of, {
        id: `row-${row + 1}`,
        text: `Only ${(of === f.rgbToYiq ? 'YIQ' : 'XYZ')[row]} is wrong. Check the digits and signs in row ${row + 1} of the matrix.`,
        shows: ({ expected, actual, tolerance }) =>
          near(expected.value, actual.value.with(row, expected.value[row]), tolerance),
        alone: true,
      }),
    ),
  ]),
  ...byRule(f.chromaticity, { 'wrong-divisor': 'You divide X and Y by something other than the sum X + Y + Z.' }),
  ...byRule(f.inGamut, {
    'one-way-round':
      'You find points inside only if the primaries run one way round. Ask whether the three sides agree, not which they are.',
    'bounding-box': 'You test the rectangle round the primaries. The gamut is only the triangle between them.',
    'edge-untested': 'Points beyond one of the edges count as inside. All three edges must be tested.',
  }),
  ...byRule(f.xyzToLab, {
    'white-ignored': 'You do not divide by the white that is given. Each of X, Y and Z has its own divisor in it.',
    'no-straight-piece': 'You use the cube root all the way down to black. The smallest ratios follow a straight line.',
    'axis-reversed': 'Your a* or b* has the wrong sign. Red has a positive a*, and yellow a positive b*.',
  }),
  ...byRule(f.paletteIndex, {
    'other-distance':
      'You measure distance in another way. Square the difference in each of the three channels, and add the squares.',
    'entry-skipped': "The palette's first or last entry is never chosen. Check where the loop starts and stops.",
    'last-of-equals': 'Of entries that are equally near, you take the last. Replace the best only by a nearer one.',
  }),
];
