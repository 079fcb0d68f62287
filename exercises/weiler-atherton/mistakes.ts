import { defineMistakes } from 'rastergrade/kit';

const STRADDLES = ' || side(a, p, q) * side(b, p, q) >= 0';
const SORTED = 'return inOrderFrom(p, found);';

export default defineMistakes({
  mistakes: [
    {
      does: 'tests a point as for a convex polygon',
      edits: [['return inside;', 'return polygon.every((_, i) => side(p, ...edgeOf(polygon, i)) > 0);']],
      diagnosis: 'convex-only',
      alsoTrue: ['containment'],
    },
    {
      does: 'leaves the closing edge out of the count',
      edits: [['i < polygon.length;', 'i < polygon.length - 1;']],
      diagnosis: 'ray-misses-closing-edge',
      alsoTrue: ['containment'],
    },
    {
      does: 'counts a vertex on the ray twice',
      edits: [['a.y > p.y !== b.y > p.y', '(a.y - p.y) * (b.y - p.y) <= 0']],
      diagnosis: 'ray-through-vertex',
      fine: true,
    },
    { does: 'takes the edges of the window as endless', edits: [[STRADDLES, '']], diagnosis: 'endless-edges' },
    {
      does: 'leaves the window open',
      edits: [['windowEdge < window.length', 'windowEdge < window.length - 1']],
      diagnosis: 'closing-edge',
    },
    {
      does: 'numbers an edge by its end',
      from: 'alternative',
      edits: [['windowEdge: edge', 'windowEdge: (edge + 1) % window.length']],
      diagnosis: 'edge-numbers',
    },
    {
      does: 'takes exits for entries',
      edits: [['entering: end > 0', 'entering: end < 0']],
      diagnosis: 'entering-reversed',
      alsoTrue: ['union'],
    },
    {
      does: 'alternates from a first entry',
      from: 'alternative',
      edits: [['    }),\n  );', '    }),\n  ).map((crossing, i) => ({ ...crossing, entering: i % 2 === 0 }));']],
      diagnosis: 'first-always-enters',
      fine: true,
    },
    { does: 'does not sort the crossings', edits: [[SORTED, 'return found;']], diagnosis: 'unsorted', fine: true },
    {
      does: 'stops after one piece',
      edits: [['pieces.push(piece);', 'return [piece];']],
      diagnosis: 'first-piece-only',
    },
    {
      does: 'walks from every entry',
      edits: [['visited.has(start)', '!start.entering']],
      diagnosis: 'piece-repeated',
    },
    {
      does: 'keeps one list for all pieces',
      edits: [['return pieces;', 'return [pieces.flat()];']],
      diagnosis: 'pieces-joined',
    },
    {
      does: 'follows the wrong boundary',
      edits: [['subjectRing : windowRing', 'windowRing : subjectRing']],
      diagnosis: 'union',
    },
    {
      does: 'goes straight from an exit to the next entry',
      edits: [["'windowEdge');", "'windowEdge').filter((stop) => 'entering' in stop);"]],
      diagnosis: 'window-corners-lost',
    },
    {
      does: "keeps the subject's order on the window's edges",
      edits: [['...inOrderFrom(at, onEdge)', '...onEdge']],
      diagnosis: 'window-ring-unsorted',
    },
    {
      does: 'misses a window inside the subject',
      edits: [['contains(subject, window[0]) ? [window] : []', '[]']],
      diagnosis: 'containment',
      fine: true,
    },
    {
      does: 'misses that the polygons can be apart',
      edits: [['contains(subject, window[0]) ? [window] : []', '[window]']],
      diagnosis: 'apart',
      fine: true,
    },
  ],
  equivalents: [
    {
      because: 'The point is never on the boundary, and a ray to the left tells the same.',
      mutants: [
        'contains: p.x < a.x + ((p.y - a.y) / (b.y - a.y)) * (b.x - a.x) → p.x <= a.x + ((p.y - a.y) / (b.y - a.y)) * (b.x - a.x)',
        'contains: p.x < a.x + ((p.y - a.y) / (b.y - a.y)) * (b.x - a.x) → p.x > a.x + ((p.y - a.y) / (b.y - a.y)) * (b.x - a.x)',
      ],
    },
    {
      because:
        'The sign differs only for a vertex in line with an edge. It is not on that edge, so the other test refuses it.',
      mutants: [
        'findCrossings: start * end → start / end',
        'findCrossings: start * end >= 0 → start * end > 0',
        'findCrossings: side(a, p, q) * side(b, p, q) → side(a, p, q) / side(b, p, q)',
        'findCrossings: …ide(a, p, q) * side(b, p, q) >= 0 → …ide(a, p, q) * side(b, p, q) > 0',
        'findCrossings: end > 0 → end >= 0',
      ],
    },
    {
      because: 'Without crossings, all vertices of a polygon are on the same side.',
      mutants: ['clipPolygon: subject[0] → subject[1]', 'clipPolygon: window[0] → window[1]'],
    },
  ],
});
