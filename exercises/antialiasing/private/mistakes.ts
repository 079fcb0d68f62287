import { defineMistakes, edit, shortcut } from 'rastergrade/kit';

const FIRST_CUT = 'let part = clip(polygon, (p) => p.x - x);';
const TRIANGLE = 'return coverage([a, b, c], x, y);';
const CENTRE = 'x + (column + 0.5) / n, y + (row + 0.5) / n';
const MIX = '(topShare * top[channel] + bottomShare * bottom[channel]) / alpha';
const TWICE_AREA = '(b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)';
const COUNTS_SAMPLES = `return supersample((u, v) => {
  const sides = polygon.map((p, i) => Math.sign(((q) => (q.x - p.x) * (v - p.y) - (q.y - p.y) * (u - p.x))(polygon.at(i - 1))));
  return [sides.every((side) => side !== 0 && side === sides[0]) ? 1 : 0, 0, 0];
}, x, y, 8)[0];`;

export default defineMistakes({
  says: {
    centred:
      'Your coverage is that of a square half a pixel away, in both x and y. The pixel runs from (x, y) to (x + 1, y + 1).',
    doubled: 'Your coverage is twice the right one. The shoelace sum is twice the area. Is it halved?',
    'one-side-open':
      'One side of the pixel cuts nothing off. Are there four cuts, each on what the one before has left?',
    'cuts-not-chained':
      'Only one side of the pixel cuts anything off. Is each cut made on what the one before has left?',
    crossing:
      'Your coverage is that of edges which cross the sides of the pixel at the wrong points. Check the fraction t, its sign, and the end that it is measured from.',
    shoelace:
      'Your coverage is that of a wrong formula for the area. Does your sum take in every edge, the closing one too, and drop its sign only at the end?',
    signed:
      'The coverage is negative when the shape runs one way round. A shoelace sum has a sign. Is its absolute value taken?',
    'anticlockwise-only':
      'A clockwise triangle covers nothing. Its inside is to the right of its edges, and its signed area is negative. Does your code allow for both ways round?',
    sampled:
      'Your coverage is that of a count of samples, which is only an estimate. The task asks for the area itself.',
    'on-or-off':
      'Your coverage is always 0 or 1, as if the pixel were either on or off. That is not antialiasing, which needs the share of the pixel that is covered.',
    'flat-covers':
      'A triangle of no area covers the whole pixel. No point is outside an edge of no length. Is the area tested first?',
    'too-wide': 'Your line is twice as wide as it should be. Does it reach half the width to each side, or the whole?',
    'not-normalised':
      'The longer your line, the wider it gets. Is the normal divided by its length before it is scaled by half the width?',
    'not-perpendicular':
      'Your line is not widened at right angles to its direction. The direction (dx, dy) has the normal (−dy, dx). Which vector do you step along?',
    'corners-crossed':
      'Your coverage is that of an outline which crosses itself. Are the four corners listed in order round the rectangle?',
    'long-ends': 'Your line goes on past its ends. It should be cut off square exactly at a and at b.',
    'cell-corners':
      'Your samples lie at a corner of each cell, which shifts the picture. Are they taken at the centres of the cells?',
    spacing:
      'Your samples are wrongly spaced. They should be 1 / n apart, and half of that from the sides of the pixel.',
    'sample-places':
      "Your samples fall outside the pixel. Cell i has its centre (i + 0.5) / n from the pixel's corner. Check the brackets, and x against y.",
    'samples-centred':
      'Your samples cover a square half a pixel away, in both x and y. The pixel runs from (x, y) to (x + 1, y + 1).',
    diagonal:
      'Your samples lie on the diagonal of the pixel only. Do rows and columns each have an index of their own?',
    divisor: 'Your colour is too bright by a factor. Is the sum divided by the number of samples, which is n × n?',
    'last-sample': 'Only the last sample counts. Is each one added to the sum?',
    swapped: 'The bottom layer comes out over the top one. The first argument is in front.',
    'top-unweighted':
      'The top colour comes through at full strength, as it would for premultiplied colours. These are not premultiplied. Is each weighed by its share of the pixel?',
    'bottom-opaque': 'Your colour is that of an opaque bottom layer. Does the alpha of that layer count in the mix?',
    premultiplied: 'Your colour is too dark by the factor of the new alpha. Is the sum divided by that alpha?',
    'bottom-share':
      'The bottom layer has the wrong share in your result. Its share is its own alpha, times what the top leaves.',
    alpha:
      'The alpha of your result is off. It should be the alpha of the top, plus the share of the rest that the bottom covers.',
    'not-a-number': 'Two layers that are both fully transparent give NaN. Is their new alpha of 0 divided by?',
    'one-sample':
      'supersample gives the colour at a single point of the pixel, whatever n is. That is not supersampling, which takes the mean of n × n samples.',
    'plain-mean':
      'over gives the plain mean of the two layers. That is not compositing, in which the alphas decide the share of each.',
  },
  mistakes: [
    edit('centres the pixel on (x, y)', 'centred', FIRST_CUT, `x -= 0.5; y -= 0.5; ${FIRST_CUT}`),
    edit('centres the pixel on (x, y) for lines only', 'centred', 'half)], x, y)', 'half)], x - 0.5, y - 0.5)'),
    edit('does not halve the shoelace sum', 'doubled', 'Math.abs(twice) / 2', 'Math.abs(twice)'),
    edit(
      'does not halve the shoelace sum for lines only',
      'doubled',
      'return coverage([beside',
      'return 2 * coverage([beside',
    ),
    edit('makes three cuts', 'one-side-open', 'part = clip(part, (p) => y + 1 - p.y);', ''),
    edit('makes no cut on the left', 'one-side-open', '(p) => p.x - x', '() => 1'),
    edit('makes no cut on the right', 'one-side-open', '(p) => x + 1 - p.x', '() => 1'),
    edit('makes no cut at the bottom', 'one-side-open', '(p) => p.y - y', '() => 1'),
    edit(
      'cuts the original polygon each time',
      'cuts-not-chained',
      'clip(part, (p) => y + 1',
      'clip(polygon, (p) => y + 1',
    ),
    edit('negates the fraction of a cut', 'crossing', '(from - to)', '(to - from)'),
    edit('measures a cut from the other end', 'crossing', 't = from /', 't = -to /'),
    edit('leaves the closing edge out of the area', 'shoelace', 'twice += ', 'if (i + 1 < polygon.length) twice += '),
    edit(
      'drops the sign of each term of the area',
      'shoelace',
      'polygon[i].x * next.y - next.x * polygon[i].y',
      'Math.abs(polygon[i].x * next.y - next.x * polygon[i].y)',
    ),
    edit('keeps the sign of the area', 'signed', 'Math.abs(twice)', 'twice', { fine: true }),
    edit('negates the signed area', 'signed', 'Math.abs(twice)', '-twice'),
    edit('takes only anticlockwise triangles', 'anticlockwise-only', 'Math.abs(twice)', 'Math.max(twice, 0)', {
      fine: true,
    }),
    edit('counts 8 x 8 samples', 'sampled', FIRST_CUT, COUNTS_SAMPLES + FIRST_CUT),
    {
      does: 'turns a pixel of a line on or off',
      edits: [
        ['return coverage([beside', 'return Math.round(coverage([beside'],
        ['half)], x, y)', 'half)], x, y))'],
      ],
      diagnosis: 'on-or-off',
      withoutMethod: true,
    },
    edit(
      'finds every point inside a flat triangle',
      'flat-covers',
      TRIANGLE,
      `if (${TWICE_AREA} === 0) return 1; ${TRIANGLE}`,
      { fine: true },
    ),
    edit('goes the whole width to each side', 'too-wide', 'width / 2', 'width'),
    edit(
      'does not normalise the normal',
      'not-normalised',
      '(a.y - b.y) / length, y: (b.x - a.x) / length',
      'a.y - b.y, y: b.x - a.x',
    ),
    edit('drops the sign in the normal', 'not-perpendicular', '(a.y - b.y)', '(b.y - a.y)'),
    edit(
      'always widens the line upwards',
      'not-perpendicular',
      '(a.y - b.y) / length, y: (b.x - a.x) / length',
      '0, y: 1',
    ),
    edit(
      'widens the line along its minor axis',
      'not-perpendicular',
      'const beside =',
      'normal.x = +(Math.abs(b.y - a.y) > Math.abs(b.x - a.x)); normal.y = 1 - normal.x; const beside =',
    ),
    edit(
      'lists the corners in a crossed order',
      'corners-crossed',
      'beside(b, half), beside(a, half)',
      'beside(a, half), beside(b, half)',
    ),
    edit(
      'crosses the long sides',
      'corners-crossed',
      'beside(b, -half), beside(b, half)',
      'beside(b, half), beside(b, -half)',
    ),
    edit(
      'gives the line square caps',
      'long-ends',
      'const half = width / 2;',
      `const half = width / 2;
          a = { x: a.x - half * normal.y, y: a.y + half * normal.x };
          b = { x: b.x + half * normal.y, y: b.y - half * normal.x };`,
      { fine: true },
    ),
    edit(
      'takes the line as endless',
      'long-ends',
      'const half =',
      '[a, b] = [[a, 20], [b, -20]].map(([p, k]) => ({ x: p.x - k * normal.y, y: p.y + k * normal.x })); const half =',
    ),
    edit('samples the corners of the cells', 'cell-corners', CENTRE, 'x + column / n, y + row / n'),
    edit('samples the far corners of the cells', 'cell-corners', CENTRE, 'x + (column + 1) / n, y + (row + 1) / n'),
    edit(
      'divides the pixel into n + 1 strips',
      'spacing',
      CENTRE,
      'x + (column + 1) / (n + 1), y + (row + 1) / (n + 1)',
    ),
    edit(
      'samples from side to side',
      'spacing',
      CENTRE,
      'x + (n > 1 ? column / (n - 1) : 0.5), y + (n > 1 ? row / (n - 1) : 0.5)',
    ),
    edit('divides only the half by n', 'sample-places', CENTRE, 'x + column + 0.5 / n, y + row + 0.5 / n'),
    edit('adds half a pixel to each corner', 'sample-places', CENTRE, 'x + column / n + 0.5, y + row / n + 0.5'),
    edit('starts the rows from x', 'sample-places', 'y + (row', 'x + (row'),
    edit('samples around (x, y)', 'samples-centred', CENTRE, 'x - 0.5 + (column + 0.5) / n, y - 0.5 + (row + 0.5) / n'),
    edit('uses one index for both axes', 'diagonal', '(column + 0.5)', '(row + 0.5)'),
    edit('divides by n', 'divisor', '(n * n)', 'n'),
    edit('does not divide the sum', 'divisor', ' / (n * n)', ''),
    edit('keeps the last sample', 'last-sample', 'mean[channel] +=', 'mean[channel] ='),
    edit('swaps the layers', 'swapped', 'top: Rgba, bottom: Rgba', 'bottom: Rgba, top: Rgba'),
    edit(
      'uses the formula for premultiplied colours',
      'top-unweighted',
      MIX,
      'top[channel] + (1 - topShare) * bottom[channel]',
    ),
    edit(
      'mixes as if the bottom were opaque',
      'bottom-opaque',
      MIX,
      'topShare * top[channel] + (1 - topShare) * bottom[channel]',
    ),
    edit('does not divide by the new alpha', 'premultiplied', ') / alpha', ')'),
    edit('does not hide the bottom behind the top', 'bottom-share', ' * (1 - topShare)', ''),
    edit('shows the bottom where the top covers', 'bottom-share', '(1 - topShare)', 'topShare'),
    edit('adds the alphas', 'alpha', 'mix(2), alpha]', 'mix(2), Math.min(1, top[3] + bottom[3])]'),
    edit('adds the alphas without a limit', 'alpha', 'mix(2), alpha]', 'mix(2), top[3] + bottom[3]]'),
    edit('takes the greater alpha', 'alpha', 'mix(2), alpha]', 'mix(2), Math.max(top[3], bottom[3])]'),
    edit('multiplies the alphas', 'alpha', 'mix(2), alpha]', 'mix(2), top[3] * bottom[3]]'),
    edit('mixes alpha like a colour', 'alpha', 'mix(2), alpha]', 'mix(2), top[3] ** 2 + bottomShare]'),
    edit('divides by the sum of the alphas', 'alpha', 'topShare + bottomShare', 'top[3] + bottom[3]'),
    edit('divides by an alpha of 0', 'not-a-number', 'if (alpha === 0) return [0, 0, 0, 0];', '', { fine: true }),
    shortcut(
      'samples the centre of the pixel alone',
      'one-sample',
      'supersample(colorAt, x, y)',
      'return colorAt(x + 0.5, y + 0.5);',
    ),
    shortcut(
      'turns a pixel of a triangle on or off',
      'on-or-off',
      'triangleCoverage(...all)',
      'return Math.round(triangleCoverage(...all));',
    ),
    shortcut(
      'takes the mean of the layers',
      'plain-mean',
      'over(top, bottom)',
      'return top.map((value, i) => (value + bottom[i]) / 2);',
    ),
  ],
  equivalents: [
    {
      because: 'A quotient has the sign of the product. With q on the line, it may add q twice, which adds no area.',
      mutants: ['clip: from * to → from / to'],
    },
    {
      because: 'The sign of the sum is dropped.',
      mutants: [
        'area: twice += polygon[i].x * next.y - next.x * polygon[i].y → twice -= polygon[i].x * next.y - next.x * polygon[i].y',
      ],
    },
    {
      because: 'The corners are then NaN, and the first cut keeps none of them.',
      mutants: ['lineCoverage: drop if (length === 0) return 0;'],
    },
    {
      because: 'A layer with alpha 0 may have any colour.',
      mutants: ['[1, 0, 0, 0]', '[0, 1, 0, 0]', '[0, 0, 1, 0]'].map((layer) => `over: [0, 0, 0, 0] → ${layer}`),
    },
  ],
});
