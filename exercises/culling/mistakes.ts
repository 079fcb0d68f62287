import { defineMistakes, type Mistake } from 'rastergrade/kit';

function slip(diagnosis: string, does: string, before: string, after: string, more: Partial<Mistake> = {}): Mistake {
  return { does, diagnosis, edits: [[before, after]], ...more };
}

const fine = { fine: true };
const other = { from: 'alternative' } as const;
const SIDE = 'dot(normal, subtract(eye, a)) <= 0';
const PLANE = '{ normal: scale({ x, y, z }, 1 / size), offset: offset / size }';
const SPHERE = 'planes.some((plane) => distance(plane, centre) < -radius)';
const BOX = 'return planes.some((plane) => {';
const INNERMOST = 'distance(plane, innermost) < 0';
const CORNERS =
  '[min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => ({ x, y, z }))))';

export default defineMistakes({
  mistakes: [
    slip('sides-swapped', 'looks from the eye', 'subtract(eye, a)', 'subtract(a, eye)'),
    slip('view-axis', 'compares with the view axis', SIDE, 'normal.z <= 0'),
    slip('view-axis', 'takes the eye for a direction', 'subtract(eye, a)', 'eye'),
    slip('eye-at-origin', 'works as if in camera space', ' - eye[axis]', '', other),
    slip('y-down', 'takes y to run down', 'twiceArea <= 0', 'twiceArea >= 0'),
    slip('zero-kept', 'keeps a face seen edge-on', SIDE, SIDE.replace('<=', '<'), fine),
    slip('zero-kept', 'keeps a line on the screen', 'twiceArea <= 0', 'twiceArea < 0', fine),
    slip('no-area-kept', 'normalizes a zero normal', 'if (size === 0) return true;', '', { ...other, ...fine }),
    slip('threshold', 'has a threshold on the normal', 'size === 0', 'size < 1e-6', { ...other, ...fine }),
    slip('threshold', 'has a threshold on the screen', 'twiceArea <= 0', 'twiceArea < 1e-6', fine),
    slip(
      'columns',
      'reads the matrix by columns',
      'm[12 + k] + sign * m[4 * row + k]',
      'm[4 * k + 3] + sign * m[4 * k + row]',
      other,
    ),
    slip('near-at-zero', "takes Direct3D's near plane", 'value + row[i]', '(row === zRow ? 0 : value) + row[i]'),
    slip('offset-unscaled', 'normalizes the normal alone', 'offset / size', 'offset'),
    slip('offset-negated', 'puts the offset on the other side', 'offset / size', '-offset / size'),
    slip('outwards', 'subtracts the wrong row', 'value - row[i]', 'row[i] - value'),
    slip('not-unit', 'does not normalize', PLANE, '{ normal: { x, y, z }, offset }', fine),
    slip('not-unit', 'normalizes four numbers', 'Math.hypot(x, y, z)', 'Math.hypot(x, y, z, offset)', {
      ...other,
      ...fine,
    }),
    slip('inverted', 'says whether a box is visible', '!planes.every', 'planes.every', other),
    slip('normals-outwards', 'takes normals to point outwards', '< -radius', '> radius'),
    slip('offset-subtracted', 'subtracts the offset', 'p) + offset', 'p) - offset'),
    slip('centre-only', 'ignores the radius', '< -radius', '< 0'),
    slip('partly-outside', 'loses the sign of the radius', '< -radius', '< radius'),
    slip('partly-outside', 'takes the outermost corner', 'height + extent', 'height - extent', other),
    slip('every-plane', 'asks for all the planes', SPHERE, SPHERE.replace('some', 'every')),
    slip('one-plane', 'returns in the first round', '-1e-9) return true;', '-1e-9) return true;\nreturn false;', other),
    slip('touching-culled', 'culls a touching sphere', '< -radius', '<= -radius', fine),
    slip('touching-culled', 'culls a touching box', 'extent >= 0', 'extent > 0', { ...other, ...fine }),
    slip('two-corners', 'tests min and max', INNERMOST, 'distance(plane, min) < 0 && distance(plane, max) < 0'),
    slip(
      'no-corner-inside',
      'looks for a corner inside',
      BOX,
      `return ${CORNERS}.every((p) => planes.some((one) => distance(one, p) < 0));\n${BOX}`,
    ),
    slip(
      'bounding-sphere',
      'tests the sphere round a box',
      'height + extent',
      'height + Math.hypot(...AXES.map((k) => max[k] - min[k])) / 2',
      other,
    ),
  ],
  equivalents: [
    {
      because: 'Where the normal has a 0, both corners are equally far from the plane.',
      mutants: ['x', 'y', 'z'].map((axis) => `isBoxOutside: ${axis} > 0 → ${axis} >= 0`),
    },
  ],
});
