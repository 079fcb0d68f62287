// Each note on many styles of the task's own method, and of the other one.

import { describe, expect, it } from 'vitest';
import { method as deCasteljau } from '../../../exercises/de-casteljau/method.ts';
import { method as liangBarsky } from '../../../exercises/liang-barsky/method.ts';
import { method as cohenSutherland } from '../../../exercises/outcodes/method.ts';
import { method as scanline } from '../../../exercises/scanline-fill/method.ts';
import { method as flags } from '../../../exercises/scanline-visibility/method.ts';
import { method as zBuffer } from '../../../exercises/z-buffer/method.ts';
import { judgeMethod } from '../../../grader/engine/judge/method.ts';
import { createProgram } from '../../../grader/engine/sandbox/program.ts';
import { integersOnly } from '../../../grader/kit/methods.ts';
import { gradeFiles, suiteOf } from '../../grading.ts';
import { sample } from '../../sample.ts';
import { liangBarskys, outcodes } from './methods/clipping.ts';
import { curves } from './methods/curves.ts';
import { fills } from './methods/fills.ts';
import { lines } from './methods/lines.ts';
import { scenes } from './methods/scenes.ts';
import { spans } from './methods/spans.ts';

const NOTES = [
  { id: 'midpoint-line', check: integersOnly('', ''), names: ['drawLine'], ...lines },
  { id: 'outcodes', check: cohenSutherland, names: ['outcode', 'clipLine'], ...outcodes },
  { id: 'liang-barsky', check: liangBarsky, names: ['clipInterval', 'clipLine'], ...liangBarskys },
  { id: 'scanline-fill', check: scanline, names: ['fillPolygon'], ...fills },
  { id: 'de-casteljau', check: deCasteljau, names: ['evaluate', 'subdivide', 'flatten'], ...curves },
  { id: 'z-buffer', check: zBuffer, names: ['depthAt', 'renderScene'], ...scenes },
  { id: 'scanline-visibility', check: flags, names: ['crossingsAt', 'spansOf', 'renderScene'], ...spans },
];

/** The same answer as one module, as CommonJS, and in a helper file that is reached in three ways. */
function packagings(text: string, names: string[]): Record<string, string>[] {
  const commonJs = `${text.replaceAll('export ', '')}\nmodule.exports = { ${names} };`;
  const constants = text
    .replace(/export function (\w+)/g, 'export const $1 = function ')
    .replace(/\bexport const/g, ';$&');
  const passing = (callee: string) =>
    names.map((name) => `export const ${name} = (a, b, c, d, e) => ${callee}${name}(a, b, c, d, e);`).join('\n');
  return [
    { 'main.ts': text },
    { 'main.ts': commonJs },
    {
      'main.ts': `import { ${names.map((name) => `${name} as my${name}`)} } from './help.ts';\n${passing('my')}`,
      'help.ts': text,
    },
    { 'main.ts': `import * as help from './help.ts';\n${passing('help.')}`, 'help.ts': constants },
    {
      'main.ts': `const { ${names.map((name) => `${name}: my${name}`)} } = require('./help.ts');\n${passing('my').replaceAll('export const ', 'exports.')}`,
      'help.ts': commonJs,
    },
  ];
}

function judge(check, names: string[], files: Record<string, string>) {
  const submission = { files: new Map(Object.entries(files).map(([path, text]) => [path, { text }])), others: [] };
  const program = createProgram(submission, 'main.ts');
  for (const path of Object.keys(files)) program.load(path);
  return judgeMethod('method', check, program, names);
}

describe.each(NOTES)('the note of $id', ({ id, check, names, own, other }) => {
  it('is tried on answers that are right, and is given in a real run to those by the other method alone', async () => {
    const suite = await suiteOf([id]);
    for (const [name, text] of [own, other].flatMap((all) => sample(Object.entries(all), (_, i) => i === 0))) {
      const [{ score, checks }] = (await gradeFiles(suite, { [`${id}.ts`]: text })).exercises;
      const notes = checks.filter(({ status, maxScore }) => status !== 'passed' && maxScore === 0).length;
      expect.soft({ score, notes }, name).toEqual({ score: 10, notes: Number(other[name] === text) });
    }
  });

  it.each(Object.entries(own))('spares its own method with %s', (_, text) => {
    for (const files of packagings(text, names)) expect(judge(check, names, files).message).toBe('');
  });

  it.each(Object.entries(other))('points at the other method with %s', (_, text) => {
    const line = 1 + text.split('\n').findIndex((one) => one.includes('// here'));
    for (const files of packagings(text, names)) {
      const file = Object.keys(files).at(-1);
      expect(judge(check, names, files), files['main.ts'].slice(0, 30)).toMatchObject({
        status: 'failed',
        location: { file, line },
      });
    }
  });
});
