// The browser against the command line, on every exercise.
import { expect, it } from 'vitest';
import { loadCourse } from '../../grader/course/load.ts';
import { applyMistake, filesBeside, rightAnswersOf } from '../../grader/course/suite/answers.ts';
import { buildPublicSuite } from '../../grader/course/suite/build.ts';
import { loadMistakes } from '../../grader/course/suite/bundle.ts';
import { sourceFiles } from '../../grader/deliver/handout.ts';
import { describeInBrowser, openPage } from '../browser/browser.ts';
import { gradeFiles } from '../grading.ts';
import { scoreIn, siteOf, upload } from './site.ts';

const ROUNDS_OF_MISTAKES = Number(process.env.ROUNDS_OF_MISTAKES ?? 2);

const course = await loadCourse('all');
const suite = await buildPublicSuite(course);
const { url } = await siteOf(['--course', 'all']);
const subjects = await Promise.all(
  course.exercises.map(async ({ source }) => ({
    source,
    answers: rightAnswersOf(source),
    mistakes: (await loadMistakes(source)).mistakes.filter((mistake) => !mistake.in),
  })),
);

describeInBrowser('the workbench gives the scores of the command line', (browser) => {
  const scoresIn = async (page) =>
    (await page.locator('#exercises .points').allTextContents()).map((text, i) => [
      suite.exercises[i].id,
      parseFloat(text),
    ]);

  async function compare(answerOf) {
    const files = Object.fromEntries([
      ...subjects.flatMap(({ source }) => [...filesBeside(source, [])].map(([name, { text }]) => [name, text])),
      ...subjects.map((one) => [`${one.source.id}.ts`, answerOf(one)]),
    ]);
    const { page, problems } = await openPage(browser(), url);
    await upload(page, files);
    await page.getByText(/^Opened/).waitFor();
    const [result, score] = await Promise.all([gradeFiles(suite, files), scoreIn(page)]);
    expect(await scoresIn(page)).toEqual(result.exercises.map(({ id, score }) => [id, score]));
    expect([score, problems]).toEqual([result.score, []]);
    await page.close();
    return result;
  }

  it.each(['reference', 'alternative'])('for each %s', async (which) => {
    const { score, maxScore } = await compare(({ answers }) => answers[which] ?? answers.reference);
    expect(score).toBe(maxScore);
  });

  it.each(Array.from({ length: ROUNDS_OF_MISTAKES }, (_, i) => i))(
    'for a mistake in each exercise (%i)',
    async (round) => {
      const { exercises } = await compare(({ answers, mistakes }) =>
        applyMistake(answers, mistakes[Math.floor(((round + 0.5) * mistakes.length) / ROUNDS_OF_MISTAKES)]),
      );
      expect(exercises.filter(({ score, maxScore }) => score === maxScore)).toEqual([]);
    },
  );

  it('for each stub', async () => {
    const { page, problems } = await openPage(browser(), url);
    for (const { id } of suite.exercises) {
      await page.evaluate(`location.hash = '${id}'`);
      await page.waitForSelector(`#exercise-${id}`, { state: 'attached', timeout: 250_000 });
      expect([id, await page.textContent('#result .standing .badge')]).toEqual([id, 'Not started']);
    }
    expect([await scoreIn(page), problems]).toEqual([(await gradeFiles(suite, sourceFiles(course, suite))).score, []]);
  });
});
