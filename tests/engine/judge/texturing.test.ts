// What the exercises on textures pay for no texturing, and what they promise of their cases.
import { expect, it } from 'vitest';
import { CUT, inWindow, isClear, SCALE } from '../../../exercises/shaders/private/scenes.ts';
import { isClearOfCentres } from '../../../exercises/shared/fills.ts';
import { locateSubmission } from '../../../grader/index.ts';
import { gradeFiles, sharedPool, suiteOf } from '../../grading.ts';
import { sample } from '../../sample.ts';
import { referenceOf } from '../../scratch.ts';
import { submissionOf } from '../sandbox/engines.ts';

/** Each has the part of its reference that finds a pixel's colour, flat colours for its place, and the checks on it. */
const SUBJECTS = [
  {
    id: 'texture-sampling',
    part: /const \{ u, v \} = texCoordsAt\(triangle, centre\);\s*plot.*/,
    flats: ['plot(x, y, [0.5, 0.5, 0.5]);', 'plot(x, y, sampleBilinear(texture, 0.5, 0.5, wrap));'],
    ids: ['texturing', 'picture', 'clockwise'],
  },
  {
    id: 'mipmaps',
    part: /const \{ u, v \} = [^;]*;[^;]*;\s*plot.*/,
    flats: ['plot(x, y, [0.6, 0.6, 0.6]);', 'plot(x, y, sampleBilinear(levels[1], 0.5, 0.5, "repeat"));'],
    ids: ['plane', 'picture'],
  },
  {
    id: 'shaders',
    part: 'fragmentShader(fragment, uniforms)',
    flats: ['[0.3, 0.3, 0.3]', 'corners[0].varyings.slice(0, 3)'],
    ids: ['shading', 'teapot'],
  },
  {
    id: 'normal-mapping',
    part: /const light = [^;]*;[^;]*;/,
    flats: [
      'const brightness = () => 0.7;',
      'const brightness = () => Math.abs(dot(frame.normal, normalize(toLight)));',
    ],
    ids: ['lighting', 'picture', 'dark'],
  },
];

const ANSWERS = SUBJECTS.flatMap(({ flats, ...subject }) => flats.map((flat) => ({ ...subject, flat })));

it.for(sample(ANSWERS, (_, i) => i === 3))(
  'pays a flat colour nothing of the checks on texturing: $id, $flat',
  async ({ id, part, flat, ids }) => {
    const beside = Object.fromEntries(['vector', 'texture-sampling'].map((one) => [`${one}.ts`, referenceOf(one)]));
    const { exercises } = await gradeFiles(await suiteOf([id]), {
      ...beside,
      [`${id}.ts`]: referenceOf(id).replace(part, flat),
    });
    const checks = exercises.find((one) => one.id === id).checks.filter((check) => ids.includes(check.id));
    expect(checks.map(({ status, score }) => [status, score])).toEqual(ids.map(() => ['failed', 0]));
  },
);

it('keeps the triangles that are drawn clear of the centres, and their fragments clear of being cut', async () => {
  const { exercises } = await suiteOf(['texture-sampling', 'shaders']);
  const [sampling, shaders] = exercises.map(({ visible }) =>
    Object.values(JSON.parse(visible.json))
      .slice(0, -1)
      .flatMap(({ args }) => args),
  );
  const draws = shaders.filter((args) => args.length === 6 && args[1].$code === SCALE.$code);
  const triangles = [
    ...sampling.filter((args) => args.length === 3 && Array.isArray(args[0])).map(([triangle]) => triangle),
    ...draws.flatMap(([mesh]) => inWindow(mesh)),
  ];
  expect(triangles.length).toBeGreaterThan(50);
  expect(triangles.filter((triangle) => !isClearOfCentres(triangle))).toEqual([]);
  expect(draws.filter(([mesh, , { $code }]) => $code === CUT.$code && !isClear(mesh))).toEqual([]);
});

it("a fault in texture-sampling withholds nothing of mipmaps, and gives no clue to a line of mipmaps' own", async () => {
  const files = {
    'mipmaps.ts': referenceOf('mipmaps'),
    'texture-sampling.ts': referenceOf('texture-sampling').replace(
      'export function sampleBilinear(',
      'export const sampleBilinear = (texture, u, v, wrap) => bilinear(texture, v, u, wrap);\nfunction bilinear(',
    ),
  };
  const [pool, suite, submission] = [sharedPool(), await suiteOf(['mipmaps']), submissionOf(files)];
  const result = await locateSubmission(pool, suite, submission, await gradeFiles(suite, files));
  const [{ causes, checks, suspects, clues }] = result.exercises;
  expect({ causes, suspects, clues }).toEqual({ causes: ['in-sampleBilinear'], suspects: [], clues: [] });
  expect(checks.filter(({ status, score, maxScore }) => status === 'passed' && score < maxScore)).toEqual([]);
});
