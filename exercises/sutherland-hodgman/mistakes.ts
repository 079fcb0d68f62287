import { defineMistakes } from 'rastergrade/kit';

const CROSSES = 'isInside(previous) !== isInside(current)';
const CROSSING = `if (${CROSSES}) kept.push(intersect(previous, current, a, b));`;
const VERTEX = 'if (isInside(current)) kept.push(current);';
const RESULT = 'return { x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) };';

export default defineMistakes({
  mistakes: [
    {
      does: 'measures t from q',
      edits: [['t = start /', 't = 1 - start /']],
      diagnosis: 'from-other-end',
    },
    {
      does: 'subtracts the sides the wrong way round',
      edits: [['(start - side(q, a, b))', '(side(q, a, b) - start)']],
      diagnosis: 'fraction-negated',
    },
    {
      does: 'rounds to whole pixels',
      edits: [[RESULT, 'return { x: Math.round(p.x + t * (q.x - p.x)), y: Math.round(p.y + t * (q.y - p.y)) };']],
      diagnosis: 'rounded',
    },
    {
      does: 'finds y from the slope of the segment',
      edits: [['y: p.y + t * (q.y - p.y)', 'y: p.y + t * (q.x - p.x) * ((q.y - p.y) / (q.x - p.x))']],
      diagnosis: 'vertical',
      alsoTrue: ['not-a-number'],
    },
    {
      does: 'intersects two segments',
      edits: [[RESULT, `if (side(a, p, q) * side(b, p, q) > 0) return null; ${RESULT}`]],
      diagnosis: 'line-ends',
    },
    { does: 'keeps the right-hand side', edits: [['>= 0', '<= 0']], diagnosis: 'other-side' },
    {
      does: 'takes a vertex on the line as neither inside nor crossing',
      edits: [
        ['>= 0', '> 0'],
        [CROSSES, 'side(previous, a, b) * side(current, a, b) < 0'],
      ],
      diagnosis: 'on-line-lost',
      fine: true,
    },
    {
      does: 'skips the closing edge',
      edits: [['polygon[polygon.length - 1]', 'polygon[0]']],
      diagnosis: 'closing-edge',
    },
    {
      does: 'loops over one edge too few',
      edits: [
        ['polygon[polygon.length - 1]', 'polygon[0]'],
        ['of polygon)', 'of polygon.slice(1))'],
      ],
      diagnosis: 'closing-edge',
    },
    {
      does: 'adds no crossing on entering',
      edits: [[CROSSES, 'isInside(previous) && !isInside(current)']],
      diagnosis: 'no-entry',
    },
    {
      does: 'adds no crossing on leaving',
      edits: [[CROSSES, '!isInside(previous) && isInside(current)']],
      diagnosis: 'no-exit',
    },
    { does: 'only drops vertices', edits: [[CROSSING, '']], diagnosis: 'crossings-lost' },
    { does: 'adds one point an edge', edits: [[VERTEX, `else ${VERTEX}`]], diagnosis: 'entry-end-lost' },
    {
      does: 'adds the end before the crossing',
      edits: [
        [VERTEX, ''],
        [CROSSING, VERTEX + CROSSING],
      ],
      diagnosis: 'order',
    },
    {
      does: 'tests one end and adds the other',
      edits: [['if (isInside(current))', 'if (isInside(previous))']],
      diagnosis: 'outside-kept',
    },
    {
      does: 'leaves the window open',
      edits: [['i < window.length', 'i < window.length - 1']],
      diagnosis: 'window-open',
    },
    {
      does: 'clips the original polygon each time',
      edits: [['clipToEdge(clipped', 'clipToEdge(polygon']],
      diagnosis: 'not-chained',
    },
    {
      does: 'clips the original polygon each time, starting with the closing edge',
      edits: [['clipped, window[i], window[(i + 1) % window.length]', 'polygon, window.at(i - 1), window[i]']],
      diagnosis: 'not-chained',
    },
    {
      does: 'expects four edges',
      edits: [
        ['i < window.length', 'i < 4'],
        ['% window.length', '% 4'],
      ],
      diagnosis: 'four-edges',
    },
    {
      does: 'looks at the last vertex of an empty polygon',
      edits: [['for (const current', 'isInside(previous); for (const current']],
      diagnosis: 'empty-polygon',
      fine: true,
    },
    {
      does: 'builds the result backwards',
      edits: [['return kept', 'return kept.reverse()']],
      diagnosis: 'turned-round',
      fine: true,
    },
  ],
  equivalents: [
    {
      because: 'A vertex on the line that counts as outside comes back as a crossing.',
      mutants: ['clipToEdge: side(p, a, b) >= 0 → side(p, a, b) > 0'],
    },
  ],
});
