// Writes a set of files into a folder that others work in too. A record of what was written tells ours from theirs.

import { createHash } from 'node:crypto';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { UsageError } from '../engine/errors.ts';
import { parseJson, readIfThere, removeWithFolders, writeAtomic } from '../host/files.ts';
import { type Files, isScript } from '../report/archive.ts';

const RECORD_FORMAT_VERSION = 1;

/** A handout's folder for the grader, and the record in it. */
export const GRADER = '.rastergrade';
export const HANDOUT_RECORD = `${GRADER}/handout.json`;

export type { Files };

/**
 * `kept` are the files that someone else made or changed, and that would have been different. `removed` leaves
 * out the grader's own.
 */
export type Delivery = { written: string[]; kept: string[]; removed: string[] };

type Written = { formatVersion: number; files: Record<string, string> };

/**
 * A file is written if it is absent, or still as it was last written, or in the record's own folder, which is the
 * grader's. One that is no longer wanted is removed on the same terms. For files copied from another such folder,
 * `vouched` is that folder's record: what differs from it is someone's work, and never becomes ours to replace.
 */
export function writeOwned(dir: string, files: Files, record: string, vouched?: Written['files']): Delivery {
  const before = readRecord(readIfThere(join(dir, record)), join(dir, record));
  const after: Written['files'] = {};
  const delivery: Delivery = { written: [], kept: [], removed: [] };
  const isGraders = (path: string): boolean => path.startsWith(`${dirname(record)}/`);
  const isOurs = (path: string, found?: Buffer): boolean =>
    !found || isGraders(path) || fingerprint(found) === before[path];

  for (const [path, data] of Object.entries(files)) {
    const found = readIfThere(join(dir, path));
    const wanted = fingerprint(data);
    if (isOurs(path, found) || (found && fingerprint(found) === wanted)) {
      writeAtomic(join(dir, path), data, isScript(path, data) ? 0o755 : undefined);
      delivery.written.push(path);
      if (!vouched || vouched[path] === wanted) after[path] = wanted;
    } else {
      delivery.kept.push(path);
      if (before[path]) after[path] = before[path];
    }
  }
  for (const path of Object.keys(before)) {
    const gone = !(path in files) && isWithin(dir, join(dir, path));
    if (!gone || fingerprint(readIfThere(join(dir, path)) ?? '') !== before[path]) continue;
    removeWithFolders(dir, path);
    if (!isGraders(path)) delivery.removed.push(path);
  }
  const written: Written = { formatVersion: RECORD_FORMAT_VERSION, files: after };
  writeAtomic(join(dir, record), `${JSON.stringify(written, undefined, 2)}\n`);
  return delivery;
}

/** What a delivery did to files that were there before. */
export function deliveryLines({ kept, removed }: Delivery): string[] {
  return [
    kept.length > 0 && `Left as they are, because someone made or changed them: ${kept.join(', ')}.`,
    removed.length > 0 &&
      `Removed, because they are no longer part of it and nobody changed them: ${removed.join(', ')}.`,
  ].filter((line) => line !== false);
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function readRecord(bytes: Buffer | undefined, path: string): Written['files'] {
  // With no readable record, nothing counts as ours, so nothing is lost.
  const record = parseJson<Partial<Written>>(bytes) ?? {};
  if (Number(record.formatVersion) > RECORD_FORMAT_VERSION) {
    throw new UsageError(`${path} was written by a newer rastergrade. Upgrade, or choose another folder.`);
  }
  return record.files ?? {};
}

/** Line ends do not count, since Git changes them on Windows. */
function fingerprint(data: Files[string]): string {
  const text = Buffer.from(data).toString('latin1').replaceAll('\r\n', '\n');
  return createHash('sha256').update(text, 'latin1').digest('hex').slice(0, 32);
}
