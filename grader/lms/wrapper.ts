// A download with a single folder in it is either a class in a parent folder, or a class of one.
import { baseName, isSource, isZip, splitName, squash } from '../submission/names.ts';
import { type Folder, type Item, isArchive, isCode, isContainer, isFolder, readItems, zipFolder } from './tree.ts';

const PROJECT_PART = /^(src|source|lib|tests?|dist|build|exercises|tasks|package\.json|tsconfig\.json)$/i;
/** Enough to see two students' files share a name. */
const SAMPLE = 20;

/** The only folder or zip among the items, opened. */
export function loneFolder(items: Item[]): Folder | undefined {
  const [only, second] = items.filter(isContainer);
  if (!only || second) return undefined;
  if (isFolder(only)) return only;
  try {
    // A zip within a zip is not unpacked just for a look, unless it is small.
    return isZip(only.name) && only.entry.unpackedSize < 2 ** 27 ? zipFolder(only) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether these are the parts of one student's work. */
export function isProject(items: Item[]): boolean {
  if (items.some((item) => isCode(item) || PROJECT_PART.test(item.name))) return true;
  const folders = items.filter(isFolder).slice(0, SAMPLE);
  const isExercise = (folder: Folder): boolean =>
    folder.children().some((item) => isCode(item) && stemOf(item.name) === squash(folder.name));
  // One student may be named like an exercise, but then has namesakes of that file among the others.
  return folders.length > 0 && folders.every(isExercise) && !areClassmates(items);
}

/** Classmates hand in files of the same names, which the parts of one submission seldom have. */
export function areClassmates(items: Item[]): boolean {
  if (items.filter(isArchive).length > 1) return true;
  const names = items
    .filter(isContainer)
    .slice(0, SAMPLE)
    .flatMap((item) => [...new Set([...readItems([item]).files.keys()].filter(isAnswer).map(stemOf))]);
  return new Set(names).size < names.length;
}

function isAnswer(path: string): boolean {
  return isSource(path) && !/\.json$/i.test(path) && stemOf(path) !== 'index';
}

function stemOf(path: string): string {
  return squash(splitName(baseName(path)).stem);
}
