// Says in a student's terms why a call or an import gave no answer.
import type { Fault } from '../../kit/diagnosis.ts';
import { typeText } from '../../kit/shape.ts';
import { shorten } from '../../kit/text.ts';
import type { Report } from './inside/harness.ts';
import type { Call, Stop } from './inside/recorder.ts';

const NOT_STARTED = /^\w*Error: (not (yet )?(started|implemented)|todo)\b/i;
const HOST_GLOBAL =
  /'?\b(process|require|module|Buffer|fetch|window|document|set(Timeout|Interval|Immediate)|__dirname)'? is not defined/;

export const LIMIT_FAULTS = {
  steps: {
    kind: 'steps',
    message: 'The code ran far longer than any right answer needs. Look for a loop that never ends.',
  },
  stalled: {
    kind: 'stalled',
    message: 'The code ran for too long. Look for a loop that never ends, around a slow call such as fill() or sort().',
  },
  memory: { kind: 'memory', message: 'The code ran out of memory. Look for an array or a string that grows for ever.' },
  stack: { kind: 'stack', message: 'The stack overflowed. Look for a recursion that never ends, or goes too deep.' },
} satisfies Record<string, Fault>;

/** Reads a report from the harness. The student may have tampered with it, so nothing about it is assumed. */
export function readReport(json: string, call: Call): { fault: Fault; stack: string } {
  let report: Partial<Record<keyof Report, unknown>> = {};
  try {
    report = { ...JSON.parse(json) };
  } catch {
    // An unreadable report reads as an error without a message.
  }
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  const message = shorten(text(report.message), 400);
  const stack = text(report.stack);
  if (report.kind === 'flood') return { fault: { kind: 'flood', message }, stack };
  if (report.kind === 'wrong-type')
    return { fault: wrongType(call, shorten(text(report.returned), 200), message), stack };
  if (report.kind === 'bad-plot') {
    const plotted = report.x === undefined ? undefined : { x: Number(text(report.x)), y: Number(text(report.y)) };
    return { fault: { kind: 'bad-plot', message, plotted }, stack };
  }
  return { fault: thrown(message), stack };
}

/** The same for a call that the recorder stopped outside the sandbox. */
export function faultOf(stop: Stop, call: Call): Fault {
  return stop.kind === 'wrong-type' ? wrongType(call, `${stop.returned}`, stop.message) : stop;
}

function thrown(message: string): Fault {
  if (NOT_STARTED.test(message)) return { kind: 'not-started', message };
  if (/^(Internal|Syntax)Error: stack overflow/.test(message)) return LIMIT_FAULTS.stack;
  if (/^InternalError: (out of memory|string too long)/.test(message)) return LIMIT_FAULTS.memory;
  if (/^RangeError: too many arguments/.test(message)) {
    return { kind: 'threw', message: `${message}. Use a loop in place of ... or apply on so long an array.` };
  }
  if (HOST_GLOBAL.test(message)) {
    return { kind: 'threw', message: `${message}. Graded code has no process, files, timers, network or page.` };
  }
  return {
    kind: 'threw',
    message: message || 'The code threw an error that cannot be printed. Was a built-in replaced?',
  };
}

function wrongType({ name, returns }: Call, returned: string, part: string): Fault {
  if (returned === 'a Promise') {
    return {
      kind: 'wrong-type',
      returned,
      message: `${name} returned a Promise. It must do its work at once, not async.`,
    };
  }
  const where = /^[.[]/.test(part) ? `: result${part}` : '';
  const message = `${name} must return ${shorten(typeText(returns), 120)}, but returned ${returned}${where}.`;
  return { kind: 'wrong-type', returned, message };
}
