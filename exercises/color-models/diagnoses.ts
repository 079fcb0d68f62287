import { type Diagnosis, near, onlyWhen, type Rgb, symptom } from 'rastergrade/kit';
import * as f from './functions.ts';

const isBlack = (color: Rgb): boolean => color.every((channel) => channel === 0);
const isGrey = ([r, g, b]: Rgb): boolean => r === g && g === b;

export const diagnoses: Diagnosis[] = [
  symptom(f.rgbToCmyk, {
    id: 'cmyk-black',
    text: 'Black is wrong. There 1 - K is 0, so it needs a case of its own: [0, 0, 0, 1].',
    shows: ({ args: [color] }) => isBlack(color),
    minimum: 1,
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
    text: 'Colours with two largest channels go wrong. Do you ask whether a channel is greater than both others? Then none is.',
    input: ([color]) => color.filter((channel) => channel === Math.max(...color)).length === 2,
    share: 0.3,
  }),
  onlyWhen(f.hsvToRgb, {
    id: 'hue-360',
    text: 'The hue 360 goes wrong. It is the same as 0, not the start of a seventh sixth.',
    input: ([[hue]]) => hue === 360,
  }),
  onlyWhen(f.hsvToRgb, {
    id: 'hue-borders',
    text: 'Hues at a multiple of 60 go wrong. Each such border must belong to one of the sixths beside it.',
    input: ([[hue]]) => hue % 60 === 0,
    share: 0.15,
  }),
  symptom(f.hsvToRgb, {
    id: 'channels-exchanged',
    text: 'At some hues, your three numbers go to the wrong channels. Check each sixth against the table.',
    shows: ({ expected, actual, tolerance }) =>
      near(...([expected, actual].map(({ value }) => value.toSorted((a, b) => a - b)) as [Rgb, Rgb]), tolerance),
    alone: true,
  }),

  ...[f.rgbToYiq, f.linearToXyz].flatMap((of) =>
    [0, 1, 2].map((row) =>
      symptom(of, {
        id: `row-${row + 1}`,
        text: `Your ${(of === f.rgbToYiq ? 'YIQ' : 'XYZ')[row]} is wrong. Check the digits and signs in row ${row + 1} of the matrix.`,
        shows: ({ expected, actual, tolerance }) =>
          near(expected.value, actual.value.with(row, expected.value[row]), tolerance),
        alone: true,
      }),
    ),
  ),
];
