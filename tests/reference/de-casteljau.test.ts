import { Bezier } from 'bezier-js';
import { expect, test } from 'vitest';
import { PACKAGE_DIR } from '../../grader/host/paths.ts';
import { gapToEdge, near, point, range } from '../../grader/kit/index.ts';
import { evaluate, flatten, subdivide } from '../../reference/de-casteljau.ts';
import { gradeFiles, suiteOf } from '../grading.ts';
import { read, referenceOf } from '../scratch.ts';
import { forRandom } from './seeded.ts';

const someCurve = (random, count) => range(count).map(() => point(random.int(-9, 9), random.int(-9, 9)));
const gapTo = (p, line) => Math.min(...line.slice(1).map((to, i) => gapToEdge(p, [line[i], to])));

test('has the points of bezier-js, and halves that trace its two parts', () => {
  forRandom((random) => {
    const points = someCurve(random, random.int(2, 12));
    const [t, u] = [random.real(0, 1), random.real(0, 1)];
    const theirs = new Bezier(points);
    const [before, after] = subdivide(points, t).map((half) => new Bezier(half).get(u));
    expect(near(evaluate(points, t), theirs.get(t), 1e-9)).toBe(true);
    expect(near(point(before.x, before.y), theirs.get(t * u), 1e-9)).toBe(true);
    expect(near(point(after.x, after.y), theirs.get(t + (1 - t) * u), 1e-9)).toBe(true);
  });
});

test('flattens to within the tolerance of the curve of bezier-js, both ways', () => {
  forRandom((random) => {
    const [points, tolerance] = [someCurve(random, random.int(2, 6)), random.real(0.1, 2)];
    const [curve, polyline] = [new Bezier(points).getLUT(300), flatten(points, tolerance)];
    const middles = polyline.slice(1).map((to, i) => point((polyline[i].x + to.x) / 2, (polyline[i].y + to.y) / 2));
    expect(Math.max(...curve.map((p) => gapTo(p, polyline)))).toBeLessThanOrEqual(tolerance);
    expect(Math.max(...middles.map((p) => gapTo(p, curve)))).toBeLessThanOrEqual(tolerance);
  }, 40);
});

async function failedChecks(answer, others = {}) {
  const result = await gradeFiles(await suiteOf(['de-casteljau'], 0.5), { 'de-casteljau.ts': answer, ...others });
  const { checks } = result.exercises[0];
  expect(checks.length).toBeGreaterThan(0);
  return [...new Set(checks.filter(({ status }) => status !== 'passed').map(({ id }) => id.split(':')[0]))];
}

test('bezier-js as an answer loses only for its split(), which knows degrees 2 and 3 alone, and is noted for its formula', async () => {
  const names = ['bezier.js', 'poly-bezier.js', 'utils.js'];
  const library = Object.fromEntries(
    names.map((name) => [name, read(PACKAGE_DIR, 'node_modules/bezier-js/src', name)]),
  );
  const answer = `
    import { Bezier } from './bezier.js';
    export const evaluate = (points, t) => new Bezier(points).get(t);
    export function subdivide(points, t) {
      const { left, right } = new Bezier(points).split(t);
      return [left.points, right.points];
    }
    export function flatten(points, tolerance) {
      const curve = new Bezier(points);
      const bend = Math.max(0, ...(curve.dpoints[1] ?? []).map(({ x, y }) => Math.hypot(x, y)));
      return curve.getLUT(Math.ceil(Math.sqrt(bend / (8 * tolerance))) || 1);
    }`;
  expect(await failedChecks(answer, library)).toEqual(['halves-any-degree', 'method']);
});

test.each([
  ['cuts off centre', 'subdivide(piece, 0.5)', 'subdivide(piece, 0.3)'],
  ['repeats the point at each join', 'polyline.push(', 'polyline.push(piece[0], '],
  ['keeps the control polygons of the flat pieces', 'push(piece[piece.length - 1])', 'push(...piece.slice(1))'],
  ['is ten times as careful', '<= tolerance', '<= tolerance / 10'],
  [
    'uses up the whole tolerance',
    'piece.every((p) => distanceToSegment(p,',
    'Array.from({ length: 33 }, (_, i) => evaluate(piece, i / 32)).every((p) => distanceToSegment(p,',
  ],
])('a flatten that %s earns full marks', async (_, before, after) => {
  const reference = referenceOf('de-casteljau');
  expect(reference).toContain(before);
  expect(await failedChecks(reference.replace(before, after))).toEqual([]);
});
