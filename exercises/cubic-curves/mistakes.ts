import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const TANGENT = 'weightedSum([0, 1, 2 * t, 3 * t * t], c)';
const BASIS = 'COEFFICIENTS_FROM_POINTS[kind].map((row) => weightedSum(row, points))';
const KNOCK_ON = ['builds-on-coefficients', 'builds-on-convert'];

function mistake(does: string, diagnosis: string, edit: Edit, more: Partial<Mistake> = {}): Mistake {
  return { does, diagnosis, edits: [edit], ...more };
}

function inBasis(does: string, diagnosis: string, edit: Edit): Mistake {
  return mistake(does, diagnosis, edit, { alsoTrue: KNOCK_ON });
}

export default defineMistakes({
  mistakes: [
    mistake('exchanges t and 1 - t', 'weights-reversed', ['const s = 1 - t;', 'const s = t; t = 1 - s;']),
    mistake('leaves out the binomials', 'no-binomials', ['3 * s * s * t, 3 * s', 's * s * t, s']),
    mistake('exchanges the inner weights', 'inner-exchanged', ['s * s * t, 3 * s * t * t', 's * t * t, 3 * s * s * t']),

    inBasis('puts t³ first', 'highest-first', [BASIS, `${BASIS}.reverse()`]),
    inBasis('transposes the basis matrix', 'transposed', [
      '(row) => weightedSum(row, points)',
      '(_, i, m) => weightedSum(m.map((row) => row[i]), points)',
    ]),
    inBasis('forgets the sixth', 'no-sixth', ['entry / 6', 'entry']),
    inBasis('takes Catmull-Rom for the interpolating segment', 'catmull-rom', [
      '  bezier: [\n    [1, 0, 0, 0],\n    [-3',
      'interpolating: [[0, 1, 0, 0], [-0.5, 0, 0.5, 0], [1, -2.5, 2, -0.5], [-0.5, 1.5, -1.5, 0.5]], bezier: [[1, 0, 0, 0], [-3',
    ]),
    inBasis('has a wrong sign in the interpolating matrix', 'one-row', ['18, -4.5', '18, 4.5']),
    inBasis('has a row of the Bézier matrix in that of the B-spline', 'one-row', ['[-3, 0, 3, 0]', '[-3, 3, 0, 0]']),
    inBasis('writes a sixth as 0.167', 'few-digits', ['entry / 6', 'entry * 0.167']),
    mistake('forgets a factor in c2', 'one-row', ['change(first, middle, 3)', 'change(first, middle)'], {
      from: 'alternative',
    }),

    mistake('ignores the kind', 'kind-ignored', ['c = coefficients(kind', "c = coefficients('bezier'"]),
    mistake(
      'normalises the tangent',
      'normalised',
      [TANGENT, `(({ x, y }) => ({ x: x / Math.hypot(x, y), y: y / Math.hypot(x, y) }))(${TANGENT})`],
      { fine: true },
    ),
    mistake('forgets the degree in the tangent', 'a-third', ['change(near, far, 3)', 'change(near, far)'], {
      from: 'alternative',
    }),
    mistake('only lowers the powers', 'no-exponents', ['2 * t, 3 * t * t', 't, t * t']),
    mistake('takes a forward difference for the tangent', 'approximate', [
      TANGENT,
      'weightedSum(powers(t + 1e-4).map((power, i) => (power - powers(t)[i]) / 1e-4), c)',
    ]),

    mistake(
      'converts the other way',
      'other-way',
      ['const c = coefficients(from', '[from, to] = [to, from]; const c = coefficients(from'],
      {
        alsoTrue: ['builds-on-convert'],
      },
    ),
    mistake(
      'has no case for equal kinds',
      'same-kind',
      ['const c = coefficients(from', 'if (from === to) return; const c = coefficients(from'],
      {
        fine: true,
      },
    ),
    mistake('adds the tangent at the end', 'to-bezier', ['[1, 2 / 3, 1 / 3, 0]', '[1, 4 / 3, 5 / 3, 2]'], {
      alsoTrue: ['builds-on-convert'],
    }),
    mistake('writes a third as 0.33', 'to-interpolating', ['[0, 1 / 3, 2 / 3, 1]', '[0, 0.33, 0.67, 1]']),
    mistake('has a wrong sign in the inverse B-spline matrix', 'to-b-spline', ['-1 / 3', '1 / 3']),

    mistake('loses the last segment', 'last-segment-lost', ['i + 4 <=', 'i + 4 <'], { fine: true }),
    mistake('steps by three points', 'steps-too-far', ['i++', 'i += 3']),
    mistake('steps by four points', 'steps-too-far', ['i++', 'i += 4']),
    mistake('does not convert the segments', 'unconverted', [
      "convert('b-spline', 'bezier', points.slice(i, i + 4))",
      'points.slice(i, i + 4)',
    ]),
    mistake(
      'closes the spline',
      'closed',
      ['const segments:', 'points = [...points, ...points.slice(0, 3)]; const segments:'],
      { fine: true },
    ),
  ],
});
