// The writers, with what they need to know of this process.

import type { Result } from '../engine/score/result.ts';
import { type Format, renderFormat, type Visibility } from '../report/formats.ts';
import type { TerminalOptions } from '../report/terminal.ts';

/** A result as the text of a format's file. `hidden` is when Gradescope shows the hidden checks. */
export function renderResult(result: Result, format: Format, hidden?: Visibility): Promise<string> {
  return renderFormat(result, format, { hidden, env: process.env });
}

/** How the current terminal wants it. Output that goes elsewhere has no colour unless FORCE_COLOR asks for it. */
export function terminalOptions(): TerminalOptions {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const color = FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && !NO_COLOR && TERM !== 'dumb';
  return { color, width: Math.min(process.stdout.columns || 100, 120) };
}
