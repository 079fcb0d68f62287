import { decode } from '../../../engine/submission/decode.ts';
import { MAX_SOURCE_BYTES } from '../../../engine/submission/limits.ts';
import { baseName, compareText } from '../../../engine/submission/names.ts';
import { inZone, parseWallTime } from '../times.ts';
import { groupBy, type Item, isFolder, readItems, renamed } from '../tree.ts';
import type { DownloadOptions, Handin } from '../types.ts';
import { type Claim, claim, fromAttempts, notesOnEarlier, type Sorted } from './layout.ts';

/** `<assignment>_<username>_attempt_<time>_<file>`, or `….txt` for the receipt. "attempt" is translated. */
const NAME = /^(?<who>.+?_.+?)_\p{L}+_(?<day>\d{4}-\d\d-\d\d)-(?<clock>\d\d-\d\d-\d\d)(?:_(?<file>.+)|\.txt)$/u;

type Attempt = { time: string; files: Item[]; name?: string; username?: string; commented: boolean };

export function readBlackboard(items: Item[], { timeZone }: DownloadOptions): Sorted | undefined {
  const found = claim(items, NAME);
  if (!found) return undefined;
  const byStudent = groupBy(found.claims, ({ parts }) => parts.who ?? '');
  const assignment = commonPrefix([...byStudent.keys()]);

  const students = [...byStudent].map(([who, claims]): Handin => {
    const attempts = [...groupBy(claims, ({ parts }) => `${parts.day} ${parts.clock?.replaceAll('-', ':')}`)]
      .sort(([a], [b]) => compareText(a, b))
      .map(([time, claims]) => attemptOf(time, claims));
    const latest = attempts[attempts.length - 1];
    // Both the assignment's title and the username may hold underscores. A receipt settles where one ends.
    const receipt = attempts.findLast(({ username }) => username && who.endsWith(`_${username}`));
    const username = receipt?.username ?? who.slice(assignment.length || who.lastIndexOf('_') + 1);
    const name = receipt?.name ?? username;
    const notes = notesOnEarlier(attempts.map(({ files }) => files));
    if (latest.commented) notes.push('Left a comment in Blackboard.');
    return {
      id: username,
      name,
      members: [{ name, username }],
      source: who,
      notes,
      ...fromAttempts(
        attempts.map(({ time, files }) => {
          return { label: time, submittedAt: inZone(parseWallTime(time), timeZone), read: () => readItems(files) };
        }),
      ),
    };
  });
  return { students, strays: found.strays };
}

function attemptOf(time: string, claims: Claim[]): Attempt {
  const receipt = textOf(claims.find(({ parts }) => parts.file === undefined)?.item);
  const lines = receipt.split(/\r\n?|\n/).map((line) => line.trim());
  // The labels are translated, but a file's original name is always on the line before its name in the download.
  const values = lines.map((line) => line.slice(line.indexOf(':') + 1).trim());
  const files = claims.flatMap(({ item, parts }) => {
    if (parts.file === undefined) return [];
    const original = values[values.lastIndexOf(item.name) - 1]?.replaceAll('\\', '/');
    return [renamed(item, original?.includes('.') ? baseName(original) : parts.file)];
  });
  const [, name, username] = /^(.+) \(([^()]+)\)$/.exec(values[0]) ?? [];
  const comment = lines.includes('Comments:') ? lines[lines.indexOf('Comments:') + 1] : '';
  const commented = Boolean(comment) && !comment.startsWith('There are no student comments');
  return { time, files, name, username, commented };
}

/** A receipt only adds to what the file names say, so one that cannot be read counts as empty. */
function textOf(receipt: Item | undefined): string {
  if (!receipt || isFolder(receipt) || receipt.entry.unpackedSize > MAX_SOURCE_BYTES) return '';
  try {
    const bytes = receipt.entry.open();
    return decode(bytes.slice(0, Math.min(bytes.size, MAX_SOURCE_BYTES))).text.normalize('NFC');
  } catch {
    return '';
  }
}

/** Up to and including an underscore. */
function commonPrefix(names: string[]): string {
  let prefix = names[0].slice(0, names[0].lastIndexOf('_') + 1);
  for (const name of names) while (!name.startsWith(prefix)) prefix = prefix.replace(/[^_]*_$/, '');
  return prefix;
}
