import { defineMistakes, type Mistake } from 'rastergrade/kit';

function slip(diagnosis: string, does: string, before: string, after: string, more: Partial<Mistake> = {}): Mistake {
  return { does, diagnosis, edits: [[before, after]], ...more };
}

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
    slip('affine', 'keeps the weights on the screen', WEIGHTS, 'onScreen'),
    slip('affine', 'mixes attributes on the screen', `[${WS}]`, '[1, 1, 1]', other),
    slip('times-w', 'multiplies by w', 'const ofA', '[wA, wB, wC] = [1 / wA, 1 / wB, 1 / wC];\nconst ofA'),
    slip('not-rescaled', 'does not rescale', WEIGHTS, '[ofA, ofB, ofC]'),
    slip('linear-w', 'interpolates w itself', 's / wA + t / wB + r / wC', '1 / (s * wA + t * wB + r * wC)', other),
    slip('z-for-w', 'divides by z', WS, 'a.position.z, b.position.z, c.position.z'),
    slip('clamped', 'takes attributes for colours', VALUE, `Math.min(1, Math.max(0, ${VALUE}))`, fine),
    slip('attribute-count', 'expects u and v', 'i < a.attributes.length', 'i < 2', { ...other, ...fine }),
    slip('rounded', 'rounds attributes', VALUE, `Math.round(100 * (${VALUE})) / 100`),
    slip(
      'depth-corrected',
      'corrects depth',
      DEPTH,
      `onScreen = perspectiveWeights(onScreen, a.w, b.w, c.w);\n${DEPTH}`,
    ),
    slip('depth-undivided', 'takes z for the depth', '(z / w)', 'z', other),
    slip('depth-divided-late', 'mixes z and w on the screen', 'ws = [a.w, b.w, c.w]', 'ws = [1, 1, 1]', other),
    slip('depth-range', 'stops at z / w', '(z + 1) / 2', 'z'),
    slip('colors-swapped', 'starts with 1', '? 0 : 1', '? 1 : 0', other),
    slip('square-size', 'fits pairs of squares', '2 / squares', '1 / squares', other),
    slip('nearest-square', 'rounds to the nearest', COLOR, indices('round')),
    slip('negative-remainder', 'trusts %', COLOR, '(column + row) % 2', fine),
    slip('negative-odd', 'tests for a remainder of 1', COLOR, '(column + row) % 2 === 1 ? 1 : 0', fine),
    slip('towards-zero', 'truncates', COLOR, indices('trunc'), fine),
    slip('towards-zero', 'takes absolute values', '((value % period) + period)', 'Math.abs(value)', {
      ...other,
      ...fine,
    }),
    slip('wrapped', 'wraps u and v', 'const column', 'u -= Math.floor(u);\nv -= Math.floor(v);\nconst column', fine),
    slip('wrong-edge', 'rounds up', COLOR, indices('ceil'), fine),
  ],
  equivalents: [
    { because: 'A difference is odd just if the sum is.', mutants: ['checker: column + row → column - row'] },
  ],
});
