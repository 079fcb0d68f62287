import { defineMistakes } from 'rastergrade/kit';

const ALL_ALIKE = 'turns.every((one) => one >= 0) || turns.every((one) => one <= 0)';
const NO_LEFT_TURN = 'if (turn(a, b, c) <= 0) return false;';
const BLOCKS = 'turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0';
const BLOCKS_EITHER_WAY = `(${BLOCKS}) || (${BLOCKS.replaceAll('>=', '<=')})`;
const TURN_ROUND = 'if (twiceArea < 0) left.reverse();';

export default defineMistakes({
  mistakes: [
    {
      does: 'calls only anticlockwise polygons convex',
      edits: [[' || turns.every((one) => one <= 0)', '']],
      diagnosis: 'one-way-round',
    },
    {
      does: 'leaves out the turns at the ends of the list',
      edits: [['cornerAt(polygon, i)));', 'cornerAt(polygon, i))).slice(1, -1);']],
      diagnosis: 'ends-skipped',
    },
    {
      does: 'wants a real turn at every vertex',
      edits: [[ALL_ALIKE, 'turns.every((one) => one > 0 === turns[0] > 0)']],
      diagnosis: 'straight-is-dent',
      fine: true,
    },
    {
      does: 'compares each turn with the first',
      edits: [[ALL_ALIKE, 'turns.every((one) => one * turns[0] >= 0)']],
      diagnosis: 'straight-hides-dent',
      fine: true,
    },
    {
      does: 'takes right turns for ears',
      edits: [['[a, b, c] = corner', '[c, b, a] = corner']],
      diagnosis: 'turn-reversed',
    },
    {
      does: 'tests the corners against their own triangle',
      edits: [['corner.includes(p) || ', '']],
      diagnosis: 'never-an-ear',
    },
    { does: 'takes every left turn for an ear', edits: [[BLOCKS, 'false']], diagnosis: 'never-blocked' },
    {
      does: 'takes every empty triangle for an ear',
      edits: [
        [NO_LEFT_TURN, ''],
        [BLOCKS, BLOCKS_EITHER_WAY],
      ],
      diagnosis: 'dent-is-ear',
    },
    {
      does: 'lets a cut run through a vertex',
      edits: [['turn(c, a, p) >= 0', 'turn(c, a, p) > 0']],
      diagnosis: 'cut-through-vertex',
      alsoTrue: ['flat-triangle'],
      fine: true,
    },
    {
      does: 'cuts off straight vertices',
      edits: [['turn(a, b, c) <= 0', 'turn(a, b, c) < 0']],
      diagnosis: 'straight-is-ear',
      alsoTrue: ['flat-triangle'],
      fine: true,
    },
    {
      does: 'looks for the vertex before the first at -1',
      from: 'alternative',
      edits: [['polygon.at(i - 1) as Point', 'polygon[(i - 1) % polygon.length]']],
      diagnosis: 'no-wrap',
    },
    {
      does: 'forgets the last triangle',
      edits: [['[...triangles, [left[0], left[1], left[2]]]', 'triangles']],
      diagnosis: 'last-triangle',
    },
    {
      does: 'reverses the polygon instead of its indices',
      edits: [['left.reverse()', 'polygon.reverse()']],
      diagnosis: 'reversed-indices',
      fine: true,
    },
    {
      does: 'expects an anticlockwise polygon',
      edits: [[TURN_ROUND, '']],
      diagnosis: 'anticlockwise-only',
      fine: true,
    },
    {
      does: 'takes the direction from the turn at vertex 0',
      edits: [['twiceArea < 0', 'turn(...cornerAt(polygon, 0)) < 0']],
      diagnosis: 'one-corner',
    },
    {
      does: 'takes the direction from the first three vertices',
      edits: [['twiceArea < 0', 'turn(polygon[0], polygon[1], polygon[2]) < 0']],
      diagnosis: 'one-corner',
    },
    { does: 'makes a fan', edits: [['rest.findIndex((_, i) => isEar(rest, i))', '1']], diagnosis: 'fan' },
    {
      does: 'returns places in the shrinking list',
      edits: [
        ['cornerAt(left, ear)', 'cornerAt([...left.keys()], ear)'],
        ['[left[0], left[1], left[2]]', '[0, 1, 2]'],
      ],
      diagnosis: 'shifting-indices',
    },
    {
      does: 'cuts off straight vertices first',
      edits: [['=> isEar(rest, i)', '=> turn(...cornerAt(rest, i)) === 0 || isEar(rest, i)']],
      diagnosis: 'flat-triangle',
      fine: true,
    },
  ],
  equivalents: [
    {
      because: 'No vertex of a simple polygon lies on one of its edges.',
      mutants: ['isEar: turn(a, b, p) >= 0 → turn(a, b, p) > 0', 'isEar: turn(b, c, p) >= 0 → turn(b, c, p) > 0'],
    },
    { because: 'The triangles from any point add up to the area.', mutants: ['triangulate: polygon[0] → polygon[1]'] },
    { because: 'The area of a simple polygon is never 0.', mutants: ['triangulate: twiceArea < 0 → twiceArea <= 0'] },
  ],
});
