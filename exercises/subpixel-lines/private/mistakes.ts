import { defineMistakes, edit } from 'rastergrade/kit';

const ENDS = 'const [first, last] = [diamondAt(a), diamondAt(b)];';
const FIRST = 'if (first && !isSame(first, last)) plot(first.x, first.y);';
const ROW = 'Math.ceil(height) - 1';
const ALONG = '((x + 0.5 - a.x) * dx + (y + 0.5 - a.y) * dy) / (dx * dx + dy * dy)';
const CLAMPED = 'Math.min(Math.max(along, 0), 1)';
const SEGMENT = 'drawLine(points[i], points[(i + 1) % points.length], plot);';
const LINES = 'closed ? points.length : points.length - 1';
const fine = { fine: true };
const withoutMethod = { withoutMethod: true };

export default defineMistakes({
  says: {
    square:
      "Every point counts as inside a diamond, even in the corner of a pixel. Test whether |dx| + |dy| from the pixel's centre is below 0.5.",
    circle: 'Your diamonds are circles, and hold too many points. The distance to test is |dx| + |dy|.',
    'diamond-centre':
      "Your diamonds lie round the corners of the pixels. A pixel's centre is at (x + 0.5, y + 0.5), and a point's pixel is its floor.",
    'diamond-truncated':
      'A point with a negative coordinate is found in no diamond. Its pixel is its floor: Math.trunc and | 0 round towards 0.',
    snapped:
      "The pixels are those of a line between the centres of its ends' pixels. Do the fractions of a and b reach each crossing?",
    touched:
      'Your lines have every pixel that they pass through, even by a corner. Only a pixel whose diamond is left counts: one to a column for a shallow line.',
    'steep-gaps':
      'Steep lines have gaps, with one pixel to a column. Where |dy| is greater than |dx|, take one to a row.',
    'column-edge':
      'Your pixels are those where the line enters each column or row. Is the crossing taken at its middle, x + 0.5 or y + 0.5?',
    'height-rounded':
      'About half of the pixels are one too high, or one too far right. Check how a height becomes a row: 1.7 is in row 1.',
    'one-way':
      'A line that runs to the left or downwards is not drawn between its ends. Check where your steps start and stop for such a line.',
    'height-truncated':
      'At negative coordinates, pixels are one too near 0. A height of -0.3 is in row -1: Math.trunc and | 0 round towards 0.',
    'border-side':
      'A line along a border takes the upper row or the right column. A height of exactly 2 belongs to row 1.',
    'end-plotted':
      'A line that ends inside a diamond can plot that pixel, though it never leaves it. Leave out the diamond that b is in.',
    'start-missed':
      'A line that starts inside a diamond, past its centre, misses that pixel. It leaves the diamond, so add the one that a is in.',
    'ends-exchanged':
      'A line that runs to the left plots the diamond of b, and not that of a. If you exchange the ends, remember which was which.',
    'start-twice':
      'The first pixel of a line can be plotted twice. The diamond that a is in may also be the first one that is crossed.',
    'flat-colour': 'The whole line has the colour of a. Work out t for each pixel, and mix the two colours by it.',
    'colours-exchanged': 'The colours run the wrong way along the line. At t = 0 the colour is that of a.',
    'major-axis':
      'The colours of slanted lines are a little off, as if t came from x or y alone. Do both reach t, as in the dot product?',
    'colour-corner': "The colours are those at the pixels' corners. Take t at the centre, (x + 0.5, y + 0.5).",
    'length-once':
      'The colour changes at the wrong rate along the line, as if t were multiplied by its length. Is the dot product divided by the square of the length?',
    unclamped: 'The colour at an end overshoots the colour of that end. Clamp t to the range from 0 to 1.',
    'points-only': 'Only the points of a polyline are plotted. Draw a line from each to the next.',
    'closed-ignored':
      'Open and closed polylines come out alike. Draw the line from the last point to the first only if `closed` is true.',
    'joints-added':
      'A polyline has an extra pixel at its points. The lines alone plot each joint as it should be: does anything else plot there?',
    'past-end':
      'Pixels are plotted beyond b, where the line would go if it went on. A diamond counts only if the line leaves it before b.',
    'before-start':
      'Pixels are plotted before a, where the line would have come from. A diamond counts only if the line leaves it after a.',
    'signed-steps':
      'Some lines that run left or down have gaps, as if they were stepped along their shorter axis. Are dx and dy compared without their signs?',
    'end-pixel':
      "A line never plots the pixel that b is in, even where it has passed through that pixel's diamond. Leave it out only if b is inside the diamond.",
    'start-pixel':
      "A line plots the pixel that a is in, even where it misses that pixel's diamond. Add it only if a is inside the diamond.",
  },
  mistakes: [
    edit(
      'takes the whole pixel for its diamond',
      'square',
      'distance < 0.5 ? { x, y } : null',
      '{ x, y }',
      withoutMethod,
    ),
    edit(
      'tests a circle',
      'circle',
      'Math.abs(point.x - (x + 0.5)) + Math.abs(point.y - (y + 0.5))',
      'Math.hypot(point.x - x - 0.5, point.y - y - 0.5) + 1e-9',
    ),
    {
      does: 'centres the diamonds on whole points',
      edits: [
        ['[Math.floor(point.x), Math.floor(point.y)]', '[Math.round(point.x), Math.round(point.y)]'],
        ['(x + 0.5)) + Math.abs(point.y - (y + 0.5))', 'x) + Math.abs(point.y - y)'],
      ],
      diagnosis: 'diamond-centre',
    },
    edit(
      "truncates to find a point's pixel",
      'diamond-truncated',
      '[Math.floor(point.x), Math.floor(point.y)]',
      '[point.x | 0, point.y | 0]',
      fine,
    ),
    edit(
      'moves the ends to the centres of their pixels',
      'snapped',
      ENDS,
      `[a, b] = [a, b].map(({ x, y }) => ({ x: Math.floor(x) + 0.5, y: Math.floor(y) + 0.5 })); ${ENDS}`,
      withoutMethod,
    ),
    edit(
      'plots every pixel that the line passes through',
      'touched',
      ENDS,
      `const seen = new Set();
      for (let i = 0; i <= 200; i++) {
        const [x, y] = [a.x + ((b.x - a.x) * i) / 200, a.y + ((b.y - a.y) * i) / 200].map(Math.floor);
        if (!seen.has(x + ',' + y)) plot(x, y);
        seen.add(x + ',' + y);
      }
      return; ${ENDS}`,
      withoutMethod,
    ),
    edit('steps through the columns of a steep line', 'steep-gaps', 'Math.abs(dy) > Math.abs(dx)', 'false'),
    edit('takes the height at the left of a column', 'column-edge', 'a.y + (x + 0.5 - a.x)', 'a.y + (x - a.x)'),
    edit('rounds the height', 'height-rounded', ROW, 'Math.round(height)'),
    edit('steps only forwards', 'one-way', '[Math.min(a.x, b.x), Math.max(a.x, b.x)]', '[a.x, b.x]'),
    edit('truncates the height', 'height-truncated', ROW, 'Math.trunc(height - 1e-9) + 0', fine),
    edit('gives a border to the upper row', 'border-side', ROW, 'Math.floor(height)', fine),
    edit('keeps the last diamond if it is crossed', 'end-plotted', ' && !isSame(pixel, last)', '', fine),
    edit('plots the last diamond', 'end-plotted', FIRST, `${FIRST} if (last) plot(last.x, last.y);`, fine),
    {
      does: 'plots the first diamond only if it is crossed',
      edits: [
        [FIRST, ''],
        ['!isSame(pixel, first) && ', ''],
      ],
      diagnosis: 'start-missed',
      fine: true,
    },
    edit('draws every line from the left', 'ends-exchanged', ENDS, `if (a.x > b.x) [a, b] = [b, a]; ${ENDS}`, fine),
    edit('plots the first diamond twice', 'start-twice', '!isSame(pixel, first) && ', '', fine),
    edit('gives the line one colour', 'flat-colour', CLAMPED, '0', withoutMethod),
    edit('exchanges the colours', 'colours-exchanged', '(1 - t) * channel + t *', 't * channel + (1 - t) *'),
    edit(
      'takes t along the longer axis',
      'major-axis',
      ALONG,
      'Math.abs(dx) >= Math.abs(dy) ? (x + 0.5 - a.x) / dx : (y + 0.5 - a.y) / dy',
    ),
    edit(
      'takes t at the corner',
      'colour-corner',
      '(x + 0.5 - a.x) * dx + (y + 0.5 - a.y)',
      '(x - a.x) * dx + (y - a.y)',
    ),
    edit('divides by the length', 'length-once', '(dx * dx + dy * dy)', 'Math.hypot(dx, dy)'),
    edit('does not clamp t', 'unclamped', CLAMPED, 'along', fine),
    edit(
      "plots only a polyline's points",
      'points-only',
      `for (let i = 0; i < lines; i++) ${SEGMENT}`,
      'for (const { x, y } of points) plot(Math.floor(x), Math.floor(y));',
      withoutMethod,
    ),
    edit('never closes a polyline', 'closed-ignored', LINES, 'points.length - 1', fine),
    edit('always closes a polyline', 'closed-ignored', LINES, 'points.length'),
    edit(
      'plots the joints as well',
      'joints-added',
      'const lines =',
      'for (const { x, y } of points) plot(Math.floor(x), Math.floor(y)); const lines =',
      fine,
    ),
    {
      does: 'clips a ray, and not a segment',
      edits: [
        ['let y = Math.ceil(Math.max(a.y, b.y))', 'let y = Math.floor(Math.max(a.y, b.y))'],
        ['let x = Math.ceil(Math.max(a.x, b.x))', 'let x = Math.floor(Math.max(a.x, b.x))'],
        ['y >= Math.min(a.y, b.y) - 1', 'y >= Math.floor(Math.min(a.y, b.y)) - 1'],
        ['x >= Math.min(a.x, b.x) - 1', 'x >= Math.floor(Math.min(a.x, b.x)) - 1'],
        ['exit > 0 && exit < 1', 'exit > 0 && (exit < 1 || enter > 1)'],
      ],
      diagnosis: 'past-end',
      from: 'alternative',
    },
    {
      does: 'clips the whole line, and not a segment',
      edits: [
        ['let y = Math.ceil(Math.max(a.y, b.y))', 'let y = Math.floor(Math.max(a.y, b.y))'],
        ['let x = Math.ceil(Math.max(a.x, b.x))', 'let x = Math.floor(Math.max(a.x, b.x))'],
        ['y >= Math.min(a.y, b.y) - 1', 'y >= Math.floor(Math.min(a.y, b.y)) - 1'],
        ['x >= Math.min(a.x, b.x) - 1', 'x >= Math.floor(Math.min(a.x, b.x)) - 1'],
        ['exit > 0 && exit < 1', 'exit < 1'],
      ],
      diagnosis: 'before-start',
      from: 'alternative',
    },
    edit(
      'tells steep from shallow by signed steps',
      'signed-steps',
      'if (Math.abs(dy) > Math.abs(dx)) return crossings(transposed(a), transposed(b))',
      'if (dy > dx) return crossings(transposed(a), transposed(b))',
    ),
    edit(
      "leaves out b's pixel, wherever b is in it",
      'end-pixel',
      '!isSame(pixel, last)',
      '!isSame(pixel, { x: Math.floor(b.x), y: Math.floor(b.y) })',
    ),
    edit(
      "plots a's pixel, wherever a is in it",
      'start-pixel',
      '[diamondAt(a), diamondAt(b)]',
      '[{ x: Math.floor(a.x), y: Math.floor(a.y) }, diamondAt(b)]',
    ),
  ],
  equivalents: [
    { because: 'No point lies on the outline of a diamond.', mutants: ['diamondAt: distance < 0.5 → distance <= 0.5'] },
    {
      because: 'An end on a diagonal is inside that diamond, which the ends decide.',
      mutants: ['crossings: x + 0.5 < right → x + 0.5 <= right'],
    },
  ],
});
