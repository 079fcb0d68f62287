import { defineMistakes, edit, shortcut } from 'rastergrade/kit';

const PLOT = 'Math.round(x), Math.round(y)';
const STEPS = 'Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0))';
const ORDERS = 'let order = 0; order < row.length - 1; order++';

const onlyIf = (test: string): [string, string] => ['let [x, y]', `if (!(${test})) return; let [x, y]`];

export default defineMistakes({
  says: {
    'steep-falling':
      'Steep lines that fall to the right go wrong. Can x decrease as y grows? Look at where a difference needs its sign, and where only its size.',
    steep:
      'Lines steeper than 45° go wrong. A steep line needs a pixel in every row. Is the number of steps that of the longer axis?',
    backwards: 'Lines go wrong when they are given from their far end. Does the number of steps lose its sign?',
    'too-many-steps':
      'Your lines are too thick in places, or have pixels twice. Do you take just as many steps as the greater of |dx| and |dy|?',
    'step-count':
      'Some lines get too few steps. Their number should be the greater of |dx| and |dy|. Is each absolute value taken before the two are compared?',
    'first-octant':
      'Steep, falling and backward lines go wrong. Each is a mirror image of a line that runs to the right and rises gently. Which of those mirror images does your code handle?',
    leftwards: 'Lines that run from right to left go wrong. Can the step in x be negative?',
    downwards: 'Lines that run downwards go wrong. Can the step in y be negative?',
    falling: 'Lines that fall to the right go wrong. Does each of the two steps keep its own sign?',
    'steep-and-falling':
      'Steep lines and falling ones go wrong. Can your code step along y, and can the minor coordinate decrease?',
    'steep-backwards':
      'Steep lines go wrong when they are given from the top down. Can the step in y be negative for such a line?',
    vertical: 'Vertical lines go wrong. There dx is 0: is it divided by, or is the loop over x?',
    diagonal: 'Lines at exactly 45° go wrong. Which of your cases takes a line that is as tall as it is wide?',
    transposed: 'Your lines come out with x and y exchanged. Look at the order of the arguments of plot().',
    overshoot: 'Your lines go on one pixel beyond an end. Where does your loop start and stop?',
    'no-point': 'When both ends are the same pixel, nothing is plotted. That line is one pixel long.',
    'fractional-pixel':
      'A coordinate reaches plot() with a fraction. plot() never rounds, since choosing the pixel is part of the task.',
    'one-sided':
      'Your pixels stay on one side of the true line, up to a whole pixel away. Do you round to the nearest pixel?',
    'plots-late': 'Your lines begin one step late, and end one step too far. Do you plot before you step?',
    'step-size':
      'Your lines fall short of their end. Are dx and dy divided by the number of steps, which is one less than that of the pixels?',
    negative:
      'Lines with a negative coordinate go wrong. Do you add 0.5 and cut off the fraction? That rounds positive numbers only.',
    'fraction-lost':
      'Your lines have the wrong slope. Do x and y keep their fractions from one step to the next? Only what is plotted should be rounded.',
    drift: 'Long lines slip by a pixel here and there. Is the step rounded? A small error in it adds up.',
    'end-missing':
      'An end of the line is not plotted. Both ends belong to the line, so a line from x = 0 to x = 3 has four pixels. Where does your loop start and stop?',
    'plotted-twice':
      'Some pixels are plotted more than once. Is an end plotted both outside the loop and in it, or do two of your cases apply to one line?',
    'nan-pixel':
      'For a line whose ends are the same pixel, a coordinate reaches plot() as NaN. Is 0 divided by 0 there?',
    'highest-first':
      'Your results are those of the coefficients in reverse order. The first is the constant, and coefficients[i] goes with t to the power i.',
    xor: 'Your powers come out as t ^ i, which in JavaScript is a bitwise exclusive or. A power is t ** i.',
    'not-subtracted':
      'Your list holds values of the polynomial, or only their first differences. Each column of the table is the differences of neighbours in the column before it.',
    'subtracted-backwards':
      'Every other difference has the wrong sign. A forward difference is the later value minus the earlier one.',
    'table-bottom':
      'Your list holds the last entry of each column of the table. The differences at the start are the first entries.',
    'no-value': 'Your list lacks its first entry, the value p(start).',
    reversed: 'Your result has its items in reverse order. The value comes first, and the highest difference last.',
    'step-ignored': 'Your differences are those for a step of 1, whatever the step is.',
    'start-ignored': 'Your differences are those at t = 0, whatever the start is.',
    'start-scaled': 'Your differences are those at t = start × step. The start is a value of t, not a number of steps.',
    divided:
      'Each of your differences is divided by the step, which gives a slope. What is added in a step is the plain difference.',
    derivatives:
      'Your list holds derivatives. A forward difference is p(t + step) - p(t), which for a curve is not the same.',
    samples:
      'Your table is made of values at the wrong places. It needs p(start), p(start + step), p(start + 2 step), and so on.',
    polynomial:
      'Your results are those of another polynomial. Is each coefficients[i] multiplied by t to the power i, starting with the power 0?',
    'table-size': 'Your list of differences has the wrong length. It has one entry for each coefficient.',
    'update-order':
      'Your values are those of adding each neighbour after it has already been updated. Does your loop go from the value up to the highest difference?',
    'orders-unused':
      'The differences of the highest orders have no effect on your values. Does every entry but the last change in every step, however many there are?',
    'straight-line':
      'Your values grow by the first difference alone, along a straight line. That is not forward differencing, in which the differences themselves change with each step.',
    'not-added':
      'Your values are not the sums of the differences. In each step, does every entry gain the entry after it?',
    'not-a-number': 'Your values turn into NaN. Does the last difference gain an entry beyond the end of the list?',
    'starts-late': 'Your values begin one step late. Is each value recorded before the step is taken?',
    rounded: 'Your result is rounded, where the exact value is wanted. These are values, not pixels.',
    'one-too-many': 'Your list has one value too many. The count is that of the values, and the first is among them.',
    'one-too-few': 'Your list has one value too few. Check where the loop starts and stops.',
    'never-empty':
      'A count of 0 gives one value, but should give an empty list. Is the first value added before the loop?',
    'towards-the-end':
      'Your lines run diagonally until they are level with the far end, and then straight. That is not a DDA, which takes equal steps along the true line.',
    'level-row':
      'Your lines stay on the row that they start in. That is not the DDA, which adds a step to both x and y for each pixel.',
    'ends-only':
      'Only the two ends of each line are plotted. The pixels between them, which the DDA steps through, are missing.',
  },
  mistakes: [
    {
      does: 'draws no falling lines that are steep',
      edits: [onlyIf('(x1 - x0) * (y1 - y0) >= 0 || Math.abs(x1 - x0) >= Math.abs(y1 - y0)')],
      diagnosis: 'steep-falling',
    },
    edit('always steps along x', 'steep', STEPS, 'Math.abs(x1 - x0)'),
    edit(
      'draws nothing from the far end',
      'backwards',
      STEPS,
      'Math.abs(y1 - y0) > Math.abs(x1 - x0) ? y1 - y0 : x1 - x0',
    ),
    edit('takes a step for each unit of length', 'too-many-steps', STEPS, 'Math.ceil(Math.hypot(x1 - x0, y1 - y0))'),
    edit('takes a step for each unit across and up', 'too-many-steps', STEPS, 'Math.abs(x1 - x0) + Math.abs(y1 - y0)'),
    edit('takes the size of the greater difference', 'step-count', STEPS, 'Math.abs(Math.max(x1 - x0, y1 - y0))'),
    edit('takes the greater signed difference', 'step-count', STEPS, 'Math.max(x1 - x0, y1 - y0)'),
    edit('steps along the shorter axis', 'step-count', 'Math.max', 'Math.min'),
    edit('draws the first octant only', 'first-octant', ...onlyIf('x1 - x0 >= y1 - y0 && y1 >= y0')),
    edit('loses the sign of the step in x', 'leftwards', '(x1 - x0) / steps', 'Math.abs(x1 - x0) / steps'),
    edit('loses the sign of the step in y', 'downwards', '(y1 - y0) / steps', 'Math.abs(y1 - y0) / steps'),
    edit(
      'gives the step in y the sign of that in x',
      'falling',
      '(y1 - y0) / steps',
      '(Math.sign(x1 - x0 || y1 - y0) * Math.abs(y1 - y0)) / steps',
    ),
    edit('draws only slopes from 0 to 1', 'steep-and-falling', ...onlyIf('!(yStep / xStep < 0 || yStep / xStep > 1)')),
    edit('walks steep lines upwards only', 'steep-backwards', ...onlyIf('y0 - y1 <= Math.abs(x1 - x0)')),
    edit('gives up when dx is 0', 'vertical', ...onlyIf('xStep !== 0'), { fine: true }),
    edit('has no case for a slope of 1', 'diagonal', ...onlyIf('Math.abs(yStep / xStep) !== 1'), { fine: true }),
    edit('exchanges x and y', 'transposed', PLOT, 'Math.round(y), Math.round(x)'),
    edit('takes a step too many', 'overshoot', 'i <= steps', 'i <= (steps && steps + 1)'),
    edit('draws nothing for a single point', 'no-point', ...onlyIf('steps > 0'), { fine: true }),
    edit('does not round', 'fractional-pixel', PLOT, 'x, y'),
    edit('rounds down', 'one-sided', PLOT, 'Math.floor(x + 1e-9), Math.floor(y + 1e-9)'),
    edit('cuts off the fraction', 'one-sided', PLOT, 'Math.trunc(x), Math.trunc(y)'),
    edit('steps before it plots', 'plots-late', '[x0, y0]', '[x0 + (xStep || 0), y0 + (yStep || 0)]'),
    {
      does: 'divides by the number of pixels',
      edits: [
        ['x0) / steps', 'x0) / (steps + 1)'],
        ['y0) / steps', 'y0) / (steps + 1)'],
      ],
      diagnosis: 'step-size',
    },
    edit('adds a half and truncates', 'negative', PLOT, '(x + 0.5) | 0, (y + 0.5) | 0'),
    edit('rounds y in every step', 'fraction-lost', 'y += yStep', 'y = Math.round(y + yStep)'),
    edit('keeps three decimals of the slope', 'drift', '(y1 - y0) / steps', '+((y1 - y0) / steps).toFixed(3)', {
      fine: true,
    }),
    edit('leaves out the last pixel', 'end-missing', 'i <= steps', 'i < steps', { fine: true }),
    edit('plots the first pixel twice', 'plotted-twice', 'let [x, y]', 'plot(x0, y0); let [x, y]', { fine: true }),
    edit('divides 0 by 0 for a single point', 'nan-pixel', '(steps || 1)', 'steps', {
      from: 'alternative',
      fine: true,
    }),
    edit('reads the coefficients from the highest power', 'highest-first', 'reduceRight', 'reduce'),
    edit('writes ^ for a power', 'xor', 't ** power', '(t ^ power)', { from: 'alternative' }),
    edit('returns the values', 'not-subtracted', 'next - column[i]', 'next'),
    edit(
      'subtracts the first value only',
      'not-subtracted',
      'differences.push(column[0]);',
      'return column.map((value, i) => value - (column[i - 1] ?? 0));',
    ),
    edit('takes the later value from the earlier', 'subtracted-backwards', 'next - column[i]', 'column[i] - next'),
    edit('keeps the bottom of the table', 'table-bottom', 'column[0]', 'column.at(-1)'),
    edit('leaves out the value', 'no-value', 'return differences', 'return differences.slice(1)'),
    edit('puts the highest difference first', 'reversed', 'differences.push', 'differences.unshift'),
    edit('ignores the step', 'step-ignored', 'i * step', 'i'),
    edit('ignores the start', 'start-ignored', 'start + i', 'i'),
    edit('multiplies the start by the step', 'start-scaled', 'start + i * step', '(start + i) * step'),
    edit('divides by the step', 'divided', 'next - column[i]', '(next - column[i]) / step'),
    edit(
      'differentiates',
      'derivatives',
      'differences.push(column[0]);',
      'differences.push(valueAt(start)); coefficients = coefficients.slice(1).map((c, i) => c * (i + 1));',
    ),
    edit(
      'scales the derivatives by the step',
      'derivatives',
      'differences.push(column[0]);',
      'differences.push(valueAt(start)); coefficients = coefficients.slice(1).map((c, i) => c * (i + 1) * step);',
    ),
    edit('samples from one step on', 'samples', 'i * step', '(i + 1) * step'),
    edit('samples backwards', 'samples', 'start + i', 'start - i'),
    edit('drops the sign of the step', 'samples', 'i * step', 'i * Math.abs(step)'),
    edit('starts the powers at 1', 'polynomial', 'sum * t + coefficient', '(sum + coefficient) * t'),
    edit(
      'raises the coefficient to the power too',
      'polynomial',
      'coefficient) => sum * t + coefficient',
      'c, i) => sum + (c * t) ** i',
    ),
    edit(
      'multiplies t by the exponent',
      'polynomial',
      'coefficient) => sum * t + coefficient',
      'c, i) => sum + c * t * i',
    ),
    edit('leaves out the highest difference', 'table-size', 'column.length > 0', 'column.length > 1'),
    edit('samples one value too many', 'table-size', 'coefficients.map', '[...coefficients, 0].map'),
    edit(
      'updates the highest difference first',
      'update-order',
      ORDERS,
      'let order = row.length - 2; order >= 0; order--',
    ),
    edit('steps no more than a cubic', 'orders-unused', 'row.length - 1', 'Math.min(row.length - 1, 3)'),
    edit('never adds the last difference', 'orders-unused', 'row.length - 1', 'row.length - 2'),
    edit('steps no more than a line', 'straight-line', 'row.length - 1', 'Math.min(row.length - 1, 1)', {
      withoutMethod: true,
    }),
    edit('steps no more than a parabola', 'orders-unused', 'row.length - 1', 'Math.min(row.length - 1, 2)'),
    edit('overwrites an entry with its neighbour', 'not-added', '] += row', '] = row'),
    edit('subtracts the differences', 'not-added', '] += row', '] -= row'),
    edit('adds what lies beyond the last difference', 'not-a-number', 'row.length - 1', 'row.length'),
    edit('steps before it records', 'starts-late', 'value(i));', 'value(i + 1));', { from: 'alternative' }),
    edit('rounds the values', 'rounded', 'push(row[0])', 'push(Math.round(row[0]))'),
    edit('counts steps, not values', 'one-too-many', 'i < count', 'i <= count', { fine: true }),
    edit('stops a value short', 'one-too-few', 'i < count', 'i < count - 1', { fine: true }),
    edit('always gives the first value', 'never-empty', 'i < count', 'i < Math.max(count, 1)', { fine: true }),
    shortcut(
      'steps towards the far end',
      'towards-the-end',
      'ddaLine(x, y, x1, y1, plot)',
      'plot(x, y); while (x !== x1 || y !== y1) plot((x += Math.sign(x1 - x)), (y += Math.sign(y1 - y)));',
    ),
    shortcut(
      'plots the two ends',
      'ends-only',
      'ddaLine(x, y, x1, y1, plot)',
      'plot(x, y); if (x !== x1 || y !== y1) plot(x1, y1);',
    ),
    shortcut(
      'draws a level row',
      'level-row',
      'ddaLine(x0, y0, x1, y1, plot)',
      'for (let x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) plot(x, y0);',
    ),
  ],
});
