import { splitName } from '../../../engine/submission/names.ts';
import type { Submission } from '../../../engine/submission/types.ts';
import { groupBy, type Item, readItems, renamed } from '../tree.ts';
import type { DownloadOptions, Handin } from '../types.ts';
import { type Claim, claim, type Sorted } from './layout.ts';

const AFTER_NAME =
  /(?<late>LATE_|late_)?(?<user>anon_[A-Za-z\d]+|(?<=_)\d+)_(?:(?<fileId>\d+)_(?<file>.+)|(?<typed>text|link)\.html)$/;
/** `<lastfirst>_[LATE_]<user>_<file id>_<file>`. Canvas writes the name in lower case, without blanks. */
const NAME = new RegExp(`^(?:(?<name>[^A-Z ]*?)_)??${AFTER_NAME.source}`);
/** A group's name may end in a number, as `team_1` does. Canvas leaves no number between underscores within a name. */
const NUMBERED_NAME = new RegExp(`^(?<name>[^A-Z ]*?_\\d+)_${AFTER_NAME.source}`);
/** Canvas puts its mark before all of `.util.ts`. */
const RESUBMITTED = /-(\d{1,3}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})(?=(\.[a-z]\w*)*\.[^.]+$)/i;

export function readCanvas(items: Item[], options: DownloadOptions): Sorted | undefined {
  const found = claim(items, NAME);
  if (!found) return undefined;
  const claims = found.claims.map((one) => likelier(one, options.userIds));
  const byUser = [...groupBy(claims, ({ parts }) => parts.user ?? '')];
  // In `ada_2026_1_hw.zip` and `bob_2026_1_hw.zip` the number is no user id, and the two must not be merged.
  if (byUser.some(([, claims]) => claims.some(({ parts }) => parts.name !== claims[0].parts.name))) return undefined;
  return { students: byUser.map(([user, claims]) => handinOf(user, claims, options)), strays: found.strays };
}

/** `team_1_7101_880011_a.ts` may be user 1's `880011_a.ts`. The gradebook knows, or else the sizes of the numbers tell. */
function likelier(plain: Claim, userIds = new Set<string>()): Claim {
  const { name, user = '' } = plain.parts;
  const parts = NUMBERED_NAME.exec(plain.item.name)?.groups;
  if (parts?.name !== `${name}_${user}`) return plain;
  const [known, knownInstead] = [userIds.has(user), userIds.has(parts.user)];
  const rising = Number(user) < Math.min(100, Number(parts.user)) && !(Number(parts.fileId) < Number(parts.user));
  return (known === knownInstead ? rising : knownInstead) ? { ...plain, parts } : plain;
}

function handinOf(user: string, claims: Claim[], { exerciseIds = [] }: DownloadOptions): Handin {
  const inOrder = claims.toSorted((a, b) => Number(a.parts.fileId ?? 0) - Number(b.parts.fileId ?? 0));
  const files = inOrder.map(({ item, parts }) => renamed(item, parts.file ?? `${parts.typed}.html`));
  const { name: given, late, typed } = inOrder[inOrder.length - 1].parts;
  const name = given || user;

  const notes = notesOnUploads(files, exerciseIds);
  if (typed) notes.push(`Handed in ${typed === 'link' ? 'a link' : 'typed text'} instead of files.`);
  // Canvas takes the first two numbers between underscores for the user and one of their files.
  const fileId = inOrder.findLast(({ parts }) => parts.fileId)?.parts.fileId;
  const label = given?.replace(/_(?=\d)/g, '').replace(/^(?=\d+(_|$))/, 'group');
  return {
    id: user,
    name,
    members: [{ name, lmsId: user }],
    source: [given, user].filter(Boolean).join('_'),
    feedbackAs: fileId && `${[label, user, fileId].filter(Boolean).join('_')}_`,
    late: late !== undefined,
    resubmitted: files.some((file) => restoredName(file.name, exerciseIds) !== file.name) || undefined,
    attempts: Math.max(...versionsOf(files, exerciseIds).map((same) => same.length)),
    notes,
    read: () => readRestored(files, exerciseIds),
  };
}

/** A number may be the student's own: in an exercise's id, or in the name of a helper that one of `texts` imports. */
export function restoredName(name: string, exerciseIds: string[], texts: string[] = []): string {
  const { stem } = splitName(name);
  const isOwn = exerciseIds.includes(stem) || texts.some((text) => text.includes(`/${stem}`));
  return isOwn ? name : name.replace(RESUBMITTED, '');
}

/** The files under the names that they had before Canvas numbered them. Of two with one name, the later counts. */
export function readRestored(files: Item[], exerciseIds: string[]): Submission {
  const numbered = files.some((file) => RESUBMITTED.test(file.name) && splitName(file.name).extension !== '');
  const sources = numbered ? [...readItems(files).files.values()] : [];
  const texts = sources.map((source) => ('text' in source ? source.text : ''));
  const latest = new Map(files.map((file) => [restoredName(file.name, exerciseIds, texts), file]));
  return readItems([...latest].map(([name, file]) => renamed(file, name)));
}

export function notesOnUploads(files: Item[], exerciseIds: string[]): string[] {
  return versionsOf(files, exerciseIds)
    .filter((same) => same.length > 1)
    .map(
      (same) => `${same.map((file) => file.name).join(', ')} look like uploads of one file. If so, the last counts.`,
    );
}

function versionsOf(files: Item[], exerciseIds: string[]): Item[][] {
  return [...groupBy(files, (file) => restoredName(file.name, exerciseIds)).values()];
}
