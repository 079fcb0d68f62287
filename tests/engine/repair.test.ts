// The search for a repair as part of grading.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editsOf, readCodes } from '../../grader/engine/repair/edits/index.ts';
import { judgeExercise } from '../../grader/engine/run/exercise.ts';
import { jobOf, PULSE } from '../../grader/engine/run/job.ts';
import { createProgram } from '../../grader/engine/sandbox/program.ts';
import { scoreSubmission } from '../../grader/engine/score/score.ts';
import { gradeFiles, lineThat, suiteOf } from '../grading.ts';
import { sample } from '../sample.ts';
import { referenceOf } from '../scratch.ts';
import { readSlips } from '../slips.ts';
import { sandbox, submissionOf } from './sandbox/engines.ts';

const suite = await suiteOf(['midpoint-line']);
const RIGHT = referenceOf('midpoint-line');
/** No exercise lists this slip, and it spoils every line. */
const SLIP = { 'midpoint-line.ts': RIGHT.replace('let y = y0;', 'let y = y0 + dx + 1 - 1;') };
const lineOf = (text, code) => text.split('\n').findIndex((line) => line.includes(code)) + 1;

test('the score is the same whether or not the course shows pointers', async () => {
  const [shown, unshown] = await Promise.all(
    [undefined, false].map((locate) => gradeFiles({ ...suite, locate }, SLIP)),
  );
  expect(shown.exercises[0].suspects).toMatchObject([{ line: lineOf(RIGHT, 'let y = y0') }]);
  expect(unshown.exercises[0].suspects).toBeUndefined();
  expect(shown.score).toBeGreaterThanOrEqual(6);
  expect(unshown.score).toBe(shown.score);
});

test('nothing is searched where no repair could raise the score', async () => {
  const known = { 'midpoint-line.ts': RIGHT.replace('decision > 0', 'decision >= 0') };
  expect((await gradeFiles(suite, known)).exercises[0].suspects).toBeUndefined();
  expect((await gradeFiles({ ...suite, credit: 'all-or-nothing' }, SLIP)).exercises[0].suspects).toBeUndefined();
});

test('a search that a clock ends makes the result provisional', async () => {
  const pulse = new Int32Array(PULSE.length);
  pulse[PULSE.stop] = 1;
  const judgement = await judgeExercise(jobOf(suite, 'midpoint-line', submissionOf(SLIP)), sandbox, pulse);
  expect(scoreSubmission(suite, [judgement])).toMatchObject({ provisional: true, exercises: [{ provisional: true }] });
  expect((await gradeFiles(suite, SLIP)).provisional).toBeUndefined();
});

test('nothing is withheld from a function that passes every check which the course counts', async () => {
  const [exercise] = suite.exercises;
  const checks = exercise.checks.map((check) => ({ ...check, weight: Number(check.id === 'straight') }));
  const level = lineThat(
    'for (let x = x0, y = y0; plot(x, y), x !== x1 || y !== y1; x += Math.sign(x1 - x), y += Math.sign(y1 - y));',
  );
  expect(
    (await gradeFiles({ ...suite, exercises: [{ ...exercise, checks }] }, { 'midpoint-line.ts': level })).score,
  ).toBe(10);
});

test.each([
  ['let x = x0;\nconst seen = [];\nwhile (x <= x1) {\nseen[0] = x;\n}', 'while'],
  ['const f = (n) => {\nfor (let i = 0; i < 3; i++) n++;\n};\nlet k = 0;\ndo {\nf(k);\n} while (k < 1);', 'do {'],
  ['for (let j = 0; j < 2; j++) {\nlet i = 0;\ninner: for (; i < 1; ) {\ncontinue inner;\n}\n}', 'inner: for'],
])('an endless loop is placed in the loop: %j', async (body, head) => {
  const text = lineThat(body);
  const [{ checks }] = (await gradeFiles({ ...suite, credit: 'all-or-nothing' }, { 'midpoint-line.ts': text }))
    .exercises;
  expect(checks[0]).toMatchObject({ status: 'timeout', location: { line: lineOf(text, head) } });
});

test.runIf(process.env.SWEEP)("a slip in the teapot is never put down to another exercise's file", async () => {
  const teapot = await suiteOf(['teapot']);
  const ids = ['teapot', 'vector', 'matrix', ...teapot.exercises[0].needs];
  const files = Object.fromEntries(ids.map((id) => [`${id}.ts`, referenceOf(id)]));
  files['teapot.ts'] = files['teapot.ts'].replace('!isBackFaceOnScreen', 'isBackFaceOnScreen');
  const job = { ...jobOf(teapot, 'teapot', submissionOf(files)), search: 'for-lines' };
  const { located } = await judgeExercise(job, sandbox, new Int32Array(PULSE.length));
  expect(located.suspects).toMatchObject([{ file: 'teapot.ts', text: expect.stringContaining('isBackFaceOnScreen') }]);
});

const answers = sample(readSlips(), ({ id }) => id === 'midpoint-line');

test('mending a slip does not lower the score', async () => {
  const mendings = fc
    .constantFrom(...answers)
    .chain((answer) =>
      fc.tuple(fc.constant(answer), fc.shuffledSubarray(answer.slips, { minLength: 2, maxLength: 3 })),
    );
  const property = fc.asyncProperty(mendings, async ([{ id, filesWith }, slips]) => {
    const own = await suiteOf([id]);
    const [before, after] = await Promise.all([slips, slips.slice(1)].map((some) => gradeFiles(own, filesWith(some))));
    expect(after.score).toBeGreaterThanOrEqual(before.score);
  });
  await fc.assert(property, { seed: 21, numRuns: process.env.SWEEP ? 20 : 3, endOnFailure: true });
});

test('no edit makes a function call itself or its caller, unless it does so already', () => {
  const text = `function half(n, plot) { plot(n / 2); }
    export function whole(n, plot) { half(n, plot); }
    export function again(n, plot) { if (n > 0) again(n - 1, plot); plot(n); }`;
  const [code] = readCodes(createProgram(submissionOf({ 'a.ts': text }), 'a.ts'), () => true, []).values();
  const namedIn = (name) =>
    editsOf(code)
      .filter(({ node }) => code.ownerOf(node)?.id?.name === name)
      .flatMap(({ splices }) => splices.flatMap(({ to }) => to.match(/half|whole|again/g) ?? []));
  expect(new Set(namedIn('half'))).toEqual(new Set(['again']));
  expect(namedIn('again')).toContain('again');
});
