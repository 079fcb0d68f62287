// The output folder. A path goes into the manifest before its file is written, so that even after a kill the next
// run knows which files are ours to replace or remove.
import { lstatSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { UsageError } from '../errors.ts';
import { parseJson, readIfThere, removeWithFolders, temporaryFor, writeAtomic } from '../files.ts';
import { foldCase } from '../lms/ids.ts';
import { isGradebookPath, MANIFEST } from './paths.ts';

const FORMAT = 'rastergrade-class';
const FORMAT_VERSION = 1;

/** `index` counts from 1. `download` is a fingerprint of every submission, those of other shards too. */
export type ShardMark = { index: number; count: number; download: string };

export type Manifest = {
  format: typeof FORMAT;
  formatVersion: typeof FORMAT_VERSION;
  complete: boolean;
  shard?: ShardMark;
  /** Of the gradebooks, which people edit. */
  checksums: Record<string, string>;
  files: string[];
};

export type Output = {
  /** Makes these paths ours, and removes every other file of ours that `keep` does not spare. */
  claim: (paths: string[], keep?: (path: string) => boolean) => void;
  read: (path: string) => Buffer | undefined;
  write: (path: string, data: string | Uint8Array | Iterable<Uint8Array>) => void;
  /** Leaves just these files of ours, and marks the run as complete. */
  close: (paths: string[], shard?: ShardMark) => void;
};

export function openOutput(dir: string): Output {
  const earlier = readManifest(dir);
  refuseEdited(dir, earlier);
  let owned = new Set(earlier?.files);
  const read = (path: string): Buffer | undefined => (owned.has(path) ? readIfThere(join(dir, path)) : undefined);

  const record = (paths: string[], state: Pick<Manifest, 'complete' | 'checksums' | 'shard'>): void => {
    const wanted = new Set(paths);
    for (const path of owned) if (!wanted.has(path)) removeWithFolders(dir, path);
    owned = wanted;
    const manifest: Manifest = { format: FORMAT, formatVersion: FORMAT_VERSION, ...state, files: [...owned].sort() };
    writeAtomic(join(dir, MANIFEST), `${JSON.stringify(manifest, undefined, 2)}\n`);
  };

  let interrupted = earlier?.complete === false;
  return {
    read,
    claim(paths, keep = () => false) {
      refuseForeign(dir, paths, owned);
      if (interrupted) for (const path of owned) rmSync(temporaryFor(join(dir, path)), { force: true });
      interrupted = false;
      record([...paths, ...[...owned].filter(keep)], { complete: false, checksums: {} });
    },
    write(path, data) {
      if (!owned.has(path)) throw new Error(`${path} was not claimed.`);
      writeAtomic(join(dir, path), data);
    },
    close(paths, shard) {
      const checksums = paths.filter(isGradebookPath).map((path) => [path, checksumOf(read(path) ?? '')]);
      record(paths, { complete: true, shard, checksums: Object.fromEntries(checksums) });
    },
  };
}

/** Guards against damage and mix-ups, at next to no cost. */
export function checksumOf(data: string | Uint8Array): string {
  return `${Buffer.byteLength(data)}-${crc32(data).toString(16)}`;
}

export function readManifest(dir: string): Manifest | undefined {
  if (lstatSync(dir, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`${dir} is a file. Expected a folder.`);
  const path = join(dir, MANIFEST);
  const bytes = readIfThere(path);
  if (!bytes) return undefined;
  const manifest = parseJson<Manifest>(bytes);
  if (manifest?.format === FORMAT && manifest.formatVersion !== FORMAT_VERSION) {
    const found = `${path} has format version ${manifest.formatVersion}, and this program knows ${FORMAT_VERSION}.`;
    throw new UsageError(`${found} Use the rastergrade that wrote it, or another folder.`);
  }
  if (manifest?.format !== FORMAT || !Array.isArray(manifest.files) || !manifest.files.every(staysInside)) {
    throw new UsageError(`${path} is not rastergrade's list of its files, or is damaged. Use another folder.`);
  }
  return manifest;
}

function staysInside(path: unknown): boolean {
  return typeof path === 'string' && path.split('/').every((part) => !/^\.{0,2}$|[\\:]/.test(part));
}

function refuseEdited(dir: string, manifest: Manifest | undefined): void {
  for (const [path, checksum] of Object.entries(manifest?.checksums ?? {})) {
    const bytes = readIfThere(join(dir, path));
    if (!bytes || checksumOf(bytes) === checksum) continue;
    throw new UsageError(
      `${join(dir, path)} was edited after it was written, and this run would replace it. Move or delete it. ` +
        'A score set under `overrides` in the course file lasts from run to run.',
    );
  }
}

function refuseForeign(dir: string, paths: string[], owned: Set<string>): void {
  // On macOS and Windows, our `Ada` is found under `ada`.
  const ours = new Set([...owned].map(foldCase));
  const foreign = paths.filter(
    (path) => !ours.has(foldCase(path)) && lstatSync(join(dir, path), { throwIfNoEntry: false }),
  );
  if (foreign.length === 0) return;
  const more = foreign.length > 1 ? ` (and ${foreign.length - 1} more like it)` : '';
  throw new UsageError(
    `${join(dir, foreign[0])}${more} is in the way, and no earlier class run wrote it. Move it, or give another --out.`,
  );
}
