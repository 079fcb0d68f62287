// Times in a course file. None is ever read as UTC, or in the machine's zone, for want of one.
import { DateTime, IANAZone } from 'luxon';
import { suggest } from '../engine/suggest.ts';

const TIME = /^(\d{4}-\d\d-\d\d)[T ]+(\d\d?:\d\d)(:\d\d(?:\.\d+)?)?\s*(Z|[+-]\d\d(?::?\d\d)?)?\s*(?:\[(.+)\]|(\S+))?$/i;
const EXAMPLE = '2027-03-05 23:59 Europe/Berlin';

/** Throws a sentence if the zone is not one. Abbreviations are refused: "EST" is an hour off for half of the year. */
export function checkZone(zone: string): string {
  if (/^(UTC|GMT)$/i.test(zone)) return 'UTC';
  if (zone.includes('/') && IANAZone.isValidZone(zone)) return zone;
  const zones = Intl.supportedValuesOf('timeZone');
  const city = zones.find((known) => known.toLowerCase().endsWith(`/${zone.toLowerCase()}`));
  const guess = suggest(city ?? zone, zones);
  const advice = guess.startsWith('Did') ? guess : 'Name it as in America/New_York or Europe/Berlin, or write UTC.';
  throw new Error(`"${zone}" is not a time zone. ${advice}`);
}

/** The last moment that is in time, with the zone that it was given in. 23:59 lasts to the end of that minute. */
export function readDeadline(text: string, otherwise?: string): { time: string; zone: string } {
  const [, date, minute, seconds = ':59.999', offset, bracketed, bare] = TIME.exec(text) ?? [];
  if (!date || /^[ap]\.?m\.?$/i.test(bare)) {
    throw new Error(`"${text}" is not a date with a 24-hour time. Write it as in ${EXAMPLE}.`);
  }
  const named = bracketed ?? bare;
  const fixed = offset && `UTC${offset.replace(/z/i, '').replace(/(\d\d)(\d\d)$/, '$1:$2')}`;
  const zone = named === undefined ? (fixed ?? otherwise) : checkZone(named);
  if (!zone) throw new Error(`"${text}" names no time zone. Write it as in ${EXAMPLE}.`);
  const clock = minute === '24:00' ? minute : minute.padStart(5, '0') + seconds;
  const time = DateTime.fromISO(`${date}T${clock}`, { zone: fixed ?? zone });
  if (!time.isValid) throw new Error(`There is no such day or time as "${text}". Write it as in ${EXAMPLE}.`);
  // When clocks go back, a time comes twice. The later one counts.
  return { time: time.getPossibleOffsets().at(-1)?.toISO() ?? time.toISO(), zone };
}
