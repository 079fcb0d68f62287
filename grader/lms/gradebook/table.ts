// A CSV file whose cells remember where they are, so that some can be replaced and every other byte kept.
// A CSV library gives values only, and would write the whole file afresh in its own quoting.
import type { Decoded, Encoding } from '../../submission/decode.ts';

export type Cell = { value: string; start: number; end: number; quoted: boolean };
export type Table = Decoded & { bytes: Uint8Array; separator: string; rows: Cell[][] };
/** `row` and `column` count from 0. */
export type Edit = { row: number; column: number; value: string };

export function parseRows(text: string, separator: string): Cell[][] {
  const next = new RegExp(`( *"([^"]*(?:""[^"]*)*)" *|[^${separator}\\r\\n]*)([${separator}]|\\r\\n?|\\n|$)`, 'y');
  const rows: Cell[][] = [[]];
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const [, raw, inner, after] = match;
    const value = (inner?.replaceAll('""', '"') ?? raw).normalize('NFC').trim();
    rows[rows.length - 1].push({
      value,
      start: match.index,
      end: match.index + raw.length,
      quoted: inner !== undefined,
    });
    if (after === '') break;
    if (after !== separator) rows.push([]);
  }
  return rows;
}

/** False if some bytes are invalid in the file's encoding, so that a cell's place among them is unknown. */
export function isIntact({ bytes, text, encoding, bom }: Decoded & { bytes: Uint8Array }): boolean {
  return encode(bom ? `\ufeff${text}` : text, encoding).length === bytes.length;
}

/** At most one edit for each row. Values must be ASCII, and free of quotes. */
export function applyEdits({ bytes, text, encoding, bom, separator, rows }: Table, edits: Edit[]): Uint8Array {
  const byteLength = (part: string): number => encode(part, encoding).length;
  const pieces: Uint8Array[] = [];
  let [kept, offset, index] = [0, bom ? byteLength('\ufeff') : 0, 0];
  for (const { row, column, value } of edits.toSorted((a, b) => a.row - b.row)) {
    const cells = rows[row];
    const last = cells[cells.length - 1];
    // Some programs leave off a row's empty cells at its end.
    const cell = cells[column] ?? { start: last.end, end: last.end, quoted: false };
    const padding = separator.repeat(Math.max(column + 1 - cells.length, 0));
    offset += byteLength(text.slice(index, cell.start));
    pieces.push(bytes.subarray(kept, offset));
    pieces.push(encode(padding + (cell.quoted || value.includes(separator) ? `"${value}"` : value), encoding));
    offset += byteLength(text.slice(cell.start, cell.end));
    [kept, index] = [offset, cell.end];
  }
  return Buffer.concat([...pieces, bytes.subarray(kept)]);
}

/** For a single-byte code page only the length is right, unless the text is ASCII. */
function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  return Buffer.from(text, encoding === 'windows-1252' ? 'latin1' : encoding);
}
