import { defineMistakes, edit, shortcut } from 'rastergrade/kit';

const MEAN = '(a[k] + b[k] + c[k] + d[k]) / 4';
const RIGHT = 'dudx * width, dvdx * height';
const UP = 'dudy * width, dvdy * height';
const LONGER = 'Math.max(stepRight, stepUp)';
const CLAMP = 'Math.min(Math.max(lod, 0), levels.length - 1)';
const PLOTTED = 'plot(x, y, sampleTrilinear(levels, u, v, lod))';
const fine = { fine: true };
const earlier = { in: 'texture-sampling' };
const withoutMethod = { withoutMethod: true };

export default defineMistakes({
  says: {
    'every-other':
      'Each level keeps one texel in four, and drops the rest. A texel should be the mean of all four that it covers.',
    'no-base': 'The list of levels lacks the texture itself. That is level 0, and comes first.',
    'stops-early': 'The levels end as soon as one side is 1. Go on until both are, and keep the short side at 1.',
    'block-origin':
      'The texels of a level all come from the lower left of the one before. Texel (i, j) should cover those from (2i, 2j).',
    'along-edges':
      "The derivatives are the changes along two of the triangle's edges. They should be those for a step of one pixel: take u and v at three centres, and subtract.",
    'pixel-corner': "The derivatives are those at the pixel's corner. Step from its centre, (x + 0.5, y + 0.5).",
    crossed:
      'dvdx and dudy have changed places. dvdx is the change in v for a step to the right, and dudy that in u for a step up.',
    negated: "All four derivatives have the wrong sign. Is each the neighbour's value less the pixel's own?",
    'size-only':
      "The level of detail depends on the texture's size alone. It should be log₂ of the longer step, in texels.",
    'shorter-step': 'The level of detail follows the shorter of the two steps. Take the longer.',
    'not-in-texels':
      'The level of detail is that of a texture of 1 x 1. Are the changes in u multiplied by the width, and those in v by the height?',
    'natural-log':
      'The level of detail is 0.693 of the right one, as a natural logarithm would make it. Is yours to the base 2, as Math.log2 is?',
    'no-root': 'The level of detail is twice the right one. Is the logarithm that of a length, or of its square?',
    'by-coordinate':
      'The level of detail is as if dudx were paired with dudy, and dvdx with dvdy. Check the pairs: one step is (dudx, dvdx), and the other is (dudy, dvdy).',
    'by-step':
      'On an oblong texture, the level of detail is as if the step right were scaled by the width, and the step up by the height. In both steps, does u take the width and v the height?',
    'one-level':
      'The sample always comes from level 0, whatever lod is. Sample the two levels around lod, and blend them.',
    'nearest-level':
      'The sample comes from the nearest level alone. Blend the levels on either side of lod by its fraction.',
    'weights-reversed':
      'The farther of the two levels gets the greater weight. The fraction of lod should be the weight of the coarser one.',
    'not-clamped':
      'sampleTrilinear fails where lod is below 0 or beyond the last level. Which levels does it read there?',
    'other-wrap':
      "At and beyond the edges, the samples are those of clamped levels. Does the wrap 'repeat' reach every sample?",
    'flat-color': 'The whole canvas has one colour. Does each pixel get its own u, v and level of detail?',
    'no-mipmaps':
      'The plane is drawn from level 0 everywhere. Does the level of detail of each pixel reach sampleTrilinear?',
    'canvas-size':
      "The plane's level of detail fits a texture as large as the canvas. levelOfDetail needs the width and height of level 0.",
    'always-four':
      'Once a side is 1, each level is half as bright as the one before. A texel covers only two there: what is their sum divided by?',
    'new-width':
      "A level's texels are the means of texels from the wrong rows of the level before. Does the index there use that level's own width?",
    'half-step':
      "The derivatives are those for a step of half a pixel. The neighbours' centres are at x + 1.5 and y + 1.5.",
    'plane-corner':
      "Each pixel of the plane has the texture's colour at its corner. Are u and v taken at its centre, (x + 0.5, y + 0.5)?",
    'half-twice':
      "The plane's level of detail is that half a pixel further up and right. derivativesAt should add the half itself: is it added twice?",
    'levels-by-width':
      'The coarsest levels of a texture that is higher than it is wide have no effect on the sample. Can lod reach the last level, levels.length - 1?',
  },
  mistakes: [
    edit('keeps one texel in four', 'every-other', MEAN, 'a[k]', withoutMethod),
    edit('leaves out level 0', 'no-base', 'isLast ? [texture] : [texture, ...', 'isLast ? [] : [halve(texture), ...'),
    edit('stops when one side is 1', 'stops-early', 'width === 1 && texture', 'width === 1 || texture', fine),
    {
      does: 'does not double the indices',
      edits: [
        ['[2 * i, Math.min(2 * i + 1,', '[i, Math.min(i + 1,'],
        ['[2 * j, Math.min(2 * j + 1,', '[j, Math.min(j + 1,'],
      ],
      diagnosis: 'block-origin',
    },
    shortcut(
      'takes the differences along two edges',
      'along-edges',
      'derivativesAt([a, b, c])',
      'return { dudx: b.u - a.u, dvdx: b.v - a.v, dudy: c.u - a.u, dvdy: c.v - a.v };',
    ),
    edit("steps from the pixel's corner", 'pixel-corner', 'centre = { x: x + 0.5, y: y + 0.5 }', 'centre = { x, y }'),
    edit(
      'exchanges dvdx and dudy',
      'crossed',
      'dvdx: right.v - here.v, dudy: above.u - here.u',
      'dudy: right.v - here.v, dvdx: above.u - here.u',
    ),
    {
      does: "subtracts the neighbour's u and v",
      edits: ['right.u', 'right.v', 'above.u', 'above.v'].map((next) => [
        `${next} - here.${next.at(-1)}`,
        `here.${next.at(-1)} - ${next}`,
      ]),
      diagnosis: 'negated',
    },
    edit('always takes the middle level', 'size-only', LONGER, 'Math.sqrt(Math.max(width, height))', withoutMethod),
    edit('takes the shorter step', 'shorter-step', LONGER, 'Math.min(stepRight, stepUp)'),
    {
      does: 'does not scale the steps to texels',
      edits: [
        [RIGHT, 'dudx, dvdx'],
        [UP, 'dudy, dvdy'],
      ],
      diagnosis: 'not-in-texels',
    },
    edit('takes the natural logarithm', 'natural-log', 'return Math.log2(', 'return Math.log('),
    edit('leaves out the square root', 'no-root', LONGER, `${LONGER} ** 2`),
    {
      does: 'pairs the derivatives by coordinate',
      edits: [
        [RIGHT, 'width * dudx, width * dudy'],
        [UP, 'height * dvdx, height * dvdy'],
      ],
      diagnosis: 'by-coordinate',
    },
    {
      does: 'scales x by the width and y by the height',
      edits: [
        [RIGHT, 'dudx * width, dvdx * width'],
        [UP, 'dudy * height, dvdy * height'],
      ],
      diagnosis: 'by-step',
      ...fine,
    },
    edit('samples level 0 alone', 'one-level', CLAMP, '0', withoutMethod),
    edit(
      'samples the nearest level',
      'nearest-level',
      'share = clamped - finer',
      'share = Math.round(clamped) - finer',
    ),
    edit(
      'gives the fraction to the finer level',
      'weights-reversed',
      'share = clamped - finer',
      'share = coarser - clamped',
    ),
    edit('does not clamp lod', 'not-clamped', CLAMP, 'lod'),
    edit('clamps at the edges', 'other-wrap', "'repeat'", "'clamp'"),
    edit(
      'fills the canvas with the mean colour',
      'flat-color',
      PLOTTED,
      'plot(x, y, levels.at(-1).data[0])',
      withoutMethod,
    ),
    edit(
      'draws from level 0 alone',
      'no-mipmaps',
      PLOTTED,
      'plot(x, y, sampleTrilinear(levels, u, v, 0))',
      withoutMethod,
    ),
    edit('gives levelOfDetail the size of the canvas', 'canvas-size', 'base.width, base.height', 'width, height'),
    edit('has no half in its bilinear sample', 'in-sampleBilinear', 'texture.width - 0.5', 'texture.width', earlier),
    edit(
      'finds u and v without perspective',
      'in-texCoordsAt',
      'alpha / a.w, beta / b.w, gamma / c.w',
      'alpha, beta, gamma',
      earlier,
    ),
    edit('divides two texels by four', 'always-four', 'd[k]) / 4', 'd[k]) / (width > 1 && height > 1 ? 4 : 8)'),
    edit("reads a level with the next one's width", 'new-width', 'row * width + column', 'row * half.width + column'),
    edit(
      "reads one texel of four with the next level's width",
      'new-width',
      'rows.flatMap((row) => columns.map((column) => data[row * width + column]))',
      'rows.flatMap((row, m) => columns.map((column, n) => data[row * (m > n ? half.width : width) + column]))',
    ),
    {
      does: 'steps by half a pixel',
      edits: [
        ['centre.x + 1', 'centre.x + 0.5'],
        ['centre.y + 1', 'centre.y + 0.5'],
      ],
      diagnosis: 'half-step',
    },
    edit(
      "samples the plane at the pixel's corner",
      'plane-corner',
      'texCoordsAt(plane, { x: x + 0.5, y: y + 0.5 })',
      'texCoordsAt(plane, { x, y })',
    ),
    edit(
      'adds the half twice for the derivatives',
      'half-twice',
      'derivativesAt(plane, x, y)',
      'derivativesAt(plane, x + 0.5, y + 0.5)',
    ),
    edit(
      "counts the levels by the texture's width",
      'levels-by-width',
      '0), levels.length - 1)',
      '0), Math.log2(levels[0].width))',
    ),
  ],
});
