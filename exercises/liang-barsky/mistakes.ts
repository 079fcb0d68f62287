import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const PARALLEL = 'if (q < 0) return null;';
const RESULT = 'enter <= leave ? [enter, leave] : null';
const ENDS = 'return [pointAt(a, b, enter), pointAt(a, b, leave)];';
const SIDES = {
  left: 'a.x - window.xMin',
  right: 'window.xMax - a.x',
  bottom: 'a.y - window.yMin',
  top: 'window.yMax - a.y',
};
const forPoint = (result: string): Edit => ['let enter =', `if (dx === 0 && dy === 0) return ${result};\nlet enter =`];
const forgets = (...sides: (keyof typeof SIDES)[]): Mistake => ({
  does: `forgets the ${sides.join(' and the ')} side`,
  edits: sides.map((side) => [SIDES[side], 'Infinity']),
  diagnosis: `${sides.join('-and-')}-side`,
});

export default defineMistakes({
  mistakes: [
    { does: 'skips a parallel side', edits: [[PARALLEL, '']], diagnosis: 'parallel-kept', fine: true },
    { does: 'has no parallel case', edits: [['p === 0', 'false']], diagnosis: 'parallel', fine: true },
    { does: 'rejects every parallel segment', edits: [[PARALLEL, 'return null;']], diagnosis: 'parallel', fine: true },
    { does: 'rejects a segment along the border', edits: [['q < 0', 'q <= 0']], diagnosis: 'border-lost', fine: true },
    {
      does: 'divides 0 by 0 on the border',
      edits: [
        ['p === 0', 'p === 0 && q !== 0'],
        [RESULT, 'enter > leave ? null : [enter, leave]'],
      ],
      diagnosis: 'zero-by-zero',
      fine: true,
    },
    {
      does: 'rejects an interval of one t',
      edits: [['enter <= leave', 'enter < leave']],
      diagnosis: 'touch-lost',
      fine: true,
    },
    { does: 'swaps entering and leaving', edits: [['p < 0', 'p > 0']], diagnosis: 'enter-and-leave' },
    {
      does: 'swaps min and max',
      edits: [
        ['Math.max(enter', 'Math.min(enter'],
        ['Math.min(leave', 'Math.max(leave'],
      ],
      diagnosis: 'never-narrows',
    },
    {
      does: 'returns [leave, enter]',
      edits: [['? [enter, leave]', '? [leave, enter]']],
      diagnosis: 'reversed',
      alsoTrue: ['direction-lost'],
    },
    { does: 'has no test for an empty interval', edits: [[RESULT, '[enter, leave]']], diagnosis: 'empty-interval' },
    {
      does: 'does not hold t to [0, 1]',
      edits: [
        ['enter = 0', 'enter = -Infinity'],
        ['leave = 1', 'leave = Infinity'],
      ],
      diagnosis: 'whole-line',
    },
    { does: 'does not hold t below 1', edits: [['leave = 1', 'leave = Infinity']], diagnosis: 'whole-line' },
    {
      does: 'computes the second end from the clipped first',
      edits: [[ENDS, 'a = pointAt(a, b, enter); return [a, pointAt(a, b, leave)];']],
      diagnosis: 'from-clipped-end',
    },
    {
      does: 'adds the old extent to the clipped first end',
      edits: [['pointAt(a, b, leave)', 'pointAt(a, b, enter + leave)']],
      diagnosis: 'from-clipped-end',
    },
    {
      does: 'computes the first end from the clipped second',
      edits: [[ENDS, 'b = pointAt(a, b, leave); return [pointAt(a, b, enter), b];']],
      diagnosis: 'from-clipped-end',
    },
    { does: 'takes a null interval apart', edits: [['if (!interval) return null;', '']], diagnosis: 'null-interval' },
    {
      does: 'steps along y by the extent in x',
      edits: [['t * (b.y - a.y)', 't * (b.x - a.x)']],
      diagnosis: 'off-the-line',
    },
    {
      does: 'rounds the ends',
      edits: [['a.x + t * (b.x - a.x)', 'Math.round(a.x + t * (b.x - a.x))']],
      diagnosis: 'rounded',
    },
    {
      does: 'clamps the ends',
      edits: [
        [
          ENDS,
          'return [a, b].map(({ x, y }) => ({ x: Math.min(Math.max(x, window.xMin), window.xMax), y: Math.min(Math.max(y, window.yMin), window.yMax) }));',
        ],
      ],
      diagnosis: 'clamped',
    },
    {
      does: 'sorts the ends by x',
      edits: [['const interval =', 'if (a.x > b.x) [a, b] = [b, a];\nconst interval =']],
      diagnosis: 'direction-lost',
      fine: true,
    },
    {
      does: 'gives every p the wrong sign',
      edits: [
        ['dx = b.x - a.x', 'dx = a.x - b.x'],
        ['dy = b.y - a.y', 'dy = a.y - b.y'],
      ],
      diagnosis: 'sign-of-p',
    },
    {
      does: 'drops the signs of the extents',
      edits: [
        ['dx = b.x - a.x', 'dx = Math.abs(b.x - a.x)'],
        ['dy = b.y - a.y', 'dy = Math.abs(b.y - a.y)'],
      ],
      diagnosis: 'negative-extent',
    },
    { does: 'gives one q the wrong sign', edits: [[SIDES.left, 'window.xMin - a.x']], diagnosis: 'even-inside' },
    {
      does: 'measures the second end from b',
      edits: [['pointAt(a, b, leave)', 'pointAt(b, a, leave)']],
      diagnosis: 'after-the-interval',
    },
    { does: 'takes xMax for yMax', edits: [[SIDES.top, 'window.xMax - a.y']], diagnosis: 'wrong-bound' },
    { does: 'takes yMin for xMin', edits: [[SIDES.left, 'a.x - window.yMin']], diagnosis: 'wrong-bound' },
    {
      does: 'lets a later entry replace a greater one',
      edits: [['Math.max(enter, q / p)', 'q < 0 ? q / p : enter']],
      diagnosis: 'wrong-crossing',
    },
    {
      does: 'keeps the first exit that it finds',
      edits: [['else leave =', 'else if (leave === 1) leave =']],
      diagnosis: 'wrong-crossing',
    },
    forgets('left'),
    forgets('right'),
    forgets('bottom'),
    forgets('top'),
    forgets('left', 'right'),
    forgets('bottom', 'top'),
    { does: 'rejects every segment of no length', edits: [forPoint('null')], diagnosis: 'point-lost', fine: true },
    { does: 'keeps every segment of no length', edits: [forPoint('[0, 1]')], diagnosis: 'point-kept', fine: true },
    {
      does: 'gives [0, 0] for a point',
      edits: [['leave = 1', 'leave = dx || dy ? 1 : 0']],
      diagnosis: 'point-interval',
      fine: true,
    },
  ],
  equivalents: [{ because: 'p = 0 has been dealt with.', mutants: ['clipInterval: p < 0 → p <= 0'] }],
});
