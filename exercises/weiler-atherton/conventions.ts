import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['to the left', 'to the right'],
    ['on the left', 'on the right'],
    ['is left of', 'is right of'],
  ],
};
