import { defineMistakes, edit } from 'rastergrade/kit';

const PLOT = 'Math.round(x), Math.round(y)';
const STEPS = 'Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0))';
const ORDERS = 'let order = 0; order < row.length - 1; order++';

const onlyIf = (test: string): [string, string] => ['let [x, y]', `if (!(${test})) return; let [x, y]`];

export default defineMistakes({
  mistakes: [
    {
      does: 'draws no falling lines that are steep',
      edits: [onlyIf('(x1 - x0) * (y1 - y0) >= 0 || Math.abs(x1 - x0) >= Math.abs(y1 - y0)')],
      diagnosis: 'one-kind-falling',
    },
    edit('always steps along x', 'steep', STEPS, 'Math.abs(x1 - x0)'),
    edit(
      'draws nothing from the far end',
      'backwards',
      STEPS,
      'Math.abs(y1 - y0) > Math.abs(x1 - x0) ? y1 - y0 : x1 - x0',
    ),
    edit('takes a step for each unit of length', 'too-many-steps', STEPS, 'Math.ceil(Math.hypot(x1 - x0, y1 - y0))', {
      alsoTrue: ['plotted-twice'],
    }),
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
      'updates the highest difference first',
      'update-order',
      ORDERS,
      'let order = row.length - 2; order >= 0; order--',
    ),
    edit('steps no more than a cubic', 'orders-unused', 'row.length - 1', 'Math.min(row.length - 1, 3)'),
    edit('never adds the last difference', 'orders-unused', 'row.length - 1', 'row.length - 2'),
    edit('adds what lies beyond the last difference', 'not-a-number', 'row.length - 1', 'row.length'),
    edit('steps before it records', 'starts-late', 'value(i));', 'value(i + 1));', { from: 'alternative' }),
    edit('rounds the values', 'rounded', 'push(row[0])', 'push(Math.round(row[0]))'),
    edit('counts steps, not values', 'one-too-many', 'i < count', 'i <= count', { fine: true }),
    edit('stops a value short', 'one-too-few', 'i < count', 'i < count - 1', { fine: true }),
    edit('always gives the first value', 'never-empty', 'i < count', 'i < Math.max(count, 1)', { fine: true }),
  ],
});
