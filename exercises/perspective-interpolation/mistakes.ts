import { defineMistakes, edit } from 'rastergrade/kit';

const fine = { fine: true };
const other = { from: 'alternative' } as const;
const WEIGHTS = '[ofA / sum, ofB / sum, ofC / sum]';
const WS = 'a.position.w, b.position.w, c.position.w';
const VALUE = 'alpha * value + beta * b.attributes[i] + gamma * c.attributes[i]';
const DEPTH = 'const z = onScreen[0]';
const COLOR = 'Math.abs(column + row) % 2';
const indices = (round: string): string => `(Math.${round}(u * squares) + Math.${round}(v * squares)) & 1`;

export default defineMistakes({
  mistakes: [
    edit('keeps the weights on the screen', 'affine', WEIGHTS, 'onScreen'),
    edit('mixes attributes on the screen', 'affine', `[${WS}]`, '[1, 1, 1]', other),
    edit('multiplies by w', 'times-w', 'const ofA', '[wA, wB, wC] = [1 / wA, 1 / wB, 1 / wC];\nconst ofA'),
    edit('does not rescale', 'not-rescaled', WEIGHTS, '[ofA, ofB, ofC]'),
    edit('interpolates w itself', 'linear-w', 's / wA + t / wB + r / wC', '1 / (s * wA + t * wB + r * wC)', other),
    edit('divides by z', 'z-for-w', WS, 'a.position.z, b.position.z, c.position.z'),
    edit('takes attributes for colours', 'clamped', VALUE, `Math.min(1, Math.max(0, ${VALUE}))`, fine),
    edit('expects u and v', 'attribute-count', 'i < a.attributes.length', 'i < 2', { ...other, ...fine }),
    edit('rounds attributes', 'rounded', VALUE, `Math.round(100 * (${VALUE})) / 100`),
    edit(
      'corrects depth',
      'depth-corrected',
      DEPTH,
      `onScreen = perspectiveWeights(onScreen, a.w, b.w, c.w);\n${DEPTH}`,
    ),
    edit('takes z for the depth', 'depth-undivided', '(z / w)', 'z', other),
    edit('mixes z and w on the screen', 'depth-divided-late', 'ws = [a.w, b.w, c.w]', 'ws = [1, 1, 1]', other),
    edit('stops at z / w', 'depth-range', '(z + 1) / 2', 'z'),
    edit('starts with 1', 'colors-swapped', '? 0 : 1', '? 1 : 0', other),
    edit('fits pairs of squares', 'square-size', '2 / squares', '1 / squares', other),
    edit('rounds to the nearest', 'nearest-square', COLOR, indices('round')),
    edit('trusts %', 'negative-remainder', COLOR, '(column + row) % 2', fine),
    edit('tests for a remainder of 1', 'negative-odd', COLOR, '(column + row) % 2 === 1 ? 1 : 0', fine),
    edit('truncates', 'towards-zero', COLOR, indices('trunc'), fine),
    edit('takes absolute values', 'towards-zero', '((value % period) + period)', 'Math.abs(value)', {
      ...other,
      ...fine,
    }),
    edit('wraps u and v', 'wrapped', 'const column', 'u -= Math.floor(u);\nv -= Math.floor(v);\nconst column', fine),
    edit('rounds up', 'wrong-edge', COLOR, indices('ceil'), fine),
  ],
  equivalents: [
    { because: 'A difference is odd just if the sum is.', mutants: ['checker: column + row → column - row'] },
  ],
});
