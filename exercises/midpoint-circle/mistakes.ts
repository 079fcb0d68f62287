import { defineMistakes, type Mistake } from 'rastergrade/kit';

const PUSH = 'pixels.push({ x, y });';
const SWAPPED = 'if (x < y) plotQuadrants(y, x);';

/** A wrong octant makes a wrong circle too. */
function octant(does: string, diagnosis: string, ...edits: Mistake['edits']): Mistake {
  return { does, diagnosis, edits, alsoTrue: ['from-octant'] };
}

export default defineMistakes({
  mistakes: [
    octant('starts the decision value at 0', 'decision-start', ['= 1 - radius', '= 0']),
    octant('takes 3 - 2 radius from a book that doubles the updates', 'decision-start', [
      '= 1 - radius',
      '= 3 - 2 * radius',
    ]),
    octant('keeps y when the decision value is 0', 'decision-start', ['decision < 0', 'decision <= 0']),
    octant(
      'lowers y before the update',
      'update-order',
      ['y -= 1;', ''],
      ['decision += 2 * (x - y)', 'decision += 2 * (x - --y)'],
    ),
    octant('uses the old x in formulas for the new one', 'update-order', ['x + 3', 'x + 1'], ['+ 5', '+ 3']),
    octant('adds y instead of taking it off', 'decision-update', ['(x - y)', '(x + y)']),
    octant('forgets the factor 2 of a level step', 'decision-update', ['2 * x + 3', 'x + 3']),
    octant('steps down when the midpoint is inside', 'decision-update', ['decision < 0', 'decision > 0']),
    { ...octant('rounds down', 'one-sided', ['Math.round', 'Math.floor']), from: 'alternative' },
    {
      does: 'returns the octant beside the x axis',
      from: 'alternative',
      edits: [['.reverse()', '.map(({ x, y }) => ({ x: y, y: x }))']],
      diagnosis: 'other-octant',
    },
    { does: 'returns a whole quadrant', from: 'alternative', edits: [['x <= y', 'true']], diagnosis: 'quadrant' },
    {
      does: 'stops before the diagonal',
      edits: [['x <= y', 'x < y']],
      diagnosis: 'no-diagonal',
      alsoTrue: ['no-point'],
      fine: true,
    },
    {
      does: 'leaves out the top',
      edits: [[PUSH, `if (x > 0) ${PUSH}`]],
      diagnosis: 'no-top',
      alsoTrue: ['no-point'],
      fine: true,
    },
    {
      does: 'tests for the end before the step',
      edits: [['x <= y;', 'x === 0 || pixels[x - 1].x < pixels[x - 1].y;']],
      diagnosis: 'past-diagonal',
      alsoTrue: ['plotted-twice'],
      fine: true,
    },
    {
      does: 'ignores the centre',
      from: 'alternative',
      edits: [['cx + x, cy + y', 'x, y']],
      diagnosis: 'centre-ignored',
    },
    {
      does: 'exchanges x and y after adding the centre',
      from: 'alternative',
      edits: [['plot(cx + x, cy + y)', 'across > up ? plot(cy + x, cx + y) : plot(cx + x, cy + y)']],
      diagnosis: 'centre-mirrored',
    },
    { does: 'never exchanges x and y', edits: [[SWAPPED, '']], diagnosis: 'octants-missing' },
    { does: 'forgets one quadrant', edits: [['x > 0 && y > 0', 'false']], diagnosis: 'octants-missing' },
    {
      does: 'mirrors no pixel on the diagonal',
      edits: [['plotQuadrants(x, y);', 'if (x < y || y === 0) plotQuadrants(x, y);']],
      diagnosis: 'gaps',
      fine: true,
    },
    {
      does: 'always plots all eight images',
      edits: [
        ['if (x > 0) ', ''],
        ['if (y > 0) ', ''],
        ['if (x > 0 && y > 0) ', ''],
        ['if (x < y) ', ''],
      ],
      diagnosis: 'plotted-twice',
      fine: true,
    },
    {
      does: 'plots the diagonals twice',
      edits: [['if (x < y) ', 'if (y > 0) ']],
      diagnosis: 'plotted-twice',
      fine: true,
    },
    {
      does: 'draws nothing for radius 0',
      edits: [['// A pixel on', 'if (radius === 0) return; //']],
      diagnosis: 'no-point',
      fine: true,
    },
    {
      does: 'draws a circle too large from an octant too large',
      edits: [['// The decision value is', 'radius += 2; //']],
      diagnosis: 'from-octant',
    },
  ],
});
