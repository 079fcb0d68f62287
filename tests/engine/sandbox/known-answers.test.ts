// The exercises' own right and wrong answers get the same verdict on every case in the sandbox and in plain Node.

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyMistake, rightAnswersOf } from '../../../grader/course/suite/answers.ts';
import { loadMistakes } from '../../../grader/course/suite/bundle.ts';
import { prepareExercise } from '../../../grader/course/suite/prepare.ts';
import { builtInSource, builtInSources } from '../../../grader/course/suite/sources.ts';
import { adapt } from '../../../grader/engine/conventions/adapt.ts';
import { judgeCase } from '../../../grader/engine/judge/trial.ts';
import { faultOf, LIMIT_FAULTS } from '../../../grader/engine/sandbox/faults.ts';
import { bind, createRecorder, reviveCode } from '../../../grader/engine/sandbox/inside/recorder.ts';
import { createProgram } from '../../../grader/engine/sandbox/program.ts';
import { readOutput, TAPE_LENGTH, TAPE_ROOM } from '../../../grader/engine/sandbox/tape.ts';
import { SHOWCASE } from '../../../grader/engine/suite/types.ts';
import { unpack } from '../../../grader/engine/suite/unpack.ts';
import { PACKAGE_DIR } from '../../../grader/host/paths.ts';
import { readSubmission } from '../../../grader/host/submission/read.ts';
import { sample } from '../../sample.ts';
import { sandbox } from './engines.ts';

/** With ALL_ANSWERS=1, every answer is tried, which takes minutes. */
const drawn = (all, count) =>
  process.env.ALL_ANSWERS
    ? all
    : fc.sample(fc.subarray(all, { minLength: count, maxLength: count }), { seed: 7, numRuns: 1 })[0];

const REFERENCE = join(PACKAGE_DIR, 'reference');
const STEPS = 3_000_000;
const tape = new Float64Array(TAPE_LENGTH);

/** The outcomes up to the first call that meets a limit: Node has none, and might never return from it. */
async function sandboxed(program, { of, call, argsJson, cases }) {
  const session = await sandbox({ program, call, argsJson, steps: STEPS, memoryMb: 128 });
  const outcomes = [];
  while (outcomes.length < cases.length) {
    const outcome = session.next(STEPS * (of.budget ?? 1), TAPE_ROOM);
    if (outcome.fault && (outcome.fault.kind in LIMIT_FAULTS || outcome.fault.kind === 'flood')) break;
    outcomes.push(outcome);
  }
  return outcomes;
}

function native(code, { call, argsJson }, count) {
  const module = { exports: {} };
  new Function('module', `'use strict'; ${code}`)(module);
  const record = createRecorder(tape, call);
  return JSON.parse(argsJson)
    .slice(0, count)
    .map((args) => {
      const stop = record(bind(call, module.exports), reviveCode(args), TAPE_ROOM);
      return stop ? { fault: faultOf(stop, call) } : { output: readOutput(tape, call) };
    });
}

const LIGHT = ['midpoint-line', 'outcodes'];
const sources = [...new Set([...LIGHT, ...drawn(builtInSources(), 6).map(({ id }) => id)])].map(builtInSource);

it.each(sample(sources, ({ id }) => LIGHT.includes(id)))('the answers to $id', async (source) => {
  const [{ suite, authored }, { mistakes }] = await Promise.all([prepareExercise(source), loadMistakes(source)]);
  const right = rightAnswersOf(source);
  const own = mistakes.filter((mistake) => !mistake.in);
  const wrong = drawn(own, 3).map((mistake) => [mistake.does, applyMistake(right, mistake)]);
  const batches = Object.entries(unpack(adapt(authored.exercise), suite.visible)).filter(
    ([id, { of }]) => id !== SHOWCASE && !of.from,
  );
  const seen = new Set();
  for (const [name, text] of [...Object.entries(right), ...wrong]) {
    const submission = readSubmission(REFERENCE);
    submission.files.set(`${source.id}.ts`, { text });
    const program = createProgram(submission, `${source.id}.ts`);
    const stdin = { contents: text, resolveDir: REFERENCE, loader: 'ts' };
    const [{ text: code }] = buildSync({
      stdin,
      bundle: true,
      format: 'cjs',
      write: false,
      logLevel: 'error',
    }).outputFiles;
    for (const [id, batch] of batches) {
      const verdict = (outcome, i) =>
        outcome.fault?.kind ??
        judgeCase(id, authored.exercise.checks[id], batch.cases[i], outcome, (_, run) => run()).passed;
      const ours = (await sandboxed(program, batch)).map(verdict);
      expect.soft(ours, `${name}: ${id}`).toEqual(native(code, batch, ours.length).map(verdict));
      for (const one of ours) seen.add(one === true);
    }
  }
  expect([...seen].sort()).toEqual([false, true]);
});
