// A worker's store of loaded judges and parsed cases, so that a class pays for them once.
import type { Adapted } from '../conventions/adapt.ts';
import { type KnownMistakes, NO_KNOWN_MISTAKES } from '../judge/signature.ts';
import { loadJudge } from '../suite/load.ts';
import { type Batch, unpack } from '../suite/unpack.ts';
import type { Job } from './job.ts';

type Batches = Record<string, Batch>;

/** `known` is parsed on first use, since a right answer never needs it. */
export type Loaded = {
  exercise: Adapted;
  visible: Batches;
  hidden?: Batches;
  known: () => KnownMistakes;
};

/** One entry an exercise, so that per-student cases do not pile up. */
const store = new Map<string, Loaded & { judge: string; key: string; hiddenKey?: string }>();

export function loadedFor({ id, judge, conventions, visible, hidden }: Job['exercise']): Loaded {
  const key = JSON.stringify([visible.key, conventions]);
  let entry = store.get(id);
  if (entry?.key !== key || entry.judge !== judge) {
    const exercise = loadJudge(judge, conventions);
    let parsed: KnownMistakes | undefined;
    const known = (): KnownMistakes => {
      parsed ??= reworded({ ...NO_KNOWN_MISTAKES, ...JSON.parse(visible.known ?? '{}') }, exercise);
      return parsed;
    };
    entry = { exercise, judge, key, known, visible: unpack(exercise, visible) };
    store.set(id, entry);
  }
  if (entry.hiddenKey !== hidden?.key) {
    entry.hidden = hidden && unpack(entry.exercise, hidden, entry.visible);
    entry.hiddenKey = hidden?.key;
  }
  return entry;
}

function reworded(known: KnownMistakes, { reword }: Adapted): KnownMistakes {
  return { ...known, mistakes: known.mistakes.map((mistake) => ({ ...mistake, text: reword(mistake.text) })) };
}
