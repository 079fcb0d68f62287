import { defineMistakes } from 'rastergrade/kit';

const FIRST_CUT = 'let part = clip(polygon, (p) => p.x - x);';
const TRIANGLE = 'return coverage([a, b, c], x, y);';
const CENTRE = 'x + (column + 0.5) / n, y + (row + 0.5) / n';
const MIX = '(topShare * top[channel] + bottomShare * bottom[channel]) / alpha';
const TWICE_AREA = '(b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)';
const COUNTS_SAMPLES = `return supersample((u, v) => {
  const sides = polygon.map((p, i) => Math.sign(((q) => (q.x - p.x) * (v - p.y) - (q.y - p.y) * (u - p.x))(polygon.at(i - 1))));
  return [sides.every((side) => side !== 0 && side === sides[0]) ? 1 : 0, 0, 0];
}, x, y, 8)[0];`;

export default defineMistakes({
  mistakes: [
    {
      does: 'centres the pixel on (x, y)',
      edits: [[FIRST_CUT, `x -= 0.5; y -= 0.5; ${FIRST_CUT}`]],
      diagnosis: 'centred',
      alsoTrue: ['line-centred'],
    },
    {
      does: 'centres the pixel on (x, y) for lines only',
      edits: [['half)], x, y)', 'half)], x - 0.5, y - 0.5)']],
      diagnosis: 'line-centred',
    },
    {
      does: 'does not halve the shoelace sum',
      edits: [['Math.abs(twice) / 2', 'Math.abs(twice)']],
      diagnosis: 'doubled',
      alsoTrue: ['line-doubled'],
    },
    {
      does: 'does not halve the shoelace sum for lines only',
      edits: [['return coverage([beside', 'return 2 * coverage([beside']],
      diagnosis: 'line-doubled',
    },
    { does: 'makes three cuts', edits: [['part = clip(part, (p) => y + 1 - p.y);', '']], diagnosis: 'one-side-open' },
    { does: 'keeps the sign of the area', edits: [['Math.abs(twice)', 'twice']], diagnosis: 'signed', fine: true },
    {
      does: 'takes only anticlockwise triangles',
      edits: [['Math.abs(twice)', 'Math.max(twice, 0)']],
      diagnosis: 'anticlockwise-only',
      fine: true,
    },
    {
      does: 'counts 8 x 8 samples',
      edits: [[FIRST_CUT, COUNTS_SAMPLES + FIRST_CUT]],
      diagnosis: 'sampled',
      alsoTrue: ['line-sampled'],
    },
    {
      does: 'turns a pixel of a line on or off',
      edits: [
        ['return coverage([beside', 'return Math.round(coverage([beside'],
        ['half)], x, y)', 'half)], x, y))'],
      ],
      diagnosis: 'line-sampled',
    },
    {
      does: 'finds every point inside a flat triangle',
      edits: [[TRIANGLE, `if (${TWICE_AREA} === 0) return 1; ${TRIANGLE}`]],
      diagnosis: 'flat-covers',
      fine: true,
    },
    { does: 'goes the whole width to each side', edits: [['width / 2', 'width']], diagnosis: 'too-wide' },
    {
      does: 'does not normalise the normal',
      edits: [['(a.y - b.y) / length, y: (b.x - a.x) / length', 'a.y - b.y, y: b.x - a.x']],
      diagnosis: 'not-normalised',
    },
    { does: 'drops the sign in the normal', edits: [['(a.y - b.y)', '(b.y - a.y)']], diagnosis: 'not-perpendicular' },
    {
      does: 'gives the line square caps',
      edits: [
        [
          'const half = width / 2;',
          `const half = width / 2;
          a = { x: a.x - half * normal.y, y: a.y + half * normal.x };
          b = { x: b.x + half * normal.y, y: b.y - half * normal.x };`,
        ],
      ],
      diagnosis: 'long-ends',
      fine: true,
    },
    {
      does: 'samples the corners of the cells',
      edits: [[CENTRE, 'x + column / n, y + row / n']],
      diagnosis: 'cell-corners',
    },
    {
      does: 'divides the pixel into n + 1 strips',
      edits: [[CENTRE, 'x + (column + 1) / (n + 1), y + (row + 1) / (n + 1)']],
      diagnosis: 'spacing',
    },
    {
      does: 'samples around (x, y)',
      edits: [[CENTRE, 'x - 0.5 + (column + 0.5) / n, y - 0.5 + (row + 0.5) / n']],
      diagnosis: 'samples-centred',
    },
    { does: 'uses one index for both axes', edits: [['(column + 0.5)', '(row + 0.5)']], diagnosis: 'diagonal' },
    { does: 'divides by n', edits: [['(n * n)', 'n']], diagnosis: 'divisor' },
    { does: 'swaps the layers', edits: [['top: Rgba, bottom: Rgba', 'bottom: Rgba, top: Rgba']], diagnosis: 'swapped' },
    {
      does: 'uses the formula for premultiplied colours',
      edits: [[MIX, 'top[channel] + (1 - topShare) * bottom[channel]']],
      diagnosis: 'top-unweighted',
    },
    {
      does: 'mixes as if the bottom were opaque',
      edits: [[MIX, 'topShare * top[channel] + (1 - topShare) * bottom[channel]']],
      diagnosis: 'bottom-opaque',
    },
    { does: 'does not divide by the new alpha', edits: [[') / alpha', ')']], diagnosis: 'premultiplied' },
    {
      does: 'adds the alphas',
      edits: [['mix(2), alpha]', 'mix(2), Math.min(1, top[3] + bottom[3])]']],
      diagnosis: 'alpha',
    },
    {
      does: 'divides by an alpha of 0',
      edits: [['if (alpha === 0) return [0, 0, 0, 0];', '']],
      diagnosis: 'not-a-number',
      fine: true,
    },
  ],
  equivalents: [
    {
      because: 'A quotient has the sign of the product. With q on the line, it may add q twice, which adds no area.',
      mutants: ['clip: from * to → from / to'],
    },
    {
      because: 'The sign of the sum is dropped.',
      mutants: [
        'area: twice += polygon[i].x * next.y - next.x * polygon[i].y → twice -= polygon[i].x * next.y - next.x * polygon[i].y',
      ],
    },
    {
      because: 'The corners are then NaN, and the first cut keeps none of them.',
      mutants: ['lineCoverage: drop if (length === 0) return 0;'],
    },
    {
      because: 'A layer with alpha 0 may have any colour.',
      mutants: ['[1, 0, 0, 0]', '[0, 1, 0, 0]', '[0, 0, 1, 0]'].map((layer) => `over: [0, 0, 0, 0] → ${layer}`),
    },
  ],
});
