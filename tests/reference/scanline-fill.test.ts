import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillPolygon } from '../../reference/scanline-fill.ts';
import { mesa } from '../fixtures/mesa.ts';
import { covered, testMeshes } from './filling.ts';

const filled = (vertices) => covered((plot) => fillPolygon(vertices, plot));

test("it covers Mesa's pixels", () => {
  for (const { vertices, pixels } of mesa.triangles) {
    expect(filled(vertices)).toEqual(pixels.map(([x, y]) => `${x},${y}`).sort());
  }
});

testMeshes(fillPolygon);

test('a polygon covers the pixels that an odd number of the triangles of its fan do, in either winding', () => {
  const coordinate = fc.integer({ min: -12, max: 24 }).map((n) => n / 2);
  const polygons = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 3, maxLength: 9 });
  const property = fc.property(polygons, (vertices) => {
    const odd = new Set();
    for (let i = 2; i < vertices.length; i++) {
      for (const pixel of filled([vertices[0], vertices[i - 1], vertices[i]])) if (!odd.delete(pixel)) odd.add(pixel);
    }
    expect(filled(vertices)).toEqual([...odd].sort());
    expect(filled(vertices.toReversed())).toEqual([...odd].sort());
  });
  fc.assert(property, { seed: 1 });
});
