// Earlier years' work, for the similarity check. It is read, and never run.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { UsageError } from '../engine/errors.ts';
import { findEntry, findImport, importsIn, possibleEntries } from '../engine/submission/find.ts';
import type { Submission } from '../engine/submission/types.ts';
import { shorten } from '../kit/text.ts';
import { isGiven, lieApart } from './concerns.ts';
import { type DownloadOptions, readDownload } from './lms/index.ts';
import type { Archived, CodeFile } from './types.ts';

type Options = DownloadOptions & { exerciseIds: string[]; given: string[] };

/** An archive may hold a folder for each year, and in it one for each section. */
const MAX_DEPTH = 2;

/** Anything that `class` takes as a download, or a folder of such. Work on none of the course's exercises is left out. */
export function readArchive(path: string, options: Options, name = basename(resolve(path)), depth = 0): Archived[] {
  const { exerciseIds } = options;
  return readDownload(path, { ...options, orOne: true }).students.flatMap(({ id, source, read }) => {
    const submission = read();
    const answers = exerciseIds.map((exercise) => possibleEntries(submission, exercise, exerciseIds));
    const begun = answers.some((paths) => paths.length > 0);
    const inner = join(path, source);
    if ((!begun || answers.some(lieApart)) && depth < MAX_DEPTH && existsSync(inner)) {
      try {
        return readArchive(inner, options, `${name}/${id}`, depth + 1);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
      }
    }
    if (answers.some(lieApart)) return eachAlone(submission, answers, `${name}/${id}`, options);
    const files = answers.map(([first], i) => {
      const found = findEntry(submission, exerciseIds[i], exerciseIds);
      return first && 'path' in found ? found.path : first;
    });
    return begun ? { name: `${name}/${id}`, code: codeOf(submission, files, options.given) } : [];
  });
}

/** Where students cannot be told apart, as deep inside a zip, every answer is compared by itself. */
function eachAlone(submission: Submission, answers: string[][], name: string, { given }: Options): Archived[] {
  return answers.flatMap((paths, at) =>
    paths.map((path) => {
      const files = answers.map((_, i) => (i === at ? path : undefined));
      return { name: `${name}/${path}`, code: codeOf(submission, files, given) };
    }),
  );
}

/** As for a student: an exercise's file, with the helpers that no earlier exercise imports. */
function codeOf(submission: Submission, entries: (string | undefined)[], given: string[]): CodeFile[][] {
  const taken = new Set(entries);
  return entries.map((entry) => {
    const code: CodeFile[] = [];
    const paths = entry ? [entry] : [];
    for (const path of paths) {
      const file = submission.files.get(path);
      if (!file || !('text' in file) || code.length > 8) continue;
      code.push({ path, text: shorten(file.text, 100_000) });
      for (const specifier of importsIn(file.text)) {
        const found = findImport(submission, path, specifier);
        if (!('path' in found) || taken.has(found.path) || isGiven(found.path, given)) continue;
        taken.add(found.path);
        paths.push(found.path);
      }
    }
    return code;
  });
}
