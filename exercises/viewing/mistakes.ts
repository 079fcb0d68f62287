import { defineMistakes, type Mistake } from 'rastergrade/kit';

const ROWS = '[along(xAxis), along(yAxis), along(zAxis), [0, 0, 0, 1]]';
const columns = (last: string): string =>
  `[...['x', 'y', 'z'].map((k, i) => [xAxis[k], yAxis[k], zAxis[k], ${last}]), [0, 0, 0, 1]]`;
const shifts = (to: string): Mistake['edits'] =>
  ['(right + left) / width', '(top + bottom) / height'].map((shift) => [`${shift}, 0]`, `${to.replace('$', shift)}]`]);
const BOX_DEPTH = '-2 / depth, -(far + near) / depth';
const FRUSTUM_DEPTH = '-(far + near) / depth, (-2 * far * near) / depth';

export default defineMistakes({
  mistakes: [
    {
      does: 'stores columns',
      from: 'alternative',
      edits: [
        [
          'product(orthographic(volume), boxFromFrustum)',
          'matrix((i, j) => product(orthographic(volume), boxFromFrustum)[j][i])',
        ],
      ],
      diagnosis: 'transposed-matrix',
    },
    { does: 'places the camera in the world', edits: [[ROWS, columns('eye[k]')]], diagnosis: 'inverse-camera' },
    {
      does: 'puts the axes in columns',
      edits: [[ROWS, columns('along([xAxis, yAxis, zAxis][i])[3]')]],
      diagnosis: 'axes-in-columns',
    },
    {
      does: 'looks along +z',
      edits: [['subtract(eye, target)', 'subtract(target, eye)']],
      diagnosis: 'looks-backwards',
    },
    { does: 'crosses z with up', edits: [['cross(up, zAxis)', 'cross(zAxis, up)']], diagnosis: 'cross-order' },
    { does: 'crosses x with z', edits: [['cross(zAxis, xAxis)', 'cross(xAxis, zAxis)']], diagnosis: 'cross-order' },
    {
      does: 'writes -eye in the last column',
      edits: [[ROWS, "[...[xAxis, yAxis, zAxis].map((a, i) => [a.x, a.y, a.z, -eye['xyz'[i]]]), [0, 0, 0, 1]]"]],
      diagnosis: 'turn-then-move',
    },
    {
      does: 'moves by +eye',
      from: 'alternative',
      edits: [['-eye.x, -eye.y, -eye.z', 'eye.x, eye.y, eye.z']],
      diagnosis: 'eye-astray',
    },
    {
      does: 'does not normalize the x axis',
      edits: [['normalize(cross(up, zAxis))', 'cross(up, zAxis)']],
      diagnosis: 'axes-not-unit',
      fine: true,
    },
    {
      does: 'takes up as the y axis',
      edits: [['cross(zAxis, xAxis)', 'normalize(up)']],
      diagnosis: 'up-as-axis',
      fine: true,
    },
    {
      does: 'never rolls the camera',
      from: 'alternative',
      edits: [['Math.atan2(upX, upY)', '0']],
      diagnosis: 'up-ignored',
    },
    {
      does: 'looks in the direction of the target',
      edits: [['subtract(eye, target)', 'subtract({ x: 0, y: 0, z: 0 }, target)']],
      diagnosis: 'target-as-direction',
    },

    {
      does: 'does not centre the box',
      edits: [
        ['-(right + left) / width', '0'],
        ['-(top + bottom) / height', '0'],
      ],
      diagnosis: 'box-shift',
    },
    {
      does: 'shifts the box without scaling the shift',
      edits: [
        ['-(right + left) / width', '-(right + left) / 2'],
        ['-(top + bottom) / height', '-(top + bottom) / 2'],
      ],
      diagnosis: 'box-shift',
    },
    { does: 'takes near and far as z values', edits: [['-2 / depth', '2 / depth']], diagnosis: 'box-behind' },
    {
      does: 'sends the near face to 1',
      edits: [[BOX_DEPTH, '2 / depth, (far + near) / depth']],
      diagnosis: 'box-reversed',
    },
    {
      does: 'maps the box to depths from 0',
      edits: [[BOX_DEPTH, '-1 / depth, -near / depth']],
      diagnosis: 'box-from-zero',
      fine: true,
    },

    {
      does: 'divides the matrix by near',
      from: 'alternative',
      edits: [
        ['volume), boxFromFrustum)', 'volume), boxFromFrustum, stretch(1 / near, 1 / near, 1 / near, 1 / near))'],
      ],
      diagnosis: 'w-scaled',
      fine: true,
    },
    { does: 'puts +z into w', edits: [['[0, 0, -1, 0]', '[0, 0, 1, 0]']], diagnosis: 'w-plus-z' },
    {
      does: 'leaves the identity’s 1 in the corner',
      edits: [['[0, 0, -1, 0]', '[0, 0, -1, 1]']],
      diagnosis: 'w-keeps-one',
    },
    {
      does: 'leaves near out of the scale',
      edits: [
        ['(2 * near) / width', '2 / width'],
        ['(2 * near) / height', '2 / height'],
      ],
      diagnosis: 'near-left-out',
    },
    {
      does: 'shifts the frustum as it does the box',
      edits: shifts('0, -$'),
      diagnosis: 'shift-before-divide',
      fine: true,
    },
    { does: 'shifts the frustum the wrong way', edits: shifts('-$, 0'), diagnosis: 'shift-sign', fine: true },
    { does: 'assumes a centred frustum', edits: shifts('0, 0'), diagnosis: 'centred-only', fine: true },
    {
      does: 'maps the frustum to depths from 0',
      edits: [[FRUSTUM_DEPTH, '-far / depth, (-far * near) / depth']],
      diagnosis: 'frustum-from-zero',
      fine: true,
    },
    { does: 'drops a minus in the depth row', edits: [['-2 * far * near', '2 * far * near']], diagnosis: 'depth-sign' },
    { does: 'drops the 2 in the depth row', edits: [['-2 * far * near', '-far * near']], diagnosis: 'depth-row' },

    { does: 'has y run down', edits: [['(yMax - yMin) / 2', '(yMin - yMax) / 2']], diagnosis: 'y-down' },
    {
      does: 'puts pixel centres at whole numbers',
      from: 'alternative',
      edits: [['move(xMin, yMin, 0)', 'move(xMin - 0.5, yMin - 0.5, 0)']],
      diagnosis: 'half-pixel',
      fine: true,
    },
    {
      does: 'forgets the corner of the window',
      from: 'alternative',
      edits: [['move(xMin, yMin, 0), ', '']],
      diagnosis: 'corner-ignored',
      fine: true,
    },
    { does: 'leaves z alone in the viewport', edits: [['0.5, 0.5', '1, 0']], diagnosis: 'depth-kept', fine: true },

    {
      does: 'never divides by w',
      edits: [['x: clip.x / clip.w, y: clip.y / clip.w, z: clip.z / clip.w', '...clip, w: 1']],
      diagnosis: 'no-divide',
    },
    {
      does: 'multiplies all three and never divides',
      from: 'alternative',
      edits: [['x: x / w, y: y / w, z: z / w', 'x, y, z']],
      diagnosis: 'no-divide',
    },
    { does: 'does not divide z', edits: [['clip.z / clip.w', 'clip.z']], diagnosis: 'depth-not-divided', fine: true },
    {
      does: 'multiplies all three and divides only x and y',
      from: 'alternative',
      edits: [['z: z / w', 'z']],
      diagnosis: 'depth-not-divided',
      fine: true,
    },
    {
      does: 'multiplies from left to right',
      edits: [['multiply(clipFromCamera, cameraFromWorld)', 'multiply(cameraFromWorld, clipFromCamera)']],
      diagnosis: 'matrix-order',
    },
    {
      does: 'drops points outside the depth range',
      from: 'alternative',
      edits: [['.map(([x, y, z, w])', '.filter(([, , z, w]) => z >= 0 && z <= w).map(([x, y, z, w])']],
      diagnosis: 'points-dropped',
      fine: true,
    },
    {
      does: 'rounds to pixels',
      edits: [['return { x, y, z };', 'return { x: Math.round(x), y: Math.round(y), z };']],
      diagnosis: 'rounded',
    },
    {
      does: 'keeps the old w after the divide',
      edits: [['clip.z / clip.w }', 'clip.z / clip.w, w: clip.w }']],
      diagnosis: 'stale-w',
    },
  ],
});
