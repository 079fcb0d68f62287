// How often the search finds the true line. Each file of tests/slips is a model-written right answer. A comment `//~ text`
// is a slip: the line above becomes that text. Those with the same letter, as `//~a`, are one slip on several lines.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { locateFaults } from '../../grader/engine/locate/locate.ts';
import { PULSE } from '../../grader/engine/run/job.ts';
import { gradeFiles, suiteOf } from '../grading.ts';
import { read } from '../scratch.ts';
import { sandbox, submissionOf } from './sandbox/engines.ts';

const FOLDER = join(import.meta.dirname, '../slips');
const suite = await suiteOf(readdirSync(FOLDER).map((name) => name.replace('.txt', '')));

function answersTo(id: string) {
  const right: string[] = [];
  const slips = new Map<string | number, Map<number, string>>();
  for (const [i, text] of read(FOLDER, `${id}.txt`).split('\n').entries()) {
    const [, indent, letter, wrong] = /^(\s*)\/\/~(\w?) ?(.*)/.exec(text) ?? [];
    if (wrong === undefined) right.push(text);
    else slips.set(letter || i, (slips.get(letter || i) ?? new Map()).set(right.length, indent + wrong));
  }
  const filesWith = (changed?: Map<number, string>) => ({
    [`${id}.ts`]: right.map((text, i) => changed?.get(i + 1) ?? text).join('\n'),
  });
  return {
    right: filesWith(),
    wrong: [...slips.values()].map((one) => ({ files: filesWith(one), lines: [...one.keys()] })),
  };
}

test.each(suite.exercises)('the answer to $id is right, and each slip fails', async (exercise) => {
  const { right, wrong } = answersTo(exercise.id);
  const statusOf = async (files) => (await gradeFiles({ ...suite, exercises: [exercise] }, files)).exercises[0].status;
  expect(await statusOf(right)).toBe('passed');
  for (const { files, lines } of wrong) expect(await statusOf(files), `line ${lines}`).not.toBe('passed');
});

test('over half of the slips get a pointer to their line, and nine pointers in ten name it', async () => {
  const [rows, times] = [[], []];
  for (const exercise of suite.exercises) {
    for (const { files, lines } of answersTo(exercise.id).wrong) {
      const job = { exercise, submission: submissionOf(files), limits: suite.limits };
      const before = process.cpuUsage();
      const { suspects } = await locateFaults(job, sandbox, new Int32Array(PULSE.length));
      const { user, system } = process.cpuUsage(before);
      times.push(Math.round((user + system) / 1000));
      const verdicts = suspects.map(({ line, message }) => {
        const others = [...message.matchAll(/line (\d+)/g)].map((match) => Number(match[1]));
        return lines.includes(line) ? 'true' : others.some((other) => lines.includes(other)) ? 'named' : 'false';
      });
      rows.push(verdicts);
      console.log(
        `${exercise.id}:${lines}`,
        `${times.at(-1)} ms`,
        verdicts,
        suspects.map(({ line }) => line),
      );
    }
  }
  const [all, found] = [rows.flat(), rows.filter((verdicts) => verdicts.includes('true')).length];
  const [exact, named] = ['true', 'named'].map((verdict) => all.filter((one) => one === verdict).length);
  times.sort((a, b) => a - b);
  console.log({ answers: rows.length, found, pointers: all.length, exact, named });
  console.log({ medianMs: times[times.length >> 1], mostMs: times.at(-1) });
  expect(found / rows.length).toBeGreaterThanOrEqual(0.55);
  expect((exact + named) / all.length).toBeGreaterThanOrEqual(0.9);
});
