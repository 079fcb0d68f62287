import { defineMistakes } from 'rastergrade/kit';

const NEXT = 'set = [...images, ...condensation];';
const MOVE = 'point = apply(maps[choose(probabilities, random)], point);';
const LIST = 'visited.push(point);';
const BOTH_WAYS = 'Math.max(farthest(a, b), farthest(b, a))';
const SEARCH = 'let low = 0;';

const rounding = (by: string): [string, string][] =>
  ['x', 'y'].map((axis) => [`Math.floor(p.${axis}`, `Math.${by}(p.${axis}`]);

/** Moves the point of the chaos game by other formulas than those that iterate uses. */
const moving = (x: string, y: string): [string, string][] => [
  [MOVE, `const [[a, b, c], [d, e, f]] = maps[choose(probabilities, random)]; let { x, y } = point; ${x}; ${y};`],
  [LIST, `point = { x, y }; ${LIST}`],
];

export default defineMistakes({
  mistakes: [
    {
      does: 'reads the matrix by columns',
      edits: [
        ['m[0][1] * p.y', 'm[1][0] * p.y'],
        ['m[1][0] * p.x', 'm[0][1] * p.x'],
      ],
      diagnosis: 'transposed',
      alsoTrue: ['game-transposed'],
    },
    {
      does: 'leaves out the third column',
      edits: [
        [' + m[0][2]', ''],
        [' + m[1][2]', ''],
      ],
      diagnosis: 'no-shift',
      alsoTrue: ['game-no-shift'],
    },
    {
      does: 'overwrites x before it works out y',
      edits: [['m[1][0] * p.x', 'm[1][0] * (m[0][0] * p.x + m[0][1] * p.y + m[0][2])']],
      diagnosis: 'new-x',
      alsoTrue: ['game-new-x'],
    },
    {
      does: 'applies the maps one after another',
      edits: [
        [
          'maps.flatMap((map) => set.map((p) => apply(map, p)))',
          'set.map((p) => maps.reduce((q, m) => apply(m, q), p))',
        ],
      ],
      diagnosis: 'chained',
    },
    { does: 'adds the images to the set', edits: [['[...images,', '[...set, ...images,']], diagnosis: 'keeps-old' },
    { does: 'maps the start in every step', edits: [['set.map(', 'start.map(']], diagnosis: 'one-step' },
    { does: 'takes a step too many', edits: [['step < steps', 'step <= steps']], diagnosis: 'step-count' },
    { does: 'takes a step too few', edits: [['let step = 0', 'let step = 1']], diagnosis: 'step-count' },
    { does: 'ignores the condensation set', edits: [[NEXT, 'set = images;']], diagnosis: 'no-condensation' },
    {
      does: 'adds the condensation set at the end',
      edits: [
        [NEXT, 'set = images;'],
        ['return set;', 'return [...set, ...condensation];'],
      ],
      diagnosis: 'condensed-once',
    },
    {
      does: 'maps the condensation set as it adds it',
      edits: [
        [NEXT, 'set = images;'],
        ['set.map(', '[...set, ...condensation].map('],
      ],
      diagnosis: 'condensed-early',
    },
    {
      does: 'reads the matrix by columns in the game',
      edits: moving('const u = a * x + d * y + c', 'y = b * x + e * y + f; x = u'),
      diagnosis: 'game-transposed',
    },
    {
      does: 'leaves out the third column in the game',
      edits: moving('const u = a * x + b * y', 'y = d * x + e * y; x = u'),
      diagnosis: 'game-no-shift',
    },
    {
      does: 'overwrites x in the game',
      edits: moving('x = a * x + b * y + c', 'y = d * x + e * y + f'),
      diagnosis: 'game-new-x',
    },
    {
      does: 'lists one object many times',
      edits: [[LIST, 'visited.push(Object.assign(start, point));']],
      diagnosis: 'one-object',
    },
    {
      does: 'moves from the start each time',
      edits: [['random)], point)', 'random)], start)']],
      diagnosis: 'from-start',
    },
    {
      does: 'lists the point before it moves',
      edits: [
        [LIST, ''],
        [MOVE, LIST + MOVE],
      ],
      diagnosis: 'lags',
    },
    {
      does: 'ignores the probabilities',
      edits: [['choose(probabilities, random)', 'Math.floor(random * maps.length)']],
      diagnosis: 'uniform',
    },
    { does: 'keeps no running sum', edits: [['end +=', 'end =']], diagnosis: 'no-sum' },
    {
      does: 'gives a tie to the earlier map',
      edits: [['random < end', 'random <= end']],
      diagnosis: 'tie',
      fine: true,
    },
    { does: 'lists the start', edits: [['Point[] = [];', 'Point[] = [start];']], diagnosis: 'lists-start', fine: true },
    { does: 'measures from a only', edits: [[BOTH_WAYS, 'farthest(a, b)']], diagnosis: 'one-way' },
    { does: 'adds the two ways', edits: [[BOTH_WAYS, 'farthest(a, b) + farthest(b, a)']], diagnosis: 'combined' },
    { does: 'takes no root', edits: [['return longest;', 'return longest ** 2;']], diagnosis: 'squared' },
    {
      does: 'takes the least of the least',
      edits: [
        ['longest = 0', 'longest = Infinity'],
        ['Math.max(longest', 'Math.min(longest'],
      ],
      diagnosis: 'closest-pair',
    },
    {
      does: 'takes the greatest of the greatest',
      edits: [
        ['nearest = Infinity', 'nearest = 0'],
        ['Math.min(nearest', 'Math.max(nearest'],
      ],
      diagnosis: 'farthest-pair',
    },
    {
      does: 'keeps the nearest distance from point to point',
      edits: [
        ['let nearest = Infinity;', ''],
        ['let longest = 0;', 'let longest = 0, nearest = Infinity;'],
      ],
      diagnosis: 'not-reset',
    },
    {
      does: 'puts arrays in a Set',
      edits: [
        ['add(`', 'add([`'],
        ['}`);', '}`]);'],
      ],
      diagnosis: 'every-point',
    },
    { does: 'rounds to the nearest box', edits: rounding('round'), diagnosis: 'centred' },
    { does: 'rounds towards 0', edits: rounding('trunc'), diagnosis: 'truncated', fine: true },
    { does: 'rounds up', edits: rounding('ceil'), diagnosis: 'far-sides', fine: true },
    { does: 'runs column and row together', edits: [['},$', '}$']], diagnosis: 'same-name' },
    {
      does: 'uses the first ratio for all',
      edits: [[SEARCH, `return Math.log(ratios.length) / Math.log(1 / ratios[0]); ${SEARCH}`]],
      diagnosis: 'one-ratio',
    },
    {
      does: 'divides by log r',
      edits: [[SEARCH, `return Math.log(ratios.length) / Math.log(ratios[0]); ${SEARCH}`]],
      diagnosis: 'negative',
    },
    { does: 'searches only up to 2', edits: [['high = 4', 'high = 2']], diagnosis: 'narrow-search', fine: true },
    { does: 'searches only from 1', edits: [['low = 0', 'low = 1']], diagnosis: 'narrow-search', fine: true },
  ],
  equivalents: [
    {
      because: 'The last running sum is 1 but for rounding, so it is above the number and the last map is chosen.',
      mutants: ['choose: probabilities.length - 1 → probabilities.length + 1', 'choose: i < last → i <= last'],
    },
    {
      because: 'The interval still holds the answer, and still shrinks far below the tolerance.',
      mutants: [
        'similarityDimension: high = 4 → high = 5',
        'similarityDimension: high - low > 1e-9 → high - low >= 1e-9',
        'similarityDimension: sum > 1 → sum >= 1',
      ],
    },
  ],
});
