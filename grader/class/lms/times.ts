// Times as an LMS writes them for people: in the instructor's language, and without a zone.
import { DateTime, Info } from 'luxon';
import { UsageError } from '../../engine/errors.ts';

/** `2026-10-02T21:14:00`: a time on the wall clock, which sorts as text. */
export type WallTime = string;

const LANGUAGES = 'en de fr es it pt nl sv da nb fi pl cs hu ro ca tr ru uk el id'.split(' ');
const CLOCK = /(?:^|[\s,T])(\d{1,2})[:._h]?(\d\d)(?:[:._](\d\d))?\s*(?:([ap])\.? ?m\.?|uhr|h)?$/i;
let months: Map<string, number> | undefined;

export function checkZone(timeZone: string | undefined): void {
  if (timeZone === undefined || Info.normalizeZone(timeZone).isValid) return;
  throw new UsageError(`"${timeZone}" is not a time zone. Give a name such as Europe/Berlin or America/Toronto.`);
}

/** Undefined for what is no time, and for `2/10/2026`, which could be in either of two months. */
export function parseWallTime(text: string): WallTime | undefined {
  const tidy = text.trim().replace(/\s+/g, ' ');
  const clock = CLOCK.exec(tidy);
  if (!clock) return undefined;
  const [hours, minute, second] = [Number(clock[1]), Number(clock[2]), Number(clock[3] ?? 0)];
  const hour = clock[4] ? (hours % 12) + (/p/i.test(clock[4]) ? 12 : 0) : hours;

  const date = tidy.slice(0, clock.index);
  const numbers: string[] = date.match(/\d+/g) ?? [];
  // The last such word, since a weekday comes first and may be spelled like a month.
  const named = (date.toLowerCase().match(/\p{L}+/gu) ?? []).map(monthOf).findLast(Boolean);
  const year = numbers.find((number) => number.length === 4);
  const rest = numbers.filter((number) => number !== year).map(Number);
  const yearFirst = rest.length === 2 && numbers[0] === year;
  if (!year || !(yearFirst || (named && rest.length === 1))) return undefined;
  const [month, day] = yearFirst ? rest : [named, rest[0]];
  const time = DateTime.fromObject({ year: Number(year), month, day, hour, minute, second }, { zone: 'utc' });
  return time.toISO({ includeOffset: false, suppressMilliseconds: true }) ?? undefined;
}

/** An hour that the clocks repeat is read as its first pass, which is never to a student's cost. */
export function inZone(time: WallTime | undefined, zone: string | undefined): string | undefined {
  if (time === undefined || zone === undefined) return undefined;
  const readings = DateTime.fromISO(time, { zone }).getPossibleOffsets();
  return readings.map(isoOf).sort()[0];
}

export function isoOf(time: DateTime): string | undefined {
  return time.toUTC().startOf('second').toISO({ suppressMilliseconds: true }) ?? undefined;
}

function monthOf(word: string): number | undefined {
  months ??= monthNames();
  return months.get(word);
}

function monthNames(): Map<string, number> {
  const names = new Map([['sept', 9]]);
  for (const locale of LANGUAGES) {
    for (const length of ['long', 'short'] as const) {
      for (const spellings of [Info.months(length, { locale }), Info.monthsFormat(length, { locale })]) {
        for (const [index, spelling] of spellings.entries()) {
          const word = spelling
            .toLowerCase()
            .match(/\p{L}+/gu)
            ?.at(-1);
          if (word && !names.has(word)) names.set(word, index + 1);
        }
      }
    }
  }
  return names;
}
