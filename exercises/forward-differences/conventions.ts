import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['top row', 'top row'],
    ['highest', 'highest'],
    ['fall short', 'fall short'],
  ],
};
