export type DecimalMark = '.' | ',';

/** The mark that the cells show. Three digits after it prove nothing, since it may then part thousands. */
export function decimalMarkOf(cells: string[], separator: string): DecimalMark {
  const marks = cells.map((cell) => /^-?[\d.,' ]*\d([.,])(\d\d?|\d{4,})$/.exec(cell)?.[1]);
  const [commas, points] = [',', '.'].map((mark) => marks.filter((found) => found === mark).length);
  if (commas !== points) return commas > points ? ',' : '.';
  return separator === ';' ? ',' : '.';
}

export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  const digits = cell.replace(/[\s']/g, '');
  const thousands = mark === '.' ? ',' : '.';
  const grouped = new RegExp(`^-?\\d{1,3}([${thousands}]\\d{3})+([${mark}]\\d+)?$`).test(digits);
  const plain = (grouped ? digits.replaceAll(thousands, '') : digits).replace(',', '.');
  return /^-?\d+(\.\d+)?(e[+-]?\d\d?)?$/i.test(plain) ? Number(plain) : undefined;
}

/** To two decimals, the most that Canvas keeps. */
export function formatNumber(value: number, mark: DecimalMark): string {
  return String(Math.round(Number((value * 100).toPrecision(12))) / 100).replace('.', mark);
}
