import { defineMistakes, edit } from 'rastergrade/kit';

const CORNER = 'shaded[indices[at]]';
const SHARE = '(coordinate / w + 1) / 2';
const WEIGHTS = '[alpha / a.w, beta / b.w, gamma / c.w]';
const OUTSIDE = 'if (alpha < 0 || beta < 0 || gamma < 0) return null;';
const HIDDEN = 'fragment.depth >= depths[y * width + x]';
const DISCARDED = 'if (color === null) continue;';
const fine = { fine: true };
const withoutMethod = { withoutMethod: true };

export default defineMistakes({
  says: {
    'indices-ignored':
      'The corners are the vertices in their own order, whatever the indices say. Corner i should be vertex number indices[i].',
    'sliding-window': 'A triangle starts at every index, as in a strip. Step through the indices by three.',
    'shaded-again':
      'The vertex shader runs again for each triangle that shares a vertex. Shade each vertex once, and keep the results.',
    'not-placed':
      "The window vertex has the position's own x, y and z. Divide by w, and stretch -1 to 1 over the canvas and the depths.",
    'not-divided': 'The window vertex is placed as if w were 1. Are x, y and z divided by w first?',
    'y-down': 'The window is upside down. y runs up: y = -1 is the bottom edge, at 0.',
    'depth-range': 'The depth runs from -1 to 1, as z / w does. It must run from 0 to 1.',
    'w-lost':
      'Every window vertex has w = 1. The varyings need the w from before the divide: does that reach the result?',
    'first-vertex':
      "Every fragment has the depth and the varyings of the triangle's first vertex. Blend all three by their weights.",
    'pixel-corner':
      "The fragments are those at the pixels' corners. Is the triangle tested and interpolated at the centre, (x + 0.5, y + 0.5)?",
    affine:
      "The varyings are linear on the screen, so w has no effect. Divide each weight by its vertex's w, and then by the sum of the three.",
    'depth-corrected':
      'The depths are those that interpolating with perspective gives. They have been divided by w already: are their weights those on the screen?',
    'one-winding':
      'A clockwise triangle has no fragments. Its areas are all negative: divide by the whole, or test for equal signs.',
    'range-untested':
      'There are fragments with a depth below 0 or above 1. Give null for those: the near and the far plane cut them off.',
    'no-area':
      'A triangle without area has a fragment full of NaN. What happens where the area is 0? The result should be null.',
    'flat-color': "Each triangle has one colour all over. Does the fragment shader get each pixel's own fragment?",
    'shader-skipped':
      'The first three varyings are plotted as they are. The colour should be what the fragment shader gives.',
    'no-depth-test':
      'The last triangle wins each pixel, however far away it is. Keep the least depth so far for each pixel, across all triangles.',
    'later-tie': 'At equal depth, the later triangle wins. Let a fragment in only if it is strictly nearer.',
    'discard-black': 'A discarded fragment is plotted in black. Plot nothing for it.',
    'discard-hides':
      'A discarded fragment hides what is drawn behind it later. Is a depth stored only once the shader has given a colour?',
    'off-canvas': "Pixels beyond the canvas are plotted. Keep each triangle's bounding box within it.",
    'not-normalised':
      'The varyings are the right ones over w. Are they divided by the sum of the three weights over w?',
    'times-w':
      "The perspective of the varyings runs the wrong way, as if each weight were multiplied by its vertex's w. Is it divided by w?",
    'weights-turned':
      "The fragment's values are as if the weights went to the wrong vertices. Is each vertex weighted by the area between the centre and the other two?",
    'farthest-wins': 'The farthest triangle wins each pixel. A smaller depth is nearer.',
    'discard-stops':
      "After a discarded fragment, the rest of the triangle's row is missing. Does the next pixel still get its turn?",
    'rows-by-width':
      'On a canvas that is higher than it is wide, the top rows are missing. Do the rows run up to the height?',
    'one-pixel':
      'A point covers one pixel, whatever its size. Does the size that the vertex shader gives decide which pixels are covered?',
    'size-as-radius':
      'The squares are twice as wide as they should be. The size is the whole side: how far does yours reach from the point?',
    't-up': 'The sprites are upside down, as if t grew with y. Check t at the top of a square, where it should be 0.',
    'last-point':
      "The last point wins each pixel, however far away it is. Is a point's depth compared with the least so far, and then stored?",
  },
  mistakes: [
    edit(
      'takes the vertices in their own order',
      'indices-ignored',
      CORNER,
      'shaded[at % shaded.length]',
      withoutMethod,
    ),
    edit('steps through the indices by one', 'sliding-window', 'at += 3', 'at++'),
    {
      does: 'shades a vertex for every index',
      edits: [
        ['const shaded = vertices.map((vertex) => vertexShader(vertex, uniforms));', ''],
        [CORNER, 'vertexShader(vertices[indices[at]], uniforms)'],
      ],
      diagnosis: 'shaded-again',
      ...fine,
    },
    edit(
      'passes the position on as it is',
      'not-placed',
      'x: share(x) * width, y: share(y) * height, depth: share(z)',
      'x, y, depth: z',
      withoutMethod,
    ),
    edit('does not divide by w', 'not-divided', SHARE, '(coordinate + 1) / 2'),
    edit('turns y over', 'y-down', 'share(y)', 'share(-y)'),
    edit('leaves the depth from -1 to 1', 'depth-range', 'share(z)', 'z / w'),
    edit('divides w by itself', 'w-lost', ', w, varyings };', ', w: 1, varyings };'),
    edit(
      "gives the first vertex's values",
      'first-vertex',
      OUTSIDE,
      `${OUTSIDE} return { x, y, depth: a.depth, varyings: a.varyings };`,
      withoutMethod,
    ),
    edit("samples at the pixel's corner", 'pixel-corner', '{ x: x + 0.5, y: y + 0.5 }', '{ x, y }'),
    edit('ignores w', 'affine', WEIGHTS, '[alpha, beta, gamma]'),
    edit(
      'interpolates depth with perspective',
      'depth-corrected',
      'return { x, y, depth, varyings }',
      'return { x, y, depth: (ofA * a.depth + ofB * b.depth + ofC * c.depth) / sum, varyings }',
    ),
    edit('drops clockwise triangles', 'one-winding', 'whole === 0', 'whole <= 0', fine),
    edit('keeps every depth', 'range-untested', 'if (depth < 0 || depth > 1) return null;', '', fine),
    edit('divides by an area of 0', 'no-area', 'if (whole === 0) return null;', '', fine),
    edit(
      'shades each triangle once',
      'flat-color',
      'fragmentShader(fragment, uniforms)',
      'fragmentShader({ ...corners[0], x: 0, y: 0 }, uniforms)',
      withoutMethod,
    ),
    edit(
      'plots the varyings',
      'shader-skipped',
      'fragmentShader(fragment, uniforms)',
      'fragment.varyings.slice(0, 3)',
      withoutMethod,
    ),
    edit('has no depth test', 'no-depth-test', ` || ${HIDDEN}`, ''),
    edit('lets the later triangle win a tie', 'later-tie', HIDDEN, HIDDEN.replace('>=', '>'), fine),
    edit(
      'plots black for a discarded fragment',
      'discard-black',
      DISCARDED,
      'if (color === null) { depths[y * width + x] = fragment.depth; plot(x, y, [0, 0, 0]); continue; }',
    ),
    edit(
      'stores the depth before the shader runs',
      'discard-hides',
      DISCARDED,
      `depths[y * width + x] = fragment.depth; ${DISCARDED}`,
      fine,
    ),
    edit(
      'does not keep to the canvas',
      'off-canvas',
      '[Math.max(Math.floor(Math.min(a, b, c)), 0), Math.min(Math.ceil(Math.max(a, b, c)), size)]',
      '[Math.floor(Math.min(a, b, c)), Math.ceil(Math.max(a, b, c))]',
      fine,
    ),
    edit('does not divide by the sum of the weights', 'not-normalised', 'sum = ofA + ofB + ofC', 'sum = 1'),
    edit(
      'multiplies the weights by w',
      'times-w',
      '[alpha / a.w, beta / b.w, gamma / c.w]',
      '[alpha * a.w, beta * b.w, gamma * c.w]',
    ),
    {
      does: 'gives each vertex the weight of the next',
      edits: [
        ['const alpha = twiceArea(centre', 'const beta = twiceArea(centre'],
        ['const beta = twiceArea(a, centre', 'const gamma = twiceArea(a, centre'],
        ['const gamma = twiceArea(a, b,', 'const alpha = twiceArea(a, b,'],
      ],
      diagnosis: 'weights-turned',
    },
    {
      does: 'keeps the farthest fragment',
      edits: [
        ['fill(Infinity)', 'fill(-Infinity)'],
        ['fragment.depth >= depths', 'fragment.depth <= depths'],
      ],
      diagnosis: 'farthest-wins',
    },
    edit(
      'ends the row at a discarded fragment',
      'discard-stops',
      'if (color === null) continue;',
      'if (color === null) break;',
    ),
    edit(
      'bounds the rows by the width',
      'rows-by-width',
      'corners[2].y, height)',
      'corners[2].y, Math.min(width, height))',
    ),
    edit(
      'draws a point as one pixel',
      'one-pixel',
      'Math.round(middle - side / 2), 0), Math.min(Math.round(middle + side / 2)',
      'Math.floor(middle), 0), Math.min(Math.floor(middle) + 1',
      withoutMethod,
    ),
    edit(
      'takes the size for a radius',
      'size-as-radius',
      'middle - side / 2), 0), Math.min(Math.round(middle + side / 2)',
      'middle - side), 0), Math.min(Math.round(middle + side)',
    ),
    edit('lets t run upwards', 't-up', 't = 0.5 - (', 't = 0.5 + ('),
    edit('draws points without a depth test', 'last-point', 'depth >= nearest[y * width + x]', 'depth > 1'),
  ],
  equivalents: [
    {
      because: 'A centre on an edge, and a depth of exactly 0 or 1, are left open.',
      mutants: [
        'fragmentAt: alpha < 0 → alpha <= 0',
        'fragmentAt: beta < 0 → beta <= 0',
        'fragmentAt: gamma < 0 → gamma <= 0',
        'fragmentAt: depth < 0 → depth <= 0',
        'fragmentAt: depth > 1 → depth >= 1',
        'drawPoints: depth < 0 → depth <= 0',
      ],
    },
  ],
});
