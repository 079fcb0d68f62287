import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['to the left', 'to the right'],
    ['to the right', 'to the left'],
    ['on the left', 'on the right'],
    ['on the right', 'on the left'],
  ],
};
