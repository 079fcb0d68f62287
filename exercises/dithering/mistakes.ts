import { defineMistakes, edit } from 'rastergrade/kit';

const RANK = 'matrix[y % n][x % n]';

export default defineMistakes({
  mistakes: [
    edit('makes white 255', 'white-255', '(grey >= level ? 1', '(grey >= level ? 255'),
    edit('ignores the level', 'level-ignored', 'grey >= level', 'grey >= 0.5'),
    edit('makes a grey at the level black', 'level-black', 'grey >= level', 'grey > level', { fine: true }),

    edit('adds 0, 3, 2 and 1', 'quarters', 'half(0, 2), ...half(3, 1)', 'half(0, 3), ...half(2, 1)'),
    edit('multiplies the ranks by 2', 'factor', '4 * matrix', '2 * matrix', { from: 'alternative' }),
    edit(
      'weaves the copies together',
      'interleaved',
      'matrix[y % n][x % n] + ((x < n ? 0 : 2) ^ (y < n ? 0 : 3))',
      'matrix[y >> 1][x >> 1] + ((x % 2 * 2) ^ (y % 2 * 3))',
      { from: 'alternative' },
    ),

    edit('compares the wrong way', 'inverted', 'greyAt(x, y) >= level', 'greyAt(x, y) < level'),
    edit('leaves out the half', 'no-half', ' + 0.5)', ')'),
    edit('rounds the number of dots down', 'no-half', 'Math.round(grey * matrix', 'Math.floor(grey * matrix', {
      from: 'alternative',
    }),
    edit('divides by n', 'unscaled', '(n * n)', 'n'),
    edit('always divides by 16', 'unscaled', '(n * n)', '16'),
    edit('reads matrix[x][y]', 'matrix-transposed', RANK, 'matrix[x % n][y % n]'),
    edit('takes the first row of the matrix for the top', 'matrix-flipped', RANK, 'matrix[n - 1 - (y % n)][x % n]'),
    edit('does not repeat the matrix upwards', 'not-repeated', 'Math.floor(i / width) % n', 'Math.floor(i / width)', {
      from: 'alternative',
    }),
    edit(
      'keeps the old size for a halftone',
      'not-enlarged',
      'image.width * n, image.height * n',
      'image.width, image.height',
    ),

    edit(
      'takes the error after overwriting the pixel',
      'no-diffusion',
      'wanted - shown',
      'data[y * width + x] - shown',
    ),
    edit('takes the error the wrong way round', 'error-sign', 'wanted - shown', 'shown - wanted'),
    edit('takes the error from the first grey', 'first-grey', 'wanted - shown', 'image.data[y * width + x] - shown'),
    edit('overwrites earlier shares', 'overwrites', '+= amount', '= image.data[y * width + x] + amount'),
    edit('leaves out the smallest share', 'share-missing', 'give(x + 1, y + 1, error / 16);', ''),
    {
      does: 'mirrors the shares of the next row',
      edits: [
        ['(error * 3) / 16', '(error * 1) / 16'],
        ['error / 16', '(error * 3) / 16'],
      ],
      diagnosis: 'weights',
    },
    edit('hands error back to the row before', 'grey-left', 'give(x, y + 1,', 'give(x, Math.abs(y - 1),'),
    {
      does: 'tests only the index against its limits',
      edits: [
        ['x >= 0 && x < width && y < height', 'y * width + x < data.length'],
        ['data[y * width + x] = shown', 'dots.push(shown)'],
        ['const give', 'const dots = []; const give'],
        ['/ 16);\n    }\n  }\n  return { width, height, data', '/ 16); } } return { width, height, data: dots'],
      ],
      diagnosis: 'wraps',
      fine: true,
    },
    edit('does not test x against 0', 'wraps', 'x >= 0 && ', '', { fine: true }),
    edit('does not test x against the width', 'wraps', 'x < width && y < height', 'y * width + x < data.length', {
      fine: true,
    }),
    {
      does: 'runs every other row backwards',
      edits: [
        [
          'for (let x = 0; x < width; x++) {\n      const wanted',
          'for (let d = y % 2 ? -1 : 1, x = d < 0 ? width - 1 : 0; x >= 0 && x < width; x += d) {\n const wanted',
        ],
        ['give(x + 1, y,', 'give(x + d, y,'],
        ['give(x - 1,', 'give(x - d,'],
        ['give(x + 1, y + 1', 'give(x + d, y + 1'],
      ],
      diagnosis: 'serpentine',
    },
    {
      does: 'starts with the top row',
      edits: [
        ['data[y * width + x] += amount', 'data[(height - 1 - y) * width + x] += amount'],
        ['wanted = data[y * width', 'wanted = data[(height - 1 - y) * width'],
        ['data[y * width + x] = shown', 'data[(height - 1 - y) * width + x] = shown'],
      ],
      diagnosis: 'last-row-first',
    },
  ],
  equivalents: [
    {
      because: 'The task lets a tie go either way.',
      mutants: ['screen: greyAt(x, y) >= level → greyAt(x, y) > level', 'floydSteinberg: wanted >= 0.5 → wanted > 0.5'],
    },
    {
      because: 'The share changes by less than half of 1/255, and the task allows it to be rounded to whole 255ths.',
      mutants: ['floydSteinberg: error / 16 → error / 17'],
    },
  ],
});
