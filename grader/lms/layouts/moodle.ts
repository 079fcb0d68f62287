import { groupBy, type Item, isFolder, readItems, renamed } from '../tree.ts';
import type { Handin } from '../types.ts';
import { type Claim, claim, type Sorted } from './layout.ts';

/** `<Full name>_<participant>_assignsubmission_<plugin>`, as a folder or before a file's name. */
const NAME = /^(?<source>(?<name>.*?)_(?<id>\d+)_assignsubmission_(?<plugin>[a-z\d]+)_?)(?<file>.*)$/;

export function readMoodle(items: Item[]): Sorted | undefined {
  const found = claim(items, NAME);
  if (!found) return undefined;
  const students = [...groupBy(found.claims, ({ parts }) => parts.id ?? '')].map(([id, claims]) =>
    handinOf(id, claims),
  );
  return { students, strays: found.strays };
}

function handinOf(id: string, claims: Claim[]): Handin {
  const uploads = claims.filter(({ parts }) => parts.plugin === 'file');
  const { name = id, source = id } = (uploads[0] ?? claims[0]).parts;
  const files = (): Item[] =>
    uploads.flatMap(({ item, parts }) =>
      isFolder(item) && !parts.file ? item.children() : [renamed(item, parts.file ?? item.name)],
    );
  const notes = uploads.length === 0 ? ['Handed in typed text instead of files.'] : [];
  return { id, name, members: [{ name, lmsId: id }], source, attempts: 1, notes, read: () => readItems(files()) };
}
