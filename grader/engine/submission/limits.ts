const MB = 1024 * 1024;

/** One source file. Generous, since published libraries are handed in as helper files. */
export const MAX_SOURCE_BYTES = MB;
/** All source files together, once unpacked. */
export const MAX_UNPACKED_BYTES = 32 * MB;
/** All zips inside a submission together. They are held in memory, and often hold a `node_modules`. */
export const MAX_INNER_ZIP_BYTES = 128 * MB;
/** Files, not counting ignored ones. */
export const MAX_FILES = 5000;
/** Zips within zips. The outermost counts as one. */
export const MAX_ZIP_DEPTH = 3;
/** Folders within folders. */
export const MAX_FOLDER_DEPTH = 32;
/** A zip's list of contents, which is read whole: room for about half a million files. */
export const MAX_ZIP_LIST_BYTES = 64 * MB;

/** Rounded up, so that a size past a limit never reads the same as the limit. */
export function megabytes(bytes: number): string {
  return `${Math.ceil((bytes / MB) * 10) / 10} MB`;
}
