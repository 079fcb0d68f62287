import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['rises', 'rises'],
    ['falls', 'falls'],
  ],
};
