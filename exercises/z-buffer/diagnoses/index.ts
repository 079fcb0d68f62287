import { type Diagnosis, faults } from 'rastergrade/kit';
import { buffer } from '../functions.ts';
import { ofDepthAt } from './depth.ts';
import { cause, everyStack, HALVES, isTied, isWrong, leads, picks, type Rendered, stores, WHOLE } from './evidence.ts';

const OVERLAPS = ['nearest', 'piercing', 'range', 'ties', 'buffer'];
const ALL = [...OVERLAPS, 'apart', 'empty'];

const ofScenes: Diagnosis[][] = [
  cause(
    'one-row',
    'Every row of your buffer is the same. Are the rows one shared array, as fill() makes them? Each needs its own.',
    ALL,
    ({ buffers }) =>
      buffers.filter(({ args, actual }) => args[2] > 1 && new Set(actual.value).size > 1).length >= 4 &&
      buffers.every(({ args: [, width], actual: { value } }) =>
        (value as number[]).every((depth, i) => depth === value[i % width]),
      ),
  ),
  cause(
    'nothing-passes',
    'Nothing is plotted, or only what has a depth of 0 or less. Does the buffer start as Infinity, and does a smaller depth pass the test?',
    ALL,
    ({ pictures, buffers, depthAtWorks }) =>
      depthAtWorks &&
      buffers.length > 0 &&
      everyStack(pictures, ({ right, shown }) => !shown || (right?.depth ?? 0) <= 0),
  ),
  cause(
    'test-reversed',
    'The farthest triangle shows at each pixel, so your depth test is the wrong way round. Smaller z is nearer.',
    ALL,
    ({ pictures, depthAtWorks }) =>
      depthAtWorks &&
      picks(
        pictures,
        (stack) => leads(stack, ({ depth }) => -depth) || (!stack.shown && stack.all.every(({ depth }) => depth <= 0)),
      ),
  ),
  cause(
    'no-test',
    'The last triangle always shows, however far away it is. Both the plotting and the storing must depend on the depth test.',
    OVERLAPS,
    ({ pictures, depthAtWorks }) => depthAtWorks && picks(pictures, ({ all, shown }) => shown === all.at(-1)),
  ),
  cause(
    'one-depth',
    'Each triangle is given one depth for all its pixels, so none can pass through another. Take the depth anew at each centre.',
    OVERLAPS,
    ({ pictures, buffers }) =>
      WHOLE.some(
        (whole) =>
          stores(buffers, ({ vertices }) => whole(vertices)) ||
          picks(pictures, (stack) => leads(stack, ({ vertices }) => whole(vertices))),
      ),
  ),
  cause(
    'half-pixel',
    'Your depths are taken half a pixel off. Take them at the centre, (x + 0.5, y + 0.5), and add that half only once.',
    ['piercing', 'range', 'ties', 'buffer'],
    ({ buffers }) =>
      HALVES.some((by) => stores(buffers, ({ depth, slope }) => depth + by.x * slope.x + by.y * slope.y)),
  ),
  cause(
    'width-for-height',
    'Your buffer goes wrong where the canvas is not square, as if width and height were mixed up. A row is width long: pixel (x, y) is at y * width + x.',
    ALL,
    ({ buffers }) => {
      const own = buffers.filter(({ check }) => check === 'buffer');
      const isSquare = ({ args }: Rendered): boolean => args[1] === args[2];
      const oblongs = own.filter((trial) => !isSquare(trial) && !trial.passed);
      const isMisplaced = !everyStack(oblongs, ({ stored }) => Number.isFinite(stored));
      return oblongs.length >= 4 && isMisplaced && own.filter(isSquare).every(({ passed }) => passed);
    },
  ),
  cause(
    'stale-buffer',
    'Later scenes have holes, as if hidden by what came before. Each call needs a new buffer, cleared to Infinity.',
    ALL,
    ({ pictures }) => {
      const firsts = pictures.filter(({ check }, i) => check !== pictures[i - 1]?.check);
      const holed = pictures.filter(({ marks }) => marks.missing.length > 0);
      return firsts.every(({ passed }) => passed) && holed.length > 0.6 * pictures.length;
    },
  ),
  cause(
    'clear-value',
    'Your buffer does not start as Infinity. Any other value hides what lies beyond it, and marks empty pixels wrongly.',
    ['range', 'empty'],
    ({ buffers }) =>
      buffers.some(
        ({ args: [triangles], actual: { value } }) =>
          triangles.length === 0 && new Set(value).size === 1 && value[0] !== Infinity,
      ),
  ),
  cause(
    'later-tie',
    'Where two triangles are equally near, the later one shows. The earlier must stay: keep their order, and test for strictly nearer.',
    ['ties'],
    ({ pictures, depthAtWorks }) =>
      depthAtWorks &&
      // Between sloping triangles, any small error in depth breaks a tie. Level ones show the rule itself.
      !everyStack(pictures, (stack) => !isWrong(stack) || !isTied(stack) || stack.all.some(({ slope }) => slope.x)) &&
      everyStack(
        pictures.filter(({ check }) => check === 'ties' || check === 'nearest'),
        (stack) => !isWrong(stack) || stack.shown?.depth === stack.right?.depth,
      ),
  ),
  cause(
    'negative-depth',
    'Scenes with a depth of 0 or less go wrong. Those are depths like any other, and nearer than positive ones: 0 does not mean empty.',
    ['range', 'ties', 'buffer'],
    ({ pictures }) =>
      pictures.some(({ check, passed }) => check === 'range' && !passed) &&
      pictures.every(({ passed, facts }) => passed || facts.some(({ depths }) => depths.some((depth) => depth <= 0))),
  ),
];

export const diagnoses: Diagnosis[] = [
  ...ofDepthAt,
  ...ofScenes.flat(),
  faults(buffer, {
    id: 'not-flat',
    text: 'The result must be one flat list with a number for every pixel: not a list of rows, and with no entry left unset.',
    when: ({ kind, returned }) => kind === 'wrong-type' && returned !== 'undefined',
  }),
];
