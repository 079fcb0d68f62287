import { UsageError } from '../engine/errors.ts';
import { suggest } from '../engine/suggest.ts';

/** The exercises that `--only` names, in their own order. */
export function selectOnly<T>(items: T[], only: string[], idOf: (item: T) => string): T[] {
  const ids = items.map(idOf);
  if (only.length === 0) throw new UsageError(`--only needs at least one exercise. Choose from: ${ids.join(', ')}.`);
  const unknown = only.find((id) => !ids.includes(id));
  if (unknown !== undefined) throw new UsageError(`The course has no exercise "${unknown}". ${suggest(unknown, ids)}`);
  return items.filter((item) => only.includes(idOf(item)));
}
