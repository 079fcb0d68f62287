// The summary in a terminal: a line for each exercise, then the first thing to fix.
import picocolors from 'picocolors';
import { count, shorten } from '../kit/text.ts';
import type { CheckResult, ExerciseResult, Location, Result } from '../score/result.ts';
import { type Cell, pixelGrid } from './grid.ts';
import { plainLine, plainLines } from './plain.ts';
import { leadCheck, nextExercise, placeOf, type Standing, standingOf } from './words.ts';

type Colors = ReturnType<typeof picocolors.createColors>;
type Color = 'green' | 'red' | 'yellow' | 'dim' | 'cyan' | 'magenta';

export type TerminalOptions = { color?: boolean; width?: number };

const STANDINGS: Record<Standing, [sign: string, color: Color]> = {
  passed: ['✓', 'green'],
  failed: ['✗', 'red'],
  error: ['!', 'yellow'],
  missing: ['?', 'yellow'],
  'not started': ['·', 'dim'],
};
const CELLS: Record<Cell, Color> = {
  right: 'green',
  missing: 'cyan',
  extra: 'red',
  repeated: 'yellow',
  wrong: 'magenta',
  empty: 'dim',
};
const LABEL_WIDTH = 10;

/** How the current terminal wants it. Output that goes elsewhere has no colour unless FORCE_COLOR asks for it. */
export function terminalOptions(): TerminalOptions {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const color = FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && !NO_COLOR && TERM !== 'dumb';
  return { color, width: Math.min(process.stdout.columns || 100, 120) };
}

export function renderTerminal(result: Result, { color = false, width = 100 }: TerminalOptions = {}): string {
  const c = picocolors.createColors(color);
  const idWidth = Math.max(...result.exercises.map(({ id }) => id.length));
  const lines = [
    c.bold(plainLine(result.title)),
    '',
    ...result.exercises.map((one) => exerciseLine(one, idWidth, width, c)),
    '',
  ];
  const next = nextExercise(result);
  if (next) lines.push(...advice(next, width, c), '');
  for (const { id, checks } of result.exercises) {
    const notes = checks.filter(({ status, maxScore, hidden }) => status === 'failed' && maxScore === 0 && !hidden);
    for (const { message } of notes)
      lines.push(c.dim(`Note on ${id} (no points): ${shorten(plainLine(message), 200)}`), '');
  }
  for (const { points, reason } of result.adjustments ?? [])
    lines.push(`${points > 0 ? '+' : ''}${points}: ${plainLine(reason)}`);
  const raw = result.rawScore === undefined ? '' : ` (${result.rawScore} before adjustments)`;
  lines.push(c.bold(`Score: ${result.score} of ${result.maxScore}`) + raw);
  if (result.hiddenPoints)
    lines.push(`A further ${count(result.hiddenPoints, 'point')} are for hidden cases of the same rules.`);
  return `${lines.join('\n')}\n`;
}

function exerciseLine(exercise: ExerciseResult, idWidth: number, width: number, c: Colors): string {
  const standing = standingOf(exercise);
  const [sign, color] = STANDINGS[standing];
  const score = `${exercise.score} / ${exercise.maxScore}`.padStart(9);
  const lead = leadCheck(exercise);
  const note = standing === 'not started' ? standing : (exercise.message ?? lead?.diagnosis ?? lead?.message ?? '');
  const room = Math.max(width - idWidth - 17, 20);
  return `  ${c[color](sign)} ${exercise.id.padEnd(idWidth)} ${score}  ${c.dim(shorten(plainLine(note), room))}`.trimEnd();
}

function advice(exercise: ExerciseResult, width: number, c: Colors): string[] {
  if (exercise.notStarted) {
    return [`${c.bold('Next:')} start on ${exercise.title}, in ${plainLine(exercise.file ?? exercise.id)}.`];
  }
  // A bar starts every line, so that no student's text ever does.
  const field = (label: string, lines: string[]): string[] =>
    lines.map((line, i) => `  ${c.dim(`│ ${(i === 0 ? label : '').padEnd(LABEL_WIDTH)}`)}${line}`);
  const prose = (label: string, text?: string): string[] =>
    text ? field(label, wrap(plainLine(text), width - LABEL_WIDTH - 5)) : [];
  const source = (at?: Location): string[] => (at ? field('At', [plainLine(`${placeOf(at)}  ${at.text.trim()}`)]) : []);

  const check = leadCheck(exercise);
  const heading = `${c.bold('Fix next:')} ${exercise.id}`;
  if (!check) return [heading, ...prose('Problem', exercise.message), ...source(exercise.location)];
  const { evidence } = check;
  return [
    `${heading}: ${check.title}${failureCount(check)}`,
    ...prose('Cause', check.diagnosis),
    ...prose('Call', evidence && shorten(evidence.call.replace(/\s+/g, ' '), 400)),
    ...prose('Seen', check.message),
    ...prose('Expected', evidence?.expected && shorten(evidence.expected, 240)),
    ...prose('Yours', evidence?.actual && shorten(evidence.actual, 240)),
    ...field(
      '',
      pixelGrid(evidence?.drawings, (cell, text) => c[CELLS[cell]](text)),
    ),
    ...field(
      'Printed',
      evidence?.console
        ? plainLines(evidence.console)
            .slice(0, 5)
            .map((line) => shorten(line, width))
        : [],
    ),
    ...source(check.location),
    ...prose('Hint', check.hint),
  ];
}

function failureCount({ cases }: CheckResult): string {
  return cases ? ` (fails ${cases.failed} of ${count(cases.run, 'case')})` : '';
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${Math.max(width, 30) - 1}}(?=\\s|$)|\\S+`, 'gu')) ?? [];
}
