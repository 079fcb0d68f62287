import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const SHARE = '(x + 0.5 - start.x) / (end.x - start.x)';
const SIDE = '(high.x - low.x) * (middle.y - low.y) > (high.y - low.y) * (middle.x - low.x)';
const FIRST = 'Math.ceil(coordinate - 0.5)';
const FILL = 'fillTrapezoid(trapezoid, plot);';
const topIncluded: Edit = ['y < firstPixelFrom(top)', 'bottom < top && y + 0.5 <= top'];

export default defineMistakes({
  mistakes: [
    {
      does: 'samples corners',
      edits: [
        [FIRST, 'Math.ceil(coordinate)'],
        ['left, y + 0.5', 'left, y'],
        ['right, y + 0.5', 'right, y'],
        ['x + 0.5 -', 'x -'],
      ],
      diagnosis: 'half-pixel',
      alsoTrue: ['color-half-pixel'],
    },
    {
      does: 'takes the edges to end at the corners',
      edits: [
        [
          '  for (let y =',
          '[left, right] = [left, right].map(([p, q]) => [{ ...p, y: bottom }, { ...q, y: top }]); for (let y =',
        ],
      ],
      diagnosis: 'long-edges',
    },
    {
      does: 'starts at row 0 or above',
      edits: [['y = firstPixelFrom(bottom)', 'y = Math.max(0, firstPixelFrom(bottom))']],
      diagnosis: 'negative-coordinates',
    },
    { does: 'loses the last row', edits: [['firstPixelFrom(top)', 'firstPixelFrom(top) - 1']], diagnosis: 'row-lost' },
    {
      does: 'takes no first step to the centres',
      from: 'alternative',
      edits: [['walker(left, first), walker(right, first)', 'walker(left, bottom), walker(right, bottom)']],
      diagnosis: 'slanted-edges',
      alsoTrue: ['color-half-pixel'],
    },
    {
      does: 'plots the pixel after each span',
      edits: [['x < firstPixelFrom', 'x <= firstPixelFrom']],
      diagnosis: 'span-too-long',
    },
    {
      does: 'rounds the end of a span down',
      edits: [['firstPixelFrom(end.x)', 'Math.floor(end.x)']],
      diagnosis: 'span-too-short',
    },
    {
      does: 'includes the top',
      edits: [topIncluded],
      diagnosis: 'edges-included',
      alsoTrue: ['plotted-twice'],
      fine: true,
    },
    {
      does: 'leaves out the left edge',
      edits: [['firstPixelFrom(start.x)', 'Math.round(start.x)']],
      diagnosis: 'edges-excluded',
      fine: true,
    },
    {
      does: 'takes the top for the bottom',
      edits: [topIncluded, ['firstPixelFrom(bottom)', 'Math.round(bottom)']],
      diagnosis: 'top-for-bottom',
      fine: true,
    },
    { does: 'rounds halves up', edits: [[FIRST, 'Math.round(coordinate)']], diagnosis: 'wrong-edges', fine: true },
    { does: "takes the colour at the pixel's left side", edits: [['x + 0.5 -', 'x -']], diagnosis: 'color-half-pixel' },
    {
      does: 'blends from the first pixel to the last',
      edits: [[SHARE, '(x - firstPixelFrom(start.x)) / (firstPixelFrom(end.x) - 1 - firstPixelFrom(start.x))']],
      diagnosis: 'span-start',
      alsoTrue: ['not-a-number'],
    },
    {
      does: "starts a span with the edge's colour",
      from: 'alternative',
      edits: [['(x - l.now[0])', 'Math.floor(x - l.now[0])']],
      diagnosis: 'span-start',
    },
    {
      does: 'blends from right to left',
      edits: [['start.color, end.color', 'end.color, start.color']],
      diagnosis: 'span-reversed',
    },
    { does: 'gives a row one colour', edits: [[SHARE, '0']], diagnosis: 'one-direction' },
    {
      does: 'gives an edge one colour',
      edits: [['mix(low.color, high.color, risen / height)', 'low.color']],
      diagnosis: 'one-direction',
    },
    {
      does: "spreads an edge's colours over the trapezoid",
      edits: [
        [
          '    for (let x =',
          'for (const [at, [p, q]] of [[start, left], [end, right]]) at.color = mix(p.color, q.color, (y + 0.5 - bottom) / (top - bottom)); for (let x =',
        ],
      ],
      diagnosis: 'edge-colors',
    },
    {
      does: 'gives up on a level edge',
      edits: [['  const long', 'if (low.y === middle.y) return []; const long']],
      diagnosis: 'flat-triangles',
      fine: true,
    },
    {
      does: 'finds the side from the slope of a level edge',
      edits: [[SIDE, '(middle.x - low.x) / (middle.y - low.y || 1) < (high.x - low.x) / (high.y - low.y)']],
      diagnosis: 'flat-triangles',
      fine: true,
    },
    { does: 'finds the side from the lowest vertex', edits: [[SIDE, 'middle.x < low.x']], diagnosis: 'sides-swapped' },
    {
      does: 'finds the side from the highest vertex',
      from: 'alternative',
      edits: [['b.x < cut.x', 'b.x < c.x']],
      diagnosis: 'sides-swapped',
    },
    { does: 'always puts the long edge on the left', edits: [[SIDE, 'false']], diagnosis: 'sides-swapped' },
    {
      does: 'gives an edge from the top down',
      edits: [['Edge = [low, high]', 'Edge = [high, low]']],
      diagnosis: 'edge-downwards',
    },
    {
      does: "gives the cut the middle vertex's colour",
      from: 'alternative',
      edits: [['color: color as Rgb', 'color: b.color']],
      diagnosis: 'cut-color',
    },
    { does: 'does not sort', edits: [['.sort((p, q) => p.y - q.y)', '']], diagnosis: 'unsorted' },
    {
      does: 'sorts with two swaps',
      from: 'alternative',
      edits: [['if (a.y > b.y) [a, b] = [b, a];\n  const', 'const']],
      diagnosis: 'unsorted',
    },
    { does: 'returns the lower part only', edits: [[', beside([middle, high])', '']], diagnosis: 'one-part' },
    { does: 'fills the first part only', edits: [[FILL, `return ${FILL}`]], diagnosis: 'one-part' },
    {
      does: 'sorts positions without their colours',
      edits: [
        [
          'of splitTriangle(a, b, c)',
          'of splitTriangle(...[a, b, c].sort((p, q) => p.y - q.y).map((p, i) => ({ ...p, color: [a, b, c][i].color })))',
        ],
      ],
      diagnosis: 'colors-permuted',
    },
    { does: 'fills each part twice', edits: [[FILL, `{ ${FILL} ${FILL} }`]], diagnosis: 'plotted-twice', fine: true },
  ],
  equivalents: [
    {
      because: 'They are equal only for a triangle of zero area, whose parts have no width.',
      mutants: [
        'splitTriangle: … low.x) * (middle.y - low.y) > (high.y - low.y) * (middle.x… → … low.x) * (middle.y - low.y) >= (high.y - low.y) * (middle.…',
      ],
    },
  ],
});
