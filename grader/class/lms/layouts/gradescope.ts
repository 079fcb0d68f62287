import { DateTime } from 'luxon';
import { parse } from 'yaml';
import { messageOf, UsageError } from '../../../engine/errors.ts';
import { megabytes } from '../../../engine/submission/limits.ts';
import { compareText } from '../../../engine/submission/names.ts';
import { isoOf } from '../times.ts';
import { type File, groupBy, type Item, isFolder, readItems } from '../tree.ts';
import type { DownloadOptions, Handin, Person } from '../types.ts';
import { fromAttempts, type Sorted } from './layout.ts';

const METADATA = 'submission_metadata.yml';
const MAX_METADATA_BYTES = 512 * 1024 * 1024;
const SUBMISSION = /^submission_\d+$/;

export function readGradescope(items: Item[], { timeZone }: DownloadOptions): Sorted | undefined {
  const metadata = items.find((item): item is File => !isFolder(item) && item.name === METADATA);
  const folders = new Map(items.filter(isFolder).map((folder) => [folder.name, folder]));
  if (!metadata || ![...folders.keys()].some((name) => SUBMISSION.test(name))) return undefined;
  const records = recordsIn(metadata);
  const sources = new Set([...folders.keys(), ...records.keys()].filter((name) => SUBMISSION.test(name)));

  const all = [...sources].map((source): Handin => {
    const { members, submittedAt } = describe(records.get(source) ?? '', timeZone);
    const folder = folders.get(source);
    const notes = members.length === 0 ? [`${METADATA} does not say whose work ${source} is.`] : [];
    if (!folder) notes.push(`${METADATA} lists ${source}, but the download has no such folder.`);
    // The folder's number changes with each resubmission, so it would lose a student their extension or override.
    const ids = members.map((member) => member.studentId ?? member.email);
    const id = ids.length > 0 && ids.every(Boolean) ? ids.sort().join('+') : source;
    const name = members.map((member) => member.name).join(', ') || source;
    return {
      id,
      name,
      members,
      source,
      label: source,
      submittedAt,
      attempts: 1,
      notes,
      read: () => readItems(folder?.children() ?? []),
    };
  });

  // Addresses too, so that two people who were given one student number are not merged.
  const whose = ({ id, members }: Handin): string => [id, ...members.map(({ email }) => email).sort()].join();
  const students = [...groupBy(all, whose).values()].map((attempts) => {
    const inOrder = attempts.toSorted((a, b) => compareText(b.submittedAt ?? '', a.submittedAt ?? '')).reverse();
    return { ...inOrder[inOrder.length - 1], ...fromAttempts(inOrder) };
  });
  return {
    students,
    strays: items.filter((item) => item !== metadata && !sources.has(item.name)).map(({ name }) => name),
  };
}

/**
 * The YAML of each submission, cut down to who and when. The file also holds every past run's output, pictures
 * included, and parsing it whole would take gigabytes.
 */
function recordsIn(metadata: File): Map<string, string> {
  const data = bytesIn(metadata);
  const records = new Map<string, string>();
  let [source, indent, keep] = ['', 0, false];
  for (let start = 0, end = 0; start < data.length; start = end + 1) {
    end = data.indexOf('\n', start);
    if (end < 0) end = data.length;
    const line = data.toString('utf8', start, Math.min(end, start + 4096)).replace(/^\ufeff/, '');
    const depth = line.search(/\S/);
    if (depth < 0) continue;
    if (depth === 0) {
      [source, indent, keep] = [/^["']?(\w+)/.exec(line)?.[1] ?? '', 0, true];
      records.set(source, '');
    } else {
      indent ||= depth;
      if (depth === indent && line[depth] !== '-') keep = /^\s*["']?:?(submitters|created_at)\b/.test(line);
    }
    if (keep) records.set(source, `${records.get(source) ?? ''}${line}\n`);
  }
  return records;
}

function bytesIn({ entry }: File): Buffer {
  try {
    const bytes = entry.unpackedSize > MAX_METADATA_BYTES ? undefined : entry.open();
    if (!bytes || bytes.size > MAX_METADATA_BYTES) throw new Error(`is over ${megabytes(MAX_METADATA_BYTES)}`);
    const data = bytes.slice(0, bytes.size);
    return Buffer.from(data.buffer, data.byteOffset, data.length);
  } catch (error) {
    throw new UsageError(`${METADATA} ${messageOf(error)}, and only it says whose work is whose. Export again.`);
  }
}

function describe(yaml: string, timeZone: string | undefined): { members: Person[]; submittedAt?: string } {
  let record: unknown;
  try {
    // The failsafe schema keeps the leading zeros of a student number.
    [record] = Object.values(parse(yaml, { schema: 'failsafe', logLevel: 'error' }) ?? {});
  } catch {
    return { members: [] };
  }
  const submitters = field(record, 'submitters');
  const members = (Array.isArray(submitters) ? submitters : []).map((person): Person => {
    const email = text(person, 'email');
    return { name: text(person, 'name') ?? email ?? '', studentId: text(person, 'sid'), email };
  });
  const written = (text(record, 'created_at') ?? '')
    .replace(' ', 'T')
    .replace(/ ?UTC$/, 'Z')
    .replaceAll(' ', '');
  const zone = /(Z|[+-]\d\d:?\d\d)$/.test(written) ? 'utc' : timeZone;
  return { members, submittedAt: zone && isoOf(DateTime.fromISO(written, { zone })) };
}

/** Keys are Ruby symbols, written with a colon in front. */
function field(record: unknown, key: string): unknown {
  const fields = (record ?? {}) as Record<string, unknown>;
  return fields[`:${key}`] ?? fields[key];
}

function text(record: unknown, key: string): string | undefined {
  const value = field(record, key);
  return typeof value === 'string' && !/^(|~|null)$/.test(value.trim()) ? value.trim() : undefined;
}
