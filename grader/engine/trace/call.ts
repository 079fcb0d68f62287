// One call of a student's function, step by step.
import { createBatchRunner } from '../run/batches.ts';
import type { Job } from '../run/job.ts';
import { loadedFor } from '../run/loaded.ts';
import { createProgram } from '../sandbox/program.ts';
import type { Failure, Outcome, Sandbox } from '../sandbox/session.ts';
import { findEntry } from '../submission/find.ts';
import { toJson } from '../suite/json.ts';
import { tracedCall, tracedProgram } from './traced.ts';

/** The state before a statement or a loop's test, or as a function returns. */
export type Step = {
  file: string;
  line: number;
  /** The function's name, and the depth of its call, from 1. */
  name: string;
  depth: number;
  /** Those in scope, as short text: the outermost function's parameters first, and the file's own last. No functions. */
  variables: [name: string, text: string][];
  /** How many pixels had been plotted before this step. */
  pixels: number;
  /** On the extra step at a function's return: the value as text. */
  returned?: string;
};

/** `outcome` is that of the whole call, also if the steps are `capped`. */
export type Trace = { steps: Step[]; capped: boolean; outcome: Outcome };

/** The tracer's cap ends the run long before these steps are spent. */
const SLOWNESS = 50;

/**
 * Calls the function of a check, with `args` as in its cases. The call is made twice: as it is for the outcome, and
 * traced for the steps. A failure says why it could not be made at all.
 */
export async function traceCall(
  job: Job,
  sandbox: Sandbox,
  pulse: Int32Array,
  call: { check: string; args: unknown[]; untraced?: boolean },
): Promise<Trace | Failure> {
  const refuse = (message: string): Failure => ({ fault: { kind: 'threw', message } });
  const { submission } = job;
  const { exercise, visible } = loadedFor(job.exercise);
  if (!Object.hasOwn(visible, call.check))
    return refuse(`${exercise.id} has no check "${call.check}" that makes calls.`);
  if (submission.problem) return refuse(submission.problem);
  const { of, cases } = visible[call.check];
  const found = findEntry(submission, of.from ?? exercise.id, job.courseIds);
  if ('problem' in found) return refuse(found.problem);
  let argsJson: string;
  try {
    argsJson = toJson([exercise.given(of, call.args)]);
  } catch {
    return refuse(`These arguments do not fit ${of.name}.`);
  }
  // A case's size sets the room for its output.
  const like =
    cases.find(({ args }) => toJson(args) === toJson(call.args)) ?? cases.reduce((a, b) => (b.size > a.size ? b : a));
  const batch = { ...visible[call.check], argsJson, cases: [{ ...like, index: 0, args: call.args }] };

  const program = createProgram(submission, found.path);
  const run = createBatchRunner(sandbox, pulse, job);
  const outcomes: Outcome[] = [];
  const end = await run(program, batch, (one) => outcomes.push(one) > 0);
  if ('unloadable' in end) return end.unloadable;
  if ('refusal' in end) return refuse(end.refusal.message);
  const [outcome] = outcomes;
  if (call.untraced) return { steps: [], capped: false, outcome };

  const steps: Step[] = [];
  let capped = false;
  const traced = tracedProgram(program, 'steps', ({ kind, site, pixels, fields: [depth, returned, ...texts] }) => {
    capped ||= kind === 'capped';
    if (capped || !site) return;
    const { name, location, variables } = site;
    steps.push({
      file: location.file,
      line: location.line,
      name,
      depth: Number(depth),
      variables: variables.flatMap((variable, i): Step['variables'] => (texts[i] ? [[variable, texts[i]]] : [])),
      pixels,
      ...(kind === 'return' && { returned }),
    });
  });
  const slow = { ...of, budget: SLOWNESS * (of.budget ?? 1) };
  await run(traced, { ...batch, of: slow, call: tracedCall(batch.call) }, (one) => outcomes.push(one) > 0);
  capped ||= outcomes.length < 2 || outcomes[1].fault?.kind !== outcome.fault?.kind;

  // Pixels come after the last step if its statement throws, or if the exercise plots what the student's code returns.
  const [last, pixels] = [steps.at(-1), outcome.output.pixels.length];
  if (!capped && last && last.pixels < pixels) steps.push({ ...last, pixels });
  return { steps, capped, outcome };
}
