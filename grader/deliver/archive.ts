import { type Zippable, zipSync } from 'fflate';
import { type Files, isScript } from './owned.ts';

const UNIX = 3;

/** A zip in which scripts are executable. It holds no time of its making, so the same files give the same bytes. */
export function zipFiles(files: Files): Uint8Array {
  const entries: Zippable = {};
  for (const [path, data] of Object.entries(files)) {
    const mode = isScript(path, data) ? 0o100755 : 0o100644;
    entries[path] = [Buffer.from(data), { os: UNIX, attrs: mode * 2 ** 16 }];
  }
  return zipSync(entries, { mtime: new Date(2020, 0, 1, 12) });
}
