import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [['to the right of none', 'to the left of none']],
};
