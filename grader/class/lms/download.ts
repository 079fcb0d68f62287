import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { messageOf, UsageError } from '../../engine/errors.ts';
import { compareText } from '../../engine/submission/names.ts';
import { fileEntry, listFolder } from '../../host/submission/disk.ts';
import { foldCase, safeName, uniqueIds } from './ids.ts';
import { readBlackboard } from './layouts/blackboard.ts';
import { readBrightspace } from './layouts/brightspace.ts';
import { readCanvas } from './layouts/canvas.ts';
import { readFolders } from './layouts/folders.ts';
import { readGradescope } from './layouts/gradescope.ts';
import type { LayoutReader } from './layouts/layout.ts';
import { readMoodle } from './layouts/moodle.ts';
import { readPulled } from './layouts/pulled.ts';
import { checkZone } from './times.ts';
import { diskFolder, type Folder, groupBy, type Item, isCode, isContainer, zipFolder } from './tree.ts';
import type { Download, DownloadOptions, Handin, Layout } from './types.ts';
import { contentsOf, loneFolder } from './wrapper.ts';

/** Canvas's zip comes last, since its names are the least distinctive. */
const READERS: [Layout, LayoutReader][] = [
  ['canvas', readPulled],
  ['gradescope', readGradescope],
  ['moodle', readMoodle],
  ['blackboard', readBlackboard],
  ['brightspace', readBrightspace],
  ['canvas', readCanvas],
];
const MAX_PARENT_FOLDERS = 4;

/** Finds the students in a folder or a zip. Their files are read only by `Handin.read`. */
export function readDownload(path: string, options: DownloadOptions = {}): Download {
  checkZone(options.timeZone);
  const { root, zipped } = open(path, options.ignore ?? []);
  const levels = levelsOf(root);
  const { depth, download } =
    recognise(levels, options) ??
    (options.orOne ? onePerson(root, levels[0]) : undefined) ??
    plainFolders(levels, zipped);
  if (download.students.length === 0 && !download.pulled) {
    const advice = levels[0].items.some(isCode)
      ? 'It looks like one submission: use `rastergrade grade` for that.'
      : "Expected a folder or a zip for each student, or an LMS's bulk download.";
    throw new UsageError(`Found no submissions in ${path}. ${advice}`);
  }
  const outside = levels.slice(0, depth).flatMap(({ items }) => items.filter((item) => !isContainer(item)));
  const strays = [...outside.map((item) => item.name), ...download.strays];
  return { ...download, students: withUniqueIds(download.students), strays };
}

function open(path: string, ignore: string[]): { root: Folder; zipped: boolean } {
  if (!existsSync(path)) throw new UsageError(`There is no folder or file at ${path}.`);
  const name = basename(resolve(path)).normalize('NFC');
  const zipped = !statSync(path).isDirectory();
  try {
    if (zipped) return { root: zipFolder({ name, entry: fileEntry(path, name) }), zipped };
    listFolder(path);
    return { root: diskFolder(path, name, ignore), zipped };
  } catch (error) {
    if (zipped) throw new UsageError(`${path} ${messageOf(error)}. Give a folder or a zip, or download it again.`);
    throw new UsageError(`${path} could not be read: ${messageOf(error)}`);
  }
}

type Level = { name: string; items: Item[] };
type Located = { depth: number; download: Download };

/** The top level, and each level below it that is the only folder or zip of the one above. */
function levelsOf(root: Folder): Level[] {
  const levels: Level[] = [];
  for (let folder: Folder | undefined = root; folder && levels.length <= MAX_PARENT_FOLDERS; ) {
    const items = folder.children();
    levels.push({ name: folder.name, items });
    folder = loneFolder(items);
  }
  return levels;
}

function recognise(levels: Level[], options: DownloadOptions): Located | undefined {
  for (const [depth, { items }] of levels.entries()) {
    for (const [layout, read] of READERS) {
      const sorted = read(items, options);
      if (sorted) return { depth, download: { layout, ...sorted } };
    }
  }
  return undefined;
}

function onePerson(root: Folder, { items }: Level): Located | undefined {
  if (items.length === 0 || contentsOf(items) !== 'work') return undefined;
  return { depth: 0, download: { layout: 'folders', ...readFolders([root]) } };
}

function plainFolders(levels: Level[], zipped: boolean): Located {
  let depth = 0;
  for (const [at, { name, items }] of levels.entries()) {
    if (at === 0) continue;
    const contents = contentsOf(items);
    if (contents === 'work') break;
    // Zipping a folder puts it inside the zip, and unzipping often adds another of the same name.
    const expected = (at === 1 && zipped) || name === levels[at - 1].name;
    if (expected || contents === 'students') depth = at;
  }
  return { depth, download: { layout: 'folders', ...readFolders(levels[depth].items) } };
}

export function withUniqueIds(students: Handin[]): Handin[] {
  const sorted = students.toSorted((a, b) => compareText(a.source, b.source));
  const ids = uniqueIds(sorted.map(({ id }) => id));
  const keyOf = ({ id }: Handin): string => foldCase(safeName(id));
  const namesakes = groupBy(sorted, keyOf);
  return sorted
    .map((handin, index) => {
      const twin = namesakes.get(keyOf(handin))?.find((other) => other !== handin);
      const notes = twin ? [`${handin.source} and ${twin.source} may be one student's. Both were graded.`] : [];
      return { ...handin, id: ids[index], notes: [...handin.notes, ...notes] };
    })
    .sort((a, b) => compareText(a.id, b.id));
}
