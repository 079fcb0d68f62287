import { type Diagnosis, faults, near, without } from 'rastergrade/kit';
import { ofDepthAt } from './depth-diagnoses.ts';
import {
  cause,
  everyStack,
  HALVES,
  isTied,
  isWrong,
  laidOut,
  leads,
  loses,
  picks,
  type Rendered,
  type Stack,
  stores,
  WHOLE,
} from './evidence.ts';
import { buffer } from './scene.ts';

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
    'first-lost',
    'The first triangle of the list never shows, and the others do. Its index is 0: does a loop start at 1, or does 0 stand for no triangle?',
    ALL,
    ({ pictures, buffers }) => loses([...pictures, ...buffers], 0),
  ),
  cause(
    'last-lost',
    'The last triangle of the list never shows, and the others do. Does your loop stop one short?',
    ALL,
    ({ pictures, buffers }) => loses([...pictures, ...buffers], -1),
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
    'not-stored',
    'The order of the triangles alone decides which shows, and the buffer is still Infinity everywhere. Store the depth of each pixel that passes the test.',
    ALL,
    ({ pictures, buffers }) =>
      [0, -1].some((end) => picks(pictures, ({ all, shown }) => shown === all.at(end))) &&
      buffers.length > 0 &&
      everyStack(buffers, ({ stored }) => stored === Infinity),
  ),
  cause(
    'no-test',
    'The last triangle always shows, however far away it is. Both the plotting and the storing must depend on the depth test.',
    OVERLAPS,
    ({ pictures, depthAtWorks }) => depthAtWorks && picks(pictures, ({ all, shown }) => shown === all.at(-1)),
  ),
  cause(
    'first-wins',
    'The first triangle always shows, even where a later one is nearer. Compare depths, not whether the pixel has been drawn.',
    OVERLAPS,
    ({ pictures, depthAtWorks }) => depthAtWorks && picks(pictures, ({ all, shown }) => shown === all[0]),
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
    'Your depths are the right ones moved by half a pixel. Take them at the centre, (x + 0.5, y + 0.5), and add that half only once.',
    ['piercing', 'range', 'ties', 'buffer'],
    ({ buffers }) =>
      HALVES.some((by) => stores(buffers, ({ depth, slope }) => depth + by.x * slope.x + by.y * slope.y)),
  ),
  cause(
    'by-columns',
    'Your buffer holds the right depths, column by column. It goes row by row: pixel (x, y) is at y * width + x.',
    ['buffer', 'empty'],
    ({ buffers }) => laidOut(buffers, ({ x, y }, _, height) => x * height + y),
  ),
  cause(
    'upside-down',
    'Your buffer is the right one upside down. Row y = 0 comes first, with no flip.',
    ['buffer', 'empty'],
    ({ buffers }) => laidOut(buffers, ({ x, y }, width, height) => (height - 1 - y) * width + x),
  ),
  cause(
    'width-for-height',
    'Your buffer is right on square canvases only, so width and height are mixed up. A row is width long: pixel (x, y) is at y * width + x.',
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
    'x-for-y',
    'Your buffer holds the right depths with x and y exchanged. Pixel (x, y) is at y * width + x.',
    ALL,
    ({ buffers }) =>
      laidOut(
        buffers.filter(({ args }) => args[1] === args[2]),
        ({ x, y }, width) => x * width + y,
      ),
  ),
  cause(
    'stale-buffer',
    'The first scene is right, but later ones are hidden by what came before. Each call needs a new buffer, cleared to Infinity.',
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
    ['range', 'buffer', 'empty'],
    ({ pictures, buffers }) => {
      const cleared = buffers.flatMap(({ expected, actual }) =>
        (actual.value as number[]).filter((_, i) => expected.value[i] === Infinity),
      );
      const isOther = cleared[0] !== Infinity && cleared.every((value) => Object.is(value, cleared[0]));
      const isBeyond = (stack: Stack): boolean => !stack.shown && (stack.right?.depth ?? 0) >= cleared[0];
      const explained = (stack: Stack): boolean =>
        isBeyond(stack) ||
        isTied(stack) ||
        (!isWrong(stack) && near(stack.right?.depth, stack.stored ?? stack.right?.depth, 1e-5));
      const isSound = everyStack([...pictures, ...buffers], explained);
      return cleared.length > 3 && isOther && isSound;
    },
  ),
  cause(
    'later-tie',
    'Where two triangles are equally near, the later one shows. The earlier must stay: keep their order, and test for strictly nearer.',
    ['ties'],
    ({ pictures, depthAtWorks }) =>
      depthAtWorks &&
      everyStack(
        pictures.filter(({ check }) => check === 'ties' || check === 'nearest'),
        (stack) => !isWrong(stack) || stack.shown?.depth === stack.right?.depth,
      ),
  ),
  cause(
    'negative-depth',
    'Only scenes with a depth of 0 or less are wrong. Those are depths like any other, and nearer than positive ones: 0 does not mean empty.',
    ['range', 'ties', 'buffer'],
    ({ pictures }) =>
      pictures.some(({ check, passed }) => check === 'range' && !passed) &&
      pictures.every(({ passed, facts }) => passed || facts.some(({ depths }) => depths.some((depth) => depth <= 0))),
  ),
  cause(
    'background',
    'You plot a background over the whole canvas. Leave the pixels that no triangle covers alone.',
    ['empty'],
    ({ buffers }) =>
      buffers.some(({ marks }) => marks.extra.length > 0) &&
      buffers.every(({ args, actual }) => without(actual.pixels, []).length === args[1] * args[2]),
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
