// What every function that fills triangles must do.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mesa } from '../fixtures/mesa.ts';

/** What a drawing plots, as sorted text, repeats included. */
export function covered(draw) {
  const pixels = [];
  draw((x, y) => pixels.push(`${x + 0},${y + 0}`));
  return pixels.sort();
}

const SIDE = 12;
const CELLS = 3;

/**
 * A square cut into quadrilaterals whose inner corners are moved about in steps of 1 / `parts`. In halves, many centres
 * lie on edges and corners; in tenths, they lie there but for rounding.
 */
const meshes = fc.constantFrom(2, 10).chain((parts) => {
  const nudge = fc.integer({ min: -parts / 2, max: parts / 2 }).map((n) => n / parts);
  const nudges = fc.array(fc.tuple(nudge, nudge), { minLength: 16, maxLength: 16 });
  return nudges.map((all) => {
    const along = (i, by) => (i * SIDE) / CELLS + (i % CELLS === 0 ? 0 : by);
    const at = (i, j) => ({ x: along(i, all[4 * j + i][0]), y: along(j, all[4 * j + i][1]), color: [1, 1, 1] });
    return Array.from({ length: CELLS ** 2 }, (_, k) => {
      const [i, j] = [k % CELLS, Math.floor(k / CELLS)];
      const quad = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
      return k % 2 === 0 ? quad : quad.reverse();
    });
  });
});

export function testMeshes(fillQuad) {
  test('a mesh is covered exactly once', () => {
    const square = Array.from({ length: SIDE ** 2 }, (_, i) => `${i % SIDE},${Math.floor(i / SIDE)}`).sort();
    const property = fc.property(meshes, (quads) => {
      const pixels = covered((plot) => {
        for (const quad of quads) fillQuad(quad, plot);
      });
      expect(pixels).toEqual(square);
    });
    fc.assert(property, { seed: 1 });
  });
}

export function describeTriangleFill(fillTriangle) {
  test("it covers Mesa's pixels, whatever the order of the vertices", () => {
    for (const { vertices, pixels } of mesa.triangles) {
      const [a, b, c] = vertices;
      const expected = pixels.map(([x, y]) => `${x},${y}`).sort();
      expect(covered((plot) => fillTriangle(a, b, c, plot))).toEqual(expected);
      expect(covered((plot) => fillTriangle(b, a, c, plot))).toEqual(expected);
      expect(covered((plot) => fillTriangle(b, c, a, plot))).toEqual(expected);
    }
  });

  test("its colours round to Mesa's", () => {
    const errors = mesa.triangles.flatMap(({ vertices, pixels }) => {
      const colors = new Map();
      fillTriangle(...vertices, (x, y, color) => colors.set(`${x},${y}`, color));
      return pixels.flatMap(([x, y, ...color]) => color.map((byte, k) => 255 * colors.get(`${x},${y}`)[k] - byte));
    });
    expect(errors.filter((error) => !(Math.abs(error) <= 0.501))).toEqual([]);
  });

  testMeshes(([a, b, c, d], plot) => {
    fillTriangle(a, b, c, plot);
    fillTriangle(a, d, c, plot);
  });
}
