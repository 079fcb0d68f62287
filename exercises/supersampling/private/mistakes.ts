import { defineMistakes, edit, shortcut } from 'rastergrade/kit';

const CELL = '{ x: (column + 0.5) / columns, y: (row + 0.5) / rows }';
const PLACE = 'const p = { x: x + offset.x, y: y + offset.y };';
const TIE = 'from.y === to.y ? to.x > from.x : to.y < from.y';
const DEPTH = 'depthAt(vertices, { x: x + pattern[i].x, y: y + pattern[i].y })';
const NEARER = 'depth < samples[i].depth';
const RENDER = 'renderScene(scene, pattern, width, height, plot)';
const IN_DISC = 'dx * dx + dy * dy < radius * radius';
const fine = { fine: true };

export default defineMistakes({
  says: {
    'cell-corners': 'Your samples are at the corners of the cells. Of n cells, cell i has its centre at (i + 0.5) / n.',
    'centred-offsets':
      "Your offsets are half a pixel too far down and left, as if measured from the pixel's centre. From its lower left corner, they lie between 0 and 1.",
    'all-central': "Every sample of your grid is at the pixel's centre. Give each cell its own.",
    'centre-only':
      'All samples of a pixel are covered, or none, as its centre is. Test each at its own place, (x + offset.x, y + offset.y).',
    'half-added':
      "The coverage is that of samples half a pixel further up and right. An offset is from the pixel's corner: is a half added anywhere?",
    'one-winding': 'A clockwise triangle covers nothing. If E(a, b, c) is negative, exchange two vertices.',
    'edges-in':
      'Samples on right and top edges are covered, so two neighbours both claim them. Where E is 0, only a left or a bottom edge counts.',
    'edges-out':
      'Samples on an edge are never covered, which leaves a seam between neighbours. Where E is 0, a left or a bottom edge counts.',
    'top-edge':
      'Samples on a top edge are covered, and those on a bottom edge are not. Here y runs up, and the bottom counts.',
    'shared-samples':
      'All pixels of the framebuffer have the same samples. Does each have a list of its own? `fill`, for one, puts the same list in every place.',
    'box-short':
      'Samples are missed in the last column or row that a triangle reaches into. A triangle that ends at x = 2.4 may cover samples of column 2.',
    wraps:
      'A triangle that leaves the canvas at one side comes back at the other. Is its bounding box cut to the canvas?',
    'depth-at-centre':
      "A triangle has one depth for a whole pixel, that of the pixel's centre. Work out its depth at each sample.",
    'no-depth-test':
      'The last triangle that covers a sample wins it, however far away it is. Check how its depth is compared with that of the sample.',
    'depth-not-stored':
      'Depths stay at 1, and the last triangle that covers a sample wins it. Is the depth stored with the colour?',
    'later-tie': 'At equal depth, the later triangle wins. Let it in only if it is strictly nearer.',
    'first-sample': 'A pixel gets the colour of its first sample alone. Take the mean of all of them.',
    'codes-averaged':
      'Mixed pixels are too dark: they are the mean of the sRGB codes. Decode each sample, take the mean, and encode it.',
    'not-encoded':
      'Resolved colours are too dark, even where all samples agree. Is the mean of the light encoded again?',
    'not-decoded':
      'Resolved colours are too light, even where all samples agree. Is each sample decoded before the mean?',
    'plain-gamma':
      "Resolved colours are a little off, as a plain power of 2.2 would make them. Use sRGB's curves, with their straight piece near black.",
    'four-samples':
      'Unless there are four samples, the light is a quarter of their sum, and not their mean. Is it divided by the number of colours given?',
    'not-smoothed':
      'The picture has hard stairs: each pixel shows what is at its centre. Every sample of the given pattern must be tested at its own place, and all of them resolved.',
    blended:
      'The picture is what blending each triangle in by its coverage would give, which lets the background show along shared edges. Are the samples kept until all are drawn?',
    'evenly-spaced':
      "Your samples are as far from the pixel's border as from each other, at (i + 1) / (n + 1). The centre of cell i is at (i + 0.5) / n.",
    'weights-turned':
      'The depths at the samples are those of weights that go to the wrong vertices. A vertex is weighted by the edge opposite it.',
    'cleared-black': "Samples that no triangle covers are black. They start with the scene's background.",
    'covered-only':
      'A pixel that is partly covered shows none of the background. Resolve all of its samples, also those that no triangle covers.',
    'own-pattern':
      'The picture is that of a grid of 2 x 2 samples, whatever the pattern. Does the given one reach every sample?',
    'rows-by-width':
      'On a canvas that is higher than it is wide, the top rows are missing. Do the rows run up to the height?',
    'square-disc':
      'The disc comes out as the square round it. Does the test of a sample use its distance from the centre, in x and y together?',
    'root-radius':
      'The disc is as large as if its radius were the square root of the given one. Are both sides of the comparison squared, or neither?',
    'disc-on-top':
      "The disc takes every sample that it covers, also those that hold something nearer. Check how its depth is compared with the sample's.",
    'rim-in': 'Samples exactly on the rim are covered. What does your test give where the distance equals the radius?',
  },
  mistakes: [
    edit('samples the corners of the cells', 'cell-corners', CELL, '{ x: column / columns, y: row / rows }'),
    edit(
      "measures offsets from the pixel's centre",
      'centred-offsets',
      CELL,
      '{ x: (column + 0.5) / columns - 0.5, y: (row + 0.5) / rows - 0.5 }',
    ),
    shortcut(
      'puts every sample at the centre',
      'all-central',
      'gridPattern(columns, rows)',
      'return Array(columns * rows).fill({ x: 0.5, y: 0.5 });',
    ),
    edit("tests only the pixel's centre", 'centre-only', PLACE, 'const p = { x: x + 0.5, y: y + 0.5 };', {
      withoutMethod: true,
    }),
    edit(
      'adds the offset to the centre',
      'half-added',
      PLACE,
      'const p = { x: x + 0.5 + offset.x, y: y + 0.5 + offset.y };',
    ),
    edit('takes every triangle for anticlockwise', 'one-winding', 'if (edge(a, b, c) < 0) [b, c] = [c, b];', '', fine),
    edit('counts every edge', 'edges-in', TIE, 'true', fine),
    edit('counts no edge', 'edges-out', TIE, 'false', fine),
    edit('counts top edges', 'top-edge', 'to.x > from.x', 'to.x < from.x', fine),
    edit(
      'gives every pixel one and the same list',
      'shared-samples',
      'Array.from({ length: width * height }, () => pattern.map(cleared))',
      'Array(width * height).fill(pattern.map(cleared))',
    ),
    edit('rounds the far side of the box down', 'box-short', 'Math.ceil(Math.max(', 'Math.floor(Math.max('),
    {
      does: 'does not cut the box to the canvas',
      edits: [
        ['span(xs, width)', '[Math.floor(Math.min(...xs)), Math.ceil(Math.max(...xs))]'],
        ['data[y * width + x];', 'data[y * width + x] ?? pattern.map(cleared);'],
      ],
      diagnosis: 'wraps',
      fine: true,
    },
    edit(
      "takes the depth at the pixel's centre",
      'depth-at-centre',
      DEPTH,
      'depthAt(vertices, { x: x + 0.5, y: y + 0.5 })',
    ),
    edit('has no depth test', 'no-depth-test', NEARER, 'true'),
    edit('stores only the colour', 'depth-not-stored', 'samples[i] = { color, depth }', 'samples[i].color = color'),
    edit('lets the later triangle win a tie', 'later-tie', NEARER, 'depth <= samples[i].depth', fine),
    shortcut(
      'draws one sample a pixel, and copies it',
      'centre-only',
      'drawSamples(scene, pattern, width, height)',
      'return drawSamples(scene, pattern.map(() => ({ x: 0.5, y: 0.5 })), width, height);',
    ),
    shortcut('takes the first sample', 'first-sample', 'resolve(colors)', 'return colors[0];'),
    {
      does: 'averages the codes',
      edits: [
        ['decode(color[channel])', 'color[channel]'],
        ['encode(light / colors.length)', 'light / colors.length'],
      ],
      diagnosis: 'codes-averaged',
    },
    edit('does not encode the mean', 'not-encoded', 'return encode(', 'return ('),
    edit('does not decode the samples', 'not-decoded', 'light += decode(', 'light += ('),
    {
      does: 'uses a power of 2.2',
      edits: [
        ['decode(color[channel])', 'color[channel] ** 2.2'],
        ['encode(light / colors.length)', '(light / colors.length) ** (1 / 2.2)'],
      ],
      diagnosis: 'plain-gamma',
    },
    edit('always divides by four', 'four-samples', 'light / colors.length', 'light / 4'),
    shortcut(
      'renders with one sample at the centre',
      'not-smoothed',
      RENDER,
      'renderScene(scene, [{ x: 0.5, y: 0.5 }], width, height, plot);',
    ),
    shortcut(
      'blends each triangle in by its coverage',
      'blended',
      RENDER,
      `for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const blend = (under, { vertices, color }) =>
            resolve(coverage(vertices, pattern, x, y).map((isCovered) => (isCovered ? color : under)));
          plot(x, y, scene.triangles.reduce(blend, scene.background));
        }
      }`,
    ),
    edit(
      'spaces the samples evenly between the borders',
      'evenly-spaced',
      '(column + 0.5) / columns, y: (row + 0.5) / rows',
      '(column + 1) / (columns + 1), y: (row + 1) / (rows + 1)',
    ),
    edit(
      'gives each vertex the weight of the next',
      'weights-turned',
      'edge(b, c, p) * a.z + edge(c, a, p) * b.z + edge(a, b, p) * c.z',
      'edge(a, b, p) * a.z + edge(b, c, p) * b.z + edge(c, a, p) * c.z',
    ),
    edit('clears the samples to black', 'cleared-black', 'color: scene.background', 'color: [0, 0, 0]'),
    edit(
      'resolves only the covered samples',
      'covered-only',
      'resolve(samples.map(',
      'resolve(samples.filter(({ depth }) => depth < 1 || samples.every((one) => one.depth === 1)).map(',
    ),
    edit(
      'renders with a grid of its own',
      'own-pattern',
      'drawSamples(scene, pattern, width, height).data',
      'drawSamples(scene, gridPattern(2, 2), width, height).data',
    ),
    edit(
      'bounds the rows by the width',
      'rows-by-width',
      '    plot(index % width',
      '    if (index < width * width) plot(index % width',
    ),
    edit('fills the square round the disc', 'square-disc', IN_DISC, 'Math.max(Math.abs(dx), Math.abs(dy)) < radius', {
      withoutMethod: true,
    }),
    edit('compares the squared distance with the radius', 'root-radius', IN_DISC, 'dx * dx + dy * dy < radius'),
    edit('draws the disc without a depth test', 'disc-on-top', ' && centre.z < samples[i].depth', ''),
    edit('counts the rim', 'rim-in', IN_DISC, IN_DISC.replace('<', '<='), fine),
  ],
  equivalents: [
    {
      because:
        'The two sides are never equal there: a triangle has an area, an edge has a length, and a side of 0 is handled first.',
      mutants: [
        'coverage: edge(a, b, c) < 0 → edge(a, b, c) <= 0',
        'isWithin: side > 0 → side >= 0',
        'isWithin: to.x > from.x → to.x >= from.x',
        'isWithin: to.y < from.y → to.y <= from.y',
      ],
    },
    {
      because: 'The two pieces of each curve meet there.',
      mutants: ['decode: value <= 0.04045 → value < 0.04045', 'encode: light <= 0.0031308 → light < 0.0031308'],
    },
  ],
});
