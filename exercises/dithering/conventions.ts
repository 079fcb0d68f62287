import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['above', 'above'],
    ['below', 'below'],
    ['falls', 'falls'],
    ['halftone (above)', 'halftone (below)'],
    ['Floyd-Steinberg (below)', 'Floyd-Steinberg (above)'],
    ['later rows lie higher', 'later rows lie lower'],
  ],
};
