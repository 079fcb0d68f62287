// Slips of the language: guesses at what a student meant, each with the edits that would make the code say it.
// A guess proves nothing by itself. The proof is that the mended submission passes more cases.
import { shorten } from '../../kit/text.ts';
import type { Location } from '../score/result.ts';
import type { Submission } from '../submission/types.ts';
import type { Change, Occurrence, Rule } from './rule.ts';
import { ARRAY_RULES } from './rules/arrays.ts';
import { EXPORT_RULES } from './rules/exports.ts';
import { NAME_RULES } from './rules/names.ts';
import { NUMBER_RULES } from './rules/numbers.ts';
import { OPERAND_RULES } from './rules/operands.ts';
import { SPELLING_RULES } from './rules/spelling.ts';
import { STATEMENT_RULES } from './rules/statements.ts';
import { STUB_RULES } from './rules/stubs.ts';
import { VALUE_RULES } from './rules/values.ts';
import { readSources, type Source } from './source.ts';

type Edit = Change & { file: string };
export type Slip = { id: string; text: string; location: Location; mend: Edit[] };

/** What stops a file from loading comes first; of two readings of one place, the likelier. */
const RULES: Rule[] = [
  ...SPELLING_RULES,
  ...EXPORT_RULES,
  ...STUB_RULES,
  ...NAME_RULES,
  ...STATEMENT_RULES,
  ...ARRAY_RULES,
  ...NUMBER_RULES,
  ...OPERAND_RULES,
  ...VALUE_RULES,
];

/** `paths[0]` is the entry file, which must export the functions named in `exports`; the rest are what it loaded. */
export function findSlips(submission: Submission, paths: string[], exports: string[], fields?: string[]): Slip[] {
  const sources = readSources(submission, paths, exports, fields);
  return RULES.flatMap((rule) => {
    const slips = sources.flatMap((source) => slipIn(source, rule) ?? []);
    return rule.spansFiles && slips.length > 1 ? [{ ...slips[0], mend: slips.flatMap((slip) => slip.mend) }] : slips;
  });
}

/** Every line keeps its number. Of slips that rewrite the same text, such as two readings of it, the first is mended. */
export function mend(submission: Submission, slips: Slip[]): Submission {
  let edits: Edit[] = [];
  for (const slip of slips) {
    if (!slip.mend.some((edit) => edits.some((other) => overlap(edit, other)))) edits = edits.concat(slip.mend);
  }
  const files = new Map(submission.files);
  for (const [path, file] of files) {
    const own = edits.filter((edit) => edit.file === path);
    if (own.length > 0 && 'text' in file) files.set(path, { text: applied(file.text, own) });
  }
  return { ...submission, files };
}

/** No honest file has a slip in more places, and mending takes time with the square of their number. */
const MOST_PLACES = 500;

function slipIn(source: Source, rule: Rule): Slip | undefined {
  let places: Occurrence[];
  try {
    places = rule.find(source).sort((a, b) => a.at - b.at);
  } catch {
    // Code that is nested too deeply for the stack gets no guess.
    return undefined;
  }
  if (places.length === 0) return undefined;
  const [{ at, subject = '', cure = '' }] = places;
  const changes = places.slice(0, MOST_PLACES).flatMap((place) => place.changes);
  return {
    id: `language/${rule.id}`,
    text: rule.text.replace(/\{(subject|cure)\}/g, (_, key) => shorten(key === 'cure' ? cure : subject, 60)),
    location: locate(source, at),
    mend: changes.map((change) => ({ file: source.path, ...change })),
  };
}

function locate({ path, text }: Source, at: number): Location {
  const before = text.slice(0, at).split('\n');
  const [line, column] = [before.length, before[before.length - 1].length + 1];
  return { file: path, line, column, text: shorten(text.split('\n')[line - 1], 200) };
}

/** Whether two slips are readings of the same text. */
export function areRivals(a: Slip, b: Slip): boolean {
  return a !== b && a.mend.some((edit) => b.mend.some((other) => overlap(edit, other)));
}

function overlap(a: Edit, b: Edit): boolean {
  return a.file === b.file && a.start < b.end && b.start < a.end;
}

function applied(text: string, edits: Edit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < at) continue;
    result += text.slice(at, edit.start) + edit.text + text.slice(edit.start, edit.end).replace(/[^\n]/g, '');
    at = edit.end;
  }
  return result + text.slice(at);
}
