// What a file's name says about it. Pure.

const SOURCE = /\.([cm]?[jt]s|json)(\.txt)?$/i;
const CLUTTER = /^(\._.*|\.DS_Store|\.git|Thumbs\.db|desktop\.ini|node_modules)$/i;
/** What browsers, file managers and an LMS add to the name of a second copy, at its end or before `.util`. */
const COPY_MARK = /( ?\(\d+\)|[ _-]+copy|[ _-]\d{1,3}|-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})(?=(\.[a-z]\w*)*$)/i;
/** The handout's tooling, and whatever is in other zips. */
const NOT_WORK = /^(reports\/|(package|package-lock|tsconfig)\.json$|vitest\.config\.)|\.test\.[jt]s$|\.zip\//i;

export function isWork(path: string): boolean {
  return !NOT_WORK.test(path);
}

export function isSource(path: string): boolean {
  return SOURCE.test(path);
}

export function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

export function isOtherArchive(path: string): boolean {
  return /\.(rar|7z|tar|tgz|gz|bz2|xz)$/i.test(path);
}

export function isIgnoredFolder(name: string): boolean {
  return name.startsWith('.') || /^(__MACOSX|node_modules)$/i.test(name);
}

export function isIgnored(path: string): boolean {
  const parts = path.split('/');
  return CLUTTER.test(parts.pop() ?? '') || parts.some(isIgnoredFolder);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its closing `/`, or empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The extension is in lower case, without its dot, and empty for anything but a source file. */
export function splitName(name: string): { stem: string; extension: string } {
  const match = SOURCE.exec(name);
  if (!match) return { stem: name, extension: '' };
  return { stem: name.slice(0, match.index), extension: match[1].toLowerCase() };
}

/** The same for `midpoint-line`, `midpoint_line` and `MidpointLine`. */
export function squash(stem: string): string {
  return stem.toLowerCase().replace(/[\s_\u2010-\u2015-]/g, '');
}

/** The stem, then what it may have been before each renaming: `vec copy (2)`, `vec copy`, `vec`. */
export function earlierStems(stem: string): string[] {
  const stems = [stem];
  for (let now = stem; stems.length < 6; ) {
    const before = now
      .replace(COPY_MARK, '')
      .replace(/^copy of /i, '')
      .replace(/\.[cm]?[jt]s$/i, '');
    if (before === now) break;
    stems.push(before);
    now = before;
  }
  return stems;
}

/** By code unit, which unlike the locale's order is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
