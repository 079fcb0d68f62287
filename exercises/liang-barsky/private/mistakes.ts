import { defineMistakes, edit, type Mistake, shortcut } from 'rastergrade/kit';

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
const IS_BESIDE = `Math.max(a.x, b.x) < w.xMin || Math.min(a.x, b.x) > w.xMax || Math.max(a.y, b.y) < w.yMin || Math.min(a.y, b.y) > w.yMax`;
const IS_WITHIN = '[a, b].every(({ x, y }) => x >= w.xMin && x <= w.xMax && y >= w.yMin && y <= w.yMax)';

export default defineMistakes({
  says: {
    'parallel-kept':
      'A horizontal or vertical segment is kept although it passes outside the window. What does your code do at a side with p = 0? If q < 0 there, the whole segment is beyond it.',
    parallel:
      'Horizontal or vertical segments go wrong. For them p is 0 at two sides, where only the sign of q matters, and the other two sides still count. What does your code do at such a side?',
    'border-lost':
      'A segment that lies on the border is rejected, but the border is inside. Where p is 0, only q < 0 is beyond the side. What does your code do when q is 0 too?',
    'zero-by-zero':
      'A segment that lies on a side’s line gives NaN. There p and q are both 0. Is one divided by the other?',
    'touch-lost':
      'A segment that meets the window in one point only is rejected. The border is inside, so that point is visible. Do you take an interval whose two ends are equal for an empty one?',
    'enter-and-leave':
      'Sloping segments come out empty, even those that are wholly inside. Are entering and leaving exchanged? A side with p < 0 is entered and raises the lower end, and one with p > 0 lowers the upper end.',
    'never-narrows':
      'Nothing is ever cut off: the interval stays as wide as it began, or grows. Do you keep the greatest t that enters, and the least t that leaves?',
    reversed: 'Your interval has its ends in reverse order. It should be [enter, leave], with the smaller t first.',
    'empty-interval':
      'Some segments that miss the window are kept. After all four sides, the interval may be empty, with enter greater than leave. Does that give null?',
    'whole-line':
      'The result can reach beyond the segment’s own ends, as if the endless line through a and b were clipped. Is t held within 0 and 1?',
    'from-clipped-end':
      'One end of the result is off, as if it were measured from the other new end. Both values of t belong to the segment as it was given. Is a or b overwritten while it is still needed?',
    'null-interval':
      'clipLine throws when nothing is visible. clipInterval gives null then. Is that tested before the interval is taken apart?',
    'off-the-line':
      'The ends of your result do not lie on the segment’s line. Is each worked out as a + t (b - a), with one and the same t for x and y?',
    rounded:
      'The new ends are rounded, where the exact values are wanted. Clipping works on real numbers, not on pixels.',
    clamped:
      'An end that is outside is moved to the nearest point of the window, which bends the segment. That is not clipping: the end must slide along the segment, so that both of its coordinates change.',
    'direction-lost':
      'At times your result runs from b to a. If you exchange or sort the ends, are they put back before you return?',
    'sign-of-p':
      'Your interval is that of a segment that runs from a the opposite way. Is each p positive where the segment moves outwards through its side?',
    'negative-extent':
      'Segments that run left or down go wrong. Which of two opposite sides is entered depends on the sign of dx or dy. Does your code keep that sign, and go by it?',
    'even-inside':
      'Even a segment that is wholly inside comes out wrong. Trace one by hand: all four q are positive, every q / p lies outside [0, 1], and so no side may change the interval.',
    'after-the-interval':
      'clipLine goes wrong on segments whose interval clipInterval finds. Does it give null only if the interval is null, and measure both points from a?',
    'wrong-bound':
      'Your results are those of a window with one side at a bound of the other axis. Check each q: an x goes with xMin and xMax, and a y with yMin and yMax.',
    'wrong-crossing':
      'An end is at times cut at the wrong side, or not at all, and stays outside. Is each new t compared with the best so far, so that you keep the greatest that enters and the least that leaves?',
    'left-side':
      'Segments go wrong where they reach beyond the left side. Is that side tried at all, and do its p and q have the right signs and bound?',
    'right-side':
      'Segments go wrong where they reach beyond the right side. Is that side tried at all, and do its p and q have the right signs and bound?',
    'bottom-side':
      'Segments go wrong where they reach beyond the bottom side. Is that side tried at all, and do its p and q have the right signs and bound?',
    'top-side':
      'Segments go wrong where they reach beyond the top side. Is that side tried at all, and do its p and q have the right signs and bound?',
    'left-and-right-side':
      'Segments go wrong where they reach beyond the left or the right side. Are both tried, and do their p and q have the right signs and bound?',
    'bottom-and-top-side':
      'Segments go wrong where they reach beyond the bottom or the top side. Are both tried, and do their p and q have the right signs and bound?',
    'point-lost':
      'A segment whose ends are the same point is rejected, even in the window. It is visible wherever that point is.',
    'point-kept':
      'A segment whose ends are the same point is kept, even outside the window. It is visible only where that point is.',
    'point-interval':
      'A segment of no length in the window gets another interval than [0, 1]. Every t from 0 to 1 gives its one point, so all of them are visible.',
    'wrong-q':
      'Your intervals are those of a wrong q at one side. Is each q measured from a, along that side’s own axis, and positive when a is inside?',
    'wrong-p':
      'Your intervals are those of a wrong p at some side. Is each p the extent along that side’s own axis, with opposite signs for opposite sides?',
    'ratio-inverted': 'The t of each crossing is the inverse of the right one. Is q divided by p, or p by q?',
    'one-end-stuck':
      'One end of the interval never moves inwards. Do you keep the greatest t that enters, and the least that leaves?',
    'never-cuts':
      'Segments are kept whole or not at all, and none is ever cut. That is not Liang-Barsky, which narrows the interval of t at each side.',
  },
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
    edit('rejects an interval of one t', 'touch-lost', 'enter <= leave', 'enter < leave', { fine: true }),
    { does: 'swaps entering and leaving', edits: [['p < 0', 'p > 0']], diagnosis: 'enter-and-leave' },
    {
      does: 'swaps min and max',
      edits: [
        ['Math.max(enter', 'Math.min(enter'],
        ['Math.min(leave', 'Math.max(leave'],
      ],
      diagnosis: 'never-narrows',
    },
    edit('returns [leave, enter]', 'reversed', '? [enter, leave]', '? [leave, enter]'),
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
    edit('steps along y by the extent in x', 'off-the-line', 't * (b.y - a.y)', 't * (b.x - a.x)'),
    edit('rounds the ends', 'rounded', 'a.x + t * (b.x - a.x)', 'Math.round(a.x + t * (b.x - a.x))'),
    {
      does: 'clamps the ends',
      edits: [
        [
          ENDS,
          'return [a, b].map(({ x, y }) => ({ x: Math.min(Math.max(x, window.xMin), window.xMax), y: Math.min(Math.max(y, window.yMin), window.yMax) }));',
        ],
      ],
      diagnosis: 'clamped',
      withoutMethod: true,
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
    edit('measures the second end from b', 'after-the-interval', 'pointAt(a, b, leave)', 'pointAt(b, a, leave)'),
    edit('takes xMax for yMax', 'wrong-bound', SIDES.top, 'window.xMax - a.y'),
    { does: 'takes yMin for xMin', edits: [[SIDES.left, 'a.x - window.yMin']], diagnosis: 'wrong-bound' },
    {
      does: 'lets a later entry replace a greater one',
      edits: [['Math.max(enter, q / p)', 'q < 0 ? q / p : enter']],
      diagnosis: 'wrong-crossing',
    },
    edit('keeps the first exit that it finds', 'wrong-crossing', 'else leave =', 'else if (leave === 1) leave ='),
    forgets('left'),
    forgets('right'),
    forgets('bottom'),
    forgets('top'),
    forgets('left', 'right'),
    forgets('bottom', 'top'),
    { does: 'rejects every segment of no length', edits: [forPoint('null')], diagnosis: 'point-lost', fine: true },
    { does: 'keeps every segment of no length', edits: [forPoint('[0, 1]')], diagnosis: 'point-kept', fine: true },
    edit('gives [0, 0] for a point', 'point-interval', 'leave = 1', 'leave = dx || dy ? 1 : 0', { fine: true }),
    edit('takes yMax for xMax', 'wrong-bound', SIDES.right, 'window.yMax - a.x'),
    edit('takes xMin for yMin', 'wrong-bound', SIDES.bottom, 'a.y - window.xMin'),
    edit('takes a.x for a.y at the top', 'wrong-q', SIDES.top, 'window.yMax - a.x'),
    edit('takes a.x for a.y at the bottom', 'wrong-q', SIDES.bottom, 'a.x - window.yMin'),
    edit('measures the right side from b', 'wrong-q', SIDES.right, 'window.xMax - b.x'),
    edit('gives the top q the wrong sign', 'wrong-q', SIDES.top, 'a.y - window.yMax'),
    edit('gives the right q the wrong sign', 'wrong-q', SIDES.right, 'a.x - window.xMax'),
    edit('gives the bottom q the wrong sign', 'wrong-q', SIDES.bottom, 'window.yMin - a.y'),
    edit('forgets the minus of the bottom p', 'wrong-p', 'p: -dy', 'p: dy'),
    edit('forgets the minus of the left p', 'wrong-p', 'p: -dx', 'p: dx'),
    edit('takes dx for the top p', 'wrong-p', 'p: dy', 'p: dx'),
    edit('takes dy the wrong way round', 'wrong-p', 'dy = b.y - a.y', 'dy = a.y - b.y'),
    {
      does: 'divides p by q',
      edits: ['enter', 'leave'].map((end) => [`${end}, q / p`, `${end}, p / q`]),
      diagnosis: 'ratio-inverted',
    },
    edit(
      'always enters at the left and bottom',
      'negative-extent',
      'p < 0',
      '[0, 2].some((i) => sides[i].q === q && sides[i].p === p)',
    ),
    edit('lets a later exit replace a lesser one', 'wrong-crossing', 'Math.min(leave, q / p)', 'q < p ? q / p : leave'),
    edit('takes the greatest exit', 'one-end-stuck', 'Math.min(leave', 'Math.max(leave'),
    edit('takes the least entry', 'one-end-stuck', 'Math.max(enter', 'Math.min(enter'),
    edit('does not hold t above 0', 'whole-line', 'enter = 0', 'enter = -Infinity'),
    edit('stops at a parallel side', 'parallel', PARALLEL, `${PARALLEL} break;`),
    edit(
      'scales b instead of the extent',
      'off-the-line',
      't * (b.x - a.x), y: a.y + t * (b.y - a.y)',
      't * b.x, y: a.y + t * b.y',
    ),
    edit('starts y from a.x', 'off-the-line', 'y: a.y + t', 'y: a.x + t'),
    edit(
      'takes dx for the y of the first end',
      'off-the-line',
      '[pointAt(a, b, enter)',
      '[{ ...pointAt(a, b, enter), y: a.y + enter * (b.x - a.x) }',
    ),
    edit(
      'takes the entry for the y of the second end',
      'off-the-line',
      'pointAt(a, b, leave)',
      '{ ...pointAt(a, b, leave), y: pointAt(a, b, enter).y }',
    ),
    edit('takes a t of 0 for no interval', 'after-the-interval', '(!interval)', '(!interval?.[0])'),
    edit('compares each entry with 0', 'wrong-crossing', 'Math.max(enter', 'Math.max(0'),
    edit('compares each exit with 1', 'wrong-crossing', 'Math.min(leave', 'Math.min(1'),
    shortcut(
      'keeps all of t unless both ends are beyond one side',
      'never-cuts',
      'clipInterval(a, b, w)',
      `return ${IS_BESIDE} ? null : [0, 1];`,
    ),
    shortcut(
      'keeps the segment unless both ends are beyond one side',
      'never-cuts',
      'clipLine(a, b, w)',
      `return ${IS_BESIDE} ? null : [a, b];`,
    ),
    shortcut(
      'keeps all of t only if both ends are inside',
      'never-cuts',
      'clipInterval(a, b, w)',
      `return ${IS_WITHIN} ? [0, 1] : null;`,
    ),
    shortcut(
      'keeps the segment only if both ends are inside',
      'never-cuts',
      'clipLine(a, b, w)',
      `return ${IS_WITHIN} ? [a, b] : null;`,
    ),
  ],
  equivalents: [{ because: 'p = 0 has been dealt with.', mutants: ['clipInterval: p < 0 → p <= 0'] }],
  otherMethods: [
    {
      does: 'moves the ends from side to side',
      note: 'method',
      edits: [
        [
          'const interval = clipInterval(a, b, window);',
          `const { xMin, yMin, xMax, yMax } = window;
          const code = (p) => (p.y > yMax) * 8 + (p.y < yMin) * 4 + (p.x > xMax) * 2 + (p.x < xMin);
          const atX = (x) => ({ x, y: a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x) });
          const atY = (y) => ({ x: a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y), y });
          const cut = (c) => (c & 12 ? atY(c & 8 ? yMax : yMin) : atX(c & 2 ? xMax : xMin));
          while (code(a) | code(b)) {
            if (code(a) & code(b)) return null;
            if (code(a)) a = cut(code(a));
            else b = cut(code(b));
          }
          return [a, b];`,
        ],
      ],
    },
  ],
});
