import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadCourse } from '../../../grader/course/load.ts';
import { buildSuite } from '../../../grader/course/suite/build.ts';
import { handoutFiles } from '../../../grader/deliver/handout.ts';
import { NAMED_CONVENTIONS } from '../../../grader/engine/conventions/settings.ts';
import { loadJudge } from '../../../grader/engine/suite/load.ts';
import { unpack } from '../../../grader/engine/suite/unpack.ts';
import { pixelGrid } from '../../../grader/report/grid.ts';
import { comparisonsOf } from '../../../grader/report/picture/difference.ts';
import { answerText } from '../../answers.ts';
import { gradeFiles } from '../../grading.ts';
import { sample } from '../../sample.ts';
import { rastergrade, referenceOf, scratch } from '../../scratch.ts';

const { textbook } = NAMED_CONVENTIONS;
const wholeCentres = { pixelCentres: 'whole', y: 'up', vertices: 'fractional' };

const suites = new Map();
function suiteOf(id, conventions) {
  const key = JSON.stringify([id, conventions]);
  const build = async () => {
    const course = await loadCourse(undefined, [id], conventions);
    return buildSuite({ ...course, seed: 'a test seed', hidden: { ...course.hidden, share: 0.3 } });
  };
  if (!suites.has(key)) suites.set(key, build());
  return suites.get(key);
}

const grade = async (id, conventions, text) =>
  (await gradeFiles(await suiteOf(id, conventions), { [`${id}.ts`]: text })).exercises[0];

/** The reference as a student of such a course would write it, without the halves. */
const withoutHalves = (id) => referenceOf(id).replace(/\b(x|y|left|bottom|coordinate) [+-] 0\.5\b/g, '$1');

const isSampled = (id) => ['scanline-fill', 'barycentrics'].includes(id);

describe('whole pixel centres', () => {
  const right = [
    ['scanline-fill', wholeCentres, answerText('scanline-fill/integer-centres')],
    ['scanline-fill', textbook, answerText('scanline-fill/integer-centres')],
    ['scanline-fill', textbook, answerText('scanline-fill/integer-centres-edge-table')],
    ...['barycentrics', 'edge-walking', 'z-buffer'].flatMap((id) =>
      [wholeCentres, textbook].map((one) => [id, one, withoutHalves(id)]),
    ),
  ];

  test.each(sample(right, ([id, conventions]) => isSampled(id) && conventions === textbook))(
    '%s earns full marks under %j, on hidden cases too',
    async (id, conventions, text) => {
      expect(await grade(id, conventions, text)).toMatchObject({ score: 10, status: 'passed' });
    },
  );

  test.each(sample(['scanline-fill', 'barycentrics', 'z-buffer', 'antialiasing'], isSampled))(
    '%s with centres at halves is told so',
    async (id) => {
      const { score, checks, lead } = await grade(id, textbook, referenceOf(id));
      expect(score).toBeLessThan(10);
      expect(checks.find((check) => check.id === lead).diagnosis).toMatch(
        /another convention.*at \(x \+ 0\.5, y \+ 0\.5\).*Here it is at \(x, y\)/,
      );
    },
  );

  test('and by default, whole centres are', async () => {
    const { checks } = await grade('scanline-fill', undefined, answerText('scanline-fill/integer-centres'));
    expect(checks[0].diagnosis).toMatch(/another convention.*Here it is at \(x \+ 0\.5, y \+ 0\.5\)/);
  });
});

test.each(sample(['scanline-fill', 'barycentrics', 'edge-walking'], isSampled))(
  '%s gets whole vertices from 0 to 511',
  async (id) => {
    const [{ judge, conventions, visible, hidden }] = (await suiteOf(id, textbook)).exercises;
    const batches = [visible, hidden].flatMap((set) => Object.values(unpack(loadJudge(judge, conventions), set)));
    const coordinates = batches
      .filter(({ of }) => of.name !== 'barycentric')
      .flatMap(({ argsJson }) =>
        [...argsJson.matchAll(/"(?:x|y|bottom|top)":([^,}]+)/g)].map((match) => Number(match[1])),
      );
    expect(coordinates.length).toBeGreaterThan(500);
    expect(coordinates.filter((value) => !Number.isInteger(value) || value < 0 || value > 511)).toEqual([]);
  },
);

test('with y down, row 0 is on top in the terminal and in pictures', async () => {
  const { checks } = await grade('scanline-fill', textbook, referenceOf('scanline-fill'));
  const { drawings } = checks[0].evidence;
  expect(pixelGrid(drawings)[0]).toMatch(/^0 /);
  const [{ expected }] = comparisonsOf(drawings);
  expect(expected.pixels[0].y).toBeGreaterThan(expected.pixels.at(-1).y);
});

test('a handout speaks of no other convention', async () => {
  const files = await handoutFiles(
    await loadCourse('all', ['scanline-fill', 'outcodes', 'z-buffer', 'transforms-3d'], textbook),
  );
  const texts = Object.entries(files).filter(
    ([path]) => /^(README|src|tasks.*md$)/.test(path) && !path.includes('transforms-3d'),
  );
  expect(
    texts
      .filter(([, text]) => /y runs up|[xy] \+ 0\.5|left and bottom|fractional or negative/.test(text))
      .map(([path]) => path),
  ).toEqual([]);
  expect(files['tasks/scanline-fill/README.md']).toContain('counts on left and top edges');
  expect(files['tasks/transforms-3d/README.md']).toContain("keeps OpenGL's conventions");
});

test('the teapot over whole centres is refused with the reason, but y may run down', async () => {
  const folder = scratch({
    'whole.yaml': 'exercises: [pipeline]\nconventions: { pixelCentres: whole }\n',
    'down.yaml': 'exercises: [pipeline]\nconventions: { y: down }\n',
  });
  const { code, stderr } = await rastergrade(['handout', '--course', 'whole.yaml', '--out', 'handout'], {
    cwd: folder,
  });
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/teapot keeps OpenGL's conventions.*barycentrics and z-buffer/s),
  ]);
  expect((await buildSuite(await loadCourse(join(folder, 'down.yaml')))).conventions.y).toBe('down');
});
