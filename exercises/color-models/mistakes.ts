import { defineMistakes, edit } from 'rastergrade/kit';

const DECODE = 'value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4';
const MIX = 'encode((1 - t) * decode(from[i]) + t * decode(to[i]))';
const INKS = '(c - k) / (1 - k), (m - k) / (1 - k), (y - k) / (1 - k)';
const HUE = 'hue < 0 ? hue + 360 : hue';
const GAMUT = 'isLeftOf(a, b) === isLeftOf(b, c) && isLeftOf(b, c) === isLeftOf(c, a)';

const fine = { fine: true };
const other = { from: 'alternative' } as const;

export default defineMistakes({
  mistakes: [
    edit('decodes by a power of 2.2', 'plain-power', DECODE, 'value ** 2.2'),
    edit('encodes in toLinear', 'encodes-instead', '[decode(r), decode(g), decode(b)]', '[r, g, b].map(encode)'),
    edit('decodes without the straight piece', 'no-straight-piece', 'value <= 0.04045', 'false', fine),
    edit('encodes without the straight piece', 'no-straight-piece', 'light <= 0.0031308', 'false', fine),
    edit('changes over at 0.04045 both ways', 'same-threshold', '0.0031308', '0.04045', fine),
    edit('mixes the sRGB numbers', 'mixes-codes', MIX, '(1 - t) * from[i] + t * to[i]'),
    edit('leaves the mixture linear', 'not-encoded', '=> encode(', '=> ('),
    edit('mixes without decoding', 'not-decoded', MIX, 'encode((1 - t) * from[i] + t * to[i])'),
    edit('exchanges the weights', 't-reversed', 'start + t *', 'start + (1 - t) *', other),

    edit('only subtracts the black', 'not-rescaled', INKS, 'c - k, m - k, y - k'),
    edit(
      'adds black to plain CMY',
      'black-kept',
      '(brightest > 0 ? 1 - channel / brightest : 0)',
      '1 - channel',
      other,
    ),
    edit('gives percentages', 'percent', '1 - brightest]', '1 - brightest].map((ink) => ink * 100)', other),
    edit('divides by 0 for black ink', 'cmyk-black', 'k === 1', 'false', fine),
    edit('prints black with all four inks', 'cmyk-black', '[0, 0, 0, 1]', '[1, 1, 1, 1]', fine),

    edit('gives the hue in sixths', 'hue-unit', '60 * ((', '((', other),
    edit('takes R - B for green', 'hue-mirrored', '(b - r)', '(r - b)'),
    edit('gives the chroma as the saturation', 'saturation', 'chroma / value', 'chroma'),
    edit("gives HSL's lightness", 'lightness', ': 0, most]', ': 0, (most + least) / 2]', other),
    edit('trusts % with a negative hue', 'hue-negative', HUE, 'hue % 360', fine),
    edit('gives red the hue 360', 'hue-too-large', 'hue < 0', 'hue <= 0', fine),
    edit('has no case for greys', 'grey-hue', 'chroma === 0', 'false', fine),
    edit('divides by the value of black', 'hsv-black', '[0, 0, value]', '[0, chroma / value, value]', fine),
    {
      does: 'looks for a channel greater than both others',
      edits: [
        ['value === r', 'r > g && r > b'],
        ['value === g', 'g > r && g > b'],
      ],
      diagnosis: 'two-largest',
      fine: true,
    },

    edit(
      'forgets to add the grey',
      'least-is-0',
      '(1 - saturation * Math.min(1, Math.max(0, away / 60 - 1)))',
      'saturation * (1 - Math.min(1, Math.max(0, away / 60 - 1)))',
      other,
    ),
    edit('drops the place within the sixth', 'no-blend', '(hue % 60)', '0'),
    edit('has no sixth for 360', 'hue-360', '/ 60) % 6]', '/ 60)]', fine),
    edit(
      'leaves the borders out of every sixth',
      'hue-borders',
      'return sixths[',
      'return hue % 60 === 0 ? [least, least, least] : sixths[',
      fine,
    ),
    edit('copies a row of the table wrongly', 'channels-exchanged', '[least, falling, most]', '[falling, least, most]'),

    edit(
      'applies matrices by columns',
      'matrix-transposed',
      'rows.map((row) => row.reduce(',
      'rows.map((_, j) => rows.map((row) => row[j]).reduce(',
      other,
    ),
    edit('decodes a linear colour', 'decoded', 'times(rows, linear)', 'times(rows, toLinear(linear))', other),
    edit('allows no negative I or Q', 'clamped', '[y, i, q]', '[y, i, q].map((v) => Math.max(v, 0))'),
    edit('exchanges two digits of the luma', 'row-1', '0.587', '0.578'),
    edit('loses a 0 in Y', 'row-2', '0.0722', '0.722'),
    edit('has a wrong sign in Q', 'row-3', '+ 0.312', '- 0.312'),
    edit('normalises XYZ like a vector', 'wrong-divisor', 'x + y + z', 'Math.hypot(x, y, z)'),

    edit('expects counter-clockwise primaries', 'one-way-round', ' / area(primaries)', '', { ...other, ...fine }),
    edit('tests two edges', 'edge-untested', ' && isLeftOf(b, c) === isLeftOf(c, a)', ''),
    edit(
      'tests the ranges of x and y',
      'bounding-box',
      GAMUT,
      "['x', 'y'].every((k) => p[k] >= Math.min(a[k], b[k], c[k]) && p[k] <= Math.max(a[k], b[k], c[k]))",
    ),

    edit('does not divide by the white', 'white-ignored', 'amount / white[i]', 'amount'),
    edit('always takes D65 for the white', 'white-ignored', 'white[i]', '[0.95047, 1, 1.08883][i]', fine),
    edit('always takes the cube root', 'no-straight-piece', 'ratio > 216 / 24389', 'true', fine),
    edit('takes Y from Z for b*', 'axis-reversed', 'fy - fz', 'fz - fy'),

    edit(
      'adds up absolute differences',
      'other-distance',
      'Math.hypot(...palette[index].map((channel, i) => channel - color[i]))',
      'palette[index].reduce((sum, channel, i) => sum + Math.abs(channel - color[i]), 0)',
      other,
    ),
    edit('stops an entry short', 'entry-skipped', 'index < palette.length', 'index < palette.length - 1', other),
    edit('takes the last of equals', 'last-of-equals', 'indexOf', 'lastIndexOf', fine),
  ],
  equivalents: [
    {
      because: 'The two pieces of the curve meet here, so either gives the same result.',
      mutants: [
        'decode: value <= 0.04045 → value < 0.04045',
        'encode: light <= 0.0031308 → light < 0.0031308',
        'xyzToLab: 216 / 24389 → 217 / 24389',
        'xyzToLab: 216 / 24389 → 216 / 24390',
        'xyzToLab: ratio > 216 / 24389 → ratio >= 216 / 24389',
      ],
    },
    {
      because: 'The three sides still agree for a point inside, and on the border either answer will do.',
      mutants: [
        'inGamut: …x - from.x) * (p.y - from.y) > (to.y - from.y) * (p.x - fro… → …x - from.x) * (p.y - from.y) >= (to.y - from.y) * (p.x - fr…',
        'inGamut: ….x - from.x) * (p.y - from.y) > (to.y - from.y) * (p.x - fr… → ….x - from.x) * (p.y - from.y) < (to.y - from.y) * (p.x - fr…',
      ],
    },
    {
      because: 'It moves a* by at most 0.041, and L* and b* by less: within the tolerance of 0.05.',
      mutants: ['xyzToLab: 841 / 108 → 842 / 108'],
    },
  ],
});
