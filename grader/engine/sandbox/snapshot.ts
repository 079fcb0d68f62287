// QuickJS keeps all of its state in one WebAssembly memory. Copying a saved state back gives every check a pristine
// interpreter, step counter included, in less time than a new context takes, and nothing ever has to be freed.
// The memory holds the static data, the C stack, and then the heap, in which lies the tape.

const PAGE = 4096;

/** A run of zeros this long is the unused C stack, which like the tape is always written before it is read. */
const SCRATCH = 512 * 1024;

/** The allocator's own variables lie below this. */
const STATIC_BYTES = 128 * 1024;

/** A larger heap is not saved, since that would double the memory that a student's code can take. */
const MOST_SAVED = 4 * 2 ** 20;

type Span = { start: number; end: number };

/** Saves the state, unless it is too large, and gives the function that restores it. */
export type Snapshot = () => (() => void) | undefined;

export function staticData(memory: WebAssembly.Memory): Uint32Array {
  return new Uint32Array(memory.buffer, 0, STATIC_BYTES / 4);
}

/** `before` is a copy of the static data from before the tape was made. */
export function createSnapshot(memory: WebAssembly.Memory, tape: Float64Array, before: Uint32Array): Snapshot {
  const bytes = new Uint8Array(memory.buffer);
  const variables = staticData(memory);
  const tapeEnd = tape.byteOffset + tape.byteLength;
  const heapEnd = findHeapEnd(variables, before, tapeEnd);
  const below = spansInUse(memory, tape.byteOffset);
  return () => {
    if (variables[heapEnd] - tapeEnd > MOST_SAVED) return undefined;
    const spans = [...below, { start: tapeEnd, end: variables[heapEnd] }];
    const saved = spans.map(({ start, end }) => ({ start, copy: bytes.slice(start, end) }));
    return () => {
      for (const { start, copy } of saved) bytes.set(copy, start);
    };
  };
}

/** The tape has moved the heap's end. Of the variables that now point just past it, the one that holds the end is highest. */
function findHeapEnd(variables: Uint32Array, before: Uint32Array, tapeEnd: number): number {
  let found = -1;
  for (let at = 0; at < variables.length; at++) {
    const value = variables[at];
    if (value === before[at] || value < tapeEnd || value > tapeEnd + SCRATCH) continue;
    if (found < 0 || value > variables[found]) found = at;
  }
  if (found < 0) throw new Error('The sandbox cannot find the end of its heap.');
  return found;
}

function spansInUse(memory: WebAssembly.Memory, top: number): Span[] {
  const words = new Int32Array(memory.buffer);
  const isBlank = (start: number): boolean => {
    for (let at = start / 4; at < (start + PAGE) / 4; at++) if (words[at] !== 0) return false;
    return true;
  };
  // Above the stack, all is in use up to the tape.
  let start = top - (top % PAGE);
  for (let at = start; start - at < SCRATCH && at >= STATIC_BYTES; at -= PAGE) if (!isBlank(at)) start = at;
  return [
    { start: 0, end: STATIC_BYTES },
    { start, end: top },
  ];
}
