import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['lower end', 'lower end'],
    ['upper end', 'upper end'],
    ['left or down', 'left or up'],
  ],
};
