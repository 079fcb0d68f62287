// From the files that a student opens, zips among them, to files of the workbench.
import { unzipSync } from 'fflate';
import { decodeSource } from '../engine/submission/decode.ts';
import { findEntry, possibleEntries } from '../engine/submission/find.ts';
import { isIdle } from '../engine/submission/idle.ts';
import { MAX_FILES, MAX_SOURCE_BYTES, MAX_UNPACKED_BYTES, megabytes } from '../engine/submission/limits.ts';
import { baseName, folderOf, isIgnored, isSource, isWork, isZip } from '../engine/submission/names.ts';
import type { SourceFile, Submission } from '../engine/submission/types.ts';
import { fileOf, SOURCE_DIR } from './types.ts';

export type Upload = { name: string; bytes: Uint8Array };

/** `problems` says what was left out, and why. */
export type Opened = { files: Record<string, string>; problems: string[] };

export function filesIn(uploads: Upload[], exerciseIds: string[]): Opened {
  const problems: string[] = [];
  const submission: Submission = { files: new Map(), others: [] };
  for (const { name, bytes } of uploads.flatMap((upload) => unpacked(upload, problems))) {
    const file = sourceOf(name, bytes);
    if ('problem' in file) problems.push(file.problem);
    else submission.files.set(name, file);
  }

  // Answers are found as the grader finds them. Other files keep their place beside the answers.
  const answers = new Map<string, string>();
  for (const id of exerciseIds) {
    const found = findEntry(submission, id, exerciseIds);
    if ('path' in found) answers.set(found.path, fileOf(id));
    else if (found.status === 'error') problems.push(found.problem);
  }
  const [root = ''] = [...answers.keys()].map(folderOf).sort((a, b) => a.length - b.length);
  const files: Record<string, string> = {};
  for (const [path, file] of submission.files) {
    const place = SOURCE_DIR + (path.startsWith(root) ? path.slice(root.length) : path).replace(/^src\//, '');
    if (!('text' in file)) continue;
    // An untouched stub is nobody's work, and must not replace any. Nor may a second copy of an answer.
    const answer = answers.get(path);
    if (answer ? !isIdle(file) : !passesForAnswer(path, exerciseIds)) files[answer ?? place] = file.text;
  }
  return { files, problems };
}

/** A file as the grader reads it. */
export function sourceOf(path: string, bytes: Uint8Array): SourceFile {
  return bytes.length > MAX_SOURCE_BYTES ? { problem: tooLarge(path) } : decodeSource(path, bytes);
}

/** Whether the grader could take a file of this name for an exercise's answer. */
export function passesForAnswer(path: string, exerciseIds: string[]): boolean {
  const submission = { files: new Map([[path, { text: 'begun' }]]), others: [] };
  return exerciseIds.some((id) => possibleEntries(submission, id, exerciseIds).length > 0);
}

function unpacked(upload: Upload, problems: string[]): Upload[] {
  if (isSource(upload.name)) return [upload];
  if (!isZip(upload.name)) {
    problems.push(`${upload.name} is neither a zip nor a TypeScript, JavaScript or JSON file.`);
    return [];
  }
  let [files, size] = [0, 0];
  const wanted = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    const path = pathIn(name);
    if (!isSource(path) || isIgnored(path) || !isWork(path) || !isWork(baseName(path))) return false;
    if (originalSize > MAX_SOURCE_BYTES) problems.push(tooLarge(path));
    else [files, size] = [files + 1, size + originalSize];
    if (files > MAX_FILES || size > MAX_UNPACKED_BYTES) throw new RangeError('Too much');
    return originalSize <= MAX_SOURCE_BYTES;
  };
  try {
    const entries = Object.entries(unzipSync(upload.bytes, { filter: wanted }));
    if (entries.length === 0) problems.push(`${upload.name} holds no source file.`);
    return entries.map(([name, bytes]) => ({ name: pathIn(name), bytes }));
  } catch {
    const passed = files > MAX_FILES || size > MAX_UNPACKED_BYTES;
    problems.push(
      `${upload.name} ${passed ? 'holds more than a submission may' : 'is damaged, or is not a zip file'}.`,
    );
    return [];
  }
}

function pathIn(name: string): string {
  const parts = name.normalize('NFC').split(/[\\/]/);
  return parts.filter((part) => !['', '.', '..'].includes(part)).join('/');
}

function tooLarge(path: string): string {
  return `${path} is too large: the limit for a source file is ${megabytes(MAX_SOURCE_BYTES)}.`;
}
