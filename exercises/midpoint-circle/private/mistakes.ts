import { defineMistakes, edit, type Mistake, shortcut } from 'rastergrade/kit';

const PUSH = 'pixels.push({ x, y });';
const SWAPPED = 'if (x < y) plotQuadrants(y, x);';
const THREE_WAYS = `const d = (x + 1) ** 2 + (y - 1) ** 2 - radius ** 2;
  if (d > 0 && d <= x) { x--; y--; } else if (d < 0 && d + y <= 0) {`;

function keyed(by: string, key: string, rest?: Partial<Mistake>): Mistake {
  const once = `const seen = new Set(), put = plot; plot = (x, y) => seen.size < seen.add(${key}).size && put(x, y);`;
  return edit(`tells a repeated pixel by ${by}`, 'key-collision', 'const plotQ', `${once} const plotQ`, rest);
}
const outline = (distance: string): string =>
  `for (let x = -r; x <= r; x++) for (let y = -r; y <= r; y++) if (${distance} === r) plot(cx + x, cy + y);`;

export default defineMistakes({
  says: {
    'decision-start':
      'Your octants step down too early or too late, as they would if every decision value were off by the same amount. What is the first value, and does a value of 0 step down?',
    'update-order':
      'Your octants step down too early or too late, as they would if an update of the decision value were slightly off. Check the constant in each update, and whether its formula wants x and y from before the step or after it.',
    'decision-update':
      'Your octants drift far from the circle. What is added to the decision value after each kind of step, and does a negative value keep y?',
    'other-octant':
      'Your octant is the one that starts at (radius, 0). The one wanted starts at the top, (0, radius). Are x and y exchanged?',
    quadrant:
      'Your octant goes on well beyond the diagonal. It should end with the last pixel where x <= y. When does your loop stop?',
    'no-diagonal':
      'Your octant lacks its last pixel when that is on the diagonal. Does your loop take in a pixel whose x equals its y?',
    'no-top': 'Your octant lacks its first pixel, (0, radius). Is a pixel added only after the first step?',
    'past-diagonal':
      'Your octant can go one step past the diagonal, to a pixel with x > y. Is each pixel tested after the step that makes it, and before it is added?',
    'centre-mirrored':
      'Part of your circle lies round (cy, cx). Are x and y exchanged after the centre has been added, instead of before?',
    'octants-missing':
      'Some of the eight mirror images are missing. Do all four patterns of signs occur, both for (x, y) and for (y, x)?',
    gaps: 'Pixels are missing where two octants meet. A pixel on a diagonal has only four mirror images. Are those drawn?',
    'plotted-twice':
      'Some pixels are plotted more than once. Where x is 0, or equals y, some of the eight mirror images are the same pixel. Are those cases told apart?',
    'no-point': 'Nothing is plotted for radius 0. That circle is one pixel: its centre.',
    'from-octant':
      'The octant is that of a larger circle. It should start at (0, radius). Is the radius changed before it is used?',
    'two-in-a-column':
      'Your octant has two pixels in one column, which makes corners beside the circle. In this octant every step goes one column to the right. Can your code take a step straight down?',
    'key-collision':
      'Pixels are missing, as if each were taken for another that was already plotted. If you keep a set of keys, can two pixels get the same one? Digits need a separator between x and y.',
    'centre-mixed':
      'Part of your circle lies round another centre. In every mirror image, does cx go with the first coordinate and cy with the second, each with its own sign?',
    'one-sided':
      'Your pixels all lie on one side of the true circle, up to a whole pixel away. Is the choice between two pixels made at the midpoint between them?',
    'centre-ignored': 'Every circle is drawn round (0, 0). Is the centre added to each pixel?',
    square:
      'Your circles are squares. That is not the midpoint algorithm, which keeps every pixel next to the true circle.',
    diamond:
      'Your circles are diamonds, with straight sides. That is not the midpoint algorithm, which keeps every pixel next to the true circle.',
    octagon:
      'Your circles are octagons, with straight sides. That is not the midpoint algorithm, which keeps every pixel next to the true circle.',
    'level-octant':
      'Your octant is one level row of pixels, and never comes down from the top. That is not yet the midpoint algorithm, in which y must fall by one whenever the midpoint is outside the circle.',
    'straight-octant':
      'Your octant does not follow the circle beyond its first pixel: it ends there, or drops away at once. The midpoint algorithm goes on column by column, and steps down only where the midpoint is outside the circle.',
  },
  mistakes: [
    edit('starts the decision value at 0', 'decision-start', '= 1 - radius', '= 0'),
    edit(
      'takes 3 - 2 radius from a book that doubles the updates',
      'decision-start',
      '= 1 - radius',
      '= 3 - 2 * radius',
    ),
    edit('keeps y when the decision value is 0', 'decision-start', 'decision < 0', 'decision <= 0'),
    {
      does: 'lowers y before the update',
      edits: [
        ['y -= 1;', ''],
        ['decision += 2 * (x - y)', 'decision += 2 * (x - --y)'],
      ],
      diagnosis: 'update-order',
    },
    {
      does: 'uses the old x in formulas for the new one',
      edits: [
        ['x + 3', 'x + 1'],
        ['+ 5', '+ 3'],
      ],
      diagnosis: 'update-order',
    },
    edit('adds y instead of taking it off', 'decision-update', '(x - y)', '(x + y)'),
    edit('forgets the factor 2 of a level step', 'decision-update', '2 * x + 3', 'x + 3'),
    edit('steps down when the midpoint is inside', 'decision-update', 'decision < 0', 'decision > 0'),
    {
      does: 'returns the octant beside the x axis',
      from: 'alternative',
      edits: [['.reverse()', '.map(({ x, y }) => ({ x: y, y: x }))']],
      diagnosis: 'other-octant',
    },
    { does: 'returns a whole quadrant', from: 'alternative', edits: [['x <= y', 'true']], diagnosis: 'quadrant' },
    edit('stops before the diagonal', 'no-diagonal', 'x <= y', 'x < y', { fine: true }),
    edit('leaves out the top', 'no-top', PUSH, `if (x > 0) ${PUSH}`, { fine: true }),
    {
      does: 'tests for the end before the step',
      edits: [['x <= y;', 'x === 0 || pixels[x - 1].x < pixels[x - 1].y;']],
      diagnosis: 'past-diagonal',

      fine: true,
    },
    {
      does: 'exchanges x and y after adding the centre',
      from: 'alternative',
      edits: [['plot(cx + x, cy + y)', 'across > up ? plot(cy + x, cx + y) : plot(cx + x, cy + y)']],
      diagnosis: 'centre-mirrored',
    },
    { does: 'never exchanges x and y', edits: [[SWAPPED, '']], diagnosis: 'octants-missing' },
    { does: 'forgets one quadrant', edits: [['x > 0 && y > 0', 'false']], diagnosis: 'octants-missing' },
    {
      does: 'mirrors no pixel on the diagonal',
      edits: [['plotQuadrants(x, y);', 'if (x < y || y === 0) plotQuadrants(x, y);']],
      diagnosis: 'gaps',
      fine: true,
    },
    {
      does: 'always plots all eight images',
      edits: [
        ['if (x > 0) ', ''],
        ['if (y > 0) ', ''],
        ['if (x > 0 && y > 0) ', ''],
        ['if (x < y) ', ''],
      ],
      diagnosis: 'plotted-twice',
      fine: true,
    },
    edit('plots the diagonals twice', 'plotted-twice', 'if (x < y) ', 'if (y > 0) ', { fine: true }),
    edit('draws nothing for radius 0', 'no-point', '// A pixel on', 'if (radius === 0) return; //', { fine: true }),
    {
      does: 'draws a circle too large from an octant too large',
      edits: [['// The decision value is', 'radius += 2; //']],
      diagnosis: 'from-octant',
    },
    edit('starts the decision value at radius - 1', 'decision-start', '= 1 - radius', '= radius - 1'),
    edit('starts the decision value at 1 - 2 radius', 'decision-start', '= 1 - radius', '= 1 - 2 * radius'),
    {
      does: 'raises x before the update',
      edits: [
        ['x + 3', 'x + 5'],
        ['y) + 5', 'y) + 7'],
      ],
      diagnosis: 'update-order',
    },
    {
      does: 'steps before both updates',
      edits: [
        ['x + 3', 'x + 5'],
        ['y) + 5', 'y) + 9'],
      ],
      diagnosis: 'update-order',
    },
    edit('leaves out the brackets of x - y', 'decision-update', '2 * (x - y)', '2 * x - y'),
    edit('steps straight down', 'two-in-a-column', 'decision += 2 * (x - y) + 5;', 'decision += 2 - 2 * y; x -= 1;'),
    edit('reverses the test for a step straight down', 'two-in-a-column', 'if (decision < 0) {', THREE_WAYS),
    keyed('its offsets joined', "'' + (x - cx) + (y - cy)"),
    keyed('the sum of its coordinates', 'x + y'),
    edit('writes one sign pattern twice', 'octants-missing', 'cx - x, cy - y', 'cx - x, cy + y'),
    edit('forgets one image', 'octants-missing', 'if (x > 0) ', 'if (x > 0 && (x <= y || y === 0)) '),
    edit('takes cx for cy in one quadrant', 'centre-mixed', 'cx + x, cy - y', 'cx + x, cx - y'),
    edit('mirrors the centre too', 'centre-mixed', 'cx - x, cy + y', '-cx - x, cy + y'),
    edit('plots the axes twice', 'plotted-twice', 'if (x > 0) ', ''),
    edit('decides by the upper candidate', 'one-sided', 'decision < 0', '(x + 1) ** 2 + y ** 2 <= radius ** 2'),
    edit('adds no centre', 'centre-ignored', 'for (const {', 'cx = cy = 0; for (const {'),
    edit('adds 1 too much after a step down', 'update-order', 'y) + 5', 'y) + 6'),
    edit('adds 2 x + 1 after a level step', 'update-order', 'x + 3', 'x + 1'),
    shortcut(
      'draws a hollow square',
      'square',
      'drawCircle(cx, cy, r, plot)',
      outline('Math.max(Math.abs(x), Math.abs(y))'),
    ),
    shortcut('draws a diamond', 'diamond', 'drawCircle(cx, cy, r, plot)', outline('Math.abs(x) + Math.abs(y)')),
    shortcut(
      'draws an octagon',
      'octagon',
      'drawCircle(cx, cy, r, plot)',
      outline('Math.max(Math.abs(x), Math.abs(y), Math.abs(x) + Math.abs(y) - Math.ceil(0.4 * r))'),
    ),
    shortcut(
      'returns a level row',
      'level-octant',
      'circleOctant(r)',
      'return Array.from({ length: r * 0.7 + 1 }, (_, x) => ({ x, y: r }));',
    ),
    shortcut(
      'returns a diagonal',
      'straight-octant',
      'circleOctant(r)',
      'return Array.from({ length: r / 2 + 1 }, (_, x) => ({ x, y: r - x }));',
    ),
    shortcut(
      'returns a level row as far as the diagonal',
      'level-octant',
      'circleOctant(r)',
      'return Array.from({ length: r + 1 }, (_, x) => ({ x, y: r }));',
    ),
  ],
});
