// Judges one exercise of one submission. This is all that a worker does.

import { exportsOf } from '../../kit/exercise.ts';
import { near } from '../../kit/values.ts';
import { messageOf } from '../errors.ts';
import { drawShowcase } from '../judge/evidence.ts';
import { judgeMethod } from '../judge/method.ts';
import { recognisedIn } from '../judge/recognise.ts';
import type { Attempt } from '../judge/trial.ts';
import { type Judgement, unjudged, type Verdict } from '../judge/types.ts';
import { createProgram } from '../sandbox/program.ts';
import type { Failure, Sandbox } from '../sandbox/session.ts';
import { findEntry } from '../submission/find.ts';
import { SHOWCASE } from '../suite/types.ts';
import type { Batch } from '../suite/unpack.ts';
import { createBatchRunner } from './batches.ts';
import { type Context, judgeHidden, judgeVisible, NOT_STARTED, runChecks } from './checks.ts';
import type { Job } from './job.ts';
import { loadedFor } from './loaded.ts';
import { mendSlips, withMending } from './mend.ts';

export async function judgeExercise(job: Job, sandbox: Sandbox, pulse: Int32Array): Promise<Judgement> {
  const { submission } = job;
  if (submission.problem) return unjudged({ status: 'error', message: submission.problem });
  const found = findEntry(submission, job.exercise.id, job.courseIds);
  if ('problem' in found) return unjudged({ status: found.status, message: found.problem });

  const program = createProgram(submission, found.path);
  const defects = new Set<string>();
  const attempt: Attempt = (what, run, otherwise) => {
    try {
      return run();
    } catch (error) {
      defects.add(`${what} throws: ${messageOf(error)}`);
      return otherwise;
    }
  };
  const run = createBatchRunner(sandbox, pulse, job);
  const context: Context = { ...loadedFor(job.exercise), job, program, attempt, effort: {}, run };

  const runs = await runChecks(context, context.visible);
  if ('fault' in runs) return judgeUnloadable(context, runs);
  const verdicts = await judgeVisible(context, runs);
  const notStarted = runs.every(({ refusal }) => refusal?.message === NOT_STARTED) || undefined;
  const shown = context.visible[SHOWCASE];
  const showcase = notStarted || job.failFast || !shown ? undefined : await runShowcase(context, shown);
  // Hidden cases run after those that a student is shown, and mended code after all of the student's own.
  verdicts.push(...(await judgeHidden(context)));
  const mending = await mendSlips(context, runs);
  return {
    file: found.path,
    sources: [...new Set([...program.sources(), ...mending.sources])].sort(),
    notStarted,
    verdicts: [...verdicts.map((one) => withMending(one, mending)), ...judgeMethods(context, verdicts)],
    showcase,
    effort: context.effort,
    recognised: job.audit
      ? recognisedIn(
          context.exercise,
          runs.flatMap(({ trials }) => trials),
          attempt,
        )
      : undefined,
    defects: [...defects],
  };
}

async function judgeUnloadable(context: Context, failure: Failure): Promise<Judgement> {
  const { program } = context;
  const { fault } = failure;
  const status = fault.kind === 'steps' || fault.kind === 'stalled' ? 'timeout' : 'error';
  const mending = await mendSlips(context, failure);
  const slip = mending.proofs.at(0)?.slip;
  const message = [
    `${program.entry} cannot be loaded.`,
    fault.message.replace(/[^.?]$/, slip ? '$&.' : '$&'),
    slip?.text,
  ];
  return unjudged(
    { status, message: message.join(' ').trim(), location: slip?.location ?? failure.location },
    {
      file: program.entry,
      sources: [...new Set([...program.sources(), ...mending.sources])].sort(),
      verdicts: mending.verdicts.map(({ id, status: after }) =>
        withMending({ id, status: after === 'skipped' ? after : status, message: '' }, mending),
      ),
    },
  );
}

async function runShowcase({ exercise, program, run, attempt }: Context, batch: Batch): Promise<Judgement['showcase']> {
  const calls: Parameters<typeof drawShowcase>[1] = [];
  let agreeing = 0;
  await run(program, batch, ({ fault, output }, { args, facts, expected }) => {
    if (fault) return true;
    calls.push({
      args,
      facts,
      output: { ...output, pixels: output.pixels.slice(0, 500 + 4 * expected.pixels.length) },
    });
    if (near(expected, output)) agreeing++;
    return true;
  });
  if (agreeing === batch.cases.length) return 'goal';
  return calls.length > 0 ? attempt('the showcase', () => drawShowcase(exercise, calls), undefined) : undefined;
}

/** A method earns points only in code that works: otherwise an empty function would have the best method of all. */
function judgeMethods({ exercise, program }: Context, verdicts: Verdict[]): Verdict[] {
  const works = verdicts.some(({ status }) => status === 'passed');
  return Object.entries(exercise.methods ?? {}).map(([id, check]): Verdict => {
    if (!works) return { id, status: 'skipped', message: 'The method is looked at once another check passes.' };
    try {
      return judgeMethod(id, check, program, exportsOf(exercise));
    } catch {
      return {
        id,
        status: 'error',
        message: 'The code is too large or too deeply nested for its method to be checked.',
      };
    }
  });
}
