// QuickJS keeps all of its state in one WebAssembly memory. Copying a saved state back gives every check a pristine
// interpreter, step counter included, in less time than a new context takes, and nothing ever has to be freed.

const PAGE = 4096;

/** Runs of zeros this long are the unused C stack and the tape, which are always written before they are read. */
const SCRATCH = 512 * 1024;

/** Saves the memory below `top`, and returns the function that restores it. */
export function snapshot(memory: WebAssembly.Memory, top: number): () => void {
  const bytes = new Uint8Array(memory.buffer);
  const words = new Int32Array(memory.buffer);
  const isBlank = (start: number): boolean => {
    for (let at = start / 4; at < (start + PAGE) / 4; at++) if (words[at] !== 0) return false;
    return true;
  };
  const spans: { start: number; end: number }[] = [];
  for (let start = 0; start < top; start += PAGE) {
    const end = start + PAGE;
    if (start > 0 && end < top && isBlank(start)) continue;
    const last = spans.at(-1);
    if (last && start - last.end < SCRATCH) last.end = end;
    else spans.push({ start, end });
  }
  // A margin after each span keeps the zero-initialised variables that follow the static data.
  const saved = spans.map(({ start, end }) => ({ start, copy: bytes.slice(start, end + 16 * PAGE) }));
  return () => {
    for (const { start, copy } of saved) bytes.set(copy, start);
  };
}
