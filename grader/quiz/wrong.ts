// A wrong response in a line of the key: only what differs from the right one.

import { without } from '../kit/pixels.ts';
import { firstOf } from '../kit/text.ts';
import type { Point } from '../kit/types.ts';
import { written } from '../report/paper/numbers.ts';
import type { Response, Table } from '../report/paper/question.ts';
import { phraseOf } from './values.ts';

const MOST_PIXELS = 6;

export function differenceOf(right: Response, wrong: Response): string {
  const lines = wrong.tables.flatMap((table, i) => {
    const byRows = right.tables[i].rows.length <= right.tables[i].head.length - 1;
    const [theirs, ours] = [table, right.tables[i]].map((one) => linesOf(one, byRows));
    const differing = theirs.filter((line, k) => line !== ours[k]);
    return theirs.length < ours.length ? [...differing, theirs.length > 0 ? 'no further rows' : 'nothing'] : differing;
  });
  const [ours = [], theirs = []] = [right.pixels, wrong.pixels];
  const pixels = [listed('without', without(ours, theirs)), listed('with', without(theirs, ours))].flat();
  return (lines.length > 0 ? lines : pixels).join('; ');
}

/** The table's rows or its columns, each as a text. */
function linesOf({ head, rows }: Table, byRows: boolean): string[] {
  const lines = byRows
    ? rows.map(([label, ...cells]) => ({ name: label && `${head[0] === 'y \\ x' ? 'row' : head[0]} ${label}`, cells }))
    : head.slice(1).map((name, i) => ({ name, cells: rows.map((row) => row[i + 1]) }));
  return lines.map(({ name, cells }, i) => {
    const values = cells.flatMap((cell) => (cell === null ? [] : written(cell))).join(', ');
    const label = name.trim() || (lines.length > 1 ? `${byRows ? 'row' : 'column'} ${i + 1}` : '');
    return label ? `${label}: ${values}` : values;
  });
}

function listed(word: string, pixels: Point[]): string[] {
  return pixels.length > 0 ? [`${word} ${firstOf(pixels, MOST_PIXELS, phraseOf)}`] : [];
}
