// What is graded. This file ships to students, so it must not hold a solution.
import { check, defineExercise, frame, graded, shape } from 'rastergrade/kit';
import type { Rect } from 'rastergrade/types';

const fillRect = graded<[rect: Rect], undefined>({
  name: 'fillRect',
  returns: shape.nothing,
  plots: 'pixels',
  draw: ([rect], { pixels }) => ({ pixels, guides: [frame(rect)] }),
});

export default defineExercise({
  id: 'my-exercise',
  title: 'Filling a rectangle',
  checks: {
    inside: check(fillRect, { title: 'The pixels whose centres are inside are plotted', weight: 3 }),
    edges: check(fillRect, { title: 'A centre on an edge is inside only at the left or bottom', weight: 1 }),
  },
});
