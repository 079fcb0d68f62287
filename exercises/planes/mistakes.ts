import { defineMistakes } from 'rastergrade/kit';

const PLANE = 'const normal = normalize(across);';
const PARALLEL = 'if (risePerStep === 0) return null;';
const STEPS = '-signedDistance(plane, origin) / risePerStep';
const DISTANCE = 'return dot(normal, point) + offset;';
const FAN = 'areaOf(first, rest[i], vertex)';
/** Keeps a slip in signedDistance out of intersectLine. */
const ownDistance: [string, string] = ['-signedDistance(plane, origin)', '-(dot(plane.normal, origin) + plane.offset)'];

export default defineMistakes({
  mistakes: [
    {
      does: 'crosses the edges in the other order',
      edits: [['subtract(b, a), subtract(c, a)', 'subtract(c, a), subtract(b, a)']],
      diagnosis: 'faces-backwards',
    },
    {
      does: 'slips a sign in the cross product',
      edits: [[PLANE, 'const normal = normalize({ ...across, y: -across.y });']],
      diagnosis: 'cross-sign',
    },
    {
      does: 'gives the offset of normal · p = offset',
      edits: [['-dot(normal, a)', 'dot(normal, a)']],
      diagnosis: 'offset-sign',
    },
    {
      does: 'finds the offset before normalizing',
      edits: [['-dot(normal, a)', '-dot(across, a)']],
      diagnosis: 'offset-scale',
    },
    {
      does: 'does not normalize the plane',
      edits: [[PLANE, 'const normal = across;']],
      diagnosis: 'not-unit',
      fine: true,
    },
    {
      does: 'never looks for a line',
      edits: [['if (length(across) === 0) return null;', '']],
      diagnosis: 'collinear-unseen',
      fine: true,
    },
    {
      does: 'takes small triangles for lines',
      edits: [['length(across) === 0', 'length(across) < 0.01']],
      diagnosis: 'small-as-none',
      fine: true,
    },

    {
      does: 'gives the size of the distance',
      edits: [[DISTANCE, 'return Math.abs(dot(normal, point) + offset);'], ownDistance],
      diagnosis: 'unsigned',
    },
    {
      does: 'measures from the point to the plane',
      edits: [[DISTANCE, 'return -dot(normal, point) - offset;'], ownDistance],
      diagnosis: 'distance-sign',
    },
    {
      does: 'leaves out the offset',
      edits: [[DISTANCE, 'return dot(normal, point);'], ownDistance],
      diagnosis: 'offset-ignored',
    },
    { does: 'subtracts the offset', edits: [['point) + offset', 'point) - offset']], diagnosis: 'offset-sign' },

    {
      does: 'walks the polygon backwards',
      from: 'alternative',
      edits: [[FAN, 'areaOf(first, vertex, rest[i])']],
      diagnosis: 'newell-backwards',
    },
    {
      does: 'uses the first corner alone',
      from: 'alternative',
      edits: [['rest.slice(1)', 'rest.slice(1, 2)']],
      diagnosis: 'one-corner',
    },
    {
      does: 'trusts the first corner that is not straight',
      from: 'alternative',
      edits: [['return unit(vector(', 'return unit(fan.find((area) => inner(area, area) > EPSILON)); (vector(']],
      diagnosis: 'one-corner',
    },
    {
      does: 'adds up the turns at the corners',
      from: 'alternative',
      edits: [
        [
          `rest.slice(1).map((vertex, i) => ${FAN})`,
          '[first, ...rest].map((vertex, i, all) => areaOf(all.at(i - 2), all.at(i - 1), vertex)).filter((area) => inner(area, area) > 0).map(unit)',
        ],
      ],
      diagnosis: 'concave-backwards',
      alsoTrue: ['flat-only'],
    },
    {
      does: 'takes the shadow on xz for that on zx',
      edits: [['(from.z - to.z) * (from.x + to.x)', '(from.x - to.x) * (from.z + to.z)']],
      diagnosis: 'newell-sign',
    },
    {
      does: 'leaves out the closing edge',
      edits: [['polygon.forEach', 'polygon.slice(0, -1).forEach']],
      diagnosis: 'newell-edges',
    },
    {
      does: 'averages the unit normals of a fan',
      from: 'alternative',
      edits: [[FAN, `unit(${FAN})`]],
      diagnosis: 'flat-only',
    },
    {
      does: 'does not normalize the sums',
      edits: [['normalize(areas)', 'areas']],
      diagnosis: 'newell-not-unit',
      fine: true,
    },

    { does: 'drops the minus of t', edits: [['-signedDistance', 'signedDistance']], diagnosis: 'step-sign' },
    {
      does: 'normalizes the direction in one place',
      edits: [['scale(direction, steps)', 'scale(normalize(direction), steps)']],
      diagnosis: 'step-length',
    },
    {
      does: 'treats the line as a ray',
      edits: [[`${STEPS};`, `${STEPS}; if (steps < 0) return null;`]],
      diagnosis: 'ray-only',
      fine: true,
    },
    {
      does: 'compares with a threshold without abs',
      edits: [['risePerStep === 0', 'risePerStep < 1e-6']],
      diagnosis: 'one-side-only',
    },
    { does: 'never looks for a parallel', edits: [[PARALLEL, '']], diagnosis: 'parallel-unseen', fine: true },
    {
      does: 'gives the origin of a line in the plane',
      edits: [[PARALLEL, 'if (risePerStep === 0) return signedDistance(plane, origin) === 0 ? origin : null;']],
      diagnosis: 'parallel-unseen',
      fine: true,
    },
    {
      does: 'takes shallow lines for parallel',
      edits: [['risePerStep === 0', 'Math.abs(risePerStep) < 0.01']],
      diagnosis: 'shallow-as-parallel',
      fine: true,
    },
  ],
});
