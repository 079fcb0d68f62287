// A diagnosis is also given beside other mistakes, so none may vouch for the rest of an answer.
import { expect, test } from 'vitest';
import { readCatalog, readPrepared } from '../../../grader/course/suite/catalog.ts';
import { loadJudge } from '../../../grader/engine/suite/load.ts';

const VOUCHES =
  /(^|[.:] )Only [^.]* (is|are|goes|go) wrong|the (rest|others) (is|are) right|(is|are) right, (but|and)|right pixels are there/;

test.each(readCatalog().map(({ id }) => id))('%s', (id) => {
  const { judge, visible } = readPrepared(id);
  const texts = [...(loadJudge(judge).diagnoses ?? []), ...JSON.parse(visible.known).mistakes].map(({ text }) => text);
  expect(texts.length).toBeGreaterThan(10);
  expect(texts.filter((text) => VOUCHES.test(text))).toEqual([]);
});
