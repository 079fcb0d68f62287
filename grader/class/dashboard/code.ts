// A student's files as one page of inert text.
import style from '../../../templates/dashboard/code.css?raw';
import page from '../../../templates/dashboard/code.hbs?template';
import listing from '../../../templates/dashboard/listing.hbs?template';
import type { Submission } from '../../engine/submission/types.ts';
import { shorten } from '../../kit/text.ts';
import { renderPage } from '../../report/html/page.ts';
import { template } from '../../report/html/template.ts';
import { personOf } from './students.ts';

/** `hang` is the column at which a wrapped line goes on, where that is not the usual one. */
type Line = { text: string; marked: boolean; hang?: number };

export type Listing = { path: string; lines: Line[]; cut: number };

/** Characters for a page and for a file in it, lines for a file, and files for a page. */
const ROOM = { page: 400_000, file: 100_000, lines: 3000, files: 60 };

const renderBody = template<object>(page, { listing });

export function listingOf(path: string, text: string, marked = new Set<number>()): Listing {
  const all = text.replace(/\n$/, '');
  const lines = shorten(all, ROOM.file).split('\n', ROOM.lines);
  const cut = all.split('\n').length - lines.length;
  return {
    path: shorten(path, 200),
    lines: lines.map((text, i) => ({ text, marked: marked.has(i), hang: hangOf(text) })),
    cut,
  };
}

function hangOf(line: string): number | undefined {
  const indent = line.slice(0, 16).replaceAll('\t', '  ').search(/\S|$/);
  return indent > 0 && line.length > 30 ? Math.min(indent, 16) + 4 : undefined;
}

/** `used` are the files that grading read. They come first; other code follows while there is room. */
export function renderCode(student: { id: string; name: string }, submission: Submission, used: string[]): string {
  const listings: Listing[] = [];
  const others: string[] = [];
  let room = ROOM.page;
  for (const path of new Set([...used, ...submission.files.keys()])) {
    const file = submission.files.get(path);
    const wanted = room > 0 && listings.length < ROOM.files && (used.includes(path) || !/\.json$/i.test(path));
    if (file && 'text' in file && wanted) {
      listings.push(listingOf(path, file.text));
      room -= Math.min(file.text.length, ROOM.file);
    } else others.push(path);
  }
  others.push(...submission.others);
  const body = renderBody({
    ...personOf(student),
    problem: submission.problem,
    listings,
    others: others.slice(0, 100).map((path) => shorten(path, 200)),
    more: Math.max(0, others.length - 100),
  });
  return renderPage({ title: `${student.name} · code`, body, style });
}
