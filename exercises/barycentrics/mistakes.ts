import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const WEIGHTS = '[edgeFunction(b, c, p) / whole, edgeFunction(c, a, p) / whole, edgeFunction(a, b, p) / whole]';
const SWAP = 'if (edgeFunction(a, b, c) < 0) [b, c] = [c, b];';
const ADMITS = 'value > 0 || (value === 0 && edge.ownsTies)';
const PLOT = 'plot(x, y, [mix(0), mix(1), mix(2)]);';
const MIX = 'u * a.color[k] + v * b.color[k] + w * c.color[k]';
const weights = (change: string): Edit => [WEIGHTS, `${WEIGHTS}.map((w) => ${change})`];

export default defineMistakes({
  mistakes: [
    {
      does: 'pairs each weight with an edge at its vertex',
      from: 'alternative',
      edits: [['[1 - v - w, v, w]', '[w, 1 - v - w, v]']],
      diagnosis: 'weights-permuted',
      alsoTrue: ['colors-permuted'],
    },
    { does: 'takes unsigned areas', edits: [weights('Math.abs(w)')], diagnosis: 'weights-unsigned' },
    {
      does: 'fills by unsigned weights',
      from: 'alternative',
      edits: [['[1 - v - w, v, w]', '[1 - v - w, v, w].map(Math.abs)']],
      diagnosis: 'weights-unsigned',
      alsoTrue: ['box-filled'],
    },
    {
      does: 'divides signed parts by an unsigned whole',
      edits: [['whole = edgeFunction(a, b, c)', 'whole = Math.abs(edgeFunction(a, b, c))']],
      diagnosis: 'weights-negated',
    },
    { does: 'halves the whole but not the parts', edits: [weights('2 * w')], diagnosis: 'weights-scaled' },
    { does: 'rounds the weights', edits: [weights('Number(w.toFixed(3))')], diagnosis: 'rounded' },
    {
      does: 'gives null outside',
      edits: [[`return ${WEIGHTS}`, `const all = ${WEIGHTS}; return all.some((w) => w < 0) ? null : all`]],
      diagnosis: 'null-outside',
    },
    {
      does: 'takes a negative area for none',
      edits: [['whole === 0', 'whole < 1e-9']],
      diagnosis: 'weights-one-winding',
    },
    {
      does: 'divides by a zero area',
      edits: [['if (whole === 0) return null;', '']],
      diagnosis: 'zero-area',
      fine: true,
    },
    {
      does: 'plots NaN for a zero area',
      from: 'alternative',
      edits: [
        ['if (Math.abs(determinant) < 1e-12) return null;', ''],
        ['!weights?.every((weight) => weight > 0)', 'weights.some((weight) => weight < 0)'],
      ],
      diagnosis: 'zero-area',
      fine: true,
    },
    {
      does: 'takes a small area for none',
      from: 'alternative',
      edits: [['< 1e-12', '< 1']],
      diagnosis: 'slivers-dropped',
      fine: true,
    },
    { does: 'drops slivers', edits: [['area === 0', 'area < 1']], diagnosis: 'slivers-dropped', fine: true },
    { does: 'fills counterclockwise triangles only', edits: [[SWAP, '']], diagnosis: 'one-winding' },
    {
      does: 'fills clockwise triangles only',
      edits: [[SWAP, 'if (edgeFunction(a, b, c) > 0) return; [b, c] = [c, b];']],
      diagnosis: 'one-winding',
    },
    {
      does: 'samples at corners',
      edits: [['x: left + 0.5, y: bottom + 0.5', 'x: left, y: bottom']],
      diagnosis: 'half-pixel',
      alsoTrue: ['color-half-pixel'],
    },
    {
      does: 'accepts a centre that any edge admits',
      edits: [['u) && admits(edgeB, v) && admits', 'u) || admits(edgeB, v) || admits']],
      diagnosis: 'box-filled',
    },
    {
      does: 'rounds the far side of the box down',
      edits: [
        ['x < right', 'x < Math.floor(right)'],
        ['y < top', 'y < Math.floor(top)'],
      ],
      diagnosis: 'box-too-small',
    },
    {
      does: 'rounds the near side of the box up',
      edits: [['Math.floor(Math.min(a.x', 'Math.ceil(Math.min(a.x']],
      diagnosis: 'box-too-small',
      alsoTrue: ['edges-excluded'],
    },
    {
      does: 'starts the box at 0 or beyond',
      edits: [['Math.floor(Math.min(a.x, b.x, c.x))', 'Math.max(0, Math.floor(Math.min(a.x, b.x, c.x)))']],
      diagnosis: 'negative-coordinates',
    },
    {
      does: 'truncates the box towards zero',
      edits: [
        ['Math.floor(Math.min(a.x, b.x, c.x))', 'Math.trunc(Math.min(a.x, b.x, c.x))'],
        ['Math.floor(Math.min(a.y, b.y, c.y))', 'Math.trunc(Math.min(a.y, b.y, c.y))'],
      ],
      diagnosis: 'negative-coordinates',
    },
    { does: 'rounds the vertices', edits: [['65_536', '1']], diagnosis: 'fractional-vertices' },
    {
      does: 'allows a wide margin',
      edits: [[ADMITS, 'value > -1']],
      diagnosis: 'too-fat',
      alsoTrue: ['edges-included'],
    },
    {
      does: 'biases right and top edges by 1',
      edits: [[ADMITS, 'value - (edge.ownsTies ? 0 : 1) >= 0']],
      diagnosis: 'too-thin',
    },
    {
      does: 'includes every edge',
      edits: [[ADMITS, 'value >= -1e-9']],
      diagnosis: 'edges-included',
      fine: true,
    },
    { does: 'includes no edge', edits: [[ADMITS, 'value > 0']], diagnosis: 'edges-excluded', fine: true },
    {
      does: 'takes the top edge for the bottom one',
      edits: [
        ['to.x > from.x', 'to.x < from.x'],
        ['y < top', 'y <= top'],
      ],
      diagnosis: 'top-for-bottom',
      fine: true,
    },
    {
      does: 'takes right edges for left ones',
      edits: [['to.y < from.y', 'to.y > from.y']],
      diagnosis: 'wrong-edges',
      fine: true,
    },
    { does: 'plots each pixel twice', edits: [[PLOT, PLOT + PLOT]], diagnosis: 'plotted-twice', fine: true },
    {
      does: 'takes the colour at the corner',
      from: 'alternative',
      edits: [['[u, v, w] = weights', '[u, v, w] = barycentric({ x, y }, a, b, c)']],
      diagnosis: 'color-half-pixel',
    },
    {
      does: 'takes the colour at the corner, in 8 bits',
      from: 'alternative',
      edits: [
        ['[u, v, w] = weights', '[u, v, w] = barycentric({ x, y }, a, b, c)'],
        ['as Rgb)', '.map((value) => Math.floor(255 * value) / 255))'],
      ],
      diagnosis: 'color-half-pixel',
    },
    {
      does: 'swaps two vertices without their colours',
      edits: [['[b, c] = [c, b]', '[b, c] = [{ ...c, color: b.color }, { ...b, color: c.color }]']],
      diagnosis: 'colors-permuted',
    },
    { does: 'uses one colour', edits: [[MIX, 'area * a.color[k]']], diagnosis: 'flat-color' },
    {
      does: 'gives channels from 0 to 255',
      edits: [[`(${MIX}) / area`, `Math.round(255 * (${MIX}) / area)`]],
      diagnosis: 'colors-scaled',
    },
  ],
  equivalents: [
    {
      because: 'Snapping matters only where arithmetic is inexact, and there no tie is graded.',
      mutants: [
        'fillTriangle: drop [a, b, c] = [a, b, c].map(snap);',
        'snap: Math.round(x * SUBPIXELS) → Math.floor(x * SUBPIXELS)',
        'snap: Math.round(y * SUBPIXELS) → Math.floor(y * SUBPIXELS)',
      ],
    },
    {
      because: 'With zero area, one of the edges always refuses a centre, whichever way they run.',
      mutants: [
        'fillTriangle: edgeFunction(a, b, c) < 0 → edgeFunction(a, b, c) <= 0',
        'fillTriangle: drop if (area === 0) return;',
      ],
    },
    {
      because: 'The further row or column is outside the triangle.',
      mutants: ['fillTriangle: y < top → y <= top', 'fillTriangle: x < right → x <= right'],
    },
    {
      because: 'The two are never equal here: level edges take the other branch, and every edge has a length.',
      mutants: ['setUp: to.x > from.x → to.x >= from.x', 'setUp: to.y < from.y → to.y <= from.y'],
    },
  ],
});
