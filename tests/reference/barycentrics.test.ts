import fc from 'fast-check';
import { expect, test } from 'vitest';
import { barycentric, fillTriangle } from '../../reference/barycentrics.ts';
import { describeTriangleFill } from './filling.ts';

describeTriangleFill(fillTriangle);

test('the weights add up to 1 and mix the vertices into the point', () => {
  const coordinate = fc.integer({ min: -200, max: 200 }).map((n) => n / 8);
  const point = fc.record({ x: coordinate, y: coordinate });
  const property = fc.property(point, point, point, point, (p, a, b, c) => {
    const weights = barycentric(p, a, b, c);
    expect(weights === null).toBe((b.x - a.x) * (c.y - a.y) === (b.y - a.y) * (c.x - a.x));
    if (!weights) return;
    const [u, v, w] = weights;
    expect(u + v + w).toBeCloseTo(1, 7);
    expect(u * a.x + v * b.x + w * c.x).toBeCloseTo(p.x, 7);
    expect(u * a.y + v * b.y + w * c.y).toBeCloseTo(p.y, 7);
  });
  fc.assert(property, { seed: 1 });
});
