import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const TEST = 'depth < depths[index]';
const STORE = 'depths[index] = depth;';
const DEPTH = 'depthAt(vertices, x + 0.5, y + 0.5)';
const INDEX = 'y * width + x';
const MIX = 'u * a.z + v * b.z + (1 - u - v) * c.z';
const clearedTo = (value: string): Edit => ['.fill(Infinity)', `.fill(${value})`];
const reversed: Edit = [TEST, 'depth > depths[index]'];

export default defineMistakes({
  mistakes: [
    {
      does: 'averages the depths',
      from: 'alternative',
      edits: [[MIX, '(a.z + b.z + c.z) / 3']],
      diagnosis: 'one-depth',
    },
    {
      does: 'adds the half inside depthAt',
      edits: [
        [DEPTH, 'depthAt(vertices, x, y)'],
        ['(x - a.x) + normal.y * (y - a.y)', '(x + 0.5 - a.x) + normal.y * (y + 0.5 - a.y)'],
      ],
      diagnosis: 'depth-shifted',
    },
    { does: 'negates the depth', from: 'alternative', edits: [[MIX, `-(${MIX})`]], diagnosis: 'negated' },
    { does: 'tilts the plane the wrong way', edits: [['return a.z -', 'return a.z +']], diagnosis: 'slope-sign' },
    {
      does: 'pairs weights and vertices wrongly',
      from: 'alternative',
      edits: [[MIX, 'u * b.z + v * c.z + (1 - u - v) * a.z']],
      diagnosis: 'weights-permuted',
    },
    {
      does: 'rounds the depth',
      from: 'alternative',
      edits: [[MIX, `Number((${MIX}).toFixed(4))`]],
      diagnosis: 'rounded',
    },
    {
      does: 'takes unsigned weights',
      from: 'alternative',
      edits: [[MIX, 'Math.abs(u) * a.z + Math.abs(v) * b.z + Math.abs(1 - u - v) * c.z']],
      diagnosis: 'inside-only',
    },
    { does: 'divides by an unsigned area', edits: [['/ normal.z', '/ Math.abs(normal.z)']], diagnosis: 'one-winding' },
    {
      does: 'has one array for all rows',
      edits: [
        [INDEX, 'x'],
        ['return depths;', 'return depths.map((_, i) => depths[i % width]);'],
      ],
      diagnosis: 'one-row',
    },
    {
      does: 'starts at the second triangle',
      edits: [['of triangles', 'of triangles.slice(1)']],
      diagnosis: 'first-lost',
    },
    { does: 'stops a triangle short', edits: [['of triangles', 'of triangles.slice(0, -1)']], diagnosis: 'last-lost' },
    { does: 'has no depth test', edits: [[TEST, 'true']], diagnosis: 'no-test' },
    {
      does: 'plots whether or not the test passes',
      edits: [[`if (${TEST})`, `plot(x, y, color); if (${TEST})`]],
      diagnosis: 'no-test',
    },
    { does: 'reverses the test', edits: [reversed], diagnosis: 'nothing-passes' },
    {
      does: 'reverses the test and the clear value',
      edits: [reversed, clearedTo('-Infinity')],
      diagnosis: 'test-reversed',
    },
    { does: 'lets equal depths pass', edits: [[TEST, 'depth <= depths[index]']], diagnosis: 'later-tie', fine: true },
    {
      does: 'sorts the triangles front to back first',
      edits: [
        [
          'of triangles)',
          'of triangles.sort((s, t) => Math.min(...s.vertices.map((v) => v.z)) - Math.min(...t.vertices.map((v) => v.z))))',
        ],
      ],
      diagnosis: 'later-tie',
      fine: true,
    },
    { does: 'stores no depth', edits: [[STORE, '']], diagnosis: 'not-stored' },
    {
      does: 'goes through the triangles backwards, and stores no depth',
      edits: [
        [STORE, ''],
        ['of triangles)', 'of triangles.reverse())'],
      ],
      diagnosis: 'not-stored',
    },
    { does: 'draws only on empty pixels', edits: [[TEST, 'depths[index] === Infinity']], diagnosis: 'first-wins' },
    { does: 'clears to 0', edits: [clearedTo('0')], diagnosis: 'nothing-passes' },
    { does: 'clears to 1', edits: [clearedTo('1')], diagnosis: 'clear-value' },
    {
      does: 'clears to the largest number',
      edits: [clearedTo('Number.MAX_VALUE')],
      diagnosis: 'clear-value',
      fine: true,
    },
    {
      does: 'keeps the buffer between calls',
      edits: [
        [
          'new Float64Array(width * height).fill(Infinity)',
          '(kept[width * height] ??= new Float64Array(width * height).fill(Infinity))',
        ],
        ['export type Triangle', 'const kept = {};\nexport type Triangle'],
      ],
      diagnosis: 'stale-buffer',
    },
    { does: 'takes one depth for a triangle', edits: [[DEPTH, 'vertices[0].z']], diagnosis: 'one-depth' },
    { does: 'takes the depth at the corner', edits: [[DEPTH, 'depthAt(vertices, x, y)']], diagnosis: 'half-pixel' },
    { does: 'swaps width and height', edits: [[INDEX, 'y * height + x']], diagnosis: 'width-for-height' },
    { does: 'swaps x and y', edits: [[INDEX, 'x * width + y']], diagnosis: 'x-for-y' },
    { does: 'stores columns', edits: [[INDEX, 'x * height + y']], diagnosis: 'by-columns' },
    { does: 'stores the top row first', edits: [[INDEX, '(height - 1 - y) * width + x']], diagnosis: 'upside-down' },
    { does: 'drops negative depths', edits: [[TEST, `depth >= 0 && ${TEST}`]], diagnosis: 'negative-depth' },
    {
      does: 'paints a background',
      from: 'alternative',
      edits: [['if (nearest) plot(x, y, nearest.color)', 'plot(x, y, nearest?.color ?? [0, 0, 0])']],
      diagnosis: 'background',
      fine: true,
    },
    {
      does: 'leaves empty entries unset',
      edits: [
        ['new Float64Array(width * height).fill(Infinity)', 'new Array(width * height)'],
        [TEST, '!(depth >= depths[index])'],
      ],
      diagnosis: 'not-flat',
      fine: true,
    },
    { does: 'returns nothing', edits: [['return depths;', '']], diagnosis: 'no-return' },
  ],
});
