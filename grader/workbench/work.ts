// The student's files. Only those that differ from the course's are stored, so the rest follow a new version of it.
import { compareText } from '../engine/submission/names.ts';
import type { Shelf } from './shelf.ts';

/** By path. A file without a text is removed, or goes back to the course's own. */
type Changes = Record<string, string | undefined>;

export type Work = {
  /** Sorted by path, as in a submission. */
  files: () => Record<string, string>;
  isEdited: (path: string) => boolean;
  write: (path: string, text: string) => void;
  /** Keeps each file's text for `undo`. `label` is what the button for that says. */
  replace: (changes: Changes, label: string) => void;
  undoLabel: (path: string) => string | undefined;
  /** What is undone is kept in turn. */
  undo: (paths: string[]) => void;
};

const FILE = 'file:';
const EARLIER = 'earlier:';
const LABEL = 'label:';

export function createWork(shelf: Shelf, given: Record<string, string>, onChange: () => void): Work {
  const store = (path: string, text: string | undefined): void =>
    shelf.set(FILE + path, text === given[path] ? undefined : text);
  const replace: Work['replace'] = (changes, label) => {
    for (const [path, text] of Object.entries(changes)) {
      const before = shelf.get(FILE + path);
      if ((before ?? given[path]) === (text ?? given[path])) continue;
      shelf.set(EARLIER + path, before);
      shelf.set(LABEL + path, before === undefined ? undefined : label);
      store(path, text);
    }
    onChange();
  };
  return {
    files() {
      const own = shelf.keys().filter((key) => key.startsWith(FILE));
      const all = { ...given, ...Object.fromEntries(own.map((key) => [key.slice(FILE.length), shelf.get(key) ?? ''])) };
      return Object.fromEntries(Object.entries(all).sort(([a], [b]) => compareText(a, b)));
    },
    isEdited: (path) => shelf.get(FILE + path) !== undefined,
    write(path, text) {
      store(path, text);
      onChange();
    },
    replace,
    undoLabel: (path) => shelf.get(LABEL + path),
    undo: (paths) => replace(Object.fromEntries(paths.map((path) => [path, shelf.get(EARLIER + path)])), 'Swap back'),
  };
}
