import { defineMistakes, edit } from 'rastergrade/kit';

const NEAREST = 'Math.floor(u * texture.width), Math.floor(v * texture.height)';
const PLACE = '[u * texture.width - 0.5, v * texture.height - 0.5]';
const WEIGHTS = '[alpha / a.w, beta / b.w, gamma / c.w]';
const SAMPLE = 'sampleBilinear(texture, u, v, wrap));';
const fine = { fine: true };
const withoutMethod = { withoutMethod: true };

export default defineMistakes({
  says: {
    'always-clamps': 'Every index is clamped, whatever the wrap. Repeat and mirror each need a rule of their own.',
    remainder: 'Negative indices stay negative. In JavaScript, -1 % 3 is -1: bring the remainder into 0 to size - 1.',
    'mirror-edge':
      'A mirrored copy is one texel off. The texel at the edge should come twice in a row, so that the index `size` stands for size - 1.',
    'mirror-below':
      'Below 0, a mirrored copy is one texel off. Texel 0 should come twice in a row, so that the index -1 stands for 0.',
    'clamp-end': 'A clamped index can be `size`, which is one beyond the texture. The last texel is size - 1.',
    'one-texel': 'The nearest sample is the same wherever it is taken. Find the column from u, and the row from v.',
    rounded:
      'The nearest sample is that of a place half a texel further right and up. Check how a place becomes an index: texel i reaches from i to i + 1.',
    'last-centre':
      'The texture is scaled as if u = 0 and u = 1 were the centres of its outermost texels. They are its edges: check what u and v are multiplied by.',
    'upside-down': 'The texture is read upside down. Row 0 of `data` is the bottom one, where v is 0.',
    stride:
      'The wrong texel comes out where the texture is not square. Check the index: a row has `width` texels, so it is j * width + i.',
    unblended: 'The bilinear sample is the colour of a single texel. Blend the four whose centres surround the place.',
    unweighted:
      'The four texels count equally, wherever the place lies between them. Weigh them by the remainders s and t.',
    'no-half':
      'The blend is that of a place half a texel further right and up. Does your place in texels allow for the centres being at i + 0.5?',
    'weights-exchanged':
      'The blend is as if the two remainders had changed places. Does that of x blend along a row, and that of y between the rows?',
    'weights-reversed':
      'The farther texels get the greater weights. Texel i should have the weight 1 - s, and texel i + 1 the weight s.',
    truncated:
      'Left of the first centres and below them, the blend is wrong, as if a negative x or y were rounded towards 0. Is it rounded down?',
    'mean-coordinates':
      "u and v are the mean of the vertices', wherever p is. Weigh each vertex by its barycentric weight at p.",
    affine:
      'u and v are linear on the screen, so w has no effect. Interpolate u / w, v / w and 1 / w, and then divide.',
    'not-divided': 'The result is u / w and v / w. Are both divided by the interpolated 1 / w?',
    'flat-color': 'The whole triangle has one colour. Find u and v at each pixel, and sample the texture there.',
    'corner-colors':
      "The triangle shows a blend of the colours at its three vertices, and none of the texture's pattern. Is the texture sampled at each pixel's own u and v?",
    'pixel-corner':
      "Each pixel has the texture's colour at its corner. Are u and v taken at its centre, (x + 0.5, y + 0.5)?",
    'one-winding':
      'Nothing is drawn of a clockwise triangle. Its areas are all negative: divide by the whole, or test for equal signs.',
    'times-w':
      "The perspective runs the wrong way, as if each weight were multiplied by its vertex's w. Is it divided by w?",
    unsigned:
      'Outside the triangle, u and v are as if every weight were positive. One is negative there: do the areas keep their signs?',
    'neighbour-clamped':
      'Where a blend reaches over an edge of the texture, it is as if its second texel were clamped. Are i + 1 and j + 1 each wrapped by themselves?',
    'drawn-nearest':
      'Each pixel of the triangle has the colour of its nearest texel. Does the colour come from a bilinear sample?',
    'drawn-affine':
      "The triangle's texture is linear on the screen, so w has no effect on the picture. Are each pixel's u and v those that texCoordsAt should give?",
  },
  mistakes: [
    edit('clamps for every wrap', 'always-clamps', "if (wrap === 'clamp') return", 'return', withoutMethod),
    edit('takes % for the modulo', 'remainder', '((value % period) + period) % period', 'value % period', fine),
    edit('mirrors about the wrong place', 'mirror-edge', '2 * size - 1 - place', '2 * size - place'),
    edit(
      'mirrors a negative index by its size',
      'mirror-below',
      'modulo(index, 2 * size)',
      'Math.abs(index) % (2 * size)',
      fine,
    ),
    edit('clamps to the size', 'clamp-end', '0), size - 1)', '0), size)'),
    edit('always gives the first texel', 'one-texel', NEAREST, '0, 0', withoutMethod),
    edit('rounds to the nearest index', 'rounded', NEAREST, NEAREST.replaceAll('floor', 'round')),
    {
      does: 'scales by the size less 1',
      edits: [
        [NEAREST, 'Math.round(u * (texture.width - 1)), Math.round(v * (texture.height - 1))'],
        [PLACE, '[u * (texture.width - 1), v * (texture.height - 1)]'],
      ],
      diagnosis: 'last-centre',
    },
    edit('counts rows from the top', 'upside-down', 'data[row * width', 'data[(height - 1 - row) * width'),
    edit('steps from row to row by the height', 'stride', '* width + column]', '* height + column]'),
    edit(
      'gives the nearest texel for a blend',
      'unblended',
      '[x - i, y - j]',
      '[Math.round(x - i), Math.round(y - j)]',
      withoutMethod,
    ),
    edit('takes the mean of the four texels', 'unweighted', '[x - i, y - j]', '[0.5, 0.5]', withoutMethod),
    edit('does not subtract the half', 'no-half', PLACE, PLACE.replaceAll(' - 0.5', '')),
    edit('exchanges the two remainders', 'weights-exchanged', 'const [s, t] =', 'const [t, s] ='),
    edit('weighs each texel by its own distance', 'weights-reversed', '[x - i, y - j]', '[i + 1 - x, j + 1 - y]'),
    edit('rounds towards 0', 'truncated', '[Math.floor(x), Math.floor(y)]', '[Math.trunc(x), Math.trunc(y)]', fine),
    edit("takes the mean of the vertices' u and v", 'mean-coordinates', WEIGHTS, '[1, 1, 1]', withoutMethod),
    edit('ignores w', 'affine', WEIGHTS, '[alpha, beta, gamma]'),
    edit('does not divide by the interpolated 1 / w', 'not-divided', 'sum = ofA + ofB + ofC', 'sum = 1'),
    edit(
      'fills the triangle with the colour at its middle',
      'flat-color',
      'texCoordsAt(triangle, centre)',
      'texCoordsAt(triangle, { x: (xs[0] + xs[1] + xs[2]) / 3, y: (ys[0] + ys[1] + ys[2]) / 3 })',
      withoutMethod,
    ),
    edit(
      "blends the colours at the triangle's vertices",
      'corner-colors',
      SAMPLE,
      '[0, 1, 2].map((k) => weightsAt(triangle, centre).reduce((all, weight, i) => all + weight * sampleBilinear(texture, triangle[i].u, triangle[i].v, wrap)[k], 0)));',
      withoutMethod,
    ),
    edit(
      "samples at the pixel's corner",
      'pixel-corner',
      'texCoordsAt(triangle, centre)',
      'texCoordsAt(triangle, { x, y })',
    ),
    edit(
      'draws only anticlockwise triangles',
      'one-winding',
      'if (Math.min(...weightsAt',
      'if (twiceArea(...triangle) < 0 || Math.min(...weightsAt',
      fine,
    ),
    edit(
      'multiplies the weights by w',
      'times-w',
      '[alpha / a.w, beta / b.w, gamma / c.w]',
      '[alpha * a.w, beta * b.w, gamma * c.w]',
    ),
    edit(
      'takes the areas without their signs',
      'unsigned',
      '= weightsAt(triangle, p);',
      '= weightsAt(triangle, p).map(Math.abs);',
    ),
    edit(
      'wraps the first texel only',
      'neighbour-clamped',
      'const [i, j] = [Math.floor(x), Math.floor(y)];\n  const [s, t] = [x - i, y - j];',
      "const [s, t] = [x - Math.floor(x), y - Math.floor(y)]; const [i, j] = [wrapIndex(Math.floor(x), texture.width, wrap), wrapIndex(Math.floor(y), texture.height, wrap)]; wrap = 'clamp';",
    ),
    edit('draws with the nearest texel', 'drawn-nearest', 'plot(x, y, sampleBilinear(', 'plot(x, y, sampleNearest('),
    edit(
      'draws without perspective',
      'drawn-affine',
      'texCoordsAt(triangle, centre)',
      'texCoordsAt(triangle.map((vertex) => ({ ...vertex, w: 1 })), centre)',
    ),
  ],
  equivalents: [
    {
      because: 'A larger box only adds pixels that are outside the triangle.',
      mutants: ['drawTexturedTriangle: y < top → y <= top', 'drawTexturedTriangle: x < right → x <= right'],
    },
    {
      because: 'A centre on an edge is left open.',
      mutants: ['drawTexturedTriangle: …weightsAt(triangle, centre)) < 0 → …weightsAt(triangle, centre)) <= 0'],
    },
  ],
});
