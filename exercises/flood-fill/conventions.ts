import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [['The seed is (1, 3), the top left', 'The seed is (1, 1), the top left']],
};
