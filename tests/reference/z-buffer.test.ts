import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthAt, renderScene } from '../../reference/z-buffer.ts';
import { mesa } from '../fixtures/mesa.ts';

/** Each triangle's red channel is its index. */
const trianglesOf = (scene) =>
  scene.triangles.map(({ vertices, pixels }, i) => ({
    vertices,
    color: [i, 0, 0],
    pixels: pixels.map(([x, y]) => ({ x, y })),
  }));

function render(triangles) {
  const shown = new Map();
  const depths = renderScene(triangles, mesa.size, mesa.size, (x, y, [index]) => shown.set(y * mesa.size + x, index));
  return { shown, depths };
}

test('it shows the triangles that Mesa does, at the same depths', () => {
  for (const scene of mesa.scenes) {
    const { shown, depths } = render(trianglesOf(scene));
    expect(shown).toEqual(new Map(scene.visible.map(([x, y, index]) => [y * mesa.size + x, index])));
    expect(scene.visible.filter(([x, y, , depth]) => !(Math.abs(depths[y * mesa.size + x] - depth) < 1e-5))).toEqual(
      [],
    );
    expect(Array.from(depths).filter((depth) => depth === Infinity)).toHaveLength(mesa.size ** 2 - shown.size);
  }
});

test('the drawing order does not matter', () => {
  for (const scene of mesa.scenes) {
    const triangles = trianglesOf(scene);
    const asText = ({ shown, depths }) => Array.from(depths, (depth, i) => `${shown.get(i)} ${depth}`).join();
    const expected = asText(render(triangles));
    const orders = fc.shuffledSubarray(triangles, { minLength: triangles.length });
    fc.assert(
      fc.property(orders, (order) => asText(render(order)) === expected),
      { seed: 1, numRuns: 6 },
    );
  }
});

test('three points of a plane give its depth everywhere', () => {
  const number = fc.integer({ min: -80, max: 80 }).map((n) => n / 8);
  const point = fc.tuple(number, number);
  const property = fc.property(point, number, point, point, point, point, ([dx, dy], z, a, b, c, p) => {
    fc.pre((b[0] - a[0]) * (c[1] - a[1]) !== (b[1] - a[1]) * (c[0] - a[0]));
    const onPlane = ([x, y]) => ({ x, y, z: z + dx * x + dy * y });
    expect(depthAt([a, b, c].map(onPlane), ...p)).toBeCloseTo(onPlane(p).z, 9);
  });
  fc.assert(property, { seed: 1 });
});
