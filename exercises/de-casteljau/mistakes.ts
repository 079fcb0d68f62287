import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const FLAT = 'piece.every((p) => distanceToSegment(p, start, end) <= tolerance)';
const ONE_POINT = 'if (lengthSquared === 0) return Math.hypot(p.x - a.x, p.y - a.y);';
const CROSS = '((p.x - start.x) * (end.y - start.y) - (p.y - start.y) * (end.x - start.x))';
const CHORD = 'Math.hypot(end.x - start.x, end.y - start.y)';
const STEPS = 'Math.ceil(Math.sqrt((n * (n - 1) * Math.max(0, ...bends)) / (8 * tolerance))) || 1';
const flatIf = (test: string): Edit[] => [[FLAT, test]];
const returns = (halves: string): Edit[] => [['return [before, after];', `return ${halves};`]];
const fixed = (steps: number): Mistake => ({
  does: `always takes ${steps} steps`,
  from: 'alternative',
  edits: [[STEPS, `${steps}`]],
  diagnosis: 'fixed-count',
  fine: steps >= 100,
});

export default defineMistakes({
  mistakes: [
    { does: 'reverses t', edits: [['lerp(row[i], p, t)', 'lerp(p, row[i], t)']], diagnosis: 't-reversed' },
    {
      does: 'reverses t in the Bernstein weights',
      from: 'alternative',
      edits: [['t ** i * (1 - t) **', '(1 - t) ** i * t **']],
      diagnosis: 't-reversed',
      alsoTrue: ['polyline-backwards'],
    },
    {
      does: 'always cuts in the middle',
      edits: [['0; row = nextRow(row, t)', '0; row = nextRow(row, 0.5)']],
      diagnosis: 't-ignored',
    },
    { does: 'stops a row early', edits: [['row.length > 1', 'row.length > 2']], diagnosis: 'too-few-rows' },
    { does: 'makes one row only', edits: [['while (row', 'if (row']], diagnosis: 'too-few-rows' },
    {
      does: 'leaves out the binomial coefficients',
      from: 'alternative',
      edits: [['binomial * t', 't']],
      diagnosis: 'no-binomials',
      alsoTrue: ['builds-on-fault'],
    },
    {
      does: 'rounds the point',
      edits: [['return row[0];', 'return { x: Math.round(row[0].x), y: Math.round(row[0].y) };']],
      diagnosis: 'rounded',
    },
    {
      does: 'divides by 1 - t',
      edits: [['let row = points;\n', 'let row = points; t = t * (1 - t) / (1 - t);\n']],
      diagnosis: 'end-of-range',
      fine: true,
    },
    {
      does: 'gives an empty half at t = 0',
      edits: returns('[t === 0 ? [] : before, after]'),
      diagnosis: 'end-of-range',
      fine: true,
    },
    {
      does: 'evaluates cubics only',
      edits: [['let row = points;\n', 'let row = [points[0], points[1], points[2], points[3]];\n']],
      diagnosis: 'cubic-only',
      fine: true,
    },
    {
      does: 'takes every curve for a cubic',
      from: 'alternative',
      edits: [['degree = points.length - 1', 'degree = Math.min(points.length - 1, 3)']],
      diagnosis: 'cubic-only',
      alsoTrue: ['builds-on-fault'],
      fine: true,
    },
    {
      does: 'tests the flatness of cubics only',
      edits: flatIf('[piece[1], piece[2]].every((p) => distanceToSegment(p, start, end) <= tolerance)'),
      diagnosis: 'cubic-only',
      fine: true,
    },
    {
      does: 'returns the second half backwards',
      edits: [['after.unshift', 'after.push']],
      diagnosis: 'second-backwards',
      alsoTrue: ['builds-on-fault'],
    },
    {
      does: 'returns the second half backwards, and flattens without it',
      from: 'alternative',
      edits: [['[left, right]', '[left, right.reverse()]']],
      diagnosis: 'second-backwards',
      fine: true,
    },
    {
      does: 'returns the first half backwards',
      from: 'alternative',
      edits: [['[left, right]', '[left.reverse(), right]']],
      diagnosis: 'first-backwards',
      fine: true,
    },
    {
      does: 'exchanges the halves',
      edits: returns('[after, before]'),
      diagnosis: 'halves-exchanged',
      alsoTrue: ['builds-on-fault'],
    },
    {
      does: 'leaves the cut out of the halves',
      edits: [['row.length > 0', 'row.length > 1']],
      diagnosis: 'row-missing',
      alsoTrue: ['builds-on-fault'],
    },
    {
      does: 'loses the last point',
      edits: [
        ['[points[0]]', '[]'],
        ['push(piece[piece.length - 1])', 'push(piece[0])'],
      ],
      diagnosis: 'last-point-lost',
      fine: true,
    },
    {
      does: 'stops a step before t = 1',
      from: 'alternative',
      edits: [['steps + 1', 'steps']],
      diagnosis: 'last-point-lost',
      fine: true,
    },
    { does: 'loses the first point', edits: [['[points[0]]', '[]']], diagnosis: 'first-point-lost', fine: true },
    {
      does: 'builds the polyline backwards',
      edits: [['polyline.push', 'polyline.unshift']],
      diagnosis: 'polyline-backwards',
      fine: true,
    },
    fixed(10),
    fixed(100),
    fixed(119),
    fixed(1000),
    {
      does: 'tests only the middle of the curve',
      edits: flatIf('distanceToSegment(evaluate(piece, 0.5), start, end) <= tolerance / 2'),
      diagnosis: 's-curve',
      alsoTrue: ['overshoot'],
      fine: true,
    },
    {
      does: 'compares the middle of the curve with the middle of its chord',
      edits: flatIf(
        'distanceToSegment(evaluate(piece, 0.5), lerp(start, end, 0.5), lerp(start, end, 0.5)) <= tolerance',
      ),
      diagnosis: 's-curve',
      alsoTrue: ['too-coarse'],
      fine: true,
    },
    {
      does: 'divides a cross product by the chord’s length',
      edits: flatIf(`piece.every((p) => Math.abs(${CROSS}) / ${CHORD} < tolerance)`),
      diagnosis: 'overshoot',
      alsoTrue: ['zero-chord'],
      fine: true,
    },
    {
      does: 'adds up signed distances from the chord’s line',
      edits: flatIf(`Math.abs(piece.reduce((sum, p) => sum + ${CROSS}, 0)) <= tolerance * ${CHORD}`),
      diagnosis: 's-curve',
      alsoTrue: ['closed-loop', 'overshoot'],
    },
    {
      does: 'takes a chord of no length for flat',
      edits: [[ONE_POINT, 'if (lengthSquared === 0) return 0;']],
      diagnosis: 'closed-loop',
      fine: true,
    },
    {
      does: 'compares a cross product with the chord’s length',
      edits: flatIf(`piece.every((p) => Math.abs(${CROSS}) <= tolerance * ${CHORD})`),
      diagnosis: 'closed-loop',
      alsoTrue: ['overshoot'],
      fine: true,
    },
    { does: 'divides by a chord of no length', edits: [[ONE_POINT, '']], diagnosis: 'zero-chord', fine: true },
    {
      does: 'measures to the chord’s line',
      edits: [['Math.min(Math.max(along, 0), 1)', 'along']],
      diagnosis: 'overshoot',
      fine: true,
    },
    {
      does: 'keeps the sign of the distance',
      edits: flatIf(
        'piece.every((p) => (end.x - start.x) * (p.y - start.y) < (end.y - start.y) * (p.x - start.x) || distanceToSegment(p, start, end) <= tolerance)',
      ),
      diagnosis: 'one-sided',
    },
    {
      does: 'tests one control point only',
      edits: flatIf('distanceToSegment(piece[1], start, end) <= tolerance'),
      diagnosis: 'point-untested',
      alsoTrue: ['too-coarse'],
    },
    {
      does: 'compares a squared distance with the tolerance',
      edits: [['end) <= tolerance', 'end) ** 2 <= tolerance']],
      diagnosis: 'too-coarse',
    },
    {
      does: 'stops at a depth of five',
      edits: [
        ['(piece: Point[]): void', '(piece, depth = 0)'],
        ['if (isFlat', 'if (depth === 5 || isFlat'],
        ['trace(first)', 'trace(first, depth + 1)'],
        ['trace(second)', 'trace(second, depth + 1)'],
      ],
      diagnosis: 'too-coarse',
      fine: true,
    },
    {
      does: 'cuts until the pieces are shorter than the tolerance',
      edits: flatIf('piece.every((p) => Math.hypot(p.x - start.x, p.y - start.y) <= tolerance)'),
      diagnosis: 'too-fine',
      alsoTrue: ['never-flat'],
      fine: true,
    },
    { does: 'cuts the whole curve again', edits: [['subdivide(piece', 'subdivide(points']], diagnosis: 'never-flat' },
    {
      does: 'takes the second half first',
      edits: [['[first, second]', '[second, first]']],
      diagnosis: 'out-of-order',
    },
    {
      does: 'returns the control points',
      edits: [['return polyline;', 'return points;']],
      diagnosis: 'off-the-curve',
    },
    {
      does: 'overwrites the control points in evaluate',
      from: 'alternative',
      edits: [['return sum;', 'return (points[0] = sum);']],
      diagnosis: 'off-the-curve',
    },
  ],
  equivalents: [
    {
      because: 'Cutting a piece that is only just flat does no harm.',
      mutants: ['isFlat: …anceToSegment(p, start, end) <= tolerance → …anceToSegment(p, start, end) < tolerance'],
    },
  ],
});
