// The names of the fields in an exercise's arguments and results.
import { isObject } from '../judge/nearness.ts';
import type { Context } from '../run/checks.ts';

/** A list's items are much alike, so only its first are looked into. */
const FIRST_ITEMS = 4;

export function fieldsOf(batches: Context['visible']): string[] {
  const keysIn = (value: unknown): string[] => {
    if (Array.isArray(value)) return value.slice(0, FIRST_ITEMS).flatMap(keysIn);
    return isObject(value) ? Object.entries(value).flatMap(([key, item]) => [key, ...keysIn(item)]) : [];
  };
  const cases = Object.values(batches).flatMap(({ cases }) => cases.slice(-1));
  return [...new Set(cases.flatMap(({ args, expected }) => [...args, expected.value].flatMap(keysIn)))];
}
