import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { feedbackZip } from '../../../grader/class/lms/index.ts';
import { downloadOf, madeUpClass, readZipped } from './downloads.ts';

const zipFor = (feedback) => Buffer.concat([...feedbackZip(feedback)]);
const feedbackFor = (layout) =>
  readZipped(downloadOf(layout, madeUpClass().slice(0, 2))).students.map((handin) => ({
    handin,
    gzipped: { 'report.html': gzipSync(handin.name) },
  }));

test('uses the names that Moodle and Canvas take back, and ids elsewhere', () => {
  const files = unzipSync(zipFor(feedbackFor('moodle')));
  expect(Object.entries(files).map(([path, data]) => [path, Buffer.from(data).toString()])).toEqual([
    ['Zoë Exämple_101_assignsubmission_file/report.html', 'Zoë Exämple'],
    ["Pat O'Mock_102_assignsubmission_file/report.html", "Pat O'Mock"],
  ]);
  expect(Object.keys(unzipSync(zipFor(feedbackFor('canvas'))))).toEqual([
    'exämplezoë_101_10100_report.html',
    'omockpat_102_10200_report.html',
  ]);
  expect(Object.keys(unzipSync(zipFor(feedbackFor('brightspace'))))).toEqual(['101/report.html', '102/report.html']);
});

test('gives the same bytes on any day, in any zone', () => {
  const feedback = feedbackFor('moodle');
  const first = zipFor(feedback);
  vi.useFakeTimers({ now: new Date(2031, 5, 5) });
  vi.stubEnv('TZ', 'Asia/Tokyo');
  const second = zipFor(feedback);
  vi.unstubAllEnvs();
  vi.useRealTimers();
  expect(second).toEqual(first);
});
