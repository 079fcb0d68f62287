import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['to the right of none', 'to the left of none'],
    ['to the left of all', 'to the right of all'],
    ['nor a right one', 'nor a left one'],
    ['of left ones', 'of right ones'],
  ],
};
