import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillTrapezoid, fillTriangle } from '../../reference/edge-walking.ts';
import { describeTriangleFill } from './filling.ts';

describeTriangleFill(fillTriangle);

test('a rectangle weighs each corner by the area opposite it', () => {
  const side = fc.integer({ min: 1, max: 6 });
  const channel = fc.integer({ min: 0, max: 8 }).map((n) => n / 8);
  const property = fc.property(side, side, fc.tuple(channel, channel, channel, channel), (w, h, [a, b, c, d]) => {
    const at = (x, y, red) => ({ x, y, color: [red, 0, 0] });
    const rectangle = { bottom: 0, top: h, left: [at(0, 0, a), at(0, h, b)], right: [at(w, 0, c), at(w, h, d)] };
    const errors = [];
    fillTrapezoid(rectangle, (x, y, [red]) => {
      const [u, v] = [(x + 0.5) / w, (y + 0.5) / h];
      errors.push(Math.abs(red - ((1 - u) * (1 - v) * a + (1 - u) * v * b + u * (1 - v) * c + u * v * d)));
    });
    expect(errors).toHaveLength(w * h);
    expect(Math.max(...errors)).toBeLessThan(1e-12);
  });
  fc.assert(property, { seed: 1 });
});
