import { expect, test } from 'vitest';
import cases from '../../exercises/supersampling/private/cases.ts';
import { corners, gapTo, isClear, isClearOfRim, sceneOf } from '../../exercises/supersampling/private/scenes.ts';
import { pixelsWhere, point, range, tidy } from '../../grader/kit/index.ts';
import { coverage, drawDisc, drawSamples, gridPattern, renderScene } from '../../reference/supersampling.ts';
import { forRandom } from './seeded.ts';

const GRID = gridPattern(2, 2);

test('every sample of a square belongs to exactly one triangle of a fan round a sample', () => {
  const rim = [point(0, 0), point(4, 0), point(4, 4), point(0, 4), point(0, 2.25)];
  forRandom((random) => {
    const hub = point(random.grid(0, 3.5, 0.5) + 0.25, random.grid(0, 3.5, 0.5) + 0.25);
    const fan = rim.map((from, i) => random.shuffle([hub, from, rim[(i + 1) % rim.length]]));
    const owners = pixelsWhere({ width: 4, height: 4 }, () => true).flatMap(({ x, y }) =>
      range(4).map((i) => fan.filter((one) => coverage(one, GRID, x, y)[i]).length),
    );
    expect(owners).toEqual(Array(64).fill(1));
  }, 40);
});

test("the task's worked example holds", () => {
  const greys = [];
  const scene = sceneOf([corners(0, 0, 0.5, 3, 0, 0.5, 0, 1, 0.5)], [[1, 1, 1]], [0, 0, 0]);
  renderScene(scene, GRID, 3, 1, (_x, _y, [grey]) => greys.push(grey));
  expect(tidy(greys, 3)).toEqual([0.881, 0.735, 0]);
});

test('the samples that a disc covers add up to its area', () => {
  const pattern = gridPattern(16, 16);
  forRandom((random) => {
    const centre = { x: random.real(3, 5), y: random.real(3, 4), z: 0.5 };
    const radius = random.real(1.5, 3);
    const { data } = drawDisc({ centre, radius, color: [1, 1, 1] }, pattern, drawSamples(sceneOf([]), pattern, 8, 7));
    const area = data.flat().filter(({ depth }) => depth === 0.5).length / pattern.length;
    expect(Math.abs(area / (Math.PI * radius ** 2) - 1)).toBeLessThan(0.01);
  }, 20);
});

test('the fixed cases keep as clear of ties as the seeded ones', () => {
  const fixedOf = (...ids) => ids.flatMap((id) => cases.checks[id].fixed);
  expect(fixedOf('samples', 'depth', 'nearest', 'canvas', 'picture').filter((one) => !isClear(one))).toEqual([]);
  expect(fixedOf('disc', 'disc-depth', 'disc-ties', 'disc-canvas').filter((one) => !isClearOfRim(one))).toEqual([]);
  for (const [vertices, pattern, x, y] of fixedOf('coverage', 'pattern', 'winding')) {
    const places = pattern.map((at) => point(x + at.x, y + at.y));
    expect(gapTo(vertices, places)).toBeGreaterThan(0.002);
  }
});
