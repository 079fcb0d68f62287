// A course's own corner of the browser's storage. docs/results.md lists the format.
import { digestOf } from '../report/picture/bytes.ts';

const ROOT = 'rastergrade:1:';
const COURSES = `${ROOT}courses`;

/** Courses of one origin, and in most browsers all pages on disk, share one storage. */
export type Identity = { address: string; title: string; contents: string };

/** Whatever cannot be stored is kept in memory, and tried again with the next change. */
export type Shelf = {
  keys: () => string[];
  get: (key: string) => string | undefined;
  set: (key: string, value: string | undefined) => void;
  /** Why changes are not being saved. */
  trouble: () => 'off' | 'full' | undefined;
  hasUnsaved: () => boolean;
  /** Takes in what other tabs have stored. */
  reload: () => void;
};

/** `storage` is a function because, where site data is blocked, even asking for it throws. */
export function openShelf(storage: () => Storage, identity: Identity): Shelf {
  let values = new Map<string, string>();
  const unsaved = new Map<string, string | undefined>();
  let trouble: ReturnType<Shelf['trouble']>;
  let prefix = `${ROOT}${idOf(identity)}:`;
  let register = (): void => {};

  const attempt = (use: () => void): void => {
    try {
      use();
    } catch (error) {
      trouble = /quota/i.test((error as Error).name) ? 'full' : 'off';
    }
  };
  const reload = (): void =>
    attempt(() => {
      const keys = Array.from({ length: storage().length }, (_, i) => storage().key(i) ?? '');
      const own = keys.filter((key) => key.startsWith(prefix));
      values = new Map(own.map((key) => [key.slice(prefix.length), storage().getItem(key) ?? '']));
    });
  const get: Shelf['get'] = (key) => (unsaved.has(key) ? unsaved : values).get(key);
  const save = (key: string, value: string | undefined): void => {
    if (value === undefined) storage().removeItem(prefix + key);
    else storage().setItem(prefix + key, value);
    if (value === undefined) values.delete(key);
    else values.set(key, value);
    unsaved.delete(key);
  };

  attempt(() => {
    const id = sameCourse(knownIn(storage()), identity)?.id ?? idOf(identity);
    prefix = `${ROOT}${id}:`;
    register = () => {
      const others = knownIn(storage()).filter((one) => idOf(one) !== idOf(identity));
      storage().setItem(COURSES, JSON.stringify([{ ...identity, id }, ...others]));
      register = () => {};
    };
    register();
  });
  reload();

  return {
    keys: () => [...new Set([...values.keys(), ...unsaved.keys()])].filter((key) => get(key) !== undefined),
    get,
    set(key, value) {
      unsaved.set(key, value);
      trouble = undefined;
      for (const entry of unsaved) attempt(() => save(...entry));
      attempt(register);
    },
    trouble: () => trouble,
    hasUnsaved: () => unsaved.size > 0,
    reload,
  };
}

type Known = Identity & { id: string };

/** A new version may move, be renamed or gain exercises. It is the same course if it does only one of these. */
function sameCourse(known: Known[], { address, title, contents }: Identity): Known | undefined {
  const agreements = (one: Known): number =>
    Number(one.address === address) * 1.1 + Number(one.title === title) + Number(one.contents === contents);
  return known.filter((one) => agreements(one) >= 2).sort((a, b) => agreements(b) - agreements(a))[0];
}

function knownIn(storage: Storage): Known[] {
  const stored = storage.getItem(COURSES);
  try {
    return [...JSON.parse(stored ?? '[]')].filter((one) => typeof one?.id === 'string');
  } catch {
    return [];
  }
}

function idOf({ address, title, contents }: Identity): string {
  return digestOf(JSON.stringify([address, title, contents])).slice(0, 12);
}
