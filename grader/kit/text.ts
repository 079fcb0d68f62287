// Values as a student reads them.
import { assetName } from './assets.ts';
import type { Point } from './types.ts';

/** Such as the cosine of a right angle, which comes out as 6e-17. */
const ROUNDING_NOISE = 1e-14;

/** A value as code, in which an asset is its name. With `digits`, numbers are rounded to that many significant ones. */
export function asCode(value: unknown, digits?: number): string {
  if (typeof value === 'number') {
    if (!digits || Number.isInteger(value)) return String(value);
    return Math.abs(value) < ROUNDING_NOISE ? '0' : String(Number(value.toPrecision(digits)));
  }
  const name = assetName(value);
  if (name !== undefined) return name;
  if (Array.isArray(value)) return `[${value.map((item) => asCode(item, digits)).join(', ')}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if ('$code' in value) return String(value.$code);
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${asCode(item, digits)}`);
  return `{ ${fields.join(', ')} }`;
}

/** The text, cut with an ellipsis if it is longer than `length`. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** A value short enough for a sentence. */
export function show(value: unknown): string {
  return shorten(asCode(value, 7), 160);
}

export function showPoint({ x, y }: Point): string {
  return `(${show(x)}, ${show(y)})`;
}

/** "1 pixel", "2 pixels". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** "a, b and 3 more". `write` joins the items that are shown. */
export function firstOf<T>(items: T[], most: number, write = (some: T[]): string => some.join(', ')): string {
  return write(items.slice(0, most)) + (items.length > most ? ` and ${items.length - most} more` : '');
}
