import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const STEEP = 'Math.abs(y1 - y0) > Math.abs(x1 - x0)';
const SWAP = 'if (x0 > x1) [x0, y0, x1, y1] = [x1, y1, x0, y0];';
const neverSteep: Edit = [STEEP, 'false'];
const neverSwaps: Edit = [SWAP, ''];
const neverFalls: Edit = ['y1 < y0 ? -1 : 1', '1'];
const atStart = (code: string): Edit => ['// A steep line is', `${code}\n//`];

export default defineMistakes({
  mistakes: [
    { does: 'draws the first octant only', edits: [neverSteep, neverSwaps, neverFalls], diagnosis: 'first-octant' },
    { does: 'draws no steep lines', edits: [neverSteep], diagnosis: 'steep' },
    { does: 'draws no falling lines', edits: [neverFalls], diagnosis: 'falling' },
    {
      does: 'draws no falling lines that are shallow',
      edits: [
        [
          'else drawShallow(x0, y0, x1, y1, plot);',
          'else if ((x1 - x0) * (y1 - y0) >= 0) drawShallow(x0, y0, x1, y1, plot);',
        ],
      ],
      diagnosis: 'one-kind-falling',
    },
    { does: 'draws neither steep nor falling lines', edits: [neverSteep, neverFalls], diagnosis: 'steep-and-falling' },
    { does: 'never swaps the ends', edits: [neverSwaps], diagnosis: 'backwards' },
    { does: 'draws nothing from right to left', edits: [atStart('if (x0 > x1) return;')], diagnosis: 'leftwards' },
    { does: 'draws nothing downwards', edits: [atStart('if (y0 > y1) return;')], diagnosis: 'downwards' },
    {
      does: 'swaps the ends of shallow lines only',
      edits: [
        neverSwaps,
        ['else drawShallow(x0, y0, x1, y1, plot);', `else { ${SWAP} drawShallow(x0, y0, x1, y1, plot); }`],
      ],
      diagnosis: 'steep-backwards',
    },
    {
      does: 'gives up when dx is 0',
      edits: [atStart('if (x0 === x1 && y0 !== y1) return;')],
      diagnosis: 'vertical',
      fine: true,
    },
    {
      does: 'has no case for 45°',
      edits: [['else drawShallow', 'else if (x0 === x1 || Math.abs(y1 - y0) < Math.abs(x1 - x0)) drawShallow']],
      diagnosis: 'diagonal',
      fine: true,
    },
    { does: 'leaves x and y exchanged', edits: [['(y, x) => plot(x, y)', 'plot']], diagnosis: 'transposed' },
    { does: 'leaves out the last pixel', edits: [['x <= x1', 'x < x1']], diagnosis: 'end-missing', fine: true },
    {
      does: 'leaves out the first pixel',
      from: 'alternative',
      edits: [['let i = 0', 'let i = 1']],
      diagnosis: 'end-missing',
      fine: true,
    },
    { does: 'goes one pixel too far', edits: [['x <= x1', 'x <= x1 + 1']], diagnosis: 'overshoot' },
    {
      does: 'rounds down',
      from: 'alternative',
      edits: [['tiesGoDown ? Math.ceil(exact - 0.5) : Math.floor(exact + 0.5)', 'Math.floor(exact)']],
      diagnosis: 'one-sided',
    },
    {
      does: 'truncates',
      from: 'alternative',
      edits: [['tiesGoDown ? Math.ceil(exact - 0.5) : Math.floor(exact + 0.5)', 'Math.trunc(exact)']],
      diagnosis: 'one-sided',
    },
    {
      does: 'does not round',
      from: 'alternative',
      edits: [['tiesGoDown ? Math.ceil(exact - 0.5) : Math.floor(exact + 0.5)', 'exact']],
      diagnosis: 'fractional-pixel',
    },
    { does: 'starts the decision value at 0', edits: [['= 2 * dy - dx', '= 0']], diagnosis: 'decision-start' },
    {
      does: 'starts the decision value at dy - dx',
      edits: [['= 2 * dy - dx', '= dy - dx']],
      diagnosis: 'decision-start',
    },
    { does: 'takes off only dx after a diagonal step', edits: [['-= 2 * dx', '-= dx']], diagnosis: 'decision-update' },
    {
      does: 'adds 2 dy after straight steps only',
      edits: [['    }\n    decision +=', '    } else decision +=']],
      diagnosis: 'decision-update',
    },
    {
      does: 'takes the other tie',
      edits: [['decision > 0', 'decision >= 0 && dy > 0']],
      diagnosis: 'other-tie',
      fine: true,
    },
    {
      does: 'gives a tie to the first end',
      from: 'alternative',
      edits: [['forwards === from < to', 'from < to']],
      diagnosis: 'tie-by-direction',
      fine: true,
    },
    {
      does: 'rounds every tie up',
      from: 'alternative',
      edits: [['forwards === from < to', 'false']],
      diagnosis: 'some-ties',
      fine: true,
    },
    { does: 'plots the first pixel twice', edits: [atStart('plot(x0, y0);')], diagnosis: 'plotted-twice', fine: true },
    {
      does: 'draws nothing for a single point',
      edits: [atStart('if (x0 === x1 && y0 === y1) return;')],
      diagnosis: 'no-point',
      fine: true,
    },
    {
      does: 'divides 0 by 0 for a single point',
      from: 'alternative',
      edits: [['steps === 0 ? from : ', '']],
      diagnosis: 'nan-pixel',
      fine: true,
    },
  ],
  equivalents: [
    {
      because: 'A diagonal is the same line along either axis.',
      mutants: ['drawLine: Math.abs(y1 - y0) > Math.abs(x1 - x0) → Math.abs(y1 - y0) >= Math.abs(x1 - x0)'],
    },
    {
      because: 'A shallow line with x0 = x1 is one pixel, and swapping its ends changes nothing.',
      mutants: ['drawShallow: x0 > x1 → x0 >= x1'],
    },
    { because: 'A horizontal line never steps in y.', mutants: ['drawShallow: y1 < y0 → y1 <= y0'] },
  ],
});
