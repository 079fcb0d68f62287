import { defineMistakes, edit } from 'rastergrade/kit';

const BOUNDS = 'x < 0 || x >= width || y < 0 || y >= height';
const SEEN = 'reached[index] ||';

export default defineMistakes({
  mistakes: [
    edit('paints a copy and returns the original', 'unchanged', 'data } = image;', 'data } = structuredClone(image);'),
    edit(
      "reads the seed's colour after painting it",
      'seed-only',
      'found === old',
      'found !== color && found === image.data[seed.y * image.width + seed.x]',
    ),
    edit('never steps diagonally', 'always-4', 'connectivity === 8', 'false'),
    edit('always steps diagonally', 'always-8', 'connectivity === 8', 'true'),
    edit('never steps down', 'incomplete', 'visit(x, y - 1)', 'visit(x, y + 1)'),
    edit('has one diagonal twice', 'incomplete', 'visit(x - 1, y - 1)', 'visit(x - 1, y + 1)'),
    edit(
      'tests only the index against its limits',
      'wraps',
      BOUNDS,
      'y * width + x < 0 || y * width + x >= data.length',
      { fine: true },
    ),
    edit('tests no limits', 'wraps', BOUNDS, 'false', { alsoTrue: ['runs-off'], fine: true }),
    edit('tests y only', 'wraps', BOUNDS, 'y < 0 || y >= height', { alsoTrue: ['runs-off'], fine: true }),
    edit('does not test x against 0', 'wraps', 'x < 0 || ', 'y * width + x < 0 || ', { fine: true }),
    edit('tests x only', 'runs-off', BOUNDS, 'x < 0 || x >= width', { fine: true }),
    edit('leaves out column 0 and row 0', 'edge-missed', BOUNDS, 'x <= 0 || x >= width || y <= 0 || y >= height', {
      fine: true,
    }),
    edit('takes the height for the length of a row', 'not-square', 'index = y * width', 'index = y * height'),
    {
      does: 'counts rows from the top',
      edits: [
        ['[seed.y *', '[(image.height - 1 - seed.y) *'],
        ['visit(seed.x, seed.y)', 'visit(seed.x, height - 1 - seed.y)'],
      ],
      diagnosis: 'upside-down',
    },
    edit(
      'replaces the colour everywhere',
      'everywhere',
      'return fill(image, seed, color, connectivity, (found) => found === old);',
      'return { ...image, data: image.data.map((found) => (found === old ? color : found)) };',
    ),
    edit(
      "lets a boundary fill spread over the seed's colour only",
      'as-flood',
      'found !== boundary',
      'found !== boundary && found === image.data[seed.y * image.width + seed.x]',
      { from: 'alternative' },
    ),
    edit(
      'stops a boundary fill at the new colour',
      'stops-at-paint',
      'found !== boundary',
      'found !== boundary && found !== color',
      { fine: true },
    ),
    edit('keeps no record of where it has been', 'never-ends', SEEN, '', { alsoTrue: ['same-color'] }),
    edit('paints the seed without testing it', 'seed-untested', 'open[i] && root(i) === chosen', 'root(i) === chosen', {
      from: 'alternative',
      fine: true,
    }),
    edit('relies on the paint to end a flood fill', 'same-color', SEEN, '(reached[index] && spreadsOver(-1)) ||', {
      fine: true,
    }),
    edit(
      'recurses at every pixel',
      'too-deep',
      'pending.push({ x, y });',
      'visit(x + 1, y); visit(x - 1, y); visit(x, y + 1); visit(x, y - 1); pending.push({ x, y });',
      { fine: true },
    ),
    {
      does: 'searches a list of the visited pixels',
      edits: [
        ['new Uint8Array(width * height)', '[]'],
        [SEEN, 'reached.some((other) => other === index) ||'],
        ['reached[index] = 1', 'reached.push(index)'],
      ],
      diagnosis: 'too-slow',
      fine: true,
    },
  ],
  equivalents: [
    {
      because: 'Any number but 0 marks a pixel as reached.',
      mutants: ['fill: reached[index] = 1 → reached[index] = 2'],
    },
  ],
});
