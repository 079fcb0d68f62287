// Who in a download is who in a gradebook. A grade in the wrong row is worse than none, so any doubt is reported.
import { uniqueIds } from '../ids.ts';
import { groupKey, idKey, nameKey, wordsOf } from '../names.ts';
import { append } from '../tree.ts';
import type { Handin, Layout, Matching, Person, RosterRow } from '../types.ts';
import type { Gradebook } from './read.ts';

type Lookup = { rows: RosterRow[]; byName?: boolean; byGroup?: boolean; isGroup?: boolean; doubt?: string };

export function matchRoster(
  gradebook: Gradebook,
  { layout, students }: { layout: Layout; students: Pick<Handin, 'id' | 'name' | 'members' | 'layout' | 'seats'>[] },
): Matching {
  const lookUp = finder(gradebook);
  const claims = students.flatMap(({ id, name, members, layout: own = layout }) =>
    (members.length > 0 ? members : [{ name }]).map((member) => ({ id, name: member.name, ...lookUp(member, own) })),
  );
  // A pull names every member, so no name in it stands for a group.
  const pulled = new Set(students.flatMap(({ id, seats }) => (seats ? id : [])));
  const claimants = new Map<RosterRow, string[]>();
  for (const { id, rows } of claims) for (const row of rows) append(claimants, row, id);

  const matching: Matching = {
    rows: new Map(),
    unmatched: [],
    ambiguous: [],
    byName: [],
    byGroup: [],
    notSubmitted: [],
  };
  for (const { id, name, rows, byName, byGroup, isGroup, doubt } of claims) {
    const rival = rows.flatMap((row) => claimants.get(row) ?? []).find((other) => other !== id);
    const places = rows.map(({ row }) => row).join(' and ');
    const several = rows.length > 1 && !isGroup ? `Rows ${places} fit equally well.` : undefined;
    const reason = doubt ?? several ?? (rival && `Row ${places} also fits the submission ${rival}.`);
    if (rows.length === 0) {
      matching.unmatched.push({ id, name });
    } else if (reason) {
      matching.ambiguous.push({ id, name, reason });
    } else {
      matching.rows.set(id, [...new Set([...(matching.rows.get(id) ?? []), ...rows])]);
      if (byName) matching.byName.push(id);
      if (byGroup && !pulled.has(id)) matching.byGroup.push(id);
    }
  }

  if (layout === 'canvas' && students.some(({ id }) => id.startsWith('anon_'))) matching.blind = 'anonymous';
  // A few names differ because people change them.
  else if (matching.byGroup.length > 0 && matching.byGroup.length >= matching.rows.size / 2) matching.blind = 'groups';

  const absent = gradebook.roster.filter((row) => !claimants.has(row));
  const wanted = absent.map((row) => idFor(row, layout, gradebook));
  const ids = uniqueIds(
    wanted,
    students.map(({ id }) => id),
  );
  matching.notSubmitted = absent.map((row, index) => ({ ...row, id: ids[index] }));
  return matching;
}

/** As near as the gradebook allows to the id that the student's hand-in would have had. */
function idFor({ lmsId, username, studentId, email, name }: RosterRow, layout: Layout, { format }: Gradebook): string {
  const own = layout === 'gradescope' ? (studentId ?? email) : layout === format ? lmsId : undefined;
  return own ?? username ?? studentId ?? email ?? lmsId ?? name;
}

function finder({ format, roster }: Gradebook): (person: Person, layout: Layout) => Lookup {
  const index = (keysOf: (row: RosterRow) => (string | undefined)[]): ((key?: string) => RosterRow[]) => {
    const rows = new Map<string, RosterRow[]>();
    for (const row of roster) for (const key of new Set(keysOf(row))) if (key) append(rows, key, row);
    return (key = '') => rows.get(key) ?? [];
  };
  const withLmsId = index((row) => [idKey(row.lmsId)]);
  const withUsername = index((row) => [idKey(row.username)]);
  // Pooled, since one system's login is another's address or student number.
  const withIdentifier = index((row) => [row.username, row.studentId, row.email].map(idKey));
  // Brightspace may put the username or the student number before the name.
  const withName = index((row) =>
    ['', row.username, row.studentId].map((first = '') => nameKey(`${first} ${row.name}`)),
  );
  const inGroup = index((row) => row.groups?.map(groupKey) ?? []);

  const inMoodle = ({ name, lmsId }: Person): Lookup => {
    const rows = withLmsId(idKey(lmsId));
    const members = inGroup(groupKey(name));
    // A group's folder carries the group's id, which may by chance be some participant's too.
    if (members.length > 0 && !rows.some((row) => nameKey(row.name) === nameKey(name))) {
      const spellings = new Set(
        members.flatMap(({ groups = [] }) => groups.filter((one) => groupKey(one) === groupKey(name))),
      );
      const doubt = spellings.size > 1 ? `The groups ${[...spellings].join(' and ')} fit equally well.` : undefined;
      return { rows: members, isGroup: true, doubt };
    }
    if (rows.every((row) => isCalled(row, name))) return { rows };
    return { rows, doubt: `Row ${rows[0].row} has the same participant number, but the name ${rows[0].name}.` };
  };

  const inCanvas = ({ name, lmsId }: Person): Lookup => {
    const rows = withLmsId(idKey(lmsId));
    const written = wordsOf(name).join('');
    const isOther = (row: RosterRow): boolean => !wordsOf(row.name).every((word) => written.includes(word));
    return { rows, byGroup: name !== lmsId && rows.some(isOther) };
  };

  return (person, layout) => {
    if (layout === format && format === 'moodle') return inMoodle(person);
    if (layout === format && format === 'canvas') return inCanvas(person);
    if (layout === format && format === 'blackboard') return { rows: withUsername(idKey(person.username)) };
    const identifiers = [person.username, person.studentId, person.email].filter(Boolean);
    // Someone whose identifiers are not listed has left the course, and a namesake's row is not theirs.
    if (identifiers.length > 0)
      return { rows: [...new Set(identifiers.flatMap((text) => withIdentifier(idKey(text))))] };
    const label = idKey(person.name);
    const labelled = new Set([...withIdentifier(label), ...(format === 'canvas' ? withLmsId(label) : [])]);
    return labelled.size > 0 ? { rows: [...labelled] } : { rows: withName(nameKey(person.name)), byName: true };
  };
}

/** Whether a Moodle folder with this row's number is the participant's own, and not that of a group. */
function isCalled({ name, alias = '', lmsId, groups = [] }: RosterRow, folder: string): boolean {
  const [own, written] = [wordsOf(name), wordsOf(folder)];
  if (written.join('') === wordsOf(alias).join('')) return true;
  if (groups.length > 0) return own.every((word) => written.includes(word));
  const isBlind = name === alias + lmsId;
  return isBlind || own.some((word) => written.includes(word));
}
