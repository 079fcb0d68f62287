import { Bezier } from 'bezier-js';
import { Vector4 } from 'three';
import { NURBSCurve } from 'three/examples/jsm/curves/NURBSCurve.js';
import { expect, test } from 'vitest';
import { compareValues, point, range } from '../../grader/kit/index.ts';
import { bernstein, convert, curveAt, splineToBeziers } from '../../reference/cubic-curves.ts';
import { forRandom } from './seeded.ts';

const KINDS = ['interpolating', 'bezier', 'b-spline'];
const somePoints = (random, count = 4) => range(count).map(() => point(random.real(-9, 9), random.real(-9, 9)));
const expectNear = (ours, theirs) => expect(compareValues(ours, theirs, 1e-9)).toBeUndefined();

test('the Bernstein weights give the points of bezier-js', () => {
  forRandom((random) => {
    const [points, t] = [somePoints(random), random.real(0, 1)];
    const blend = (axis) => bernstein(t).reduce((sum, weight, i) => sum + weight * points[i][axis], 0);
    expectNear(point(blend('x'), blend('y')), new Bezier(points).get(t));
  });
});

test.each(KINDS)('a segment of the kind %s has the points and derivatives of bezier-js, in every form', (kind) => {
  forRandom((random) => {
    const [points, t, to] = [somePoints(random), random.real(0, 1), random.pick(KINDS)];
    const curve = new Bezier(convert(kind, 'bezier', points));
    const theirs = { point: curve.get(t), tangent: curve.derivative(t) };
    expectNear(curveAt(kind, points, t), theirs);
    expectNear(curveAt(to, convert(kind, to, points), t), theirs);
    expectNear(convert(kind, kind, points), points);
  });
});

test('an interpolating segment passes through its points', () => {
  forRandom((random) => {
    const points = somePoints(random);
    expectNear(points, new Bezier(convert('interpolating', 'bezier', points)).getLUT(3));
  });
});

test("a spline is three's NURBS curve with evenly spaced knots", () => {
  forRandom((random) => {
    const points = somePoints(random, random.int(4, 10));
    const weighted = points.map(({ x, y }) => new Vector4(x, y, 0, 1));
    const theirs = new NURBSCurve(3, range(points.length + 4), weighted, 3, points.length);
    const segments = splineToBeziers(points);
    expect(segments).toHaveLength(points.length - 3);
    segments.forEach((segment, i) => {
      const t = random.real(0, 1);
      expectNear(curveAt('bezier', segment, t).point, theirs.getPoint((i + t) / segments.length));
    });
  });
});
