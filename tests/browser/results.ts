// Made-up results with every kind of failure, for the tests of the report.
import { arrow, centre, dot, frame, outline, path, point } from '../../grader/kit/drawing.ts';
import { pixelsWhere } from '../../grader/kit/pictures.ts';
import { comparePixels } from '../../grader/kit/pixels.ts';

export const MARKUP = '<img src=x onerror=alert(1)></pre></script><script>alert(2)</script>"\'{{x}}';

export function checkOf(id, status, more = {}) {
  const score = status === 'passed' ? 1 : 0;
  return { id, title: `Check ${id}`, status, score, maxScore: 1, message: score ? '' : `Saw ${id}.`, ...more };
}

export function exerciseOf(id, checks, more = {}) {
  const sum = (key) => checks.reduce((total, check) => total + check[key], 0);
  const status = sum('score') === sum('maxScore') ? 'passed' : 'failed';
  return {
    id,
    title: `Exercise ${id}`,
    file: `${id}.ts`,
    status,
    score: sum('score'),
    maxScore: sum('maxScore'),
    checks,
    ...more,
  };
}

export function resultOf(exercises, more = {}) {
  const sum = (key) => exercises.reduce((total, exercise) => total + exercise[key], 0);
  return {
    formatVersion: 1,
    title: 'A made-up course',
    score: sum('score'),
    maxScore: sum('maxScore'),
    exercises,
    ...more,
  };
}

export function failure(id, expected, actual, more = {}) {
  const marks =
    expected.pixels && actual && comparePixels(expected.pixels, actual.pixels, { once: true, colors: 0.01 })?.marks;
  return checkOf(id, 'failed', {
    evidence: { call: `${id}(0, 0, 5, 2, plot)`, drawings: { expected, actual, marks } },
    ...more,
  });
}

const row = (ys) => ys.map((y, x) => point(x, y));
const guides = [path([centre(point(0, 0)), centre(point(5, 2))])];
export const line = { guides, pixels: row([0, 0, 1, 1, 2, 2]) };
/** Misses (2, 1), has (2, 0) instead, and plots (5, 2) twice. */
export const wrongLine = { guides, pixels: [...row([0, 0, 0, 1, 2, 2]), point(5, 2)] };

const clipWindow = frame({ xMin: 0, yMin: 0, xMax: 8, yMax: 6 });
const given = [clipWindow, path([point(-2, 1), point(10, 7)]), dot(point(-2, 1), 'a'), dot(point(10, 7), 'b')];
const clipped = (a, b) => ({ guides: given, figures: [arrow(a, b)] });

function scene(shift) {
  const size = { width: 12, height: 8 };
  const covers = ({ x, y }) => x > y && x < 11 && y > 0;
  const pixels = pixelsWhere(size, covers).map((at) => ({
    ...at,
    color: at.x > 6 + shift ? [1, 0.4, 0.2] : [0.2, 0.5, 1],
  }));
  const data = pixelsWhere(size, () => true).map((at) => (covers(at) ? Math.min(at.x, 6 + shift) / 10 : Infinity));
  return {
    pixels,
    picture: { ...size, channels: 1, data },
    guides: [outline([point(1.5, 1), point(11, 1), point(11, 8), point(8.5, 8)])],
  };
}

function image(radius) {
  const size = { width: 128, height: 128 };
  const color = ({ x, y }) => (Math.hypot(x - 64, y - 64) < radius ? [1, 0.8, 0] : [x / 127, y / 127, 0.6]);
  return { picture: { ...size, channels: 3, data: pixelsWhere(size, () => true).flatMap(color) } };
}

/** 40,000 pixels in no order. */
export function scattered(seed, colored = false) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const pixel = () => ({
    x: Math.floor(next() * 250),
    y: Math.floor(next() * 250),
    color: colored ? [next(), next(), next()] : undefined,
  });
  return { pixels: Array.from({ length: 40_000 }, pixel) };
}

export function everyKind() {
  const cause = { diagnosis: 'You truncate where you should round: see `Math.floor`.', diagnosisId: 'truncates' };
  const location = { file: 'line.ts', line: 7, column: 11, text: '    const y = slope.at(x);' };
  const goal = image(30);
  const skipped = ['a', 'b'].map((id) => checkOf(id, 'skipped', { message: '' }));
  return resultOf([
    exerciseOf('done', [checkOf('a', 'passed'), checkOf('b', 'passed')], {
      showcase: { caption: 'A sun.', goal, yours: goal },
    }),
    exerciseOf('untouched', skipped, { notStarted: true, showcase: { caption: 'A line.', goal: line } }),
    exerciseOf(
      'line',
      [
        checkOf('ends', 'passed'),
        failure('long', line, wrongLine, cause),
        failure('shallow', line, wrongLine, { ...cause, location, cases: { total: 40, run: 40, failed: 12 } }),
        checkOf('steep', 'error', {
          location,
          evidence: { call: 'steep()', console: 'dx 1\ndy 4', drawings: { expected: line } },
        }),
        checkOf('point', 'timeout', { hint: 'When does the loop end?', cases: { total: 9, run: 1, failed: 1 } }),
        checkOf('ties:hidden', 'failed', { hidden: true }),
        checkOf('integers', 'failed', { maxScore: 0, location }),
        checkOf('late', 'skipped'),
      ],
      { lead: 'shallow', showcase: { caption: 'A line.', goal: line, yours: wrongLine } },
    ),
    exerciseOf('clip', [
      failure('crossing', clipped(point(0, 2), point(8, 6)), clipped(point(0, 1), point(8, 6))),
      failure('wild', clipped(point(0, 2), point(8, 6)), {
        figures: [path([point(0, 2), point(1e9, 5), point(NaN, 0)])],
      }),
    ]),
    exerciseOf('depth', [failure('nearest', scene(0), scene(2))], {
      showcase: { caption: 'A scene.', goal: scene(0), yours: scene(2) },
    }),
    exerciseOf('image', [failure('disc', goal, image(36))]),
    exerciseOf('noise', [failure('dust', scattered(1), scattered(2))]),
    exerciseOf('broken', skipped, { status: 'error', message: 'A closing brace is missing.', location }),
    exerciseOf('absent', skipped, { status: 'missing', file: undefined, message: 'There is no absent.ts.' }),
  ]);
}

/** `text` stands wherever a student or a roster can put text. */
export function withText(text) {
  const location = { file: text, line: 1, column: 3, text };
  const drawings = { expected: line, actual: { ...wrongLine, figures: [dot(point(1, 1), text)] } };
  const evidence = { call: text, actual: text, console: text, drawings };
  const check = checkOf('a', 'error', { message: text, diagnosis: `\`${text}\``, location, evidence });
  return resultOf(
    [
      exerciseOf('thrown', [check], { file: text }),
      exerciseOf('broken', [], { status: 'error', message: text, location }),
    ],
    {
      student: { id: `${text}1`, name: text },
      rawScore: 0,
      adjustments: [{ kind: 'override', points: 0, reason: text }],
    },
  );
}
