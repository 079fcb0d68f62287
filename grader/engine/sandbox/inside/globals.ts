// The globals that QuickJS lacks, and fixed stand-ins for those that would differ from run to run.
import { deserialize, serialize } from '@ungap/structured-clone';
import { inspect } from './inspect.ts';

/** `print` returns false once it wants no more, which makes further logging nearly free until `listen` is called. */
export function installGlobals(print: (line: string) => boolean): { listen: () => void } {
  let listening = true;
  const log = (...values: unknown[]): void => {
    if (listening)
      listening = print(values.map((v) => (typeof v === 'string' ? v.slice(0, 4000) : inspect(v))).join(' '));
  };
  const console: Record<string, unknown> = {
    assert: (holds: unknown, ...values: unknown[]): void => (holds ? undefined : log('Assertion failed', ...values)),
  };
  for (const name of 'log info warn error debug trace dir dirxml table group groupCollapsed'.split(' '))
    console[name] = log;
  for (const name of 'groupEnd time timeLog timeEnd count countReset clear timeStamp profile profileEnd'.split(' '))
    console[name] = (): void => {};

  // The clock moves a millisecond at each reading, so that waiting for it ends.
  let time = 0;
  const now = (): number => ++time;
  Date.now = now;
  const FixedDate = new Proxy(Date, {
    construct: (target, args, subclass) => Reflect.construct(target, args.length > 0 ? args : [now()], subclass),
    apply: (target) => new target(now()).toUTCString(),
  });
  Date.prototype.constructor = FixedDate;

  // Park and Miller's minimal standard generator.
  let state = 20_260_101;
  Math.random = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };

  const structuredClone = (value: unknown): unknown => deserialize(serialize(value));
  const performance = { now, mark: (): void => {}, measure: (): void => {} };
  Object.assign(globalThis, { console, structuredClone, Date: FixedDate, performance });
  return {
    listen(): void {
      listening = true;
    },
  };
}
