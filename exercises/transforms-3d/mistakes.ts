import { defineMistakes } from 'rastergrade/kit';

const BACK = 'subtract(pivot, transformVector(turn, pivot))';
const SHIFT = 'affine(linear, scale(step, -offset))';
const SHADOW = 'slide(plane, scale(direction, 1 / risePerStep))';
const COFACTORS = '[cross(b, c), cross(c, a), cross(a, b)]';
const BY_COLUMNS = "['x', 'y', 'z'].map((_, k) => worldFromModel.map((row) => row[k])).map(";

export default defineMistakes({
  mistakes: [
    {
      does: 'stores the rotation by columns',
      edits: [[`affine(turn, ${BACK})`, `affine(turn, ${BACK}).map((row, i, m) => row.map((_, j) => m[j][i]))`]],
      diagnosis: 'transposed-matrix',
    },
    { does: 'turns clockwise', edits: [['Math.sin(angle)', '-Math.sin(angle)']], diagnosis: 'clockwise' },
    {
      does: 'conjugates by the quaternion the wrong way round',
      from: 'alternative',
      edits: [['Math.cos(angle / 2)', '-Math.cos(angle / 2)']],
      diagnosis: 'clockwise',
    },
    {
      does: 'converts from degrees',
      edits: [['const [cos, sin]', 'angle *= Math.PI / 180; const [cos, sin]']],
      diagnosis: 'degrees',
    },
    { does: 'ignores the pivot', edits: [[BACK, 'scale(pivot, 0)']], diagnosis: 'pivot-ignored' },
    {
      does: 'exchanges the two translations',
      edits: [[BACK, 'subtract(transformVector(turn, pivot), pivot)']],
      diagnosis: 'pivot-order',
    },
    { does: 'puts the pivot in the last column', edits: [[BACK, 'pivot']], diagnosis: 'pivot-one-way' },
    {
      does: 'translates by the pivot twice',
      edits: [[BACK, 'subtract(pivot, transformVector(turn, scale(pivot, -1)))']],
      diagnosis: 'pivot-moves',
    },
    {
      does: 'does not normalize the axis',
      edits: [['normalize(axis)', 'axis']],
      diagnosis: 'axis-not-unit',
      fine: true,
    },
    {
      does: 'neither normalizes the axis nor uses the pivot',
      edits: [
        ['normalize(axis)', 'axis'],
        [BACK, 'scale(pivot, 0)'],
      ],
      diagnosis: 'pivot-ignored',
      alsoTrue: ['axis-not-unit'],
    },
    {
      does: 'divides by the axis’s distance from y',
      edits: [['1 - cos;', '(1 - cos) * Math.hypot(x, z) / Math.hypot(x, z);']],
      diagnosis: 'axis-special',
      fine: true,
    },
    {
      does: 'slips one sign in the formula',
      edits: [['rest * x * z + sin * y', 'rest * x * z - sin * y']],
      diagnosis: 'not-a-rotation',
    },
    {
      does: 'gives the turn about y the signs of the other two',
      edits: [
        ['+ sin * y', '- y * sin'],
        ['- sin * y', '+ y * sin'],
      ],
      diagnosis: 'one-axis-clockwise',
      alsoTrue: ['not-a-rotation'],
    },

    {
      does: 'leaves out the 2 of the mirror',
      edits: [['scale(plane.normal, 2)', 'plane.normal']],
      diagnosis: 'mirror-halfway',
    },
    {
      does: 'adds twice the height',
      edits: [['scale(plane.normal, 2)', 'scale(plane.normal, -2)']],
      diagnosis: 'mirror-away',
    },
    { does: 'reads the plane as normal · p = offset', edits: [['-offset', 'offset']], diagnosis: 'offset-sign' },
    {
      does: 'ignores the offset',
      edits: [[SHIFT, 'affine(linear, scale(step, 0))']],
      diagnosis: 'mirror-shift',
      alsoTrue: ['shadow-shift'],
    },

    {
      does: 'gives the homogeneous shadow matrix',
      edits: [[SHADOW, `${SHADOW}.map((row) => row.map((entry) => entry * risePerStep))`]],
      diagnosis: 'w-scaled',
      fine: true,
    },
    {
      does: 'projects along the normal',
      edits: [[SHADOW, 'slide(plane, plane.normal)']],
      diagnosis: 'direction-ignored',
    },
    {
      does: 'transposes the outer product',
      edits: [[SHADOW, 'slide({ ...plane, normal: direction }, scale(plane.normal, 1 / risePerStep))']],
      diagnosis: 'roles-exchanged',
    },
    {
      does: 'divides the offset by nothing',
      from: 'alternative',
      edits: [['-(inner(n, point) + offset) / inner(n, d)', '-inner(n, point) / inner(n, d) - offset']],
      diagnosis: 'shadow-shift',
    },
    {
      does: 'does not divide by normal · direction',
      edits: [[SHADOW, 'slide(plane, normalize(direction))']],
      diagnosis: 'shadow-distance',
    },
    {
      does: 'takes the size of normal · direction',
      edits: [['1 / risePerStep', '1 / Math.abs(risePerStep)']],
      diagnosis: 'shadow-distance',
    },

    {
      does: 'transforms normals like points',
      edits: [[COFACTORS, '[a, b, c].map((row) => scale(row, determinant))']],
      diagnosis: 'normals-as-points',
    },
    { does: 'inverts but does not transpose', edits: [['worldFromModel.map(', BY_COLUMNS]], diagnosis: 'inverse-only' },
    {
      does: 'transposes but does not invert',
      edits: [
        ['worldFromModel.map(', BY_COLUMNS],
        [COFACTORS, '[a, b, c].map((row) => scale(row, determinant))'],
      ],
      diagnosis: 'transpose-only',
    },
    {
      does: 'gives the bare cofactors',
      edits: [['dot(a, cross(b, c))', '1']],
      diagnosis: 'normals-inwards',
      fine: true,
    },
    {
      does: 'forgets that the cofactors alternate',
      edits: [['cross(c, a)', 'cross(a, c)']],
      diagnosis: 'cofactor-signs',
    },
  ],
});
