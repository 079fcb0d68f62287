import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const SORT = '.sort((a, b) => a - b)';
const END = 'firstPixelFrom(crossings[i + 1])';
const START = 'firstPixelFrom(crossings[i])';
const PAIRS = 'for (let i = 0; i < crossings.length; i += 2) {';
const CROSSINGS = 'active.map((edge) => crossingAt(edge, y + 0.5))';
const ownsUpperEnd: Edit = [
  'endRow: firstPixelFrom(high.y)',
  'endRow: low.y === high.y ? -Infinity : Math.floor(high.y + 0.5)',
];
const disownsLowerEnd: Edit = ['firstRow: firstPixelFrom(low.y)', 'firstRow: Math.floor(low.y + 0.5)'];
const readsPartner: Edit = [END, 'firstPixelFrom(crossings[i + 1].valueOf())'];
const first = (code: string): Edit => ['const waiting =', `${code}\nconst waiting =`];

export default defineMistakes({
  mistakes: [
    { does: 'sorts without a comparator', edits: [[SORT, '.sort()']], diagnosis: 'text-sort' },
    { does: 'does not sort', edits: [[SORT, '']], diagnosis: 'empty-rows' },
    {
      does: 'sorts edges only when one is added',
      edits: [
        [SORT, ''],
        [
          'active.push(waiting[next++]);',
          '{ active.push(waiting[next++]); active = active.filter((edge) => y < edge.endRow).sort((a, b) => crossingAt(a, y + 0.5) - crossingAt(b, y + 0.5)); }',
        ],
      ],
      diagnosis: 'self-crossing',
    },
    { does: 'counts a vertex on a scanline twice', edits: [ownsUpperEnd], diagnosis: 'vertex-count', fine: true },
    { does: 'never counts a vertex on a scanline', edits: [disownsLowerEnd], diagnosis: 'vertex-count', fine: true },
    {
      does: 'takes the ends of a horizontal edge as crossings',
      edits: [
        [
          CROSSINGS,
          `${CROSSINGS}.concat(waiting.filter(({ low, high }) => low.y === high.y && low.y === y + 0.5).map(({ low }) => low.x))`,
        ],
      ],
      diagnosis: 'horizontal-edges',
      fine: true,
    },
    {
      does: 'draws horizontal edges as well',
      edits: [
        first(
          'for (const { low, high } of edgeTable(vertices)) if (low.y === high.y) for (let x = firstPixelFrom(Math.min(low.x, high.x)); x + 0.5 < Math.max(low.x, high.x); x++) plot(x, Math.floor(low.y));',
        ),
      ],
      diagnosis: 'horizontal-edges',
      alsoTrue: ['plotted-twice'],
    },
    {
      does: 'fills from the first crossing to the last',
      edits: [
        [END, 'firstPixelFrom(crossings.at(-1))'],
        ['i += 2', 'i += 99'],
      ],
      diagnosis: 'one-span',
    },
    { does: 'fills the first span only', edits: [['i += 2', 'i += 99']], diagnosis: 'one-span' },
    {
      does: 'pairs the crossings as they come',
      edits: [
        [SORT, ''],
        [
          PAIRS,
          `${PAIRS} if (crossings[i] > crossings[i + 1]) crossings.splice(i, 2, crossings[i + 1], crossings[i]);`,
        ],
      ],
      diagnosis: 'convex-only',
      alsoTrue: ['plotted-twice'],
    },
    {
      does: 'has no closing edge',
      edits: [['vertices.map((from', 'vertices.slice(0, -1).map((from']],
      diagnosis: 'closing-edge',
    },
    {
      does: 'has no closing edge, and throws on the odd crossing',
      edits: [['vertices.map((from', 'vertices.slice(0, -1).map((from'], readsPartner],
      diagnosis: 'closing-edge',
    },
    {
      does: 'counts a vertex twice, and throws on the odd crossing',
      edits: [ownsUpperEnd, readsPartner],
      diagnosis: 'vertex-count',
      fine: true,
    },
    { does: 'samples corners', from: 'alternative', edits: [['x + 0.5, y + 0.5', 'x, y']], diagnosis: 'half-pixel' },
    { does: 'puts scanlines at whole y', from: 'alternative', edits: [['y + 0.5', 'y']], diagnosis: 'half-pixel' },
    { does: 'loses the last row', edits: [['y < endRow', 'y < endRow - 1']], diagnosis: 'last-row' },
    {
      does: 'rounds the lowest y up',
      from: 'alternative',
      edits: [['Math.floor(Math.min(...ys))', 'Math.ceil(Math.min(...ys))']],
      diagnosis: 'first-row',
      alsoTrue: ['edges-excluded'],
    },
    {
      does: 'includes the right edge',
      edits: [[END, 'Math.floor(crossings[i + 1] + 0.5)']],
      diagnosis: 'edges-included',
      alsoTrue: ['plotted-twice'],
      fine: true,
    },
    {
      does: 'includes the top edge',
      from: 'alternative',
      edits: [['x + 0.5, y + 0.5)', 'x + 0.5, y + 0.5) || contains(vertices, x + 0.5 + 1e-6, y + 0.5 - 1e-9)']],
      diagnosis: 'edges-included',
      fine: true,
    },
    {
      does: 'leaves out the left edge',
      edits: [[START, 'Math.floor(crossings[i] + 0.5)']],
      diagnosis: 'edges-excluded',
      fine: true,
    },
    {
      does: 'takes the top edge for the bottom one',
      edits: [ownsUpperEnd, disownsLowerEnd],
      diagnosis: 'top-for-bottom',
      fine: true,
    },
    {
      does: 'takes right edges for left ones',
      from: 'alternative',
      edits: [['x < from.x', 'x <= from.x']],
      diagnosis: 'wrong-edges',
      fine: true,
    },
    {
      does: 'fills by the non-zero rule',
      from: 'alternative',
      edits: [
        ['crossings++', 'crossings += to.y > y ? 1 : -1'],
        ['crossings % 2 === 1', 'crossings !== 0'],
      ],
      diagnosis: 'non-zero',
    },
    {
      does: 'fills counterclockwise polygons only',
      from: 'alternative',
      edits: [['crossings++', 'crossings += to.y > y ? 1 : -1']],
      diagnosis: 'one-winding',
    },
    {
      does: 'starts at row 0',
      from: 'alternative',
      edits: [['Math.floor(Math.min(...ys))', 'Math.max(0, Math.floor(Math.min(...ys)))']],
      diagnosis: 'negative-coordinates',
    },
    {
      does: 'rounds the vertices',
      edits: [first('vertices = vertices.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));')],
      diagnosis: 'fractional-vertices',
    },
    {
      does: "starts each edge at its vertex's x",
      edits: [['(y - low.y)', '(y - 0.5 - firstPixelFrom(low.y))']],
      diagnosis: 'slanted-edges',
    },
    {
      does: 'takes edges as y = m x + b',
      from: 'alternative',
      edits: [['from.x + (y - from.y) / slope', '(y - (from.y - slope * from.x)) / slope']],
      diagnosis: 'vertical-edges',
    },
    {
      does: 'plots the pixel after each span',
      edits: [['x < end', 'x <= end']],
      diagnosis: 'span-too-long',
      alsoTrue: ['plotted-twice'],
    },
    {
      does: 'rounds spans inwards',
      edits: [
        [START, 'Math.ceil(crossings[i])'],
        [END, 'Math.floor(crossings[i + 1])'],
      ],
      diagnosis: 'span-too-short',
    },
    {
      does: 'plots each pixel twice',
      edits: [['plot(x, y);', '{ plot(x, y); plot(x, y); }']],
      diagnosis: 'plotted-twice',
      fine: true,
    },
  ],
  equivalents: [
    {
      because: 'Two edges start at the lowest vertex.',
      mutants: ['fillPolygon: waiting[0] → waiting[1]'],
    },
    {
      because: 'The further row has no active edge, and the further span no ends.',
      mutants: ['fillPolygon: y < endRow → y <= endRow', 'fillPolygon: i < crossings.length → i <= crossings.length'],
    },
    {
      because: 'A horizontal edge is never active, whichever end is taken as the lower.',
      mutants: ['edgeTable: from.y < to.y → from.y <= to.y'],
    },
  ],
});
