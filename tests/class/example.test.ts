import { expect, test } from 'vitest';
import { run } from './helpers.ts';

test('the example class has something for each part of the dashboard', async () => {
  const { students, notes, table, read } = await run('examples/class/submissions', {
    course: 'examples/class/course.yaml',
  });
  const idsOf = (fits) => students.filter(fits).map(({ id }) => id);
  expect(idsOf(({ score }) => score === 30)).toEqual(['Ada Example']);
  expect(idsOf(({ score, rawScore }) => score < rawScore)).toEqual(['Flo Fictional']);
  const slipped = ({ concerns }) => concerns.some((text) => text.includes('slip of the language'));
  expect(idsOf(slipped)).toEqual(['Bo Sample', 'Hal Standin', 'Zoë Specimen']);
  expect(idsOf((one) => one.concerns.length > 0 && !slipped(one))).toEqual(['Gus Madeup', 'Ivy Dummy']);
  expect(table('similarity.csv').map(({ id, other_name }) => [id, other_name])).toEqual([
    ['Cy Placeholder', "Di O'Mock"],
    ['Gus Madeup', 'the reference'],
  ]);
  // The tenth has a stated number of days.
  expect(notes).toEqual([expect.stringMatching(/no time for 9 submissions.* set daysLate/)]);
  expect(read('index.html')).toMatch(/Hardest, at 33%: .*tie/i);
  expect(read('index.html').match(/(?<=class="key-)[\w-]+/g)).toEqual(['mark-missing', 'mark-extra', 'guide']);
  expect(read('index.html').match(/<svg class="thumbnail"/g)).toHaveLength(9);
});
