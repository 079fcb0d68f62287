import { groupBy, type Item, isFolder, readItems, renamed } from '../tree.ts';
import type { Handin } from '../types.ts';
import { type Claim, claim, type Sorted } from './layout.ts';

/**
 * `<Full name>_<participant>_assignsubmission_<plugin>`, as a folder or before a file's name. A group has its own name
 * and id there, and the default group has no id.
 */
const NAME = /^(?<source>(?<name>.*?)(?:_(?<id>\d+))?_assignsubmission_(?<plugin>[a-z\d]+)_?)(?<file>.*)$/;

export function readMoodle(items: Item[]): Sorted | undefined {
  const found = claim(items, NAME);
  if (!found) return undefined;
  const byId = groupBy(found.claims, ({ parts }) => parts.id ?? parts.name ?? '');
  return { students: withGroups([...byId].map(([id, claims]) => handinOf(id, claims))), strays: found.strays };
}

function handinOf(id: string, claims: Claim[]): Handin {
  const uploads = claims.filter(({ parts }) => parts.plugin === 'file');
  const { name = id, source = id, id: lmsId } = (uploads[0] ?? claims[0]).parts;
  const files = (): Item[] =>
    uploads.flatMap(({ item, parts }) =>
      isFolder(item) && !parts.file ? item.children() : [renamed(item, parts.file ?? item.name)],
    );
  const notes = uploads.length === 0 ? ['Handed in typed text instead of files.'] : [];
  const feedbackAs = `${source.replaceAll('\\', '_')}/`;
  return {
    id,
    name,
    members: [{ name, lmsId }],
    source,
    feedbackAs,
    attempts: 1,
    notes,
    read: () => readItems(files()),
  };
}

/** An older Moodle gives each member a copy of a group's work, as `<Group>-<Full name>`. Either may hold a hyphen. */
function withGroups(students: Handin[]): Handin[] {
  const prefixesOf = (name: string): string[] => [...name.matchAll(/-/g)].map(({ index }) => name.slice(0, index));
  const longest = students.flatMap(({ name }) => prefixesOf(name).at(-1) ?? []);
  if (longest.length <= students.length / 2) return students;
  const groups = new Set(longest);
  return students.map((handin) => ({ ...handin, group: prefixesOf(handin.name).find((one) => groups.has(one)) }));
}
