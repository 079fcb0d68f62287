import { closest, distance } from 'fastest-levenshtein';

/** A sentence to follow "Unknown …": the nearest choice if one is near, or else all of them. */
export function suggest(given: string, choices: string[]): string {
  if (choices.length === 0) return 'There are none to choose from.';
  const nearest = closest(given, choices);
  const isNear = distance(given.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, nearest.length / 3);
  return isNear ? `Did you mean "${nearest}"?` : `Choose from: ${choices.join(', ')}.`;
}
