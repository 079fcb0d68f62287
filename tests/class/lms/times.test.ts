import { expect, test } from 'vitest';
import { inZone, parseWallTime } from '../../../grader/class/lms/times.ts';
import { ZONE } from './downloads.ts';

test.each([
  ['Oct 2, 2026 1205 AM', '2026-10-02T00:05:00'],
  ['Oct 2, 2026 1205 PM', '2026-10-02T12:05:00'],
  ['Friday, October 2, 2026, 9:14\u202fpm', '2026-10-02T21:14:00'],
  ['Freitag, 2. Oktober 2026, 21:14', '2026-10-02T21:14:00'],
  ['martes, 3 de marzo de 2026, 21:14', '2026-03-03T21:14:00'],
  ['mar. 6 oct. 2026 21h14', '2026-10-06T21:14:00'],
  ['piątek, 2 października 2026, 21:14', '2026-10-02T21:14:00'],
  ['2026年 10月 2日(金曜日) 21:14', '2026-10-02T21:14:00'],
  ['2026-10-02 21:14:05', '2026-10-02T21:14:05'],
  ['10/2/2026 21:14', undefined],
  ['2 October 2026', undefined],
  ['31 February 2026, 9:14', undefined],
  ['-', undefined],
])('%s', (text, expected) => expect(parseWallTime(text)).toBe(expected));

test('a repeated hour is read as the earlier one', () => {
  expect(inZone('2026-11-01T01:30:00', ZONE)).toBe('2026-11-01T05:30:00Z');
});
