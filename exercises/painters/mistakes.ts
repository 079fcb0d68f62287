import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const overlapsIf = (test: string): Edit => ['return !parts(a, b) && !parts(b, a);', `return ${test};`];
const hidesFirst = (code: string): Edit => ['// The part of a that lies', `${code}\n//`];
const sortsBy = (compare: string): Edit => [
  '// A triangle waits until',
  `return { kind: 'order', indices: [...triangles.keys()].sort((i, j) => ${compare}) };\n//`,
];
const BOXES = `['x', 'y'].every((k) => a.some((p) => b.some((q) => p[k] < q[k])) && a.some((p) => b.some((q) => p[k] > q[k])))`;
const INSIDE = '[[a, b], [b, a]].some(([s, t]) => t.some((p) => edgesOf(s).every(([f, g]) => leftOf(f, g, p) > 0)))';
const CROSS = `edgesOf(a).some(([p, q]) => edgesOf(b).some(([r, s]) =>
  leftOf(p, q, r) * leftOf(p, q, s) < 0 && leftOf(r, s, p) * leftOf(r, s, q) < 0))`;
const SUM = (triangle: string): string => `${triangle}.reduce((sum, p) => sum + p.z, 0)`;
const PLANE_OF_B = `
  if (a.every((p) => p.z <= depthOn(b, p) + 1e-6)) return 'a';
  if (a.every((p) => p.z >= depthOn(b, p) - 1e-6)) return 'b';`;
const PLANE_OF_A = `
  if (b.every((p) => p.z <= depthOn(a, p) + 1e-6)) return 'b';
  if (b.every((p) => p.z >= depthOn(a, p) - 1e-6)) return 'a';`;
const FROM_OVERLAPS = ['plan-from-overlaps'];
const FROM_HIDING = ['plan-from-hiding'];

export default defineMistakes({
  mistakes: [
    {
      does: 'compares bounding boxes',
      edits: [overlapsIf(BOXES)],
      diagnosis: 'boxes-only',
      alsoTrue: ['touch-overlaps', ...FROM_OVERLAPS],
    },
    {
      does: 'looks only for corners inside',
      edits: [overlapsIf(INSIDE)],
      diagnosis: 'corners-only',
      alsoTrue: FROM_OVERLAPS,
    },
    {
      does: 'looks only for crossing edges',
      edits: [overlapsIf(CROSS)],
      diagnosis: 'edges-only',
      alsoTrue: FROM_OVERLAPS,
    },
    {
      does: 'tries the edges of a only',
      edits: [overlapsIf('!parts(a, b)')],
      diagnosis: 'one-way',
      alsoTrue: FROM_OVERLAPS,
    },
    { does: 'takes touching for overlapping', edits: [['p) <= 0', 'p) < 0']], diagnosis: 'touch-overlaps', fine: true },
    {
      does: 'takes larger z for nearer',
      edits: [['depthOn(b, p) - p.z', 'p.z - depthOn(b, p)']],
      diagnosis: 'larger-nearer',
      alsoTrue: FROM_HIDING,
    },
    {
      does: 'compares mean depths',
      edits: [hidesFirst(`return ${SUM('a')} < ${SUM('b')} ? 'a' : 'b';`)],
      diagnosis: 'one-depth',
      alsoTrue: FROM_HIDING,
    },
    {
      does: 'compares depths at one shared point',
      edits: [["if (aHides && bHides) return 'both';", '']],
      diagnosis: 'never-both',
      alsoTrue: FROM_HIDING,
    },
    {
      does: 'compares depths only at corners of the triangles',
      edits: [
        [
          'shared.map(',
          '[...shared.filter((p) => a.includes(p)), ...b.filter((p) => edgesOf(a).every(([f, g]) => leftOf(f, g, p) >= 0))].map(',
        ],
        ['- p.z);', '- depthOn(a, p));'],
      ],
      diagnosis: 'crossings-ignored',
      alsoTrue: FROM_HIDING,
    },
    {
      does: 'gives up when neither plane decides',
      edits: [hidesFirst(`${PLANE_OF_B}${PLANE_OF_A} return 'both';`)],
      diagnosis: 'planes-only',
      alsoTrue: FROM_HIDING,
      fine: true,
    },
    {
      does: 'tries the plane of b only',
      edits: [hidesFirst(`${PLANE_OF_B} return 'both';`)],
      diagnosis: 'false-piercing',
      alsoTrue: FROM_HIDING,
    },
    { does: 'compares depths exactly', edits: [['= 1e-6', '= 0']], diagnosis: 'contact-pierces', fine: true },
    {
      does: 'paints from front to back',
      edits: [['[...painted]', '[...painted].reverse()']],
      diagnosis: 'front-to-back',
    },
    {
      does: 'sorts by mean depth',
      edits: [sortsBy(`${SUM('triangles[j]')} - ${SUM('triangles[i]')}`)],
      diagnosis: 'depth-sort',
    },
    {
      does: 'hands the pair test to sort()',
      edits: [sortsBy('+hiddenBy[i].includes(j) - +hiddenBy[j].includes(i)')],
      diagnosis: 'pair-skipped',
      alsoTrue: ['no-cycle'],
    },
    {
      does: 'takes any second visit for a cycle',
      edits: [
        [
          'if (painted.has(index)) return undefined;',
          'if (painted.has(index)) return waiting.length > 0 ? [...waiting, index] : undefined;',
        ],
      ],
      diagnosis: 'false-cycle',
      alsoTrue: ['cycle-members'],
    },
    {
      does: 'reports the way to a cycle with it',
      edits: [['waiting.slice(waiting.indexOf(index))', 'waiting']],
      diagnosis: 'cycle-members',
      fine: true,
    },
    {
      does: 'paints through a cycle',
      edits: [['waiting.slice(waiting.indexOf(index))', 'undefined']],
      diagnosis: 'no-cycle',
    },
    {
      does: 'paints through a penetration',
      edits: [["return { kind: 'penetration', indices: [i, j] }", 'continue']],
      diagnosis: 'no-penetration',
    },
  ],
  equivalents: [
    {
      because: 'A gap is either rounding noise or far more than the threshold.',
      mutants: [
        'whichHides: gap > SAME_DEPTH → gap >= SAME_DEPTH',
        'whichHides: gap < -SAME_DEPTH → gap <= -SAME_DEPTH',
      ],
    },
    { because: 'No triangle comes before the first.', mutants: ['paintOrder: j = 0 → j = 1'] },
    {
      because: 'A set keeps the place of the first visit, so further ones only take time.',
      mutants: ['paintOrder: drop if (painted.has(index)) return undefined;'],
    },
    {
      because: 'The sign is the same, and a corner on the line is at worst kept twice.',
      mutants: ['keepLeft: atP * atQ → atP / atQ'],
    },
  ],
});
