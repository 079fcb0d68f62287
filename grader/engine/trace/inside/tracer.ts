// Runs in the sandbox before the student's files, and is called by the code that ../instrument.ts puts into them.
import { type EventKind, MARK, type Mode } from './events.ts';
import { show, watchProxies } from './show.ts';

type Read = (index: number) => unknown;
type Run = (...args: unknown[]) => unknown;

const MOST_STEPS = 5000;
const MOST_TEXT = 1_000_000;

const { log } = console;
const { apply } = Reflect;

export function install(mode: Mode): void {
  /** By depth, the site that each running function has come to. */
  const stack: number[] = [-1];
  let depth = 0;
  let pixels = 0;
  let calling = false;
  let seen: boolean[] = [];
  let [steps, written] = [0, 0];
  let [plotter, result] = [-1, -1];

  const tell = (kind: EventKind, site: number, rest = ''): void =>
    log(MARK + kind + MARK + site + MARK + pixels + rest);
  const record = (kind: EventKind, site: number, count: number, read: Read, returned: string): void => {
    if (steps++ >= MOST_STEPS || written > MOST_TEXT) {
      tell('capped', site);
      throw new Error('The trace is full.');
    }
    let text = MARK + depth + MARK + returned;
    for (let i = 0; i < count; i++) {
      text += MARK;
      try {
        const value = read(i);
        if (typeof value !== 'function') text += show(value);
      } catch {
        // Its declaration has not run yet.
      }
    }
    written += text.length;
    tell(kind, site, text);
  };

  const tracer = {
    // Each function keeps its own depth and hands it back at every step, so a throw or a yield leaves nothing to undo.
    enter: (): number => ++depth,
    step(site: number, own: number, count: number, read: Read): void {
      depth = own;
      stack[own] = site;
      if (mode === 'steps') {
        if (calling) record('step', site, count, read, '');
      } else if (!seen[site]) {
        seen[site] = true;
        tell('ran', site);
      }
    },
    leave(site: number, own: number, count: number, read: Read, value: unknown): unknown {
      depth = own;
      if (mode === 'steps' && calling && site >= 0) record('return', site, count, read, show(value));
      if (own === 1) result = site;
      depth = own - 1;
      return value;
    },
    /** Makes one case's call. If it `plots`, the last argument is the function for that. */
    call(run: Run, args: unknown[], plots: boolean): unknown {
      const plot = args[args.length - 1] as Run;
      if (plots) {
        args[args.length - 1] = (x: unknown, y: unknown, color: unknown): void => {
          if (mode === 'lines' && stack[depth] !== plotter) {
            plotter = stack[depth];
            tell('plots', plotter);
          }
          plot(x, y, color);
          pixels++;
        };
      }
      depth = pixels = 0;
      plotter = result = -1;
      seen = [];
      calling = true;
      const value = apply(run, undefined, args);
      calling = false;
      if (mode === 'lines') tell('result', result);
      return value;
    },
  };
  // The student's own lines are heard in the untraced call, and here would only cost steps.
  for (const name of Object.keys(console)) Object.assign(console, { [name]: (): void => {} });
  if (mode === 'steps') watchProxies();
  Object.defineProperty(globalThis, '__tracer', { value: tracer });
}
