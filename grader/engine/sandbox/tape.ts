// Reads what inside/recorder.ts wrote: [where the pixels end, where the value ends, …pixels, …value].
// The numbers are untrusted, so no loop here runs further than the tape.
import type { Pixel } from '../../kit/drawing.ts';
import type { Graded, Output } from '../../kit/exercise.ts';
import { exportsFor } from '../../kit/exercise.ts';
import type { Layout } from '../../kit/shape.ts';
import { type Call, TAPE_HEADER } from './inside/recorder.ts';

/** In numbers. The last few are slack, because a pixel is written whole once there is room for its start. */
export const TAPE_LENGTH = 2 ** 20;
export const TAPE_ROOM = TAPE_LENGTH - 8;

export function callOf(graded: Graded): Call {
  const { name, returns, plots, via } = graded;
  return { name, returns, plots, uses: exportsFor(graded), via: via && expressionOf(via.run) };
}

/** The text of a method, `run(…) {…}`, is no expression by itself. */
function expressionOf(run: (...args: never[]) => unknown): string {
  return `${run}`.replace(/^run\s*\(/, 'function (');
}

export function readPixels(tape: ArrayLike<number>, { plots }: Call): Pixel[] {
  const pixels: Pixel[] = [];
  const end = Math.min(tape[0], tape.length);
  // Adding 0 turns -0 into 0.
  if (plots === 'pixels') {
    for (let at = TAPE_HEADER; at + 2 <= end; at += 2) pixels.push({ x: tape[at] + 0, y: tape[at + 1] + 0 });
  } else if (plots === 'colors') {
    for (let at = TAPE_HEADER; at + 5 <= end; at += 5) {
      pixels.push({ x: tape[at] + 0, y: tape[at + 1] + 0, color: [tape[at + 2], tape[at + 3], tape[at + 4]] });
    }
  }
  return pixels;
}

export function readOutput(tape: ArrayLike<number>, call: Call): Output {
  const end = Math.min(tape[1], tape.length);
  let at = tape[0];
  const read = (layout: Layout): unknown => {
    switch (layout.kind) {
      case 'number':
        return tape[at++];
      case 'record': {
        const record: Record<string, unknown> = {};
        for (let i = 0; i < layout.keys.length; i++) record[layout.keys[i]] = read(layout.items[i]);
        return record;
      }
      case 'tuple':
        return layout.items.map(read);
      case 'list': {
        const items: unknown[] = [];
        for (let left = tape[at++]; left > 0 && at < end; left--) items.push(read(layout.of));
        return items;
      }
      case 'nullable':
        return tape[at++] ? read(layout.of) : null;
      case 'boolean':
        return tape[at++] === 1;
      case 'choice':
        return layout.options[tape[at++]];
      case 'nothing':
        return undefined;
    }
  };
  return { value: read(call.returns), pixels: readPixels(tape, call) };
}
