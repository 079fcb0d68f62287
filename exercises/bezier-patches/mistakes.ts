import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const cutsInto = (triangles: string): Edit => ['[a, b, c], [a, c, d]', triangles];
const POLE_U = 'if (length(alongU) < VANISHING) alongU = justInside(v);';
const POLE_V = 'if (length(alongV) < VANISHING) alongV = justInside(u);';
const POINTS = ['mesh-from-points'];
const NORMALS = ['mesh-from-normals'];

export default defineMistakes({
  mistakes: [
    {
      does: 'runs u from row to row',
      edits: [['= patch[row][column]', '= patch[column][row]']],
      diagnosis: 'exchanged',
      alsoTrue: ['normal-exchanged', 'mesh-from-normals', 'clockwise'],
    },
    {
      does: 'runs u from row to row for normals only',
      edits: [['  let alongU =', '  patch = transpose(patch);\n  let alongU =']],
      diagnosis: 'normal-exchanged',
      alsoTrue: NORMALS,
    },
    {
      does: 'mixes from the wrong end',
      from: 'alternative',
      edits: [['[u, u, u], [v, v, v]', '[1 - u, 1 - u, 1 - u], [1 - v, 1 - v, 1 - v]']],
      diagnosis: 'backwards',
    },
    {
      does: 'leaves out the binomial factors',
      edits: [['3 * s * s * t, 3 * s * t * t', 's * s * t, s * t * t']],
      diagnosis: 'weights',
      alsoTrue: [...POINTS, ...NORMALS],
    },
    {
      does: 'does not transpose back',
      edits: [
        [
          'return [lowLeft, lowRight, highLeft, highRight]',
          'return [lowLeft, lowRight, highLeft, highRight].map(transpose)',
        ],
      ],
      diagnosis: 'quarters-transposed',
      fine: true,
    },
    {
      does: 'lists the quarters at low u first',
      edits: [['lowLeft, lowRight, highLeft, highRight', 'lowLeft, highLeft, lowRight, highRight']],
      diagnosis: 'quarters-shuffled',
      fine: true,
    },
    {
      does: 'gives the second half backwards',
      edits: [['[abcd, bcd, cd, d]', '[d, cd, bcd, abcd]']],
      diagnosis: 'half-backwards',
      fine: true,
    },
    {
      does: 'crosses the tangents in the wrong order',
      edits: [['cross(alongU, alongV)', 'cross(alongV, alongU)']],
      diagnosis: 'normal-reversed',
      alsoTrue: NORMALS,
      fine: true,
    },
    {
      does: 'normalises the tangents instead of the normal',
      edits: [['normalize(cross(alongU, alongV))', 'cross(normalize(alongU), normalize(alongV))']],
      diagnosis: 'not-unit',
      alsoTrue: NORMALS,
      fine: true,
    },
    {
      does: 'ignores collapsed edges',
      edits: [
        [POLE_U, ''],
        [POLE_V, ''],
      ],
      diagnosis: 'pole-vanishes',
      alsoTrue: NORMALS,
      fine: true,
    },
    {
      does: 'expects only rows to collapse',
      edits: [[POLE_V, '']],
      diagnosis: 'pole-vanishes',
      alsoTrue: NORMALS,
      fine: true,
    },
    {
      does: 'compares the tangent with exactly 0',
      edits: [['VANISHING = 1e-9', 'VANISHING = Number.MIN_VALUE']],
      diagnosis: 'pole-noise',
      alsoTrue: NORMALS,
      fine: true,
    },
    {
      does: 'steps outwards from the far edges',
      edits: [['edge < 0.5 ? 1 : -1', '1']],
      diagnosis: 'pole-reversed',
      alsoTrue: NORMALS,
      fine: true,
    },
    {
      does: 'adds up the step',
      edits: [
        [
          'const stops = Array.from({ length: steps + 1 }, (_, i) => i / steps);',
          'const stops = []; for (let t = 0; t <= 1; t += 1 / steps) stops.push(t); steps = stops.length - 1;',
        ],
      ],
      diagnosis: 'drift',
      fine: true,
    },
    {
      does: 'stops one cell early',
      edits: [
        ['row < steps', 'row < steps - 1'],
        ['column < steps', 'column < steps - 1'],
      ],
      diagnosis: 'cells-short',
    },
    { does: 'makes one triangle a cell', edits: [cutsInto('[a, b, c]')], diagnosis: 'half-cells' },
    {
      does: 'takes the other diagonal',
      edits: [cutsInto('[a, b, d], [b, c, d]')],
      diagnosis: 'other-diagonal',
      fine: true,
    },
    {
      does: 'winds every second triangle clockwise',
      edits: [cutsInto('[a, b, c], [a, d, c]')],
      diagnosis: 'clockwise',
      fine: true,
    },
    {
      does: 'gives a whole triangle one normal',
      edits: [
        ['return triangles;', 'return triangles.map((all) => all.map((one) => ({ ...one, normal: all[0].normal })));'],
      ],
      diagnosis: 'face-normals',
    },
  ],
  equivalents: [
    { because: 'An edge is at 0 or 1.', mutants: ['patchNormal: edge < 0.5 → edge <= 0.5'] },
    {
      because: "A tangent's length does not affect the unit normal.",
      mutants: ['patchNormal: edge < 0.5 ? 1 : -1 → edge < 0.5 ? 2 : -1', 'patchNormal: -1 → -2'],
    },
    {
      because: 'Any threshold between rounding noise and a real tangent will do.',
      mutants: [
        'patchNormal: length(alongU) < VANISHING → length(alongU) <= VANISHING',
        'patchNormal: length(alongV) < VANISHING → length(alongV) <= VANISHING',
      ],
    },
    { because: 'No triangle uses the further vertices.', mutants: ['tessellate: steps + 1 → steps + 2'] },
  ],
});
