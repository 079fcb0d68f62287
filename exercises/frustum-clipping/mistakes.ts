import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const inOutcode = (code: string): Edit => ['let code = 0;', `${code}\nlet code = 0;`];
const inSegment = (code: string): Edit => ['let enter = 0;', `${code}\nlet enter = 0;`];
const inTriangle = (code: string): Edit => ['let polygon = [a, b, c];', `${code}\nlet polygon = [a, b, c];`];
const PIECE = '[polygon[0], polygon[i - 1], polygon[i]]';
const ENDS = '[between(a, b, enter), between(a, b, leave)]';
const ATTRIBUTES = 'a.attributes.map((value, i) => mix(value, b.attributes[i]))';
const DIVIDE =
  '.map(({ position: { x, y, z, w }, attributes }) => ({ position: { x: x / w, y: y / w, z: z / w, w: 1 }, attributes }))';

export default defineMistakes({
  mistakes: [
    {
      does: 'clips to the unit cube',
      edits: [
        ['BOUNDARIES: Boundary[] = [', 'BOUNDARIES = ['],
        ['p.w - p.z,\n]', 'p.w - p.z,\n].map((f) => (p) => f({ ...p, w: 1 }))'],
      ],
      diagnosis: 'unit-cube',
    },
    { does: "takes Direct3D's near plane", edits: [['p.w + p.z', 'p.z']], diagnosis: 'near-at-zero' },
    {
      does: 'has top before bottom',
      from: 'alternative',
      edits: [
        ['y < -w, y > w', 'y > w, y < -w'],
        ['outcode(position) & ~done', 'margins(position).reduce((code, m, i) => code | (+(m < 0) << i), 0) & ~done'],
      ],
      diagnosis: 'bit-order',
    },
    {
      does: 'divides before it takes the outcode',
      edits: [inOutcode('p = { x: p.x / p.w, y: p.y / p.w, z: p.z / p.w, w: 1 };')],
      diagnosis: 'outcode-divides',
      alsoTrue: ['behind-kept'],
    },
    {
      does: 'compares with |w|',
      edits: [inOutcode('p = { ...p, w: Math.abs(p.w) };')],
      diagnosis: 'absolute-w',
      alsoTrue: ['behind-kept'],
    },
    {
      does: 'accepts a segment by its divided ends',
      edits: [
        inSegment(
          'if ([a, b].every(({ position: p }) => [p.x, p.y, p.z].every((c) => Math.abs(c / p.w) <= 1))) return [a, b];',
        ),
      ],
      diagnosis: 'behind-kept',
    },
    {
      does: 'joins each pair of tests with else',
      edits: [['boundary(p) < 0', 'boundary(p) < 0 && !(bit & 42 && code & (bit / 2))']],
      diagnosis: 'one-bit-a-pair',
      fine: true,
    },
    {
      does: 'sets a bit on the boundary',
      edits: [['boundary(p) < 0', 'boundary(p) <= 0']],
      diagnosis: 'open-boundary',
      fine: true,
    },
    {
      does: 'divides its results',
      edits: [
        [ENDS, ENDS + DIVIDE],
        [PIECE, PIECE + DIVIDE],
      ],
      diagnosis: 'divided',
    },
    { does: 'does not interpolate w', edits: [['mix(p.w, q.w)', 'p.w']], diagnosis: 'w-not-interpolated' },
    {
      does: 'clips triangles to the sides only',
      edits: [['of BOUNDARIES) polygon', 'of BOUNDARIES.slice(0, 4)) polygon']],
      diagnosis: 'depth-not-clipped',
    },
    {
      does: 'has no far plane for segments',
      edits: [['of BOUNDARIES) {\n    const atA', 'of BOUNDARIES.slice(0, 5)) {\n    const atA']],
      diagnosis: 'depth-not-clipped',
    },
    {
      does: 'clamps the ends',
      edits: [
        inSegment(`return outcode(a.position) & outcode(b.position) ? null : [a, b].map(({ position: p, attributes }) => {
        const hold = (value) => Math.min(p.w, Math.max(-p.w, value));
        return { position: { x: hold(p.x), y: hold(p.y), z: hold(p.z), w: p.w }, attributes };
      });`),
      ],
      diagnosis: 'clamps',
    },
    {
      does: 'drops every triangle that is not all inside',
      edits: [inTriangle('return [];')],
      diagnosis: 'drops-partial',
    },
    {
      does: 'rejects with && instead of &',
      edits: [
        inSegment('if (outcode(a.position) && outcode(b.position)) return null;'),
        inTriangle('if (polygonOut(a, b, c)) return [];'),
        ['/** One step', 'const polygonOut = (...all) => all.every((v) => outcode(v.position));\n/** One step'],
      ],
      diagnosis: 'drops-all-outside',
    },
    {
      does: 'drops what reaches behind the eye',
      edits: [inTriangle('if ([a, b, c].some((v) => v.position.w <= 0)) return [];')],
      diagnosis: 'drops-behind',
    },
    { does: 'never tests for an empty interval', edits: [['enter > leave ? null : ', '']], diagnosis: 'no-empty-test' },
    {
      does: 'returns the first triangle only',
      edits: [['return triangles;', 'return triangles.slice(0, 1);']],
      diagnosis: 'one-piece',
    },
    {
      does: 'expects four corners at most',
      edits: [['return triangles;', 'return triangles.slice(0, 2);']],
      diagnosis: 'two-pieces',
    },
    {
      does: 'takes the polygon for a strip',
      edits: [['[polygon[0], ', '[polygon[i - 2], ']],
      diagnosis: 'pieces-overlap',
    },
    {
      does: 'leaves out the closing edge',
      edits: [['if (atFrom * atTo < 0)', 'if (atFrom * atTo < 0 && i + 1 < polygon.length)']],
      diagnosis: 'corner-lost',
    },
    {
      does: 'drops a vertex on a plane',
      edits: [['atFrom >= 0', 'atFrom > 0']],
      diagnosis: 'boundary-lost',
      fine: true,
    },
    {
      does: 'drops a segment that touches',
      edits: [['enter > leave', 'enter >= leave']],
      diagnosis: 'boundary-lost',
      fine: true,
    },
    {
      does: 'corrects attributes for perspective before the divide',
      edits: [['mix(value, b.attributes[i])', 'value + ((t * q.w) / mix(p.w, q.w)) * (b.attributes[i] - value)']],
      diagnosis: 'attributes-on-screen',
    },
    { does: 'copies attributes', edits: [[ATTRIBUTES, '(t < 1 ? a : b).attributes']], diagnosis: 'attributes-copied' },
    {
      does: 'expects three attributes',
      edits: [[ATTRIBUTES, '[0, 1, 2].map((i) => mix(a.attributes[i], b.attributes[i]))']],
      diagnosis: 'attribute-count',
      fine: true,
    },
    {
      does: 'puts the inside end first',
      edits: [inSegment('if (outcode(a.position)) [a, b] = [b, a];')],
      diagnosis: 'reversed',
      fine: true,
    },
    {
      does: 'sorts the vertices by outcode',
      edits: [inTriangle('[a, b, c] = [a, b, c].sort((p, q) => outcode(p.position) - outcode(q.position));')],
      diagnosis: 'turned-over',
      fine: true,
    },
    {
      does: 'cuts an end on a plane again and again',
      from: 'alternative',
      edits: [
        ['done |= 1 << plane;', ''],
        ['outcode(position) & ~done', 'outcode({ ...position, w: position.w - 1e-9 })'],
      ],
      diagnosis: 'endless',
    },
  ],
  equivalents: [
    {
      because: 'With both ends outside, the crossing lies off the segment, and the interval comes out empty anyway.',
      mutants: ['clipSegment: drop if (atA < 0 && atB < 0) return null;'],
    },
    {
      because: 'It is only a short cut.',
      mutants: ['clipTriangle: drop if (!(outcode(a.position) | outcode(b.position) | outcode(c.position)…'],
    },
    {
      because: 'A quotient has the sign of the product, and at worst repeats a corner.',
      mutants: ['clipPolygon: atFrom * atTo → atFrom / atTo'],
    },
  ],
});
