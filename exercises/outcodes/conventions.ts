import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    [
      '| above `yMax` | 1001 = 9       | 1000 = 8 | 1010 = 10       |',
      '| above `yMin` | 0101 = 5       | 0100 = 4 | 0110 = 6        |',
    ],
    [
      '| below `yMin` | 0101 = 5       | 0100 = 4 | 0110 = 6        |',
      '| below `yMax` | 1001 = 9       | 1000 = 8 | 1010 = 10       |',
    ],
  ],
};
