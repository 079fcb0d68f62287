// What a report shows of a failing case.

import { type Drawing, type Marks, overlay } from '../../kit/drawing.ts';
import type { Graded, Output } from '../../kit/exercise.ts';
import { asCode, shorten } from '../../kit/text.ts';
import type { Adapted } from '../conventions/adapt.ts';
import { callOf } from '../sandbox/tape.ts';
import type { Evidence } from '../score/result.ts';
import type { Attempt, JudgedCase } from './trial.ts';

const VALUE_LENGTH = 600;

export function evidenceOf(exercise: Adapted, of: Graded, trial: JudgedCase, attempt: Attempt): Evidence {
  const { args, expected, actual, outcome } = trial;
  const text = (output?: Output): string | undefined =>
    output && of.returns.kind !== 'nothing' ? shorten(asCode(output.value, 9), VALUE_LENGTH) : undefined;
  return {
    call: callText(of, exercise.given(of, args)),
    expected: text(expected),
    actual: text(actual),
    console: outcome.console || undefined,
    drawings: attempt(`the drawing of ${of.name}`, () => drawingsOf(exercise, of, trial), undefined),
  };
}

export function callText(of: Graded, args: unknown[]): string {
  const { name, plots, uses, via } = callOf(of);
  const plot = plots === 'pixels' ? '(x, y) => console.log(x, y)' : '(x, y, color) => console.log(x, y, color)';
  const list = [...args.map((arg) => asCode(arg)), ...(plots ? [plot] : [])].join(', ');
  return via ? `(${via})({ ${uses.join(', ')} }, ${list});` : `${name}(${list});`;
}

function drawingsOf(
  { shown }: Adapted,
  of: Graded,
  { args, facts, expected, actual, outcome, marks }: JudgedCase,
): Evidence['drawings'] {
  if (!of.draw && !of.plots) return undefined;
  // Runaway output is cut, so that a result stays small.
  const room = 2000 + 4 * expected.pixels.length;
  const pixels = outcome.output.pixels.slice(0, room);
  const right = shown(of, draw(of, args, expected, facts));
  const partial =
    pixels.length > 0 ? { guides: right.guides, view: right.view, yDown: right.yDown, pixels } : undefined;
  const kept = Object.entries(marks).filter(([, marked]) => marked.length > 0);
  const limit = room + (right.picture?.data.length ?? 0);
  const cut: Marks = Object.fromEntries(
    kept.map(([kind, all]) => [kind, all.slice(0, limit).map(({ x, y }) => ({ x, y }))]),
  );
  return {
    expected: right,
    actual: actual ? shown(of, draw(of, args, { ...actual, pixels }, facts)) : partial,
    marks: kept.length > 0 ? cut : undefined,
  };
}

function draw(of: Graded, args: unknown[], output: Output, facts: unknown): Drawing {
  return of.draw ? of.draw(args, output, facts) : { pixels: output.pixels };
}

export function drawShowcase(
  { showcase, shown }: Adapted,
  calls: { args: unknown[]; output: Output; facts: unknown }[],
): Drawing | undefined {
  if (!showcase) return undefined;
  const each = (): Drawing[] => calls.map(({ args, output, facts }) => draw(showcase.of, args, output, facts));
  return shown(showcase.of, showcase.draw ? showcase.draw(calls) : overlay(each()));
}
