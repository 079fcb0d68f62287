import { compareText } from '../../../engine/submission/names.ts';
import { inZone, parseWallTime } from '../times.ts';
import { groupBy, type Item, isFolder, readItems, renamed } from '../tree.ts';
import type { DownloadOptions, Handin } from '../types.ts';
import { type Claim, claim, fromAttempts, notesOnEarlier, type Sorted } from './layout.ts';

/** `<user>-<assignment> - <Name> - <time>`: a folder for each attempt, or with ` - <file>` after it. */
const NAME =
  /^(?<source>(?<user>\d+)-\d+ - (?<name>.+?) ?- (?<time>(?:(?! - ).)*\d{4}(?:(?! - ).)*))(?: - (?<file>.+))?$/;

export function readBrightspace(items: Item[], { timeZone }: DownloadOptions): Sorted | undefined {
  const found = claim(items, NAME);
  if (!found) return undefined;
  const byUser = groupBy(found.claims, ({ parts }) => parts.user ?? '');
  const students = [...byUser].map(([user, claims]) => handinOf(user, claims, timeZone));
  return { students, strays: found.strays.filter((name) => name !== 'index.html') };
}

function handinOf(id: string, claims: Claim[], timeZone: string | undefined): Handin {
  const attempts = [...groupBy(claims, ({ parts }) => parts.time ?? '')]
    .map(([written, claims]) => ({ written, time: parseWallTime(written), claims }))
    .sort((a, b) => compareText(a.time ?? '', b.time ?? ''));
  const latest = attempts[attempts.length - 1];
  const { name = id, source = id } = latest.claims[0].parts;

  const notes = attempts.length > 1 ? notesOnEarlier(attempts.map(({ claims }) => filesOf(claims))) : [];
  const unread = attempts.find(({ time }) => time === undefined);
  if (unread) {
    const choice = attempts.length > 1 ? `, and that the attempt of "${latest.written}" is the latest` : '';
    notes.push(`The time "${unread.written}" could not be read. Check whether the work was on time${choice}.`);
  }
  return {
    id,
    name,
    members: [{ name, lmsId: id }],
    source,
    notes,
    ...fromAttempts(
      attempts.map(({ written, time, claims }) => {
        return { label: written, submittedAt: inZone(time, timeZone), read: () => readItems(filesOf(claims)) };
      }),
    ),
  };
}

function filesOf(claims: Claim[]): Item[] {
  return claims.flatMap(({ item, parts }) =>
    isFolder(item) && !parts.file ? item.children() : [renamed(item, parts.file ?? item.name)],
  );
}
