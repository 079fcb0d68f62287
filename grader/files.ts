import { closeSync, mkdirSync, openSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';

/**
 * Writes a file whole or not at all, making its folders. An identical file is left alone. The temporary file's name is
 * fixed, so what a killed run leaves behind is taken up by the next. Data given in pieces is never all in memory, and
 * is always written.
 */
export function writeAtomic(path: string, data: string | Uint8Array | Iterable<Uint8Array>, mode?: number): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  const whole = ArrayBuffer.isView(bytes);
  if (whole && readIfThere(path)?.equals(bytes)) return;
  mkdirSync(dirname(path), { recursive: true });
  const temporary = temporaryFor(path);
  try {
    // Made anew, so that a link planted under this name is never followed.
    rmSync(temporary, { force: true });
    const file = openSync(temporary, 'wx', mode);
    try {
      for (const piece of whole ? [bytes] : bytes) writeFileSync(file, piece);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

export function temporaryFor(path: string): string {
  return join(dirname(path), `.${basename(path)}.partial`);
}

export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Undefined for a file that is missing or is no JSON. */
export function parseJson<T>(bytes: Buffer | undefined): T | undefined {
  try {
    return JSON.parse(String(bytes));
  } catch {
    return undefined;
  }
}

/** Removes the file at the relative `path`, and the folders below `top` that this leaves empty. */
export function removeWithFolders(top: string, path: string): void {
  rmSync(join(top, path), { force: true });
  try {
    for (let folder = dirname(relative(top, join(top, path))); folder !== '.'; folder = dirname(folder))
      rmdirSync(join(top, folder));
  } catch {
    // The folder still holds something, or is gone already.
  }
}
