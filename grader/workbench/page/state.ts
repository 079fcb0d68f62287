// What is said under the picture: a step's variables, and the call's outcome.
import type { Step } from '../../engine/trace/call.ts';
import { count } from '../../kit/text.ts';
import { visible } from '../../report/html/page.ts';
import type { Run } from '../messages.ts';
import { nameOf } from '../types.ts';
import { TOO_DEEP } from '../undecided.ts';
import { byId, fill, make } from './dom.ts';

export function showState(trace: Run['trace'], at: number, remark?: string): void {
  const step = trace?.steps[at];
  const note = (text: string, className: string): HTMLElement => make('p', { className }, text);
  if (!trace || !step) return void fill(byId('state'), remark && note(remark, 'advice'));
  const { steps, capped } = trace;
  const earlier = new Map(stepBefore(steps, at)?.variables);
  const row = (name: string, text: string, changed: boolean): HTMLElement =>
    make(
      'div',
      { className: `${changed ? 'changed' : ''} ${text.length > 12 ? 'wide' : ''}` },
      make('dt', {}, name),
      make('dd', {}, visible(text)),
    );
  const place = ` in ${step.name}${step.depth > 1 ? ` (depth ${step.depth})` : ''}, ${nameOf(step.file)}:${step.line}`;
  fill(
    byId('state'),
    make(
      'p',
      {},
      make('strong', {}, `Step ${at + 1} of ${steps.length}`),
      make('span', { className: 'muted' }, visible(place)),
    ),
    remark && note(remark, 'advice'),
    capped &&
      note(`The trace is capped: it ends after ${count(steps.length, 'step')}, and the call goes on.`, 'remark'),
    make(
      'dl',
      { className: 'variables' },
      ...step.variables.map(([name, text]) => row(name, text, earlier.size > 0 && earlier.get(name) !== text)),
      step.returned !== undefined && row('returns', step.returned, true),
    ),
  );
}

/** The last step of the same call of a function. */
function stepBefore(steps: Step[], at: number): Step | undefined {
  const step = steps.slice(0, at).findLast(({ depth }) => depth <= steps[at].depth);
  return step?.depth === steps[at].depth && step.returned === undefined ? step : undefined;
}

export function showOutcome({ call, returned, console, problem }: Run, expected?: string): void {
  const { kind, message, location } = problem ?? {};
  const trouble = kind === 'not-started' ? 'Not started yet.' : kind === 'stack' ? TOO_DEEP : message;
  const facts = {
    Stopped: trouble && [trouble, location && `${nameOf(location.file)}:${location.line}`].join(' '),
    Returns: returned,
    Expected: expected,
    Console: console,
    Call: call,
  };
  const fact = ([key, text]: [string, string | undefined]): HTMLElement | undefined =>
    text
      ? make(
          'div',
          { className: 'fact' },
          make('span', { className: 'key' }, key),
          make('pre', { tabIndex: 0 }, visible(text)),
        )
      : undefined;
  fill(byId('outcome'), ...Object.entries(facts).map(fact));
}
