import { type Item, isCode, isContainer } from '../tree.ts';
import type { Attempt, Download, DownloadOptions, Handin } from '../types.ts';

/** Ids are as the layout gives them: not yet safe or unique. */
export type Sorted = Omit<Download, 'layout'>;

/** Sorts a download's top level into students, or returns undefined if it is not laid out this way. */
export type LayoutReader = (items: Item[], options: DownloadOptions) => Sorted | undefined;

export type Claim = { item: Item; parts: Record<string, string | undefined> };

/** Splits items by whether their names fit. One odd name among plain folders does not make them an LMS's download. */
export function claim(items: Item[], pattern: RegExp): { claims: Claim[]; strays: string[] } | undefined {
  const claims: Claim[] = [];
  const rest: Item[] = [];
  for (const item of items) {
    const match = pattern.exec(item.name);
    if (match) claims.push({ item, parts: match.groups ?? {} });
    else rest.push(item);
  }
  if (claims.length <= rest.filter(isContainer).length) return undefined;
  return { claims, strays: rest.map((item) => item.name) };
}

/** A hand-in's own fields, from its attempts in the order in which they were made. */
export function fromAttempts(all: Attempt[]): Attempt & Pick<Handin, 'attempts' | 'earlier'> {
  const plain = all.map(({ label, submittedAt, late, read }) => ({ label, submittedAt, late, read }));
  return { ...plain[plain.length - 1], attempts: all.length, earlier: plain.slice(0, -1) };
}

/** Students sometimes upload one corrected file, and expect the others to carry over. */
export function notesOnEarlier(attempts: Item[][]): string[] {
  const isWork = (item: Item): boolean => isCode(item) || isContainer(item);
  const latest = attempts[attempts.length - 1].filter(isWork);
  if (latest.some(isContainer)) return [];
  const kept = new Set(latest.map((item) => item.name.toLowerCase()));
  const dropped = attempts.flat().filter((item) => isWork(item) && !kept.has(item.name.toLowerCase()));
  if (dropped.length === 0) return [];
  const names = [...new Set(dropped.map((item) => item.name))].join(', ');
  return [`The latest attempt lacks what an earlier one held: ${names}.`];
}
