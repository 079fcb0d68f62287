import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['above', 'above'],
    ['below', 'below'],
    ['falls', 'falls'],
    ['and below the origin', 'and above the origin'],
    ['or above it', 'or below it'],
  ],
};
