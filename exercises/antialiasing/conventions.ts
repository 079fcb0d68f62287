import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  wholeCentres: [
    ['from (x, y) to (x + 1, y + 1)', 'from (x − ½, y − ½) to (x + ½, y + ½)'],
    [
      'The triangle (0, 0), (2, 0), (0, 1), in pixel (1, 0). The cut along x = 1 leaves (1, 0), (2, 0), (1, ½), and the other three change nothing. The shoelace sum is 0 + 1 − ½,',
      `The triangle (−½, −½), (1½, −½), (−½, ½), in pixel (1, 0). The cut along x = ½ leaves (½, −½), (1½, −½), (½, 0), and the
other three change nothing. The shoelace sum is ½ + ¼ − ¼,`,
    ],
    [
      '(1.25, 0.25), (1.75, 0.25), (1.25, 0.75) and (1.75, 0.75)',
      '(0.75, −0.25), (1.25, −0.25), (0.75, 0.25) and (1.25, 0.25)',
    ],
  ],
  yDown: [
    ['top', 'top'],
    ['bottom', 'bottom'],
    ['fall', 'fall'],
    ['to the right of its edges', 'to the left of its edges'],
  ],
};
