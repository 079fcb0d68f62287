import Papa from 'papaparse';
import type { GradeRow } from '../types.ts';

const FORMAT_VERSION = 1;
/** Also after a semicolon, where a spreadsheet set to another language starts a new cell. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** Our own gradebook.csv. It starts with a BOM, without which Excel garbles accents. */
export function writeGradebook(rows: GradeRow[]): string {
  const exercises = [...new Set(rows.flatMap((row) => Object.keys(row.exercises)))];
  const header = [
    'id',
    'name',
    'status',
    'score',
    'max_score',
    'raw_score',
    'adjustments',
    ...exercises,
    'format_version',
  ];
  const lines = rows.map((row) => [
    ...[row.id, row.name, row.status].map(asText),
    ...[row.score, row.maxScore, row.rawScore],
    asText(row.adjustments.join(' | ')),
    ...exercises.map((id) => row.exercises[id]),
    FORMAT_VERSION,
  ]);
  return `\ufeff${Papa.unparse([header.map(asText), ...lines])}\r\n`;
}

function asText(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(FORMULA, "$1'");
}
