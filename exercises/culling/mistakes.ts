import { defineMistakes, edit } from 'rastergrade/kit';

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
    edit('looks from the eye', 'sides-swapped', 'subtract(eye, a)', 'subtract(a, eye)'),
    edit('compares with the view axis', 'view-axis', SIDE, 'normal.z <= 0'),
    edit('takes the eye for a direction', 'view-axis', 'subtract(eye, a)', 'eye'),
    edit('works as if in camera space', 'eye-at-origin', ' - eye[axis]', '', other),
    edit('takes y to run down', 'y-down', 'twiceArea <= 0', 'twiceArea >= 0'),
    edit('keeps a face seen edge-on', 'zero-kept', SIDE, SIDE.replace('<=', '<'), fine),
    edit('keeps a line on the screen', 'zero-kept', 'twiceArea <= 0', 'twiceArea < 0', fine),
    edit('normalizes a zero normal', 'no-area-kept', 'if (size === 0) return true;', '', { ...other, ...fine }),
    edit('has a threshold on the normal', 'threshold', 'size === 0', 'size < 1e-6', { ...other, ...fine }),
    edit('has a threshold on the screen', 'threshold', 'twiceArea <= 0', 'twiceArea < 1e-6', fine),
    edit(
      'reads the matrix by columns',
      'columns',
      'm[12 + k] + sign * m[4 * row + k]',
      'm[4 * k + 3] + sign * m[4 * k + row]',
      other,
    ),
    edit("takes Direct3D's near plane", 'near-at-zero', 'value + row[i]', '(row === zRow ? 0 : value) + row[i]'),
    edit('normalizes the normal alone', 'offset-unscaled', 'offset / size', 'offset'),
    edit('puts the offset on the other side', 'offset-negated', 'offset / size', '-offset / size'),
    edit('subtracts the wrong row', 'outwards', 'value - row[i]', 'row[i] - value'),
    edit('does not normalize', 'not-unit', PLANE, '{ normal: { x, y, z }, offset }', fine),
    edit('normalizes four numbers', 'not-unit', 'Math.hypot(x, y, z)', 'Math.hypot(x, y, z, offset)', {
      ...other,
      ...fine,
    }),
    edit('says whether a box is visible', 'inverted', '!planes.every', 'planes.every', other),
    edit('takes normals to point outwards', 'normals-outwards', '< -radius', '> radius'),
    edit('subtracts the offset', 'offset-subtracted', 'p) + offset', 'p) - offset'),
    edit('ignores the radius', 'centre-only', '< -radius', '< 0'),
    edit('loses the sign of the radius', 'partly-outside', '< -radius', '< radius'),
    edit('takes the outermost corner', 'partly-outside', 'height + extent', 'height - extent', other),
    edit('asks for all the planes', 'every-plane', SPHERE, SPHERE.replace('some', 'every')),
    edit('returns in the first round', 'one-plane', '-1e-9) return true;', '-1e-9) return true;\nreturn false;', other),
    edit('culls a touching sphere', 'touching-culled', '< -radius', '<= -radius', fine),
    edit('culls a touching box', 'touching-culled', 'extent >= 0', 'extent > 0', { ...other, ...fine }),
    edit('tests min and max', 'two-corners', INNERMOST, 'distance(plane, min) < 0 && distance(plane, max) < 0'),
    edit(
      'looks for a corner inside',
      'no-corner-inside',
      BOX,
      `return ${CORNERS}.every((p) => planes.some((one) => distance(one, p) < 0));\n${BOX}`,
    ),
    edit(
      'tests the sphere round a box',
      'bounding-sphere',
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
