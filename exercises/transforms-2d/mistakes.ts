import { defineMistakes } from 'rastergrade/kit';

const TO_ORIGIN = 'translation({ x: -pivot.x, y: -pivot.y })';
const TURN = 'linear(cos, -sin, sin, cos)';
const FACTORS = 'linear(along, shear, 0, across)';
const TRIANGLES = '[inverse(fromUnitTriangle(from)), fromUnitTriangle(to)]';

export default defineMistakes({
  mistakes: [
    {
      does: 'works with row vectors',
      from: 'alternative',
      edits: [['[0, 0, 1]];', '[0, 0, 1]].map((row, i, m) => row.map((_, j) => m[j][i]));']],
      diagnosis: 'transposed-matrix',
    },
    {
      does: 'subtracts the offset',
      from: 'alternative',
      edits: [['x + offset.x, y + offset.y', 'x - offset.x, y - offset.y']],
      diagnosis: 'moves-backwards',
    },
    { does: 'turns clockwise', edits: [[TURN, 'linear(cos, sin, -sin, cos)']], diagnosis: 'clockwise' },
    {
      does: 'converts from degrees',
      edits: [['const [cos, sin]', 'angle *= Math.PI / 180; const [cos, sin]']],
      diagnosis: 'degrees',
    },
    {
      does: 'leaves out the minus of the sine',
      edits: [[TURN, 'linear(cos, sin, sin, cos)']],
      diagnosis: 'sines-alike',
    },
    {
      does: 'rotates about the origin',
      edits: [[`${TO_ORIGIN}, ${TURN}, translation(pivot)`, TURN]],
      diagnosis: 'pivot-ignored',
    },
    {
      does: 'deforms about the origin',
      edits: [['frame(pivot, u, v)', 'frame({ x: 0, y: 0 }, u, v)']],
      diagnosis: 'pivot-ignored',
    },
    {
      does: 'exchanges the two translations',
      edits: [[`${TO_ORIGIN}, ${TURN}, translation(pivot)`, `translation(pivot), ${TURN}, ${TO_ORIGIN}`]],
      diagnosis: 'pivot-order',
    },
    { does: 'never moves the pivot back', edits: [[`${TURN}, translation(pivot)`, TURN]], diagnosis: 'pivot-one-way' },
    { does: 'moves by +pivot both times', edits: [[TO_ORIGIN, 'translation(pivot)']], diagnosis: 'pivot-moves' },

    {
      does: 'shears across the direction',
      edits: [[FACTORS, 'linear(along, 0, shear, across)']],
      diagnosis: 'shear-across',
    },
    {
      does: 'scales, and then shears',
      edits: [[FACTORS, 'linear(along, 0, 0, across), linear(1, shear, 0, 1)']],
      diagnosis: 'shear-scaled',
    },
    { does: 'measures v to the right', edits: [['x: -u.y, y: u.x', 'x: u.y, y: -u.x']], diagnosis: 'shear-backwards' },
    {
      does: 'ignores the direction',
      from: 'alternative',
      edits: [['Math.atan2(direction.y, direction.x)', '0']],
      diagnosis: 'direction-ignored',
    },
    {
      does: 'exchanges the two turns',
      from: 'alternative',
      edits: [['slant = Math', 'slant = -Math']],
      diagnosis: 'turns-exchanged',
    },
    {
      does: 'does not normalize the direction',
      edits: [
        ['Math.hypot(direction.x, direction.y)', '1'],
        ['inverse(worldFromLine)', `${TO_ORIGIN}, linear(u.x, u.y, v.x, v.y)`],
      ],
      diagnosis: 'direction-not-unit',
      fine: true,
    },

    {
      does: 'multiplies from left to right',
      from: 'alternative',
      edits: [['steps.reduce<', 'steps.reduceRight<']],
      diagnosis: 'last-first',
    },
    {
      does: 'composes two steps at most',
      from: 'alternative',
      edits: [['steps.reduce<', 'steps.slice(0, 2).reduce<']],
      diagnosis: 'two-steps-only',
    },
    { does: 'reduces without a start', edits: [[', linear(1, 0, 0, 1));', ');']], diagnosis: 'no-steps', fine: true },

    {
      does: 'maps the second triangle to the first',
      edits: [['affineMap(from: Triangle, to: Triangle)', 'affineMap(to: Triangle, from: Triangle)']],
      diagnosis: 'wrong-way',
    },
    {
      does: 'starts from the unit triangle',
      edits: [[TRIANGLES, '[fromUnitTriangle(to)]']],
      diagnosis: 'first-not-undone',
    },
    {
      does: 'translates by to[0] - from[0]',
      edits: [
        [
          `compose(${TRIANGLES})`,
          `compose(${TRIANGLES}).map((row, i) => (i < 2 ? [row[0], row[1], to[0]['xy'[i]] - from[0]['xy'[i]]] : row))`,
        ],
      ],
      diagnosis: 'triangle-shifted',
    },
    {
      does: 'takes the size of the determinant',
      edits: [['a * d - b * c', 'Math.abs(a * d - b * c)']],
      diagnosis: 'clockwise-triangle',
      fine: true,
    },
    {
      does: 'undoes the first triangle last',
      edits: [[TRIANGLES, `${TRIANGLES}.reverse()`]],
      diagnosis: 'product-order',
    },
  ],
});
