import { defineMistakes, type Mistake } from 'rastergrade/kit';

type Edit = Mistake['edits'][number];

const SLOPE = 'Math.hypot(alongX, alongY)';
const ENDS = '[clamp(near), clamp(far)]';
const TEST = 'if (!depthPasses(func, incoming, stored)) continue;';
const STORE = 'if (write) stored = incoming;';
const ROUND = 'Math.round(depth * (2 ** bits - 1))';

const slip = (does: string, diagnosis: string, ...edits: Edit[]): Mistake => ({ does, diagnosis, edits });
const fine = (mistake: Mistake): Mistake => ({ ...mistake, fine: true });
const passedOn = (mistake: Mistake): Mistake => ({ ...mistake, alsoTrue: ['through-depthPasses'] });
const otherStyle = (mistake: Mistake): Mistake => ({ ...mistake, from: 'alternative' });

export default defineMistakes({
  mistakes: [
    passedOn(
      otherStyle(slip('compares stored with incoming', 'sides-swapped', ['incoming - stored', 'stored - incoming'])),
    ),
    passedOn(fine(slip("lets a tie pass 'less'", 'ties-pass', ['incoming < stored', 'incoming <= stored']))),
    passedOn(fine(slip("lets a tie fail 'gequal'", 'ties-fail', ['incoming >= stored', 'incoming > stored']))),
    passedOn(slip("lets 'never' fall through to true", 'rare-functions', ['never: false', 'never: true'])),

    slip('takes z to start at 0', 'z-from-zero', ['(z + 1) / 2', 'z']),
    slip('ignores the range', 'range-ignored', [ENDS, '[0, 1]']),
    slip('scales by far', 'range-width', ['(to - from)', 'to']),
    fine(slip('sorts the ends', 'range-sorted', [ENDS, `${ENDS}.sort((a, b) => a - b)`])),
    fine(slip('does not clamp the range', 'ends-unclamped', [ENDS, '[near, far]'])),
    fine(
      slip(
        'clamps the result instead',
        'ends-unclamped',
        [ENDS, '[near, far]'],
        ['from + share * (to - from)', 'clamp(from + share * (to - from))'],
      ),
    ),

    slip('forgets the resolution', 'units-unscaled', ['units * resolution', 'units']),
    otherStyle(
      slip('forgets the resolution beside the cheap slope', 'units-unscaled', ['resolution * units', 'units']),
    ),
    slip('exchanges factor and units', 'factor-units-swapped', ['factor * slope + units', 'units * slope + factor']),
    slip('leaves out the slope', 'no-slope', [SLOPE, '0']),
    otherStyle(slip('does not divide by the area', 'slope-undivided', [" / shadow('x', 'y')", ''])),
    slip('adds the two slopes', 'slope-summed', [SLOPE, 'Math.abs(alongX) + Math.abs(alongY)']),
    slip('looks along x only', 'slope-one-axis', [SLOPE, 'Math.abs(alongX)']),
    fine(slip('takes the greater slope with its sign', 'slope-signed', [SLOPE, 'Math.max(alongX, alongY)'])),
    fine(slip('divides by a signed area', 'slope-signed', [SLOPE, 'Math.hypot(normal.x, normal.y) / normal.z'])),

    slip('always clears to 1', 'clear-ignored', ['toFixedPoint(clearDepth)', 'toFixedPoint(1)']),
    slip('keeps the nearest', 'always-less', ['!depthPasses(func,', "!depthPasses('less',"]),
    slip(
      'stores outside the test',
      'failed-stored',
      [TEST, ''],
      ['shown = index;', 'if (depthPasses(func, incoming, stored)) shown = index;'],
    ),
    fine(slip('ignores the mask', 'mask-ignored', [STORE, 'stored = incoming;'])),
    fine(slip('skips masked fragments', 'mask-hides', ['if (!depthPasses', 'if (!write || !depthPasses'])),
    slip('ignores the offset', 'offset-ignored', ['depth + offset', 'depth']),
    slip('stores the depth without its offset', 'offset-not-stored', [
      STORE,
      'if (write) stored = toFixedPoint(depth);',
    ]),
    fine(slip('does not clamp the sum', 'not-clamped', ['clamp(depth + offset)', 'depth + offset'])),
    fine(otherStyle(slip('truncates', 'rounded-down', [' + 0.5', '']))),
    fine(slip('scales by 2^bits', 'scale-too-large', ['(2 ** bits - 1)', '2 ** bits'])),
    fine(
      slip(
        'rounds only the result',
        'rounded-late',
        [ROUND, 'depth * (2 ** bits - 1)'],
        ['{ shown, stored };', '{ shown, stored: Math.round(stored) };'],
      ),
    ),
  ],
  equivalents: [
    {
      because: 'Each slope is squared.',
      mutants: [
        'polygonOffset: -normal.x / normal.z → normal.x / normal.z',
        'polygonOffset: -normal.y / normal.z → normal.y / normal.z',
      ],
    },
  ],
});
