// A wrong result as one number, so that it can be compared with those of known mistakes without shipping them.
import type { Fault, Trial } from '../../kit/diagnosis.ts';
import type { Pixel } from '../../kit/drawing.ts';
import { pixelKey, pixelMap } from '../../kit/pixels.ts';
import { numbersIn } from '../../kit/values.ts';
import type { Shortcuts } from './progress.ts';

/** The signature of a case that passes. */
export const PASSES = 0;

/** What a known mistake gives, by check and by case. A case that is left out was not run. */
export type Signatures = Record<string, Record<number, number>>;

export type KnownMistake = {
  id: string;
  text: string;
  /** How far its wrong results are from the right ones, from 0 to 1. */
  harm: number;
  signatures: Signatures;
  /** The functions whose method it leaves out. It is no slip, and earns nothing for being known. */
  withoutMethod?: string[];
  /** For a slip with the results of such a mistake: by function, the index of the one that is told unless a repair proves the slip. */
  toldAs?: Record<string, number>;
};

/** A sample of what two mistakes give together. If they are `entangled`, neither alone tells anything of the rest. */
export type KnownPair = { signatures: Signatures; entangled?: true };

export type KnownMistakes = {
  mistakes: KnownMistake[];
  /** Under their mistakes' indices, such as "3+7". */
  pairs: Record<string, KnownPair>;
  shortcuts: Shortcuts;
};

export const NO_KNOWN_MISTAKES: KnownMistakes = { mistakes: [], pairs: {}, shortcuts: {} };

const FAULTS: Fault['kind'][] = ['threw', 'wrong-type', 'bad-plot', 'not-started'];
/** Every number beyond this stands for "very large", whichever a student chose. */
const HUGE = 1e5;

export function signatureOf({ passed, fault, actual, marks }: Trial): number {
  if (passed) return PASSES;
  if (!actual) return fault?.returned === 'undefined' ? 98 : 100 + (fault ? FAULTS.indexOf(fault.kind) : -1);
  // The marks leave out what the check forgives, such as ties, in which answers with the same mistake still differ.
  const places = [marks.missing, marks.extra, marks.repeated];
  const plotted = pixelMap(actual.pixels);
  const sum =
    places.some((pixels) => pixels.length > 0) && marks.wrong.length === 0
      ? sumOf(places, (pixels, kind) => weight(kind) * sumOf(pixels, ({ x, y }) => weight(x * 7919 + y)))
      : ofValue(actual.value) +
        ofPixels(
          marks.wrong.flatMap((one) => plotted.get(pixelKey(one)) ?? []),
          plotted,
        );
  return Number((sum + Math.E).toFixed(6));
}

export function sameSignature(a: number, b: number, leeway = 2e-5): boolean {
  return Math.abs(a - b) < leeway;
}

function ofPixels(marked: Pixel[], all: Map<unknown, Pixel>): number {
  const pixels = marked.length > 0 ? marked : [...all.values()];
  return sumOf(pixels, ({ x, y, color }) => weight(x * 7919 + y) * (1 + ofValue(color)));
}

function ofValue(value: unknown): number {
  if (typeof value === 'number') {
    if (Number.isNaN(value)) return 17;
    return Math.asinh(Math.abs(value) < HUGE ? value : Math.sign(value) * HUGE * (Number.isFinite(value) ? 1 : 2));
  }
  if (typeof value === 'string') return sumOf([...value], (letter, i) => weight(i) * letter.charCodeAt(0));
  if (typeof value !== 'object' || value === null) return value === null ? 19 : Number(value === true);
  const parts = Object.values(value).map(ofValue);
  // A polygon may start at any vertex, so in a list of points only the neighbours count.
  if (Array.isArray(value) && value.length > 2 && value.every((item) => !Array.isArray(item) && item?.x !== undefined))
    return sumOf(parts, (part, i) => part + Math.sin(part + 2 * parts[(i + 1) % parts.length]));
  // Rows are weighed unlike columns, or a matrix and its transpose would be the same.
  const isTable = Array.isArray(value) && Array.isArray(value[0]);
  return parts.length + sumOf(parts, (part, i) => weight(isTable ? -2 - i : i) * part);
}

/** From 1 to 2, and unlike for any two whole numbers. */
function weight(index: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1);
  return 1 + (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}

function sumOf<T>(items: T[], term: (item: T, index: number) => number): number {
  return items.reduce((sum, item, i) => sum + term(item, i), 0);
}

/**
 * How much it says when a known mistake gives this very result. Many mistakes give an error, `null` or `false` (0), a
 * few may agree on some pixels or round numbers (1), and hardly two on a long fraction or on many pixels (2).
 */
export function rarityOf({ args, expected, actual, marks }: Trial): 0 | 1 | 2 {
  if (!actual) return 0;
  const numbers = numbersIn([actual.value, actual.pixels.slice(0, 50).map(({ color }) => color)]);
  if (actual.pixels.length === 0 && numbers.every((number) => !number || !Number.isFinite(number))) return 0;
  const given = new Set(numbersIn([args, expected.value]).map((number) => number.toFixed(5)));
  const isNew = (number: number): boolean => Math.abs((number * 16) % 1) > 1e-6 && !given.has(number.toFixed(5));
  const marked = marks.missing.length + marks.extra.length + marks.wrong.length;
  if (marked >= 6 || ((marked === 0 || marks.wrong.length > 0) && numbers.some(isNew))) return 2;
  return typeof actual.value === 'number' ? 0 : 1;
}
