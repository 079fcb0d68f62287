import { Zip, type ZipInputFile } from 'fflate';
import type { Handin } from './types.ts';

export type Feedback = {
  handin: Pick<Handin, 'id' | 'feedbackAs'>;
  /** Contents by file name, as zlib's `gzip` gives them. The zip takes them over without compressing them again. */
  gzipped: Record<string, Buffer>;
};

const [GZIP_HEADER, GZIP_TRAILER, DEFLATE] = [10, 8, 8];

/** A zip, piece by piece. A student's files are named as their LMS takes them back, or else lie in a folder named by id. */
export function* feedbackZip(feedback: Iterable<Feedback>): Generator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const { handin, gzipped } of feedback) {
    const start = handin.feedbackAs ?? `${handin.id}/`;
    for (const [name, packed] of Object.entries(gzipped)) {
      const end = packed.length - GZIP_TRAILER;
      const file: ZipInputFile = {
        filename: start + name,
        compression: DEFLATE,
        crc: packed.readInt32LE(end),
        size: packed.readUInt32LE(end + 4),
        // A zip records local time, so a local date gives the same bytes in every zone.
        mtime: new Date(2000, 0, 1, 12),
      };
      zip.add(file);
      file.ondata?.(null, new Uint8Array(packed.subarray(GZIP_HEADER, end)), true);
    }
    yield Buffer.concat(chunks.splice(0));
  }
  zip.end();
  yield* chunks;
}
