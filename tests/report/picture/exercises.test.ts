import { expect, it } from 'vitest';
import { applyMistake, rightAnswersOf } from '../../../grader/course/suite/answers.ts';
import { loadMistakes } from '../../../grader/course/suite/bundle.ts';
import { builtInSource } from '../../../grader/course/suite/sources.ts';
import { comparisonViews } from '../../../grader/report/html/comparison.ts';
import { gradeFiles, suiteOf } from '../../grading.ts';
import { referenceOf } from '../../scratch.ts';

it.each([
  ['weiler-atherton', 'does not sort the crossings', ['yours: [1] in', 'expected: [0] in']],
  ['weiler-atherton', 'numbers an edge by its end', ['yours: s1 w1', 'expected: s1 w0']],
  ['sutherland-hodgman', 'builds the result backwards', ['runs the other way']],
  ['color-models', 'decodes by a power of 2.2', ['yours: R = 0.2176', 'expected: R = 0.214']],
  ['culling', 'ignores the radius', ['yours: culled', 'expected: kept', '0.25 inside']],
  ['culling', 'normalizes a zero normal', ['yours: kept', 'no area, no front']],
  ['culling', 'does not normalize', ['length 0.5']],
])('the difference in %s tells of an answer that %s', async (id, does, texts) => {
  const source = builtInSource(id);
  const mistake = (await loadMistakes(source)).mistakes.find((one) => one.does === does);
  const files = { [`${id}.ts`]: applyMistake(rightAnswersOf(source), mistake), 'vector.ts': referenceOf('vector') };
  const [{ checks, lead }] = (await gradeFiles(await suiteOf([id]), files)).exercises;
  const [{ panels }] = comparisonViews(checks.find((check) => check.id === lead).evidence.drawings);
  for (const text of texts) expect(panels[2].svg.replaceAll('&#x3D;', '=')).toContain(`>${text}<`);
});
