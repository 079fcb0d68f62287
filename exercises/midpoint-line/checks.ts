import {
  type Answer,
  type Check,
  check,
  comparePixels,
  defineExercise,
  type MethodCheck,
  type Objection,
  objectTo,
  type Point,
  pixelKey,
  pixelMap,
  repeats,
  showcase,
  without,
} from 'rastergrade/kit';
import { diagnoses } from './diagnoses.ts';
import { drawLine, type Ends, endsOf, isPlain } from './line.ts';

type Ties = [Point, Point][];
type LineAnswer = Answer<Ends, undefined, Ties>;

/** The line's pixels, leaving the fine rules to their own checks: a tie may go either way, and an end be left out. */
function followsLine({ args, facts, expected, actual }: LineAnswer): Objection | undefined {
  const plotted = pixelMap(actual.pixels);
  const others = facts.filter(([, other]) => plotted.has(pixelKey(other)));
  const accepted = [
    ...without(
      expected.pixels,
      others.map(([right]) => right),
    ),
    ...others.map(([, other]) => other),
  ];
  return comparePixels(accepted, actual.pixels, { either: endsOf(args) });
}

function lines(title: string, weight: number, hint: string): Check<Ends, undefined, Ties> {
  return check(drawLine, { title, weight, hint, judge: followsLine });
}

/** For the checks of one fine rule, which give nothing to a function that draws no line between the ends. */
function drawsNoLine(answer: LineAnswer): Objection | undefined {
  const drawn = without(answer.actual.pixels, endsOf(answer.args)).length > 0;
  return drawn ? undefined : followsLine(answer);
}

const integersOnly: MethodCheck = {
  title: 'The line is found with whole numbers only',
  weight: 0,
  hint: 'The midpoint method needs only sums and comparisons of whole numbers. Doubling a value gets rid of a half.',
  objects(node) {
    if ('operator' in node && (node.operator === '/' || node.operator === '/=')) return 'divides';
    if (node.type === 'Literal' && typeof node.value === 'number' && !Number.isInteger(node.value))
      return 'uses a fraction';
    const callee = node.type === 'CallExpression' ? node.callee : undefined;
    const name = callee?.type === 'MemberExpression' ? callee.property : callee;
    return name?.type === 'Identifier' && /^(round|floor|ceil|trunc|toFixed)$/.test(name.name) ? 'rounds' : undefined;
  },
};

export default defineExercise({
  id: 'midpoint-line',
  title: 'The midpoint line',
  course: 'core',
  order: 100,
  checks: {
    shallow: lines(
      'A gently rising line gets the nearest pixel in each column',
      2,
      'Trace the decision value by hand, column by column.',
    ),
    steep: lines(
      'A steep line gets the nearest pixel in each row',
      1.5,
      'When the line is taller than it is wide, step along y.',
    ),
    falling: lines(
      'A falling line is drawn like a rising one, mirrored',
      1,
      'The minor coordinate must be able to step down as well as up.',
    ),
    backwards: lines(
      'A line may be given from either end',
      1,
      'What does your loop do when the first end is the right or the upper one?',
    ),
    straight: lines(
      'Horizontal, vertical and diagonal lines are straight',
      0.5,
      'These lie on the borders between your cases. Does each belong to one?',
    ),
    anywhere: lines(
      'Long lines are right in every direction, at negative coordinates too',
      1,
      'Look for anything that assumes a coordinate is positive, or that drifts.',
    ),
    ends: check(drawLine, {
      title: 'Both ends are drawn',
      weight: 1,
      hint: 'A line from x = 0 to x = 3 has four pixels.',
      judge(answer) {
        // Where the rest of the line is wrong too, that is for the check on its direction, unless it is the plainest.
        const lost = objectTo({ missing: without(endsOf(answer.args), answer.actual.pixels) });
        if (isPlain(answer.args)) return lost ?? drawsNoLine(answer);
        return lost && !followsLine(answer) ? lost : undefined;
      },
    }),
    ties: check(drawLine, {
      title: 'A tie goes to the side of the end with the smaller major coordinate',
      weight: 1,
      hint: 'A decision value of exactly 0 is a tie. Swapping the ends must not change the pixel that you take.',
      judge: ({ args, expected, actual }) => comparePixels(expected.pixels, actual.pixels, { either: endsOf(args) }),
    }),
    once: check(drawLine, {
      title: 'No pixel is plotted twice',
      weight: 0.5,
      hint: 'Is an end plotted both before the loop and in it? Do two of your cases apply to one line?',
      judge(answer) {
        // A direction that is not drawn at all has its own check, so only the plainest lines must be there.
        const repeated = objectTo({ repeated: repeats(answer.actual.pixels) });
        return repeated ?? (isPlain(answer.args) ? drawsNoLine(answer) : undefined);
      },
    }),
    point: check(drawLine, {
      title: 'A line with equal ends is one pixel',
      weight: 0.5,
      hint: 'Nothing steps here, but the one pixel is still drawn.',
    }),
  },
  methods: { integers: integersOnly },
  diagnoses,
  showcase: showcase(drawLine, {
    caption: 'A star of lines in all eight octants',
    draw: (calls) => ({ pixels: calls.flatMap(({ output }) => output.pixels) }),
  }),
});
