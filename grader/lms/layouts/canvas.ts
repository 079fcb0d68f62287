import { splitName } from '../../submission/names.ts';
import type { Submission } from '../../submission/types.ts';
import { groupBy, type Item, readItems, renamed } from '../tree.ts';
import type { DownloadOptions, Handin } from '../types.ts';
import { type Claim, claim, type Sorted } from './layout.ts';

/** `<lastfirst>_[LATE_]<user>_<file id>_<file>`. Canvas writes the name in lower case, without blanks. */
const NAME =
  /^(?:(?<name>[^A-Z ]*?)_)??(?<late>LATE_|late_)?(?<user>anon_[A-Za-z\d]+|(?<=_)\d+)_(?:(?<fileId>\d+)_(?<file>.+)|(?<typed>text|link)\.html)$/;
const RESUBMITTED = /-(\d{1,3}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})(?=\.[^.]+$)/;

export function readCanvas(items: Item[], options: DownloadOptions): Sorted | undefined {
  const found = claim(items, NAME);
  if (!found) return undefined;
  const byUser = [...groupBy(found.claims, ({ parts }) => parts.user ?? '')];
  // In `ada_2026_1_hw.zip` and `bob_2026_1_hw.zip` the number is no user id, and the two must not be merged.
  if (byUser.some(([, claims]) => claims.some(({ parts }) => parts.name !== claims[0].parts.name))) return undefined;
  return { students: byUser.map(([user, claims]) => handinOf(user, claims, options)), strays: found.strays };
}

function handinOf(user: string, claims: Claim[], { exerciseIds = [] }: DownloadOptions): Handin {
  const inOrder = claims.toSorted((a, b) => Number(a.parts.fileId ?? 0) - Number(b.parts.fileId ?? 0));
  const files = inOrder.map(({ item, parts }) => renamed(item, parts.file ?? `${parts.typed}.html`));
  const { name: given, late, typed } = inOrder[inOrder.length - 1].parts;
  const name = given || user;

  // A number may be the student's own: in an exercise's id, or in the name of a helper that is imported by it.
  const restored = (file: Item, texts: string[]): string => {
    const { stem } = splitName(file.name);
    const isOwn = exerciseIds.includes(stem) || texts.some((text) => text.includes(`/${stem}`));
    return isOwn ? file.name : file.name.replace(RESUBMITTED, '');
  };
  const read = (): Submission => {
    const numbered = files.some((file) => RESUBMITTED.test(file.name) && splitName(file.name).extension !== '');
    const sources = numbered ? [...readItems(files).files.values()] : [];
    const texts = sources.map((source) => ('text' in source ? source.text : ''));
    const latest = new Map(files.map((file) => [restored(file, texts), file]));
    return readItems([...latest].map(([name, file]) => renamed(file, name)));
  };

  const versions = [...groupBy(files, (file) => restored(file, [])).values()];
  const notes = versions
    .filter((same) => same.length > 1)
    .map(
      (same) => `${same.map((file) => file.name).join(', ')} look like uploads of one file. If so, the last counts.`,
    );
  if (typed) notes.push(`Handed in ${typed === 'link' ? 'a link' : 'typed text'} instead of files.`);
  return {
    id: user,
    name,
    members: [{ name, lmsId: user }],
    source: [given, user].filter(Boolean).join('_'),
    late: late !== undefined,
    attempts: Math.max(...versions.map((same) => same.length)),
    notes,
    read,
  };
}
