import type { Filled, Grades, Matching, RosterRow } from '../types.ts';
import { formatNumber, parseNumber } from './numbers.ts';
import type { Gradebook } from './read.ts';
import { applyEdits, type Edit } from './table.ts';

/** The exported file with scores in the chosen column, and every other byte as it was. */
export function fillGradebook(gradebook: Gradebook, matching: Matching, { scores, maxScore }: Grades): Filled {
  const { column, decimalMark, table } = gradebook;
  const scale = column.max && maxScore > 0 ? column.max / maxScore : 1;
  const absent = matching.notSubmitted.map((row): [string, RosterRow[]] => [row.id, [row]]);
  const edits: Edit[] = [];
  const excused: RosterRow[] = [];
  const replaced: Filled['replaced'] = [];
  for (const [id, rows] of [...matching.rows, ...absent]) {
    const score = scores.get(id);
    if (score === undefined) continue;
    const value = formatNumber(score * scale, decimalMark);
    for (const row of rows) {
      if (row.excused) {
        excused.push(row);
        continue;
      }
      const before = parseNumber(row.grade, decimalMark);
      if (before !== undefined && before !== parseNumber(value, decimalMark)) {
        replaced.push({ name: row.name, before: row.grade, after: value });
      }
      edits.push({ row: row.row - 1, column: column.index, value });
    }
  }
  const notes = [...gradebook.notes, ...notesOnMaximum(column, maxScore)];
  return { ...matching, bytes: applyEdits(table, edits), filled: edits.length, excused, replaced, notes };
}

function notesOnMaximum({ title, max }: Gradebook['column'], maxScore: number): string[] {
  if (max === maxScore) return [];
  if (max === undefined) return [`The gradebook gives no maximum for "${title}", so scores are out of ${maxScore}.`];
  const outcome = max > 0 && maxScore > 0 ? `Scores were scaled to ${max}.` : 'Scores were not scaled.';
  return [`"${title}" is out of ${max} in the gradebook, and the course is out of ${maxScore}. ${outcome}`];
}
