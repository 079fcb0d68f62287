// Makes QuickJS's built-ins answer as Node's do. docs/sandbox.md lists what still differs.
import { ARRAY_SORTS, TYPED_ARRAY_SORTS } from './sort.ts';
import { atob, btoa, localeCompare, TextDecoder, TextEncoder } from './text.ts';

const { max, min, sqrt, hypot: ownHypot } = Math;
const { apply } = Reflect;

export function imitateNode(): void {
  define(Array.prototype, ARRAY_SORTS);
  define(Object.getPrototypeOf(Int8Array.prototype), TYPED_ARRAY_SORTS);
  define(String.prototype, { localeCompare });
  define(Math, { hypot });
  define(Error, { captureStackTrace: (): void => {} });
  define(globalThis, { global: globalThis, TextEncoder, TextDecoder, atob, btoa, queueMicrotask });
}

/** As built-ins are: unseen by `for…in`, and open to replacement. */
export function define(owner: object, members: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
}

function queueMicrotask(task: () => void): void {
  Promise.resolve().then(() => task());
}

/**
 * V8 scales by the largest value and adds the squares by Kahan's method. That differs from QuickJS in the last digit
 * for a third of all inputs, whole numbers included, which is enough to turn `Math.hypot(x, y) <= r`.
 */
function hypot(...values: number[]): number {
  const { length, 0: x, 1: y } = values;
  // Zeros, infinities and NaN all come to NaN here, and have the same answer in every engine.
  if (length === 2) {
    const largest = max(x, -x, y, -y);
    return sqrt((x / largest) * (x / largest) + (y / largest) * (y / largest)) * largest || ownHypot(x, y);
  }
  const largest = max(apply(max, null, values), -apply(min, null, values));
  let sum = 0;
  let lost = 0;
  let i = 0;
  do {
    const scaled = values[i] / largest;
    const term = scaled * scaled - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  } while (++i < length);
  return sqrt(sum) * largest || apply(ownHypot, null, values);
}
