// What an instructor would do without rastergrade: one `vitest run` a submission, over seven small test files.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_DIR } from '../grader/host/paths.ts';
import { type Measured, measure } from './measure.ts';

const PRELUDE = `
const p = (x, y, z) => ({ x, y, z, color: [1, 0, 0] });
const box = { xMin: 0, yMin: 0, xMax: 4, yMax: 4 };
const plotted = (draw) => { let count = 0; draw(() => count++); return count; };`;

/** Each is run for n from 1 to 10. */
const ASSERTIONS: Record<string, string> = {
  'midpoint-line': 'expect(plotted((plot) => answer.drawLine(0, 0, n, 1, plot))).toBe(n + 1)',
  outcodes: 'expect(answer.clipLine(p(-n, 1), p(2, 1), box)[0].x).toBeCloseTo(0)',
  'liang-barsky': 'expect(answer.clipInterval(p(-n, 1), p(2, 1), box)[0]).toBeCloseTo(n / (n + 2))',
  'scanline-fill':
    'expect(plotted((plot) => answer.fillPolygon([p(0, 0), p(n, 0), p(n, 2), p(0, 2)], plot))).toBe(2 * n)',
  barycentrics: 'expect(answer.barycentric(p(1, 0), p(0, 0), p(n, 0), p(0, n))[1]).toBeCloseTo(1 / n)',
  'z-buffer': 'expect(answer.depthAt([p(0, 0, 0), p(1, 0, 1), p(0, 1, 0)], n, 0)).toBeCloseTo(n)',
  'de-casteljau': 'expect(answer.evaluate([p(0, 0), p(n, 0)], 0.5).x).toBeCloseTo(n / 2)',
};

/** Adds the tests to a folder of right answers, and returns the function that runs them once. */
export function prepareBaseline(dir: string): () => Promise<Measured> {
  mkdirSync(join(dir, 'tests'));
  symlinkSync(join(PACKAGE_DIR, 'node_modules'), join(dir, 'node_modules'), 'junction');
  for (const [id, assertion] of Object.entries(ASSERTIONS)) {
    const imports = `import { expect, test } from 'vitest';\nimport * as answer from '../${id}.ts';`;
    const tests = `for (let n = 1; n <= 10; n++) test('case ' + n, () => ${assertion});`;
    writeFileSync(join(dir, 'tests', `${id}.test.ts`), `${imports}${PRELUDE}\n${tests}\n`);
  }
  return () => measure([join(PACKAGE_DIR, 'node_modules/vitest/vitest.mjs'), 'run', '--no-cache'], dir);
}
