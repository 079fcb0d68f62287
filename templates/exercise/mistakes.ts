// Wrong answers, each as edits to the reference. `verify` proves that each loses points and gets its diagnosis.
import { defineMistakes } from 'rastergrade/kit';

export default defineMistakes({
  mistakes: [
    {
      does: 'counts the right and top edges as inside',
      edits: [['Math.ceil(edge - 0.5)', 'Math.round(edge)']],
      diagnosis: 'on-edge',
      fine: true,
    },
    {
      does: 'plots every pixel twice',
      edits: [['plot(x, y);', '{ plot(x, y); plot(x, y); }']],
      diagnosis: 'plotted-twice',
      fine: true,
    },
    {
      does: 'swaps x and y',
      edits: [['plot(x, y);', 'plot(y, x);']],
      diagnosis: 'transposed',
    },
  ],
});
