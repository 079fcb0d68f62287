import { strToU8, type Zippable, zipSync } from 'fflate';

/** By path, with `/`. */
export type Files = Record<string, string | Uint8Array>;

/** What students hand in. */
export const ZIP_NAME = 'submission.zip';

const UNIX = 3;

/** A zip in which scripts are executable. It holds no time of its making, so the same files give the same bytes. */
export function zipFiles(files: Files): Uint8Array {
  const entries: Zippable = {};
  for (const [path, data] of Object.entries(files)) {
    const mode = isScript(path, data) ? 0o100755 : 0o100644;
    entries[path] = [typeof data === 'string' ? strToU8(data) : data, { os: UNIX, attrs: mode * 2 ** 16 }];
  }
  return zipSync(entries, { mtime: new Date(2020, 0, 1, 12) });
}

export function isScript(path: string, data: Files[string]): boolean {
  return typeof data === 'string' && data.startsWith('#!') && !path.endsWith('.js');
}
