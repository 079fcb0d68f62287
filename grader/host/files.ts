import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { UsageError } from '../engine/errors.ts';

const NOT_WRITABLE: Record<string, string> = {
  EROFS: 'is on a read-only file system',
  EACCES: 'is read-only for you (permission denied)',
  EPERM: 'is read-only for you, or in use by another program',
  EBUSY: 'is in use by another program',
  ENOSPC: 'is on a full disk',
  EDQUOT: 'is over your disk quota',
  ENOTDIR: 'is a file, where a folder is needed',
  EEXIST: 'is a file, where a folder is needed',
  EISDIR: 'is a folder, where a file is needed',
  ENOENT: 'takes no new files',
};

/**
 * Writes a file whole or not at all, making its folders. An identical file is left alone. The temporary file's name is
 * fixed, so what a killed run leaves behind is taken up by the next. Data given in pieces is never all in memory, and
 * is always written.
 */
export function writeAtomic(path: string, data: string | Uint8Array | Iterable<Uint8Array>, mode?: number): void {
  writing(path, () => replaceFile(path, data, mode));
}

/** Runs what writes `path`, and turns the system's refusal into a sentence that names its cause. */
export function writing<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    let { code = '' } = error as NodeJS.ErrnoException;
    if (!Object.hasOwn(NOT_WRITABLE, code)) throw error;
    let place = resolve(['EACCES', 'EROFS'].includes(code) ? dirname(path) : path);
    while (!existsSync(place) && place !== dirname(place)) place = dirname(place);
    try {
      // Whatever keeps Node from making nested folders, it may say only that the last is missing.
      if (code === 'ENOENT') accessSync(place, constants.W_OK);
    } catch (cause) {
      code = (cause as NodeJS.ErrnoException).code ?? code;
    }
    throw new UsageError(`${path} cannot be written: ${place} ${NOT_WRITABLE[code] ?? code}.`);
  }
}

function replaceFile(path: string, data: string | Uint8Array | Iterable<Uint8Array>, mode?: number): void {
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
    if (['ENOENT', 'ENOTDIR'].includes(`${(error as NodeJS.ErrnoException).code}`)) return undefined;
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
