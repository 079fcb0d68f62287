// A worker's store of loaded judges and parsed cases, so that a class pays for them once.
import type { KnownMistakes } from '../judge/signature.ts';
import type { Exercise } from '../kit/exercise.ts';
import { loadJudge } from '../suite/load.ts';
import { type Batch, unpack } from '../suite/unpack.ts';
import type { Job } from './job.ts';

type Batches = Record<string, Batch>;
export type Material = {
  exercise: Exercise;
  visible: Batches;
  hidden?: Batches;
  known: () => KnownMistakes | undefined;
};

/** One entry an exercise, so that per-student cases do not pile up. */
const store = new Map<string, Material & { judge: string; visibleKey: string; hiddenKey?: string }>();

export function materialFor({ id, judge, visible, hidden }: Job['exercise']): Material {
  let entry = store.get(id);
  if (entry?.visibleKey !== visible.key || entry.judge !== judge) {
    const exercise = loadJudge(judge);
    let parsed: KnownMistakes | undefined;
    const known = (): KnownMistakes | undefined => {
      parsed ??= visible.known ? JSON.parse(visible.known) : undefined;
      return parsed;
    };
    entry = { exercise, judge, known, visibleKey: visible.key, visible: unpack(exercise, visible) };
    store.set(id, entry);
  }
  if (entry.hiddenKey !== hidden?.key) {
    entry.hidden = hidden && unpack(entry.exercise, hidden);
    entry.hiddenKey = hidden?.key;
  }
  return entry;
}
