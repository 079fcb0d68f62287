import { defineMistakes, type Mistake } from 'rastergrade/kit';

const mistake = (does: string, diagnosis: string, ...edits: Mistake['edits']): Mistake => ({ does, diagnosis, edits });
const fine = (one: Mistake): Mistake => ({ ...one, fine: true });
const other = (one: Mistake): Mistake => ({ ...one, from: 'alternative' });

const ROWS = '[along(xAxis), along(yAxis), along(zAxis), [0, 0, 0, 1]]';
const columns = (last: string): string =>
  `[...['x', 'y', 'z'].map((k, i) => [xAxis[k], yAxis[k], zAxis[k], ${last}]), [0, 0, 0, 1]]`;
const shifts = (to: string): Mistake['edits'] =>
  ['(right + left) / width', '(top + bottom) / height'].map((shift) => [`${shift}, 0]`, `${to.replace('$', shift)}]`]);
const BOX_DEPTH = '-2 / depth, -(far + near) / depth';
const FRUSTUM_DEPTH = '-(far + near) / depth, (-2 * far * near) / depth';

export default defineMistakes({
  mistakes: [
    other(
      mistake('stores columns', 'transposed-matrix', [
        'product(orthographic(volume), boxFromFrustum)',
        'matrix((i, j) => product(orthographic(volume), boxFromFrustum)[j][i])',
      ]),
    ),
    mistake('places the camera in the world', 'inverse-camera', [ROWS, columns('eye[k]')]),
    mistake('puts the axes in columns', 'axes-in-columns', [ROWS, columns('along([xAxis, yAxis, zAxis][i])[3]')]),
    mistake('looks along +z', 'looks-backwards', ['subtract(eye, target)', 'subtract(target, eye)']),
    mistake('crosses z with up', 'cross-order', ['cross(up, zAxis)', 'cross(zAxis, up)']),
    mistake('crosses x with z', 'cross-order', ['cross(zAxis, xAxis)', 'cross(xAxis, zAxis)']),
    mistake('writes -eye in the last column', 'turn-then-move', [
      ROWS,
      "[...[xAxis, yAxis, zAxis].map((a, i) => [a.x, a.y, a.z, -eye['xyz'[i]]]), [0, 0, 0, 1]]",
    ]),
    other(mistake('moves by +eye', 'eye-astray', ['-eye.x, -eye.y, -eye.z', 'eye.x, eye.y, eye.z'])),
    fine(
      mistake('does not normalize the x axis', 'axes-not-unit', ['normalize(cross(up, zAxis))', 'cross(up, zAxis)']),
    ),
    fine(mistake('takes up as the y axis', 'up-as-axis', ['cross(zAxis, xAxis)', 'normalize(up)'])),
    other(mistake('never rolls the camera', 'up-ignored', ['Math.atan2(upX, upY)', '0'])),
    mistake('looks in the direction of the target', 'target-as-direction', [
      'subtract(eye, target)',
      'subtract({ x: 0, y: 0, z: 0 }, target)',
    ]),

    mistake(
      'does not centre the box',
      'box-shift',
      ['-(right + left) / width', '0'],
      ['-(top + bottom) / height', '0'],
    ),
    mistake(
      'shifts the box without scaling the shift',
      'box-shift',
      ['-(right + left) / width', '-(right + left) / 2'],
      ['-(top + bottom) / height', '-(top + bottom) / 2'],
    ),
    mistake('takes near and far as z values', 'box-behind', ['-2 / depth', '2 / depth']),
    mistake('sends the near face to 1', 'box-reversed', [BOX_DEPTH, '2 / depth, (far + near) / depth']),
    fine(mistake('maps the box to depths from 0', 'box-from-zero', [BOX_DEPTH, '-1 / depth, -near / depth'])),

    fine(
      other(
        mistake('divides the matrix by near', 'w-scaled', [
          'volume), boxFromFrustum)',
          'volume), boxFromFrustum, stretch(1 / near, 1 / near, 1 / near, 1 / near))',
        ]),
      ),
    ),
    mistake('puts +z into w', 'w-plus-z', ['[0, 0, -1, 0]', '[0, 0, 1, 0]']),
    mistake('leaves the identity’s 1 in the corner', 'w-keeps-one', ['[0, 0, -1, 0]', '[0, 0, -1, 1]']),
    mistake(
      'leaves near out of the scale',
      'near-left-out',
      ['(2 * near) / width', '2 / width'],
      ['(2 * near) / height', '2 / height'],
    ),
    fine(mistake('shifts the frustum as it does the box', 'shift-before-divide', ...shifts('0, -$'))),
    fine(mistake('shifts the frustum the wrong way', 'shift-sign', ...shifts('-$, 0'))),
    fine(mistake('assumes a centred frustum', 'centred-only', ...shifts('0, 0'))),
    fine(
      mistake('maps the frustum to depths from 0', 'frustum-from-zero', [
        FRUSTUM_DEPTH,
        '-far / depth, (-far * near) / depth',
      ]),
    ),
    mistake('drops a minus in the depth row', 'depth-sign', ['-2 * far * near', '2 * far * near']),
    mistake('drops the 2 in the depth row', 'depth-row', ['-2 * far * near', '-far * near']),

    mistake('has y run down', 'y-down', ['(yMax - yMin) / 2', '(yMin - yMax) / 2']),
    fine(
      other(
        mistake('puts pixel centres at whole numbers', 'half-pixel', [
          'move(xMin, yMin, 0)',
          'move(xMin - 0.5, yMin - 0.5, 0)',
        ]),
      ),
    ),
    fine(other(mistake('forgets the corner of the window', 'corner-ignored', ['move(xMin, yMin, 0), ', '']))),
    fine(mistake('leaves z alone in the viewport', 'depth-kept', ['0.5, 0.5', '1, 0'])),

    mistake('never divides by w', 'no-divide', [
      'x: clip.x / clip.w, y: clip.y / clip.w, z: clip.z / clip.w',
      '...clip, w: 1',
    ]),
    other(mistake('multiplies all three and never divides', 'no-divide', ['x: x / w, y: y / w, z: z / w', 'x, y, z'])),
    fine(mistake('does not divide z', 'depth-not-divided', ['clip.z / clip.w', 'clip.z'])),
    mistake('multiplies from left to right', 'matrix-order', [
      'multiply(clipFromCamera, cameraFromWorld)',
      'multiply(cameraFromWorld, clipFromCamera)',
    ]),
    fine(
      other(
        mistake('drops points outside the depth range', 'points-dropped', [
          '.map(([x, y, z, w])',
          '.filter(([, , z, w]) => z >= 0 && z <= w).map(([x, y, z, w])',
        ]),
      ),
    ),
    mistake('rounds to pixels', 'rounded', [
      'return { x, y, z };',
      'return { x: Math.round(x), y: Math.round(y), z };',
    ]),
  ],
});
