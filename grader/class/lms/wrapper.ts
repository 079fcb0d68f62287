// A download with a single folder in it is either a class in a parent folder, or a class of one.
import { baseName, isZip, splitName, squash } from '../../engine/submission/names.ts';
import {
  type Folder,
  groupBy,
  type Item,
  isArchive,
  isCode,
  isContainer,
  isFolder,
  readItems,
  zipFolder,
} from './tree.ts';

export const PROJECT_PART = /^(src|source|lib|tests?|dist|build|exercises|tasks|package\.json|tsconfig\.json)$/i;
/** Enough folders to see students' files share a name. */
const SAMPLE = 20;
const MAX_UNPACKED_FOR_A_LOOK = 128 * 1024 * 1024;

/** The only folder or zip among the items, opened. */
export function loneFolder(items: Item[]): Folder | undefined {
  const [only, second] = items.filter(isContainer);
  if (!only || second) return undefined;
  if (isFolder(only)) return only;
  try {
    return isZip(only.name) && only.entry.unpackedSize <= MAX_UNPACKED_FOR_A_LOOK ? zipFolder(only) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a folder holds students, or the parts of one student's work. Classmates hand in files of the same names. */
export function contentsOf(items: Item[]): 'students' | 'work' | 'unclear' {
  const candidates = items.filter((item) => isContainer(item) && !PROJECT_PART.test(item.name)).slice(0, SAMPLE);
  if (candidates.every(isExerciseFolder)) return 'work';
  const names = candidates.flatMap((item) => [...new Set(codeNamesIn(item))]);
  const sharing = [...groupBy(names, (name) => name).values()].map((same) => same.length);
  const alike = Math.max(candidates.filter(isArchive).length, ...sharing);
  // Beside source files, two alike are a student's older versions. More are a class with a stray file.
  if (items.some(isCode)) return alike > 2 ? 'students' : 'work';
  if (alike > 1) return 'students';
  return items.some((item) => PROJECT_PART.test(item.name)) ? 'work' : 'unclear';
}

/** Such as `outcodes/`, holding `outcodes.ts`. */
function isExerciseFolder(item: Item): boolean {
  return isFolder(item) && item.children().some((file) => isCode(file) && stemOf(file.name) === squash(item.name));
}

function codeNamesIn(item: Item): string[] {
  const paths = [...readItems([item]).files.keys()].filter((path) => !/\.json$/i.test(path));
  return paths.map(stemOf).filter((stem) => stem !== 'index');
}

function stemOf(path: string): string {
  return squash(splitName(baseName(path)).stem);
}
