import { strToU8, Zip, ZipDeflate } from 'fflate';
import { compareText } from '../submission/names.ts';
import type { Handin, Layout } from './types.ts';

type Files = Record<string, string | Uint8Array>;

export type Feedback = {
  handin: Pick<Handin, 'id' | 'source'>;
  /** Contents by file name. Given as a function, only one student's files are in memory at a time. */
  files: Files | (() => Files);
};

/** A folder for each student, named by id, or as in the download for Moodle, which takes such a zip back. */
export function feedbackZip(layout: Layout, feedback: Feedback[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const { handin, files } of feedback.toSorted((a, b) => compareText(a.handin.id, b.handin.id))) {
    const folder = layout === 'moodle' ? handin.source.replaceAll('\\', '_') : handin.id;
    const contents = Object.entries(typeof files === 'function' ? files() : files);
    for (const [name, content] of contents.sort(([a], [b]) => compareText(a, b))) {
      const file = new ZipDeflate(`${folder}/${name}`);
      // A zip records local time, so a local date gives the same bytes in every zone.
      file.mtime = new Date(2000, 0, 1, 12);
      zip.add(file);
      file.push(typeof content === 'string' ? strToU8(content) : content, true);
    }
  }
  zip.end();
  return Buffer.concat(chunks);
}
