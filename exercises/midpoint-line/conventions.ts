import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  yDown: [
    ['The height of the line above', 'The depth of the line below'],
    ['One row up', 'One row down'],
    ['right and up', 'right and down'],
    ['steps down instead of up', 'steps up instead of down'],
  ],
};
