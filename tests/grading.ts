// Grading in the test's own process, with workers that are kept for as long as it lives.
import { loadCourse } from '../grader/course/load.ts';
import { buildSuite } from '../grader/course/suite/build.ts';
import type { Result } from '../grader/engine/score/result.ts';
import type { Suite } from '../grader/engine/suite/types.ts';
import { gradeSubmission } from '../grader/host/grade.ts';
import { createPool, type Pool } from '../grader/host/pool.ts';
import { referenceOf } from './scratch.ts';

const pools: Pool[] = [];

export function sharedPool(workers = 2): Pool {
  pools[workers] ??= createPool({ workers });
  return pools[workers];
}

export async function suiteOf(ids: string[], hiddenShare = 0): Promise<Suite> {
  const course = await loadCourse(undefined, ids);
  return buildSuite({ ...course, seed: 'a test seed', hidden: { ...course.hidden, share: hiddenShare } });
}

export function gradeFiles(suite: Suite, files: Record<string, string>): Promise<Result> {
  const submission = { files: new Map(Object.entries(files).map(([path, text]) => [path, { text }])), others: [] };
  return gradeSubmission(sharedPool(), suite, submission);
}

/** A `drawLine` with this body. */
export const lineThat = (body: string) => `export function drawLine(x0, y0, x1, y1, plot) {\n${body}\n}\n`;

/** The right `drawLine`, after these statements. */
export const lineAfter = (statements: string) =>
  `${lineThat(`${statements}\nright(x0, y0, x1, y1, plot);`)}${referenceOf('midpoint-line').replace('export function drawLine', 'function right')}`;

/** Text that is a command, or markup, somewhere. */
export const HOSTILE =
  '<img src=x onerror=alert(1)></pre></details>]]>&lt;&#0;\n```\n# big\n::error::forged\n ::set-output name=a::b\n##[group]x\x1b[2J\0\ud800\uffff';

/** Wrong on steep lines. */
export const WRONG_LINE = lineAfter('if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) return plot(x0, y0);');

export const NOISY_LINE = lineThat(
  `for (let i = 0; i < 300; i++) console.log(${JSON.stringify(HOSTILE)}.repeat(20));\nthrow new Error(${JSON.stringify(HOSTILE)});`,
);
